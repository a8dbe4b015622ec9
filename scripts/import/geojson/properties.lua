-- What a feature's properties say that it is, in the words of fmap, Natural Earth, OpenStreetMap and people.
local kinds = require "lib.description.kinds"
local private = require "fmap.private"
local spelt = require "lib.description.values"

local properties = {}

local NAME_BYTES = 1000
local NAME_KEYS = "name name_en name:en name_3 name_2 name_1 name_0 shapename admin title label nom nombre"
local KIND_KEYS = "kind featurecla type class fclass category feature place natural water landuse historic layer"
local KINDS_BY_KEY = { highway = "road", waterway = "river" } -- whatever their value
local POPULATION_KEYS = "population pop_max pop pop_est inhabitants"

local function set_of(words)
  local set = {}
  for word in words:gmatch "%S+" do
    set[word] = true
  end
  return set
end

local SUITED = {
  point = set_of [[city town village hamlet mill ford castle tower ruin
    peak range hills forest marsh desert sea bay island label]],
  line = set_of "river road journey range canal sea_route coast border",
  area = set_of "land island sea bay lake range hills forest marsh desert realm province division",
}
local SYNONYMS = {}
for kind, words in pairs {
  coast = "coastline shore shoreline",
  border = "boundary frontier",
  division = "admin state county district",
  land = "landmass",
  lake = "lakes reservoir pond water loch",
  river = "rivers creek brook",
  road = "roads highway street track trail path route motorway",
  forest = "jungle",
  marsh = "wetland wetlands",
  range = "ridge",
  peak = "mount summit",
  town = "populated settlement burg",
  island = "islands islet",
} do
  for word in words:gmatch "%S+" do
    SYNONYMS[word] = kind
  end
end

---@param value any
---@return string? nil unless it is a name
function properties.text(value)
  local text = type(value) == "string" and value or math.type(value) and tostring(math.tointeger(value) or value)
  if text and #text <= NAME_BYTES and utf8.len(text) then
    return private.composed(text):gsub("\u{a0}", " "):gsub("[\0- ]+", " "):match "^ ?([^ ].-) ?$"
  end
end

---@param value any
---@return true?
function properties.truth(value)
  return spelt.truth(value) ~= false or nil
end

---@param values table
---@return string?
function properties.name(values)
  for key in NAME_KEYS:gmatch "%S+" do
    local name = properties.text(values[key])
    if name then
      return name
    end
  end
  for key, value in pairs(values) do
    if key:find "name$" and type(value) == "string" then
      return properties.text(value)
    end
  end
end

---The first kind among some words that a form can have.
---@param words any
---@param form "point"|"line"|"area"
---@return string?
function properties.kind_in(words, form)
  words = tostring(words or ""):lower()
  if SUITED[form][words] then
    return words
  end
  for word in words:gmatch "[%a\128-\255]+" do
    local kind = SYNONYMS[word] or kinds.OTHER_NAMES[word] or word
    if kind == "peak" and form ~= "point" then
      return "range"
    elseif SUITED[form][kind] then
      return kind
    end
  end
end

---@param values table
---@param form "point"|"line"|"area"
---@return string?
function properties.kind(values, form)
  if values.type == "lake" and form == "area" then -- fmap's own has its biome for a kind
    return "lake"
  end
  for key in KIND_KEYS:gmatch "%S+" do
    local kind = properties.kind_in(values[key], form)
    if kind then
      return kind
    end
  end
  for key, kind in pairs(form == "line" and KINDS_BY_KEY or {}) do
    if values[key] then
      return kind
    end
  end
end

---@param values table
---@return integer?
---@return string? unread what it has instead, if that is not a number
function properties.population(values)
  local unread
  for key in POPULATION_KEYS:gmatch "%S+" do
    local number = spelt.count(values[key])
    if number and number >= 0 and number < 1e12 then
      return math.floor(number)
    elseif not number and properties.truth(values[key]) then
      unread = unread or properties.text(values[key])
    end
  end
  return nil, unread
end

---@param values table
---@return boolean?
function properties.is_capital(values)
  local words = ("%s %s %s"):format(values.featurecla, values.kind, values.type):lower()
  local level = tonumber(values.capital) -- OpenStreetMap's, in which 2 is a country
  return properties.truth(values.is_capital or values.adm0cap)
    or properties.truth(values.capital) and not (level and level > 2)
    or words:find "capital" and not words:find "admin%-1"
end

return properties
