-- What fmap draws from. This makes a source of a script, and saved_source.lua one of a saved world.
local api = require "runtime.sandbox.api"
local edits = require "runtime.world.edits"
local errors = require "runtime.errors"
local features = require "runtime.world.features"
local files = require "runtime.files"
local finder = require "runtime.sandbox.finder"
local names_file = require "runtime.files.names"
local paper = require "runtime.command.paper"
local params = require "runtime.sandbox.params"
local pipeline = require "runtime.world.pipeline"
local recipe = require "runtime.output.recipe"
local scale = require "runtime.world.scale"
local script = require "runtime.sandbox.script"
local stable = require "runtime.stable"
local style = require "runtime.sandbox.style"
local world = require "runtime.world"

local sources = {}

---@class Source
---@field path string
---@field recipe Recipe before the options that any source takes
---@field params table declarations
---@field size_warning string? the script's, about the size that it chose
---@field steps integer how many passes `make_world` runs
---@field make_world fun(seconds: table): table, Edited?
---@field own_style fun(): Style, string? the style, and its file if it has one

local DEFAULT_SIZE = { 2400, 1800 }
local MAX_SIDE, check_size = require("runtime.command.options").MAX_SIDE, require("runtime.command.options").check_size

---@return string
function sources.fresh_seed()
  math.randomseed()
  return tostring(math.random(1, 999999))
end

-- A script that states the usual ground has chosen only its unit.
local function scale_for(declared, values, settings)
  local stated = declared.across.distance and scale.parse(values.across)
  if not stated or stated.km_per_unit == scale.usual().km_per_unit and not settings.across then
    return scale.usual(stated and stated.unit or nil)
  end
  return stated
end

---Applies the parameters that every world takes, saved or not.
---@param raw table changed in place
---@param declared table
---@param values table
---@param settings table<string, string> as they were typed
function sources.entitle(raw, declared, values, settings)
  if values.title ~= "" then
    raw.title = values.title
  end
  if type(values.subtitle) == "string" and (values.subtitle ~= "" or settings.subtitle) then
    raw.subtitle = values.subtitle ~= "" and values.subtitle or nil
  end
  if raw.subtitle == "" then
    raw.subtitle = nil
  end
  if declared.across.distance and (settings.across or "") ~= "" then
    raw.scale = scale_for(declared, values, settings)
  end
  world.measure(raw)
end

local function generate(source, making, values, settings)
  making.start = world.new(world.page_size(source.recipe.size))
  local list
  if values.names ~= "" then
    files.check_readable(values.names)
    list = names_file.read(values.names)
    making.start.given_names, making.start.given_kinds = list.names, list.kinds
  end
  making.start.scale = scale_for(source.params, values, settings)
  making.start.scale.is_set = source.params.across.distance and (settings.across or "") ~= "" or nil
  local raw = pipeline.run(making)
  raw.given_names, raw.given_kinds = nil, nil
  if list then
    names_file.warn_of_unused(list, features.all(raw))
  end
  sources.entitle(raw, source.params, values, settings)
  return world.settle(raw, source.path, making.seed)
end

---The pixels and the resolution for --paper, turned to suit a shape.
---@param options table
---@param shape number[]
---@return integer[]
---@return integer
function sources.sheet_for(options, shape)
  local dpi = options.dpi or paper.USUAL_DPI
  return check_size(paper.pixels(options.paper, dpi, shape[2] > shape[1]), "--paper " .. options.paper), dpi
end

local function own_size(map, values)
  if not map.size then
    return DEFAULT_SIZE
  end
  local width, height, warning = map.size(values)
  local size = { width, height }
  for side = 1, 2 do
    size[side] = math.type(size[side]) and math.tointeger(size[side])
    if not size[side] or size[side] < 1 or size[side] > MAX_SIDE then
      errors.fail(("`size` must return a width and a height, from 1 to %d pixels"):format(MAX_SIDE), map.origin)
    end
  end
  return size, type(warning) == "string" and warning or nil
end

---Runs a script as far as its list of passes.
---@param options table
---@return Source? nil for plain Lua, which has then done its work
function sources.script(options)
  local path, seed = finder.script(options.source), options.seed or sources.fresh_seed()
  api.start(seed)
  local map, returned = script.shelf:run(path)
  if not map then
    if returned ~= nil then
      local hint = getmetatable(returned) == "style" and "this is a style: use it with --style"
      if type(returned) == "table" and type(rawget(returned, 1)) == "table" and rawget(returned[1], "kind") then
        hint = "this is a description: draw it with `fmap tolkien --set landmarks=" .. options.source .. "`"
      elseif files.name_of(path) == "rules.lua" then
        hint = "these are a tileset's rules: use them with `fmap tiles --set tileset=" .. options.source .. "`"
      end
      errors.stop(("%s: %s"):format(path, hint or "a script must return `fmap.map { ... }`, or nothing"))
    end
    params.resolve({}, options.set)
    return nil
  end
  if options.settings_for then
    options.set = options.settings_for(map.params)
  end
  local values, recorded = params.resolve(map.params, options.set)
  if options.help then
    return { params = map.params }
  end
  params.check_required(map.params, values)
  values = stable.merged(map.fixed, values)
  local passes = pipeline.completed(params.marked(map.passes(values), map.params, options.set))
  local source = { path = path, params = map.params, steps = #passes }
  source.recipe = { script = recipe.name_for(path), seed = seed, dpi = options.dpi }
  source.recipe.size = options.size
  if not options.size then
    source.recipe.size, source.size_warning = own_size(map, values)
  end
  if options.paper then
    source.recipe.size, source.recipe.dpi = sources.sheet_for(options, source.recipe.size)
    source.recipe.paper, source.size_warning = options.paper, nil
  end
  source.recipe.params = next(recorded) and recorded
  function source.make_world(seconds)
    local making = { passes = passes, seed = seed, seconds = seconds, is_strict = map.is_strict }
    making.recall = options.recall
    return generate(source, making, values, options.set)
  end
  function source.own_style()
    return style.shelf:resolve(map.style.wanted, map.style.origin or map.origin)
  end
  return source
end

---A source with the edits of a saved world laid over its own.
---@param source Source
---@param path string
---@return Source
function sources.edited_by(source, path)
  local given, result = require("runtime.world.file").edits_in(path), stable.merged(source)
  source.recipe.edits = files.name_of(path)
  function result.make_world(seconds)
    local made, edited = source.make_world(seconds)
    return edits.applied(made, edited, edits.joined(edited and edited.edits or {}, given), source.recipe.seed, seconds)
  end
  result.steps = source.steps + 1
  return result
end

return sources
