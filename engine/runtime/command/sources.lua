-- The two things that fmap draws from: a script, and a saved world.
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
local view = require "runtime.world.view"
local world = require "runtime.world"

local sources = {}

---@class Source
---@field path string
---@field recipe Recipe before the options that any source takes
---@field params table declarations
---@field steps integer how many passes `make_world` runs
---@field make_world fun(seconds: table): table, Edited?
---@field own_style fun(): Style, string? the style, and its file if it has one

local DEFAULT_SIZE = { 2400, 1800 }
local OF_SAVED_WORLDS =
  { title = params.COMMON.title, subtitle = params.COMMON.subtitle, across = params.COMMON.across }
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
  local size = { map.size(values) }
  for side = 1, 2 do
    size[side] = math.type(size[side]) and math.tointeger(size[side])
    if not size[side] or size[side] < 1 or size[side] > MAX_SIDE then
      errors.fail(("`size` must return a width and a height, from 1 to %d pixels"):format(MAX_SIDE), map.origin)
    end
  end
  return size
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
      end
      errors.stop(("%s: %s"):format(path, hint or "a script must return `fmap.map { ... }`, or nothing"))
    end
    params.resolve({}, options.set)
    return nil
  end
  if options.settings_for then
    options.settings_for(map.params)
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
  source.recipe.size = options.size or own_size(map, values)
  if options.paper then
    source.recipe.size, source.recipe.dpi = sources.sheet_for(options, source.recipe.size)
    source.recipe.paper = options.paper
  end
  source.recipe.params = next(recorded) and recorded
  function source.make_world(seconds)
    local making = { passes = passes, seed = seed, seconds = seconds, is_strict = map.is_strict }
    making.recall = options.memory and options.memory()
    return generate(source, making, values, options.set)
  end
  function source.own_style()
    return style.shelf:resolve(map.style.wanted, map.style.origin or map.origin)
  end
  return source
end

local function recorded_style(name, path)
  local found = name and not finder.is_path(name) and style.shelf:find(name)
  for _, folder in ipairs { files.folder_of(path), "." } do
    for _, candidate in ipairs(name and not found and { folder .. "/" .. name, folder .. "/styles/" .. name } or {}) do
      found = found or files.is_file(candidate) and files.is_within(candidate, folder) and candidate
    end
  end
  if not found then
    local what = name and ('its style "%s" is not beside it or in the working folder'):format(name)
    errors.stop(("%s: %s: name one with --style"):format(path, what or "its style was part of its script"))
  end
  return style.shelf:from_file(found), found
end

local function check_redraw(options, saved, made_by)
  if options.seed and options.seed ~= made_by.seed then
    errors.usage "--seed cannot change a saved world: run its script again (`fmap info` prints the command)"
  end
  for name in stable.pairs(options.set) do
    if not OF_SAVED_WORLDS[name] then
      errors.usage(("--set %s cannot change a saved world: only title, subtitle and across can"):format(name))
    end
  end
  local size = options.size
  if not size or options.view or made_by.view then
    return
  end
  local per_unit = math.max(size[1], size[2]) / math.max(saved.width, saved.height)
  local width, height = saved.width * per_unit, saved.height * per_unit
  if math.max(math.abs(width - size[1]), math.abs(height - size[2])) > 1 then
    errors.usage(("--size %dx%d is not this world's shape: try %.0fx%.0f"):format(size[1], size[2], width, height))
  end
end

-- A sheet of another shape than the world's gets white margins.
local function resize(options, saved, made_by)
  if options.size or options.paper then
    made_by.size, made_by.crop, made_by.paper, made_by.margins, made_by.dpi = options.size, nil, options.paper, nil, nil
  end
  made_by.dpi = options.dpi or made_by.dpi
  if options.paper then
    made_by.size, made_by.dpi = sources.sheet_for(options, { saved.width, saved.height })
    local sheet = made_by.size
    local per_unit = math.min(sheet[1] / saved.width, sheet[2] / saved.height)
    local size = { math.ceil(saved.width * per_unit - 0.5), math.ceil(saved.height * per_unit - 0.5) }
    if not (options.view or made_by.view) and sheet[1] + sheet[2] - size[1] - size[2] > 1 then
      made_by.size, made_by.paper, made_by.margins = size, nil, { sheet[1] - size[1], sheet[2] - size[2] }
    end
  end
end

-- The rest were another style's layers.
local function features_among(hidden, saved)
  local kept, hideable = {}, view.hideable(saved)
  for _, name in ipairs(hidden) do
    kept[#kept + 1] = hideable[name] and name or nil
  end
  return kept[1] and kept
end

---@param options table
---@return Source
function sources.saved_world(options)
  local path = options.source
  local made_by, open = require("runtime.world.file").read(path)
  api.start(made_by.seed)
  local declared, saved, edited = OF_SAVED_WORLDS, open()
  check_redraw(options, saved, made_by)
  errors.set_saved_world(path)
  if options.settings_for then
    options.settings_for(declared)
  end
  local values, recorded = params.resolve(declared, options.set)
  sources.entitle(saved, declared, values, options.set)
  if next(recorded) then
    made_by.params = stable.merged(made_by.params, recorded)
  end
  resize(options, saved, made_by)
  if options.style then
    made_by.hide = features_among(made_by.hide or {}, saved)
  end
  local source = { path = path, params = declared, steps = 0, recipe = made_by }
  function source.make_world()
    return saved, edited
  end
  function source.own_style()
    return recorded_style(made_by.style, path)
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
