-- Settlements, standing on (0, 0) and about 60 high.
local line = require "fmap.line"
local Pen = require "lib.pen"
local buildings = require "symbols.buildings"
local waterside = require "symbols.waterside"

local ground, house, opening = buildings.ground, buildings.house, buildings.opening
local turret, wall = buildings.turret, buildings.wall

local settlements = {}

local function hamlet(pen)
  ground(pen, 18, 1)
  house(pen, 7, -3, 11, 6)
  house(pen, -7, 2, 12, 6.5)
end

local function mill(pen)
  ground(pen, 20, 2)
  house(pen, -5, 0, 19, 17)
  waterside.wheel(pen, 11, -6, 8.5)
end

local function ford(pen)
  house(pen, 19, -5, 11, 6)
  waterside.crossing(pen)
end

local function village(pen)
  ground(pen, 26, 1)
  house(pen, pen.random(-7, 5), -8, 14, 8)
  house(pen, 15, 0, 12, 7)
  house(pen, -15, 0, 13, 7)
  if pen.random:chance(0.6) then
    house(pen, 0, 5, 12, 6.5)
  end
end

local function town(pen)
  local random = pen.random
  ground(pen, 33, 1)
  house(pen, -15, -12, 13, 9)
  turret(pen, random(-2, 3), -10, 9, 25, "cone")
  house(pen, 14, -11, 15, 10)
  for _, spot in ipairs { { -24, -1 }, { 24, -1 }, { 8, 3 }, { -9, 4 } } do
    house(pen, spot[1] + random(-1.5, 1.5), spot[2], random(11, 14), random(7, 10))
  end
end

local function city(pen)
  local random = pen.random
  ground(pen, 44, 4)
  wall(pen, { -38, -12, 38, -12 }, 10, 0.6)
  turret(pen, -15, -18, 8, random(16, 23), "cone")
  turret(pen, 17, -18, 8, random(14, 21), "cone")
  turret(pen, random(-1, 3), -18, 11, 28, "flag")
  for _, spot in ipairs { { -26, -13 }, { 27, -12 }, { -13, -9 }, { 15, -8 }, { 0, -9 } } do
    house(pen, spot[1] + random(-1, 1), spot[2], random(11, 13), random(8, 10))
  end
  local posts = { { -39, -5 }, { -25, 2 }, { -8, 5 }, { 8, 5 }, { 25, 2 }, { 39, -5 } }
  for index = 1, 5 do
    local from, to = posts[index], posts[index + 1]
    wall(pen, { from[1], from[2], to[1], to[2] }, index == 3 and 12 or 9, index > 3 and 0.13 * index or nil)
  end
  for _, post in ipairs(posts) do
    turret(pen, post[1], post[2] + 1, 7, 14, "teeth")
  end
  opening(pen, 0, 5, 6, 9)
end

local function castle(pen)
  local random = pen.random
  local keep = random(-4, 2)
  ground(pen, 34, 2)
  turret(pen, keep + 14, -8, 8, random(27, 34), "teeth")
  turret(pen, keep, -8, 10, 38, "flag")
  wall(pen, { keep + 8, -4, keep + 18, -6 }, 22, 0.7)
  wall(pen, { keep - 13, -4, keep + 8, -4 }, 23)
  for window = -1, 1 do
    opening(pen, keep - 2 + window * 5.5, -18, 2, 4.5)
  end
  wall(pen, { -24, 0, 24, 0 }, 11)
  turret(pen, -25, 1, 10, random(16, 19), random:pick { "teeth", "cone" })
  turret(pen, 25, 1, 10, random(19, 24), random:pick { "teeth", "cone" })
  wall(pen, { -8, 2, 8, 2 }, 15)
  opening(pen, 0, 2, 7, 11)
end

local function tower(pen)
  ground(pen, 21, 3)
  local crag = line.new { -21, 3, -16, -1, -15, -6, -10, -7, -8, -11, 8, -11, 11, -8, 12, -3, 16, -2, 21, 3, 4, 5 }
  pen:solid(crag:jag(0.12, pen.random), { tone = { 0, 0, 0.5, 0.9 }, angle = 1.2, weight = 0.9 })
  pen:stroke({ line.new { -9, -7, -13, 2 }, line.new { -2, -7, -4, 3 } }, 0.7, Pen.FLICK)
  turret(pen, 0, -38, 7, 10, "flag")
  turret(pen, 0, -10, 12, 29, "teeth")
  opening(pen, -1, -10, 4, 6.5)
end

-- A break that follows the courses of the stone.
local function broken(random, from_x, from_y, to_x, to_y, steps)
  local points, y = { { from_x, from_y } }, from_y
  for step = 1, steps do
    local share = step == steps and 1 or (step + random(-0.3, 0.3)) / steps
    local x = from_x + (to_x - from_x) * share
    points[#points + 1] = { x, y }
    y = from_y + (to_y - from_y) * share
    points[#points + 1] = { x, y }
  end
  return line.new(points)
end

local function ruin(pen)
  local random = pen.random
  ground(pen, 29, 1)
  pen:solid(line.join({ -20, 0 }, broken(random, -20, -33, -9, -38, 2), { -8, 0 }), { tone = 1, weight = 0.8 })
  local lancet = Pen.shape "13,0! 13,-13 11,-19 6.5,-24! 2,-19 0,-13 0,0"
  local top = line.join(
    broken(random, -10, -19, 5, -34, 3),
    broken(random, 9, -33, 19, -15, 3),
    broken(random, 20, -9, 29, -3, 2)
  )
  pen:solid(
    line.join({ -10, 0 }, top, { 29, 0 }, lancet),
    { tint = "snow", alpha = 0.4, tone = { 0.8, 0, 0, 0 }, weight = 0.9 }
  )
  local stump = line.join({ -26, 1 }, broken(random, -24, -43, -8, -21, 4), Pen.shape "-7,1 -16,3 -26,1")
  pen:solid(stump, { tint = "snow", alpha = 0.4, tone = { 0, 0, 0.7 }, weight = 0.9 })
  opening(pen, -20, -22, 2.6, 5.5)
  opening(pen, -17, 3, 4.8, 9)
  for _, spot in ipairs { { 8, 5 }, { 17, 5.5 } } do
    pen:solid(
      line.box(-2, -3, random(4, 5.5), 3):move { x = spot[1], y = spot[2], angle = random(-0.5, 0.5) },
      { weight = 0.7 }
    )
  end
end

---By kind of place: its drawing, and the room that it takes.
settlements.KINDS = {
  city = { draw = city, width = 88, height = 70 },
  town = { draw = town, width = 66, height = 50 },
  village = { draw = village, width = 48, height = 27 },
  hamlet = { draw = hamlet, width = 34, height = 19 },
  mill = { draw = mill, width = 40, height = 32 },
  ford = { draw = ford, width = 46, height = 20 },
  castle = { draw = castle, width = 64, height = 68 },
  tower = { draw = tower, width = 40, height = 66 },
  ruin = { draw = ruin, width = 58, height = 44 },
}

-- From the side, where the road runs across the page.
local function arches(pen, reach)
  local deck = line.curve { -reach, -0.6, 0, -3.1, reach, -0.6 }
  local opening_of = line.ellipse(0, 1.6, reach * 0.5, 3, 2 * math.pi, math.pi)
  pen:solid(
    line.join(deck, { reach, 1.6 }, opening_of, { -reach, 1.6 }),
    { tint = "stone", tone = { 0, 0, 0.8 }, weight = 0.85 }
  )
  pen:stroke(deck:move { y = 1 }, 0.5, Pen.EVEN)
end

---A bridge running along x over a river of the given width, in map units.
---@param pen Pen
---@param span number
---@param angle number that its frame is turned by
function settlements.bridge(pen, span, angle)
  if span > 1.3 and math.abs(math.sin(angle)) < 0.6 then
    return pen:at({ angle = -angle }, arches, span / 2 + 4)
  end
  local reach = span / 2 + 2
  local function parapet(side)
    return line.curve(
      { -reach - 0.8, side * 2, -reach + 0.6, side * 1.15, reach - 0.6, side * 1.15, reach + 0.8, side * 2 },
      3
    )
  end
  pen:hide(line.box(-reach, -1.15, 2 * reach, 2.3))
  pen:stroke({ parapet(-1), parapet(1) }, 1.25, { 0.6, 1, 1, 0.6 })
end

return settlements
