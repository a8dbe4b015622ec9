-- The world: plain data, with grids for fields and lines for anything under the keys `points` and `rings`.
local Identity = require "runtime.world.identity"
local errors = require "runtime.errors"
local features = require "runtime.world.features"
local grid = require "fmap.grid"
local kinds = require "runtime.world.kinds"
local scale = require "runtime.world.scale"
local stable = require "runtime.stable"

local world = {}

local CELL, LONGER_SIDE, DEEPEST = 2, 1000, 32

local LETTERING =
  { angle = { -360, 360 }, bend = { -270, 270 }, size = { 0.2, 8 }, tracking = { 0, 8 }, rows = { 1, 4 } }

-- A world may lack any of these.
local OPTIONAL = {
  title = "string",
  subtitle = "string",
  elevation = "grid",
  rainfall = "grid",
  temperature = "grid",
  forest = "grid",
  biome = "grid",
  biomes = "table",
  wild_forest = "grid",
  wild_biome = "grid",
}

---A value's type, telling grids and lines apart.
---@param value any
---@return string
function world.type_of(value)
  return type(value) == "userdata" and tostring(getmetatable(value)) or type(value)
end

---Whether a value says how a pinned label is turned, bent and sized.
---@param value any
---@return boolean
function world.is_lettering(value)
  for key, number in pairs(type(value) == "table" and value or {}) do
    local range = LETTERING[key]
    if not (range and math.type(number) and number >= range[1] and number <= range[2]) then
      return false
    end
  end
  return type(value) == "table"
end

---Whether a value is `{ x, y }`.
---@param value any
---@return boolean
function world.is_position(value)
  return type(value) == "table" and math.type(value[1]) ~= nil and math.type(value[2]) ~= nil
end

---Whether a world's `scale` is a scale. A pass may use that key for data of its own.
---@param settled table
---@return boolean
function world.has_scale(settled)
  return type(settled.scale) == "table" and settled.scale.km_per_unit ~= nil
end

---The page in map units for a picture of this many pixels.
---@param size integer[]
---@return number width
---@return number height
function world.page_size(size)
  local per_pixel = LONGER_SIDE / math.max(size[1], size[2])
  return math.ceil(size[1] * per_pixel * 100 - 1e-6) / 100, math.ceil(size[2] * per_pixel * 100 - 1e-6) / 100
end

---@param width number
---@param height number
---@return table
function world.new(width, height)
  local page = grid.new { cols = math.ceil(width / CELL), rows = math.ceil(height / CELL), cell = CELL }
  return { width = width, height = height, page = page }
end

---Gives the lines whose kind is `measured` their length on the ground, as `km`.
---@param raw table changed in place
function world.measure(raw)
  for name, declaration in stable.pairs(world.has_scale(raw) and kinds.of(raw) or {}) do
    for _, feature in ipairs(declaration.measured and type(raw[name]) == "table" and raw[name] or {}) do
      if type(feature) == "table" and world.type_of(feature.points) == "line" and math.type(raw.scale.km_per_unit) then
        local km = feature.points:round():length() * scale.rounded(raw.scale.km_per_unit)
        feature.km = (km * 1e4 + 0.5) // 1 / 1e4
      end
    end
  end
end

local function settled_number(value, path, fail)
  local rounded = value > -1e9 and value < 1e9 and (value * 1e4 + 0.5) // 1 / 1e4
    or fail(path, "is infinite, too large or not a number")
  return rounded % 1 == 0 and math.tointeger(rounded) or rounded
end

local function settled(value, path, depth, fail)
  local kind = world.type_of(value)
  if kind == "number" then
    return settled_number(value, path, fail)
  elseif kind == "grid" or kind == "line" then
    local ok, rounded = pcall(value.round, value)
    return ok and rounded or fail(path, "holds a value that is infinite or not a number")
  elseif kind == "boolean" or (kind == "string" and utf8.len(value)) then
    return value
  elseif kind ~= "table" or depth > DEEPEST then
    fail(
      path,
      kind == "table" and ("is nested more than %d deep, or contains itself"):format(DEEPEST)
        or "must be plain data in UTF-8, a grid or a line"
    )
  end
  local copy, count = {}, rawlen(value)
  for key, item in next, value do
    if
      count > 0 and (math.type(key) ~= "integer" or key < 1 or key > count) or count == 0 and type(key) ~= "string"
    then
      fail(path, "must be a list, or have only names for keys")
    end
    copy[key] = type(item) == "number" and settled_number(item, path, fail)
      or settled(item, path .. "." .. key, depth + 1, fail)
  end
  return copy
end

local function is_kind(value, kind)
  if kind ~= "rings" then
    return world.type_of(value) == kind and (kind ~= "line" or #value > 1)
  end
  for _, ring in ipairs(type(value) == "table" and value or {}) do
    if not is_kind(ring, "line") then
      return false
    end
  end
  return type(value) == "table" and #value > 0
end

local function check_feature(feature, declaration, path, fail)
  for key, kind in stable.pairs(declaration.has or {}) do
    if type(feature) ~= "table" or not is_kind(feature[key], kind) then
      fail(path .. "." .. key, "must be " .. (kind == "rings" and "a list of lines" or "a " .. kind))
    end
  end
  if not features.geometry(feature) then
    fail(path, "needs x and y, or points, or rings")
  end
  for _, key in ipairs { "id", "name", "kind" } do
    if feature[key] ~= nil and type(feature[key]) ~= "string" then
      fail(path .. "." .. key, "must be a string")
    end
  end
  local fault = declaration.fault and declaration.fault(feature)
  if fault then
    fail(path, fault)
  elseif feature.label and not world.is_position(feature.label) then
    fail(path .. ".label", "must be a list of two numbers, x and y, or false")
  end
end

-- Every world has each declared list.
local function check_features(result, fail)
  local fault = kinds.fault_in(result.feature_kinds or {})
  if fault then
    fail("feature_kinds", fault)
  end
  for name, declaration in stable.pairs(kinds.of(result)) do
    if not declaration.internal then
      result[name] = result[name] or {}
      if type(result[name]) ~= "table" or (next(result[name]) and not result[name][1]) then
        fail(name, "must be a list")
      end
      for index, feature in ipairs(result[name]) do
        check_feature(feature, declaration, name .. "." .. index, fail)
      end
    end
  end
end

local function check_fields(result, fail)
  for name, kind in stable.pairs(OPTIONAL) do
    local value = result[name]
    if value ~= nil and world.type_of(value) ~= kind then
      fail(name, "must be a " .. kind)
    elseif value and kind == "grid" and (value.cols ~= result.page.cols or value.rows ~= result.page.rows) then
      fail(name, "must be a grid like the page")
    end
  end
end

---A checked copy at the precision that a file keeps, so that a saved world redraws exactly.
---@param raw table
---@param file string the script or saved world, for errors
---@param seed string
---@param only table? whose keys are those that are not settled yet; all of them by default
---@return table
function world.settle(raw, file, seed, only)
  local function fail(path, problem)
    errors.stop(("%s: the world's %s %s"):format(file, path, problem))
  end
  local result = {}
  for name, value in stable.pairs(raw) do
    if only and only[name] == nil then
      result[name] = value
    else
      result[name] = settled(value, tostring(name), 1, fail)
    end
  end
  check_features(result, fail)
  check_fields(result, fail)
  result.scale = scale.settled(raw.scale, fail) or result.scale
  Identity.new(seed):fill_world(result, only)
  return result
end

return world
