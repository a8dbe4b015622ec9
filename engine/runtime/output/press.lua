-- Puts a style on a world: every layer claims its room, by priority, and then each paints, in order.
local Layout = require "runtime.output.layout"
local errors = require "runtime.errors"
local hooks = require "runtime.sandbox.hooks"
local progress = require "runtime.progress"
local raster = require "fmap.raster"
local stable = require "runtime.stable"
local steps = require "runtime.sandbox.steps"

local press = {}

local LARGEST_SHEET, SAFETY = 1.2, 1.01

---The names of a style's layers, and of those that it dropped.
---@param style Style
---@return table<string, boolean>
function press.layer_names(style)
  local names = stable.merged(style.dropped)
  for _, layer in ipairs(style.layers) do
    names[layer.name] = true
  end
  return names
end

---The style's layers without the hidden ones.
---@param style Style
---@param hidden string[]
---@return Step[]
function press.visible_layers(style, hidden)
  local hide, visible = {}, {}
  for _, name in ipairs(hidden) do
    hide[name] = true
  end
  for _, layer in ipairs(style.layers) do
    if not hide[layer.name] then
      visible[#visible + 1] = layer
    end
  end
  return visible
end

-- A colour stands for itself, and plugins derive what a layer from another style asks for.
local function palette_of(style)
  local derived = {}
  return setmetatable(stable.merged(style.palette), {
    __index = function(palette, key)
      if type(key) == "string" and key:find "^#" then
        return key
      elseif key ~= nil and not derived[key] then
        derived[key] = hooks.ask("derive color", key, palette)
      end
      return derived[key] or errors.fail(errors.unknown("palette key", key, style.palette))
    end,
  })
end

-- Shapes text in one of the style's fonts, and warns of whatever the system lacks.
local function typesetter(style, smallest)
  local families = {}
  local function family_for(key)
    if not style.fonts[key] and (key == "body" or key == "title") then
      return key == "title" and family_for "body" or "serif"
    end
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
    families[key] = families[key] or family_for(key)
    local font = stable.merged(options, { font = families[key] })
    if smallest then -- a pen says how much its frame shrinks the letters
      font.size, font.shrunk = math.max(font.size or 0, smallest / (font.shrunk or 1)), nil
    end
    local text, missing = raster.text(words, font)
    if missing then
      progress.warn(('no installed font has the letters "%s"'):format(missing))
    end
    return text
  end
end

-- A point in map units. Past a sheet a little larger than the style's own, the map keeps its look.
local function point_on(limits, millimetres)
  return 1000 / (math.min(millimetres or limits.sheet, limits.sheet * LARGEST_SHEET) / 25.4 * 72) * SAFETY
end

local function priority_of(layer)
  if type(layer.priority) == "function" then
    return layer.priority(layer.options)
  end
  return layer.priority or 0
end

---@param world World
---@param style Style
---@param layers Step[]
---@param random Random
---@param seconds table
---@param millimetres number? the sheet's longer side
---@return Canvas canvas
---@return Layout
function press.run(world, style, layers, random, seconds, millimetres)
  local canvas, layout = raster.canvas(world.width, world.height), Layout.new(world.page)
  local shared = { world = world, layout = layout, shown = {}, authored = {}, pen = style.pen }
  if style.press then
    local point = point_on(style.press, millimetres)
    canvas:one_ink(style.press.line * point)
    shared.smallest_text = style.press.text * point
  end
  shared.text = typesetter(style, shared.smallest_text)
  shared.palette, shared.hidden = palette_of(style), press.layer_names(style)
  for _, layer in ipairs(layers) do
    shared.shown[layer.name], shared.hidden[layer.name] = true, nil
    shared.authored[layer.name] = not errors.is_shipped(layer.paint) or nil -- by the user
  end
  local function map_for(layer, stage, extra)
    return stable.merged(shared, { options = layer.options, random = random:fork(layer.name):fork(stage) }, extra)
  end

  function shared.legend()
    local entries = {}
    for _, layer in ipairs(layers) do
      local own = layer.legend and layer.legend(map_for(layer, "legend")) or {}
      table.move(own, 1, #own, #entries + 1, entries)
    end
    return entries
  end

  local by_priority, plans = stable.merged(layers), {}
  stable.sort(by_priority, function(a, b)
    return priority_of(a) > priority_of(b)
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
