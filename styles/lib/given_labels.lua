-- Places the names that the user gave. Each is broken, shrunk and moved as little as will do, and dropped only aloud.
local fmap, raster = require "fmap", require "fmap.raster"
local TextBlock = require "lib.text_block"
local room = require "lib.room"
local survey = require "lib.survey"
local wishes_for = require "lib.given_ways"

---@class GivenLabels
---@field lettering Lettering
---@field across Grid the costs for a label that may lie across a shore
---@field symbols Grid what was taken before any label
---@field beside_towns Grid the room that towns' names will want
---@field lost string[]
local GivenLabels = {}
GivenLabels.__index = GivenLabels

local PADDING, TIGHT_PADDING = 1.6, 0.4 -- round a label's ink
local SHRINKING = { 1, 0.87, 0.74, 0.62, 0.5, 0.4, 0.3 }
local EASY_SIZE, LEAST_SIZE = 7, 4.4 -- below the first, letters get hard to read
local ROW_PENALTIES = { 0, 9, 20 }
local EASY_LENGTH = 20 -- letters in a caption's row
local GLADE = 4.5 -- round a forest's name, or the trees would crowd it
local GOOD_ENOUGH = 10 -- a place that costs little more than the next try's penalty ends the search
local SMALL_AREA, SMALL_AREA_COST = 3000, 40 -- a label could hide all of it
local MOST_LISTED = 20 -- names in a warning

---@param lettering Lettering
---@return GivenLabels
function GivenLabels.new(lettering)
  local map = lettering.map
  local barred, off_page = map.layout.BARRED, room.off_page(map, 3)
  local shore = survey.shore(map.world):abs():below(2.21)
  local across = (lettering.costs.anywhere - shore * (barred - 150)):min(barred / 2) + off_page
  local beside_towns = lettering.crowding * 0
  for _, symbol in ipairs(map.layout.symbols) do
    if symbol.place then
      beside_towns:stamp({ symbol.x - symbol.width, symbol.y, symbol.x + symbol.width, symbol.y }, 13, 22)
    end
  end
  local self = { lettering = lettering, across = across, beside_towns = beside_towns, lost = {} }
  self.symbols = map.layout.taken:copy()
  return setmetatable(self, GivenLabels)
end

---Keeps other names off a small feature.
---@param found Found
---@param cost number? 0 lets them on again
function GivenLabels:spare(found, cost)
  if found.rings and found.way ~= "realm" and math.abs(found.rings[1]:area()) < SMALL_AREA then
    self.lettering.crowding:fill(found.rings, cost or SMALL_AREA_COST)
  end
end

-- Every way to set the name, with what it costs in looks.
local function settings_of(words, look)
  local settings = {}
  for count, row_penalty in ipairs(ROW_PENALTIES) do
    local rows, letters = TextBlock.break_up(words, count)
    for _, shrink in ipairs(rows and SHRINKING or {}) do
      local size = look.size * shrink
      if shrink == 1 or size >= LEAST_SIZE then
        local penalty = row_penalty + (1 - shrink) * 45 + math.max(0, math.min(EASY_SIZE, look.size) - size) * 22
        settings[#settings + 1] = { rows = rows, shrink = shrink, penalty = penalty, length = letters * shrink }
      end
    end
  end
  return settings
end

local function tries_of(wishes, settings)
  local tries = {}
  for _, wish in ipairs(wishes) do
    for _, setting in ipairs(settings) do
      if not (wish.is_curved and setting.rows[2]) then
        local excess = math.max(0, setting.length - EASY_LENGTH * (wish.is_caption and 1 or 1.6))
        tries[#tries + 1] = { wish = wish, setting = setting, penalty = wish.penalty + setting.penalty + excess * 2 }
      end
    end
  end
  table.sort(tries, function(a, b)
    return a.penalty < b.penalty
  end)
  return tries
end

function GivenLabels:fit(found, try, look, terms)
  local lettering, wish, setting = self.lettering, try.wish, try.setting
  setting.text = setting.text or TextBlock.set(lettering.map, setting.rows, look, setting.shrink)
  local width, height = setting.text.width + 2 * terms.padding, setting.text.height + terms.padding
  local search = wish.search
  if type(search) == "function" then
    search = search(width, height)
  end
  if not search then
    return nil
  end
  local costs = { terms.taken, terms.ground or lettering.costs[wish.ground], lettering.crowding, wish.prefer }
  if found.way ~= "town" then
    table.insert(costs, self.beside_towns)
  end
  local strip = { costs = costs, length = width, height = height, seed = lettering.map.random }
  strip.bend = setting.rows[2] and 0 or nil
  local path, cost = raster.fit(fmap.merged(search, strip))
  return path and { text = setting.text, path = path, cost = cost + try.penalty }
end

function GivenLabels:cheapest(found, tries, look, terms)
  local best
  for _, try in ipairs(tries) do
    if best and best.cost < try.penalty + GOOD_ENOUGH then
      break
    end
    local label = self:fit(found, try, look, terms)
    if label and (not best or label.cost < best.cost) then
      best = label
    end
  end
  return best
end

-- The last resorts: with hardly any air between it and other names, and then across a shore.
function GivenLabels:squeezed(found, tries, look)
  local layout = self.lettering.map.layout
  local terms = { taken = self.symbols + layout.lettering * layout.BARRED, padding = TIGHT_PADDING }
  local label = self:cheapest(found, tries, look, terms)
  if label then
    return label
  end
  label = self:cheapest(found, tries, look, fmap.merged(terms, { ground = self.across }))
  return label and fmap.merged(label, { needs_halo = true })
end

local function words_of(found, look)
  return look.capitals and fmap.upper(found.feature.name) or found.feature.name
end

---Keeps the trees back from a forest's name.
---@param label table
---@param found Found
function GivenLabels:clear_glade(label, found)
  if found.way == "forest" then
    self.lettering.map.layout:claim(label.text:boxes(label.path), GLADE)
  end
end

function GivenLabels:keep(label, found, look)
  label.color, label.words, label.kind = look.color, words_of(found, look), found.report
  self:clear_glade(label, found)
  return self.lettering:keep(label)
end

local function is_in_view(map, found)
  local body = (map.world.page * 0):fill(found.rings or {})
  body:stamp(found.rings or found.points or { found.x, found.y }, 2)
  return (body * survey.inset(map.world):above(map.layout.margin + 10)):peak() > 0
end

---@param found Found with its `way` and `report`, and perhaps its `symbol`
---@param look table
---@return table? label
function GivenLabels:place(found, look)
  local map = self.lettering.map
  if map.world.zoom and not found.symbol and not is_in_view(map, found) then
    return nil
  end
  look = fmap.merged(look, { size = look.size * math.max(found.symbol and found.symbol.crowding or 1, 0.65) })
  local tries = tries_of(wishes_for(self.lettering, found), settings_of(words_of(found, look), look))
  self:spare(found, 0)
  local label = self:cheapest(found, tries, look, { taken = map.layout.taken, padding = PADDING })
    or self:squeezed(found, tries, look)
  self:spare(found)
  if label then
    return self:keep(label, found, look)
  end
  map.layout:drop_label(words_of(found, look))
  if math.min(found.x, found.y, map.world.width - found.x, map.world.height - found.y) > 0 then -- not out of view
    table.insert(self.lost, ('"%s"'):format(found.feature.name))
  end
end

---Names those that found no room, in one warning.
function GivenLabels:warn()
  local count = #self.lost
  if count > 0 then
    local listed = table.concat(self.lost, ", ", 1, math.min(count, MOST_LISTED))
    if count > MOST_LISTED then
      listed = ("%s and %d more, which --report lists"):format(listed, count - MOST_LISTED)
    end
    fmap.warn(("there is no room on the map for the name%s %s"):format(count > 1 and "s" or "", listed))
  end
end

return GivenLabels
