-- fmap.filter: a layer that changes the pixels of all that lies under it.
local errors = require "runtime.errors"
local noise = require "fmap.noise"
local stable = require "runtime.stable"
local steps = require "runtime.sandbox.steps"

local SHAPE = { name = "string", reach = "number|function", options = "table", prepare = "function", run = "function" }

-- A filter sees the picture a tile at a time. These give grids that line up with the tile, wherever it lies.
local function with_tools(picture, seed)
  local place = { like = picture.red, x = picture.x, y = picture.y }
  function picture.sample(field)
    return field:resample(place)
  end
  function picture.noise(options)
    return noise.field(stable.merged(options, place, { seed = seed:fork(options.seed or options.size or 0) }))
  end
  function picture.positions()
    local xs, ys = picture.red:coordinates()
    return xs + picture.x, ys + picture.y
  end
  function picture.each(change)
    return { red = change(picture.red, 1), green = change(picture.green, 2), blue = change(picture.blue, 3) }
  end
  return picture
end

---@param definition table
---@return table handle a layer
return function(definition)
  errors.check_shape(definition, SHAPE, "a filter")
  if not (definition.name and definition.run) then
    errors.fail "a filter needs `name` and `run`"
  end
  local run, reach, origin = definition.run, definition.reach or 0, errors.origin()
  local function paint(map)
    local prepared = definition.prepare and definition.prepare(map)
    map.canvas:filter(function(picture)
      local result = run(with_tools(picture, map.random), map, prepared)
      for _, name in ipairs { "red", "green", "blue" } do
        local channel = type(result) == "table" and result[name]
        if getmetatable(channel) ~= "grid" or channel.cols ~= picture.red.cols or channel.rows ~= picture.red.rows then
          errors.fail(
            ("filter %s must return red, green and blue grids like its picture's"):format(definition.name),
            origin
          )
        end
      end
      return result
    end, type(reach) == "function" and reach(map.options) or reach)
  end
  return steps.define("layer", { name = definition.name, options = definition.options, paint = paint })
end
