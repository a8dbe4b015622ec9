-- New names in the speech of the people who live there, as far as the parent tells what that is.
local WordPool = require "lib.word_pool"
local holds = require "lib.holds"
local realm_at = require "lib.realm_at"
local survey = require "lib.survey"
local wording = require "lib.wording"

---@class Tongues
---@field lens Lens
---@field groups table[] the parent's peoples, or else its realms
---@field pools table<any, WordPool> by group and by language
---@field taken table<string, boolean>
---@field side number of a square that has one word
---@field random Random
local Tongues = {}
Tongues.__index = Tongues

local SHIPPED = { "hearth", "elder", "fell", "sunward", "meadow", "foundry" }
local LEAST_FIT, FEWEST_EXAMPLES, MOST_EXAMPLES = 0.4, 10, 150

---The areas that each have a speech of their own.
---@param world World
---@return table[]
function Tongues.groups_of(world)
  return (world.peoples[1] or {}).rings and world.peoples or world.realms
end

---@param lens Lens
---@param side number
---@param random Random
---@return Tongues
function Tongues.new(lens, side, random)
  local parent, taken = lens.parent, {}
  for _, found in ipairs(lens.features) do
    for word in (type(found.feature.name) == "string" and found.feature.name or ""):gmatch "%S+" do
      taken[word] = true
    end
  end
  local groups = Tongues.groups_of(parent)
  return setmetatable(
    { lens = lens, groups = groups, pools = {}, taken = taken, side = side, random = random },
    Tongues
  )
end

-- Without what the user's forms added, which would be learnt and then added again.
local function own_word(name)
  for _, form in ipairs(wording.own_forms.place or {}) do
    local word = form ~= "{word}" and name:match("^" .. form:gsub("%p", "%%%0"):gsub("%%{word%%}", "(.+)") .. "$")
    if word then
      return word
    end
  end
  return name
end

local function names_in(parent, group)
  local names = {}
  for _, place in ipairs(survey.known_places(parent)) do
    if place.name and #names < MOST_EXAMPLES and (not group or holds(group, place)) then
      names[#names + 1] = own_word(place.name)
    end
  end
  return names
end

-- The share of some names that both start and end as a language's words do.
local function fit_of(language, names)
  local fitting = 0
  for _, name in ipairs(names) do
    local starts, ends = false, false
    for _, choices in pairs(language.parts) do
      for part in choices:gmatch "%S+" do
        starts, ends = starts or name:find(part, 1, true) == 1, ends or #part > 1 and name:sub(-#part) == part
      end
    end
    fitting = fitting + (starts and ends and 1 or 0)
  end
  return names[1] and fitting / #names or 1
end

-- A world may name no language, or one of the user's that is not here, or have names from a list instead.
local function language_of(group, names)
  local best, most
  for _, wanted in ipairs(group.language and { group.language } or SHIPPED) do
    local ok, language = true, wanted
    if type(wanted) ~= "table" then
      ok, language = pcall(require, "data.languages." .. tostring(wanted))
    end
    local fit = ok and type(language) == "table" and language.parts and fit_of(language, names) or 0
    if fit > (most or LEAST_FIT) or fit == 0 and ok and group.language and #names < 3 and language.parts then
      best, most = language, fit
    end
  end
  return best
end

---The language of a group, and if that is only a fallback, the names whose manner to follow instead.
---@param world World
---@param group table
---@return table language
---@return string[]? examples
function Tongues.speech_of(world, group)
  local names = names_in(world, group.rings and group)
  local language = language_of(group, names)
  if language then
    return language
  end
  return require("data.languages." .. SHIPPED[1]), #names >= FEWEST_EXAMPLES and names or names_in(world)
end

function Tongues:pool_for(group)
  local language, examples = Tongues.speech_of(self.lens.parent, group)
  if examples then
    return WordPool.new(language, examples, self.taken, self.random)
  end
  self.pools[language] = self.pools[language] or WordPool.new(language, nil, self.taken, self.random)
  return self.pools[language]
end

---The word of the square that a spot lies in.
---@param spot { x: number, y: number }
---@return string
function Tongues:word(spot)
  local lens, side, x, y = self.lens, self.side, self.lens:on_parent(spot.x, spot.y)
  local group = realm_at(self.groups, { x = x, y = y }) or self.groups
  self.pools[group] = self.pools[group] or self:pool_for(group)
  local block = { cols = lens.width // side + 3, rows = lens.height // side + 3 }
  return self.pools[group]:word((spot.x + lens.x) // side, (spot.y + lens.y) // side, block)
end

return Tongues
