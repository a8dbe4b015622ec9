-- The source that the page's document starts from. Each call starts a new sandbox.
local api = require "runtime.sandbox.api"
local errors = require "runtime.errors"
local files = require "runtime.files"
local host = require "fmap.host"
local json = require "runtime.files.json"
local params = require "runtime.sandbox.params"
local paths = require "editor.paths"
local pins = require "editor.pins"
local progress = require "runtime.progress"
local remaking_of = require "editor.remaking"
local saved_source = require "runtime.command.saved_source"
local sources = require "runtime.command.sources"
local stable = require "runtime.stable"
local world_file = require "runtime.world.file"

local origin = {}

local HEADINGS = { title = true, subtitle = true }

local stored ---@type table? the saved world that was read last

---@param path string
---@return boolean
function origin.is_saved(path)
  return path:lower():find "%.json$" ~= nil
end

-- The page shows the whole map, on which each edit lies where it was made.
local function as_whole(made_by, world)
  local whole = stable.merged(made_by)
  whole.view, whole.crop, whole.gutter, whole.bleed = nil, nil, nil, nil
  if made_by.view then
    local per_unit = math.max(table.unpack(made_by.size)) / math.max(world.width, world.height)
    whole.size, whole.paper = { math.ceil(world.width * per_unit - 0.5), math.ceil(world.height * per_unit - 0.5) }, nil
  end
  return whole
end

---A saved world, with its `recipe`, what it has `edited`, and its `remaking` if it can be made again.
---@param path string
---@return table
function origin.stored(path)
  if not stored or stored.path ~= path or stored.stamp ~= host.stamp(path) then
    local stamp, made_by, open, is_older = host.stamp(path), world_file.read(path)
    local remaking = remaking_of(made_by, path)
    api.start(made_by.seed)
    local world, edited = open()
    stored = { path = path, stamp = stamp, world = world, edited = edited, remaking = remaking, is_older = is_older }
    stored.recipe = as_whole(made_by, world)
  end
  return stored
end

local function settings_for(doc, declared, pins_path)
  local settings = {}
  for name, param in pairs(declared) do
    local text = doc.set[name] and tostring(doc.set[name])
    settings[name] = text and param.file and text ~= "" and paths.real(text) or text
  end
  if declared.pins and next(doc.pins) then
    settings.pins = pins_path
  end
  return settings
end

local function shaping(declared, doc)
  local _, recorded = params.resolve(declared, settings_for({ set = doc.set, pins = {} }, declared))
  for name, param in pairs(declared) do
    if HEADINGS[name] then
      recorded[name] = nil
    elseif param.file and recorded[name] then
      recorded[name] = doc.set[name]
    end
  end
  return json.encode { recorded, pins.as_csv(doc.pins) }
end

local function is_as_saved(doc, saved)
  local remaking = saved.remaking
  for path in pairs(doc.typed) do
    if path ~= doc.style then
      return false
    end
  end
  return doc.seed == saved.recipe.seed and shaping(remaking.params, doc) == shaping(remaking.params, remaking)
end

local function from_script(doc, options, pins_path, note_params)
  function options.settings_for(declared)
    note_params(declared)
    return settings_for(doc, declared, pins_path)
  end
  options.seed, options.set = doc.seed, {}
  return sources.script(options) or errors.stop(files.name_of(options.source) .. ": it returns no map to edit")
end

local function from_saved(doc, saved)
  local set = {}
  for name in pairs(saved.remaking and HEADINGS or saved_source.PARAMS) do
    set[name] = doc.set[name]
  end
  api.start(saved.recipe.seed)
  local source = saved_source.of({ source = saved.path, set = set }, saved.recipe, saved.world, saved.edited)
  source.is_finished = not saved.remaking
  return source
end

---@param doc Doc
---@param pins_path string a file that stands for its pins
---@param note_params fun(declared: table) is told of them before their values can fail
---@param recall function? a memory of passes
---@return Source
function origin.of(doc, pins_path, note_params, recall)
  local path = paths.real(doc.source)
  if not origin.is_saved(path) then
    return from_script(doc, { source = path, recall = recall }, pins_path, note_params)
  end
  local saved = origin.stored(path)
  note_params(saved.remaking and saved.remaking.params or saved_source.PARAMS)
  if not saved.remaking or is_as_saved(doc, saved) then
    return from_saved(doc, saved)
  elseif saved.is_older then
    progress.warn "this map is made anew, without the edits of the earlier fmap that saved it: Undo brings those back"
  end
  local options = { source = saved.remaking.script, size = saved.recipe.size, recall = recall }
  return from_script(doc, options, pins_path, note_params)
end

return origin
