-- Puts a style on a world: every layer claims its room, by priority, and then each paints, in order.
local Layout = require "runtime.output.layout"
local errors = require "runtime.errors"
local params = require "runtime.sandbox.params"
local progress = require "runtime.progress"
local raster = require "fmap.raster"
local stable = require "runtime.stable"
local steps = require "runtime.sandbox.steps"

local press = {}

---The style's layers without the hidden ones.
---@param style Style
---@param hidden string[]
---@return Step[]
function press.visible_layers(style, hidden)
  local known, hide, visible = stable.merged(style.dropped, { secrets = true, towns = true }), {}, {}
  for _, layer in ipairs(style.layers) do
    known[layer.name] = true
  end
  for _, name in ipairs(hidden) do
    hide[name] = known[name] or errors.usage("--hide: " .. errors.unknown("layer", name, known))
  end
  for _, layer in ipairs(style.layers) do
    visible[#visible + 1] = not hide[layer.name] and layer or nil
  end
  return visible
end

-- Shapes text in one of the style's fonts, and warns of whatever the system lacks.
local function typesetter(style)
  local families = {}
  local function family_for(key)
    local family = style.fonts[key] or errors.fail(errors.unknown("font key", key, style.fonts))
    if not raster.has_font(family) then
      local origin = style.font_origins[key]
      progress.warn(
        ('%s: the font "%s" is not installed, so a serif stands in'):format(errors.place(origin, key), family)
      )
    end
    return family
  end
  return function(words, options)
    local key = options.font or "body"
    families.body = families.body or not style.fonts.body and "serif" or nil
    families[key] = families[key] or family_for(key)
    local text, missing = raster.text(words, stable.merged(options, { font = families[key] }))
    if missing then
      progress.warn(('no installed font has the letters "%s"'):format(missing))
    end
    return text
  end
end

---@param world World
---@param style Style
---@param layers Step[]
---@param random Random
---@param seconds table<string, number>
---@return Canvas canvas
---@return Layout
function press.run(world, style, layers, random, seconds)
  local canvas, layout = raster.canvas(world.width, world.height), Layout.new(world.page)
  local shared = { world = world, layout = layout, shown = {}, pen = style.pen, text = typesetter(style) }
  shared.palette = params.guarded(style.palette, "palette key")
  shared.hidden = stable.merged(style.dropped)
  for _, layer in ipairs(style.layers) do
    shared.hidden[layer.name] = true
  end
  for _, layer in ipairs(layers) do
    shared.shown[layer.name], shared.hidden[layer.name] = true, nil
  end
  local function map_for(layer, stage, extra)
    return stable.merged(shared, { options = layer.options, random = random:fork(layer.name):fork(stage) }, extra)
  end

  local by_priority, plans = stable.merged(layers), {}
  stable.sort(by_priority, function(a, b)
    return (a.priority or 0) > (b.priority or 0)
  end)
  for _, layer in ipairs(by_priority) do
    plans[layer] = layer.place and steps.perform(layer, seconds, layer.place, map_for(layer, "place"))
  end
  for _, layer in ipairs(layers) do
    canvas:layer(layer.name, random:fork(layer.name))
    steps.perform(layer, seconds, layer.paint, map_for(layer, "paint", { canvas = canvas }), plans[layer])
  end
  return canvas, layout
end

return press
