-- A saved world as a source.
local api = require "runtime.sandbox.api"
local errors = require "runtime.errors"
local files = require "runtime.files"
local finder = require "runtime.sandbox.finder"
local params = require "runtime.sandbox.params"
local sources = require "runtime.command.sources"
local stable = require "runtime.stable"
local style = require "runtime.sandbox.style"
local view = require "runtime.world.view"
local world_file = require "runtime.world.file"

local saved_source = {}

saved_source.PARAMS = { title = params.COMMON.title, subtitle = params.COMMON.subtitle, across = params.COMMON.across }

---A file or folder that a world's recipe names, if it is beside the world or in the working folder.
---@param name string
---@param path string the world's
---@param subfolder string? where else it may lie in those
---@return string?
function saved_source.beside(name, path, subfolder)
  for _, folder in ipairs { files.folder_of(path), "." } do
    for _, candidate in ipairs { folder .. "/" .. name, subfolder and ("%s/%s/%s"):format(folder, subfolder, name) } do
      if files.is_within(candidate, folder) then
        return candidate
      end
    end
  end
end

local function recorded_style(name, path)
  local found = name
    and (not finder.is_path(name) and style.shelf:find(name) or saved_source.beside(name, path, "styles"))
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
    if not saved_source.PARAMS[name] then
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

---Changes a recipe to the size or paper asked for. A sheet of another shape than the world's gets white margins.
---@param options table
---@param saved table the world
---@param made_by Recipe
function saved_source.resize(options, saved, made_by)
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

---A world that has been read. Neither it nor its recipe is changed.
---@param options table
---@param recorded Recipe
---@param stored table
---@param edited Edited?
---@return Source
function saved_source.of(options, recorded, stored, edited)
  local path, made_by, saved = options.source, stable.merged(recorded), stable.merged(stored)
  check_redraw(options, saved, made_by)
  errors.set_saved_world(path)
  local values, changed = params.resolve(saved_source.PARAMS, options.set)
  sources.entitle(saved, saved_source.PARAMS, values, options.set)
  if next(changed) then
    made_by.params = stable.merged(made_by.params, changed)
  end
  saved_source.resize(options, saved, made_by)
  if options.style then
    made_by.hide = features_among(made_by.hide or {}, saved)
  end
  local source = { path = path, params = saved_source.PARAMS, steps = 0, recipe = made_by }
  function source.make_world()
    return saved, edited
  end
  function source.own_style()
    return recorded_style(made_by.style, path)
  end
  return source
end

---@param options table
---@return Source
function saved_source.read(options)
  local made_by, open = world_file.read(options.source)
  api.start(made_by.seed)
  return saved_source.of(options, made_by, open())
end

return saved_source
