-- fmap.filter: a layer that changes the pixels of all that lies under it.
local errors = require "runtime.errors"
local noise = require "fmap.noise"
local stable = require "runtime.stable"
local steps = require "runtime.sandbox.steps"

local SHAPE = { name = "string", reach = "number|function", options = "table", prepare = "function", run = "function" }

local SAMPLES_A_FEATURE = 6

-- How far apart samples of some noise may lie. That is 0 if it has creases, or if its options need judging.
local function cell_for(options)
  local size, octaves = options.size, options.octaves or 1
  local is_smooth = options.kind ~= "cellular" and not (options.ridged or options.warp or options.tileable)
  if is_smooth and math.type(size) and size > 0 and math.type(octaves) and not options.lacunarity then
    return math.min(size / 2 ^ (octaves - 1) / SAMPLES_A_FEATURE, 8)
  end
  return 0
end

-- A filter sees the picture a tile at a time. These give grids that line up with the tile, wherever it lies.
local function with_tools(picture, seed)
  local place = { like = picture.red, x = picture.x, y = picture.y }
  function picture.sample(field)
    return field:resample(place)
  end
  function picture.noise(options)
    options = stable.merged(options, place, { seed = seed:fork(options.seed or options.size or 0) })
    local cell, pixel = cell_for(options), picture.red.cell
    if cell <= 1.4 * pixel then
      return noise.field(options)
    end
    local x, y = (picture.x // cell - 1) * cell, (picture.y // cell - 1) * cell
    local cols, rows = picture.red.cols * pixel // cell + 4, picture.red.rows * pixel // cell + 4
    options.like = nil
    local samples = noise.field(stable.merged(options, { cols = cols, rows = rows, cell = cell, x = x, y = y }))
    return samples:resample { like = picture.red, x = picture.x - x, y = picture.y - y }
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
