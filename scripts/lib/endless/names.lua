-- The names of an endless world. A lattice's square has a word for its place, or for the longest river that rises in
-- it, in the language of the nearest homeland.
local Towns = require "lib.endless.towns"
local WordPool = require "lib.word_pool"
local cached = require "lib.endless.cached"
local forms = require("lib.wording").forms
local shapes = require "lib.shapes"
local worded = require "lib.worded"

local LANGUAGES = { "hearth", "elder", "fell", "sunward", "meadow", "foundry" }
local HOMELAND, SIDE = 1500, 200 -- squares: of a language, and of a river's name
local BLOCK = { cols = 11, rows = 11 } -- squares that hold all of a page's places, or the sources of all its rivers
local SHORTEST_NAMED, NAME_LENGTH, NAME_STEP = 105, 64, 8
local CLEAR_OF_PLACES, CLEAR_OF_RIVERS, HIGHEST = 42, 17, 0.2

---@class EndlessNames
---@field country { ground: Ground, rivers: EndlessRivers, towns: EndlessTowns }
---@field homeland fun(col: integer, row: integer): { x: number, y: number, pool: WordPool }
local Names = {}
Names.__index = Names

---@param country { ground: Ground, rivers: EndlessRivers, towns: EndlessTowns }
---@param random Random
---@return EndlessNames
function Names.new(country, random)
  local pools, taken = {}, {}
  for index, name in ipairs(LANGUAGES) do
    pools[index] = WordPool.new(require("data.languages." .. name), nil, taken, random:fork(name))
    taken = setmetatable({}, { __index = taken })
    for _, word in ipairs(pools[index].words) do
      taken[word] = true
    end
  end
  local homeland = cached(function(col, row)
    local luck = random:fork(col .. " " .. row)
    return { x = (col + luck()) * HOMELAND, y = (row + luck()) * HOMELAND, pool = luck:pick(pools) }
  end)
  return setmetatable({ country = country, homeland = homeland }, Names)
end

function Names:word(spot, side)
  local nearest
  for row = spot.y // HOMELAND - 1, spot.y // HOMELAND + 1 do
    for col = spot.x // HOMELAND - 1, spot.x // HOMELAND + 1 do
      local home = self.homeland(col, row)
      if not nearest or shapes.distance(home, spot) < shapes.distance(nearest, spot) then
        nearest = home
      end
    end
  end
  return nearest.pool:word(spot.x // side, spot.y // side, BLOCK)
end

---@param town EndlessTown
---@return string
function Names:of_town(town)
  return self:word(town, Towns.SIDE)
end

---@param river EndlessRiver
---@return string? name
function Names:of_river(river)
  local length, left, top = river.points:length(), river.x // SIDE * SIDE, river.y // SIDE * SIDE
  if length < SHORTEST_NAMED then
    return nil
  end
  local square = { left = left, top = top, right = left + SIDE, bottom = top + SIDE }
  for _, other in ipairs(self.country.rivers:near(square)) do
    local is_rival = other ~= river and other.x // SIDE * SIDE == left and other.y // SIDE * SIDE == top
    if is_rival and other.points:length() >= length then
      return nil
    end
  end
  return worded(forms.river[1], self:word(river, SIDE))
end

function Names:has_room(river, path)
  local country, left, top, right, bottom = self.country, path:bounds()
  local box = { left = left + river.x, top = top + river.y, right = right + river.x, bottom = bottom + river.y }
  for _, town in ipairs(country.towns:within(box, CLEAR_OF_PLACES)) do
    if path:nearest(town.x - river.x, town.y - river.y) < CLEAR_OF_PLACES then
      return false
    end
  end
  local patch = country.ground.patch(box, CLEAR_OF_RIVERS)
  local heights = country.ground:field("elevation", patch)
  local wet = heights:below(0):stamp(country.rivers:lines_in(patch, river), 2)
  path = path:move { x = river.x - patch.x, y = river.y - patch.y }
  return wet:distance():along(path) > CLEAR_OF_RIVERS / 2 and select(3, heights:along(path)) < HIGHEST
end

---A line for a river's name: above its straightest stretch that has room, and from left to right.
---@param river EndlessRiver
---@return Line? path measured as the river's points are
function Names:beside(river)
  local best, longest = nil, NAME_LENGTH * 0.8
  for along = NAME_STEP, river.points:length() - NAME_LENGTH, NAME_STEP do
    local stretch = river.points:slice(along, along + NAME_LENGTH)
    local path = stretch:smooth(16)
    local x, y = path:get(1)
    local to_x, to_y = path:get(#path)
    local span, sway = shapes.distance({ x = x, y = y }, { x = to_x, y = to_y }), 0
    if span > longest then
      for _, river_x, river_y in stretch:each() do
        sway = math.max(sway, (path:nearest(river_x, river_y)))
      end
      path = (to_x < x and path:reverse() or path):offset(-5.5 - sway)
      if self:has_room(river, path) then
        best, longest = path, span
      end
    end
  end
  return best
end

return Names
