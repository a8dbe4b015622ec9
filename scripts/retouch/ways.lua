-- Finds short ways over land and over water, within a window round their ends.
local Shores = require "retouch.shores"
local Window = require "retouch.window"
local flow, line = require "fmap.flow", require "fmap.line"
local lists = require "retouch.lists"
local survey = require "lib.survey"

local ways = {}

local CELL = 4

---The window in which to look for a way between two spots.
---@param world World
---@param from number[] x and y
---@param to number[]
---@return Window
function ways.window(world, from, to)
  local between = line.join(from, to)
  return Window.new(world.page, { between:bounds() }, math.min(24 + between:length() * 0.4, 70), CELL)
end

---The cheapest way, smoothed, with exactly these ends.
---@param window Window
---@param costs Grid is changed
---@param from number[] x and y
---@param to number[]
---@return Line?
function ways.cheapest(window, costs, from, to)
  local x1, y1, x2, y2 = from[1] - window.x, from[2] - window.y, to[1] - window.x, to[2] - window.y
  costs:stamp({ x1, y1 }, costs.cell * 1.2, 3):stamp({ x2, y2 }, costs.cell * 1.2, 3)
  local route = flow.route(costs, x1, y1, x2, y2)
  if route then
    local length = route:length()
    local middle = length > 2 * CELL and window:on_page({ route:slice(CELL, length - CELL) })[1] or {}
    return line.join(from, middle, to):resample(2):smooth(4)
  end
end

---A way for a road.
---@param world World
---@param from number[] x and y
---@param to number[]
---@param random Random
---@return Line?
function ways.overland(world, from, to, random)
  local window, shores = ways.window(world, from, to), Shores.of(world)
  local dry = window:read(shores:dry())
  local costs = 1.8
    + window:noise(random:fork "whim", 36, 2) * 1.5
    + window:read(world.elevation or world.page):curve { 0.18, 0, 0.3, 7, 0.6, 45 }
    + dry:blur(CELL):step(0.98, 0.6) * 7
  costs:stamp(window:within(survey.lines_of(lists.near(world.rivers, window:box(), 0))), 3.5, 15)
  local way = ways.cheapest(window, costs * dry:above(0.9), from, to)
  return way and not shores:stretches(way, true)[1] and way or nil
end

---A way for ships, from a spot at sea to the shore by a place.
---@param world World
---@param from number[] x and y
---@param place { x: number, y: number }
---@param reach number the farthest that the place may lie from the sea
---@return Line?
function ways.by_sea(world, from, place, reach)
  local shores = Shores.of(world)
  local _, x, y = lists.passing(
    lists.where(shores.banks, function(bank)
      return bank.ends == "sea"
    end),
    place.x,
    place.y,
    reach
  )
  if not x then
    return nil
  end
  local window = ways.window(world, from, { x, y })
  local ashore = window:read(shores:ashore())
  local costs = ashore:distance():curve { 4, 9, 12, 3.2, 24, 1.4, 40, 1 } * ashore:below(0.1)
  local way = ways.cheapest(window, costs, from, { x, y })
  local afloat = way and shores:stretches(way, true)[1]
  return afloat and afloat.from < 1 and afloat.to > way:length() - 10 and way:slice(0, afloat.to - 1) or nil
end

return ways
