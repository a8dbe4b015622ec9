-- `--zoom`: a source whose world is a part of another's, made again with more in it by a plugin's script.
local check_size = require("runtime.command.options").check_size
local errors = require "runtime.errors"
local features = require "runtime.world.features"
local hooks = require "runtime.sandbox.hooks"
local params = require "runtime.sandbox.params"
local pipeline = require "runtime.world.pipeline"
local script = require "runtime.sandbox.script"
local sources = require "runtime.command.sources"
local stable = require "runtime.stable"
local view = require "runtime.world.view"
local windows = require "runtime.world.windows"
local world = require "runtime.world"

local zoom = {}

local HEADINGS = { title = params.COMMON.title, subtitle = params.COMMON.subtitle }
local CLOSEST, DEEPEST = 20000, 12 -- the noise runs out of digits past the first

-- The headings are for the zoomed map. A saved world keeps its shape, whatever that of the picture.
local function options_for_parent(options, is_saved)
  local inner, headings = stable.merged(options, { set = {} }), {}
  for name, value in pairs(options.set) do
    (HEADINGS[name] and headings or inner.set)[name] = value
  end
  if is_saved then
    inner.size, inner.paper = nil, nil
  end
  return inner, headings
end

local function size_for(options, parent_size)
  local shape = type(options.zoom) == "table" and { options.zoom[3], options.zoom[4] } or parent_size
  if options.size then
    return options.size
  elseif options.paper then
    return sources.sheet_for(options, shape)
  end
  local per_unit = math.max(table.unpack(parent_size)) / math.max(table.unpack(shape))
  local size = { math.floor(shape[1] * per_unit + 0.5), math.floor(shape[2] * per_unit + 0.5) }
  return check_size(size, "--zoom " .. (type(options.zoom) == "table" and table.concat(options.zoom, ",") or ""))
end

local function recipe_for(options, parent)
  local made_by = { script = parent.script, seed = parent.seed, hide = parent.hide, grid = parent.grid }
  made_by.gutter, made_by.bleed = parent.gutter, parent.bleed
  made_by.parent = stable.merged(parent, { fmap = parent.fmap or require("runtime.output.recipe").VERSION })
  for _, key in ipairs { "style", "hide", "grid", "crop", "view", "gutter", "bleed" } do
    made_by.parent[key] = nil
  end
  local size, dpi = size_for(options, parent.size)
  made_by.size, made_by.paper, made_by.dpi = size, options.paper, dpi or options.dpi or parent.dpi
  local depth, above = 0, made_by.parent
  while above do
    depth, above = depth + 1, above.parent
  end
  return depth <= DEEPEST and made_by or errors.usage(("--zoom: a world can be zoomed %d times over"):format(DEEPEST))
end

-- In the map units of the topmost world. The `window` of an endless world is another thing.
local function window_in(parent, frame, near)
  local above = features.is_box(parent.window) and parent.window or { 0, 0, parent.width, parent.height }
  local unit = math.max(above[3], above[4]) / math.max(parent.width, parent.height)
  if frame.scale / unit > CLOSEST then
    errors.usage(("--zoom: that is more than %d times as close as the topmost world"):format(CLOSEST))
  end
  local per_unit = unit / frame.scale
  return { above[1] + frame.x * unit, above[2] + frame.y * unit, near.width * per_unit, near.height * per_unit }
end

local function start_from(parent, frame, size, subject)
  local start = view.close_up(parent, frame, size)
  for _, list in ipairs(features.lists(start)) do
    if list.internal then
      start[list.name] = nil
    end
  end
  start.zoom, start.window = nil, window_in(parent, frame, start)
  start.zooming = { parent = parent, frame = frame, subject = subject }
  return start
end

---A part of the world that another source makes.
---@param above Source
---@param options table
---@param headings table<string, string> the title and subtitle, as --set gives them
---@return Source
function zoom.into(above, options, headings)
  local passes = script.shelf:resolve(hooks.ask "zoom").passes {}
  local source = stable.merged(above, { steps = above.steps + #passes, recipe = recipe_for(options, above.recipe) })
  local values, recorded = params.resolve(HEADINGS, headings)
  source.recipe.zoom = {} -- like the title, filled in once a name is found
  source.recipe.params = (next(recorded) or type(options.zoom) == "string") and recorded or nil

  function source.make_world(seconds)
    local parent, made_by = above.make_world(seconds), source.recipe
    if not (parent.elevation or parent.land[1]) then
      errors.stop(options.source .. ": --zoom needs a world with ground; --crop cuts a part of any picture")
    end
    local box, subject = windows.find(parent, "--zoom", options.zoom)
    table.move(box, 1, 4, 1, made_by.zoom)
    local start = start_from(parent, view.frame(parent, box, made_by.size), made_by.size, subject)
    local raw = pipeline.run { passes = passes, start = start, seed = made_by.seed, seconds = seconds }
    raw.zooming = nil
    sources.entitle(raw, { across = {} }, values, headings)
    if subject then -- the recipe has only its numbers
      recorded.title = raw.title
    end
    return world.settle(raw, above.path, made_by.seed)
  end
  return source
end

---@param options table
---@param is_saved boolean
---@return Source?
function zoom.source(options, is_saved)
  local inner, headings = options_for_parent(options, is_saved)
  local above = (is_saved and require("runtime.command.saved_source").read or sources.script)(inner)
  if not (above and above.recipe) then
    return above
  end
  return zoom.into(above, options, headings)
end

return zoom
