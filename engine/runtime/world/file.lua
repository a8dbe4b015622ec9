-- The saved world. docs/worlds.md gives the format.
local check_spelling = require "runtime.world.spelling"
local edits = require "runtime.world.edits"
local errors = require "runtime.errors"
local grid = require "fmap.grid"
local json = require "runtime.files.json"
local limits = require "runtime.limits"
local line = require "fmap.line"
local migrations = require "runtime.world.migrations"
local recipe = require "runtime.output.recipe"
local stable = require "runtime.stable"
local text_file = require "runtime.files.text"
local world = require "runtime.world"

local world_file = {}

local FORMAT, VERSION = "fmap-world", #migrations + 1
local HEADING = { "format", "version", "recipe", "width", "height" }

local function stored(value, key)
  local kind = world.type_of(value)
  if kind == "grid" then
    return { grid = value:pack() }
  elseif kind == "line" then
    local points = {}
    for index, x, y in value:each() do
      points[index] = { x, y }
    end
    json.rows(points)
    return (key == "points" or key == "rings") and points or { line = points }
  elseif kind ~= "table" then
    return value
  end
  local copy = {}
  for name, item in next, value do
    copy[name] = stored(item, key == "rings" and key or name)
  end
  return copy
end

local function stored_keys(contents)
  local document = stored(contents)
  for _, river in ipairs(document.rivers or {}) do
    for index, point in ipairs(river.points) do
      point[3], point[4] = river.levels[index], river.widths[index]
    end
    river.levels, river.widths = nil, nil
  end
  return document
end

---@param settled table
---@param made_by Recipe
---@param edited Edited?
---@return string
function world_file.encode(settled, made_by, edited)
  local contents = stable.merged(settled)
  contents.page = nil
  local document = stable.merged(stored_keys(contents), { format = FORMAT, version = VERSION, recipe = made_by })
  if edited then
    document.edited = stable.merged(edited, { before = json.object(stored_keys(edited.before)) })
  end
  return json.encode(document, HEADING) .. "\n"
end

local function has_only(map, key)
  return type(map[key]) == "table" and next(map) == key and next(map, key) == nil
end

local function restored(value, key, path, fail)
  local function made(constructor, source)
    local ok, result = pcall(constructor, source)
    return ok and result
      or fail(("%s is damaged: %s"):format(path, tostring(result):gsub("^bad argument #1 to %S+ %((.*)%)$", "%1")))
  end
  if type(value) ~= "table" then
    return value
  elseif has_only(value, "grid") then
    return made(grid.unpack, value.grid)
  elseif has_only(value, "line") then
    return made(line.new, value.line)
  elseif key == "points" and (next(value) == nil or type(value[1]) == "table" and value[1][1]) then
    return made(line.new, value)
  end
  local copy = {}
  for name, item in next, value do
    copy[name] = restored(item, key == "rings" and "points" or name, path .. "." .. name, fail)
  end
  return copy
end

local function split_river_points(river, number, fail)
  if type(river) ~= "table" or type(river.points) ~= "table" then
    return
  end
  river.levels, river.widths = {}, {}
  for index, point in ipairs(river.points) do
    if type(point) ~= "table" or type(point[3]) ~= "number" or type(point[4]) ~= "number" then
      fail(("rivers.%d.points.%d must be [x, y, elevation, width]"):format(number, index))
    end
    river.levels[index], river.widths[index] = point[3], point[4]
    river.points[index] = { point[1], point[2] }
  end
end

local function check_heading(document, fail)
  if type(document) ~= "table" or document.format ~= FORMAT then
    fail(('this is not a saved world: it lacks "format": "%s"'):format(FORMAT))
  elseif document.version ~= VERSION and not migrations[document.version] then
    local newer = type(document.version) == "number" and document.version > VERSION
    fail(
      newer and ("this world is in format version %s: it needs a newer fmap"):format(document.version)
        or 'it has a bad version: "version" must be a whole number, with no quotes'
    )
  end
  local width, height = document.width, document.height
  if
    type(width) ~= "number"
    or type(height) ~= "number"
    or math.min(width, height) <= 0
    or math.max(width, height) > 1000
  then
    fail "width and height must be numbers above 0, and at most 1000"
  end
end

local function restore_keys(document, fail)
  for number, river in ipairs(type(document.rivers) == "table" and document.rivers or {}) do
    split_river_points(river, number, fail)
  end
  for name, value in stable.pairs(document) do
    document[name] = restored(value, name, name, fail)
  end
  return document
end

-- A script may give other data under that name.
local function has_edits(document)
  return type(document) == "table" and type(document.edited) == "table" and document.edited.edits ~= nil
end

local function restored_edits(edited, settled, path, seed, fail)
  local misfits = type(edited.misfits) == "table" and edited.misfits or {}
  for _, misfit in ipairs(misfits) do
    if type(misfit) ~= "table" or type(misfit.id) ~= "string" or type(misfit.why) ~= "string" then
      fail "edited.misfits is damaged"
    end
  end
  if type(edited.before) ~= "table" or edited.before.page ~= nil then
    fail "edited.before is damaged"
  end
  local before = restore_keys(edited.before, fail)
  local plain = world.settle(edits.undone(settled, edited), path, seed, before)
  for name, value in pairs(before) do
    before[name] = value and plain[name]
  end
  return { edits = edits.checked(edited.edits, path), before = before, misfits = misfits }
end

local function opened(document, made_by, path, fail)
  local version, edited = document.version, nil
  document.format, document.version, document.recipe = nil, nil, nil
  if has_edits(document) then
    edited, document.edited = document.edited, nil
  end
  local raw = stable.merged(restore_keys(document, fail), world.new(document.width, document.height))
  local settled = world.settle(raw, path, made_by.seed)
  check_spelling(settled, path)
  for older = version, VERSION - 1 do
    migrations[older](settled, made_by)
  end
  return settled, edited and restored_edits(edited, settled, path, made_by.seed, fail)
end

local function decoded(path)
  return json.decode(text_file.read(path, limits.FILE_BYTES), path)
end

---The edits of a saved world.
---@param path string
---@return Edit[]
function world_file.edits_in(path)
  local document = decoded(path)
  if not has_edits(document) then
    errors.stop(path .. ": there are no edits in it: --edits takes a world that the editor saved")
  end
  return edits.checked(document.edited.edits, path)
end

---@param path string
---@return Recipe
---@return fun(): table, Edited? open gives the settled world and its edits, once a sandbox has been started
---@return boolean is_older
function world_file.read(path)
  local function fail(problem)
    errors.stop(path .. ": " .. problem)
  end
  local document = decoded(path)
  check_heading(document, fail)
  local made_by = recipe.check(document.recipe, path)
  return made_by, function()
    return opened(document, made_by, path, fail)
  end, document.version < VERSION
end

return world_file
