-- Places labels: each tries many curves over the page's costs, and takes the cheapest that touches nothing.
local fmap, grid, line = require "fmap", require "fmap.grid", require "fmap.line"
local noise, raster = require "fmap.noise", require "fmap.raster"
local TextBlock = require "lib.text_block"
local pinned = require "lib.pinned"
local remembered = require "lib.remembered"
local room = require "lib.room"
local survey = require "lib.survey"

---@class Lettering
---@field feature table? the one that is being named
---@field look table? the style's for that one
---@field labels { text: Text, path: Line, color: string }[] those placed so far
---@field realm_paths Line[] with `sea_paths` and `rivers_named`, what the labels layer has its ways keep count of
local Lettering = {}
Lettering.__index = Lettering

local PADDING = 1.6 -- round a label's ink
local BARRED = 1000 -- as the layout has it
local SHRINKING = { 1, 0.87, 0.74 }
local GOOD_ENOUGH = 14 -- a dearer place makes a label try a smaller size

local shore_costs = remembered({ "page", "land", "lakes" }, function(world)
  local shore = survey.shore(world)
  local edge = shore:abs():curve { { 2.2, BARRED }, { 2.21, 5 }, { 7, 0 } }
  return { edge = edge, wet = shore:below(0), dry = shore:above(0) }
end)

local river_costs = remembered({ "page", "rivers" }, function(world)
  return survey.rivers(world):curve { { 2.2, 420 }, { 3.4, 0 } }
end)

-- Peaks rise from their feet, so it is the ground below that counts.
local height_costs = remembered({ "elevation" }, function(world)
  local heights = world.elevation:max(world.elevation:resample { y = 9 })
  return heights:curve { { 0.2, 0 }, { 0.25, 5 }, { 0.36, 24 }, { 0.7, 120 } }
end)

---@param map Map
---@return Lettering
function Lettering.new(map)
  local world, shore = map.world, shore_costs(map.world)
  local ground = room.off_page(map, 3) + shore.edge + map.layout.busy
  ground = ground + survey.inset(world):step(map.layout.margin + 16, map.layout.margin + 3) * 14 -- air by the frame
  if map.layout.kept.moves then -- or a far name might jump to where an ornament was
    ground = ground + map.layout.kept.moves.vacated
  end
  if map.shown.rivers then
    ground = ground + river_costs(world)
  end
  if (map.shown.mountains or map.shown.relief or map.shown.assets) and world.elevation then
    ground = ground + height_costs(world)
  end
  local wooded = (map.shown.forests or map.shown.assets) and world.forest or world.page
  local costs = { anywhere = ground + wooded * 9 + shore.wet * 4, in_woods = ground + shore.wet * BARRED }
  costs.on_land = costs.in_woods + wooded * 15
  costs.on_water = ground + shore.dry * BARRED
  return setmetatable(
    { map = map, costs = costs, labels = {}, crowding = grid.new { like = world.page, cell = 4 } },
    Lettering
  )
end

---Spots to centre a label on.
---@param within Grid a mask
---@param gap number
---@param first Grid? the best first, by this grid
---@return Line
function Lettering:spots(within, gap, first)
  return noise.scatter { within = within, gap = gap, step = gap, first = first, limit = 400, seed = self.map.random }
end

---@class LabelWish
---@field words string
---@field kind string for the report
---@field look { size: number, color: string, capitals: boolean?, tracking: number?, italic: boolean?, font: string? }
---@field ground "anywhere"|"on_land"|"on_water"|"in_woods"
---@field rows string[]? the words, broken
---@field prefer Grid? a further cost grid
---@field search table|fun(width: number, height: number): table options for raster.fit

function Lettering:try(wish, words, shrink)
  local look, map = wish.look, self.map
  local text = TextBlock.set(map, wish.rows or { words }, look, shrink)
  local width, height = text.width + 2 * PADDING, text.height + PADDING
  local search = type(wish.search) == "function" and wish.search(width, height) or wish.search
  local costs = { map.layout.taken, self.costs[wish.ground], self.crowding, wish.prefer }
  local strip = { costs = costs, length = width, height = height, seed = map.random, bend = wish.rows and 0 }
  local path, cost = raster.fit(fmap.merged(search, strip))
  if path then
    cost = cost + (1 - shrink) * 45
    return { text = text, path = path, cost = cost, color = look.color, words = words, kind = wish.kind }
  end
end

---Places a label by the best of its wishes, or records that it found no room.
---@param ... LabelWish
---@return table? label
function Lettering:place(...)
  local best, words
  for _, shrink in ipairs(SHRINKING) do
    for _, wish in ipairs { ... } do
      words = wish.look.capitals and fmap.upper(wish.words) or wish.words
      local is_settled = best and shrink < 1 and best.cost < GOOD_ENOUGH + (1 - shrink) * 20
      local label = not is_settled and self:try(wish, words, shrink)
      if label and (not best or label.cost < best.cost) then
        best = label
      end
    end
  end
  if best then
    return self:keep(best)
  end
  self.map.layout:drop_label(words)
end

---Places the current feature's label where the user put it.
---@param kind string
---@param look table
---@param is_one_row boolean?
---@return table label
function Lettering:pin(kind, look, is_one_row)
  local words = look.capitals and fmap.upper(self.feature.name) or self.feature.name
  local label = pinned.label(self.map, self.feature, words, look, is_one_row)
  return self:keep(fmap.merged(label, { color = look.color, words = words, kind = kind }))
end

function Lettering:keep(best)
  local layout = self.map.layout
  local radius = best.text.height / 2 + PADDING
  local inner = best.path:slice(math.min(radius * 0.6, best.path:length() / 2))
  layout:claim(inner:slice(0, math.max(inner:length() - radius * 0.6, 0)), radius)
  layout:claim(best.text:boxes(best.path), PADDING + 0.6)
  self.crowding:stamp(best.path, radius * 1.5 + 7, 12)
  layout:add_label(best.words, best.kind, best.text, best.path, self.feature)
  TextBlock.record(self.map, best.text, self.look or {})
  table.insert(self.labels, best)
  return best
end

---Centres for a level label round a symbol: to its right, left, below and above, and then further off.
---@param symbol { x: number, y: number, width: number, height: number }
---@param width number
---@param height number
---@return Line
function Lettering.around(symbol, width, height)
  local points = {}
  for _, slack in ipairs { 1.5, 3.5, 6.5, 11 } do
    local aside, middle = symbol.width / 2 + width / 2 + slack, symbol.y - symbol.height * 0.2
    local below, above =
      symbol.y + symbol.height * 0.1 + height / 2 + slack, symbol.y - symbol.height - height / 2 - slack
    for _, spot in ipairs {
      { aside, middle },
      { 0, below },
      { -aside, middle },
      { aside, middle + height * 0.5 },
      { -aside, middle + height * 0.5 },
      { width * 0.35, below },
      { -width * 0.35, below },
      { aside - 2, middle - height * 0.8 },
      { 2 - aside, middle - height * 0.8 },
      { aside - 3, below - 1 },
      { 3 - aside, below - 1 },
      { 0, above },
      { width * 0.4, above + 2 },
      { -width * 0.4, above + 2 },
    } do
      points[#points + 1] = { symbol.x + spot[1], spot[2] }
    end
  end
  return line.new(points)
end

return Lettering
