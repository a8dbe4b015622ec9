-- Storybook settlements, standing on (0, 0): thatched cottages, bulb-domed towers and flags.
local line = require "fmap.line"
local Pen = require "lib.pen"
local buildings = require "symbols.buildings"
local forms = require "symbols.forms"
local waterside = require "symbols.waterside"

local homes = {}

local WALL = { tint = "stone", weight = 0.75 }

local function lawn(pen, half_width)
  pen:tint(line.ellipse(0, 0, half_width, half_width * 0.22), "leaf", 0.7)
end

local function cottage(pen, x, y, width)
  local half = width / 2
  pen:solid(line.box(x - half, y - 8, width, 8), { tint = "sail", weight = 0.7 })
  pen:solid(line.box(x + half * 0.3, y - 21, 3, 6), WALL)
  local thatch = line.new {
    { -half - 2, -7 },
    { -half + 0.5, -13 },
    { -half + 2.5, -18 },
    { 0, -17 },
    { half - 2.5, -18 },
    { half - 0.5, -13 },
    { half + 2, -7 },
    { 0, -7.6 },
  }
  thatch = thatch:move { x = x, y = y }
  pen:solid(
    thatch,
    { tint = pen.random:pick { "gold", "roof", "accent", "roof" }, tone = { 0, 0, 0.9 }, weight = 0.85 }
  )
  buildings.opening(pen, x - 1, y, 3.2, 5.2)
end

local function tree(pen, x, y)
  pen:stroke({ x, y, x, y - 8 }, 1.8, Pen.EVEN, "wood")
  pen:solid(forms.puff(pen.random, 6):move { x = x, y = y - 13, scale = 8 }, { tint = "scales", weight = 0.7 })
end

local function turret(pen, x, y, width, height, cap)
  local half, top = width / 2, y - height
  pen:form(
    { x - half * 1.1, y, x - half * 0.9, top },
    { x + half * 1.1, y, x + half * 0.9, top },
    { tint = "stone", tone = { { 0 }, { 0 }, { 1 } }, weight = 0.75 }
  )
  buildings.opening(pen, x - 0.5, top + 9, 2.2, 4.6)
  local tip = top - width * (cap == "gold" and 1.55 or 1.9)
  local function side(sign)
    local bulb =
      { x + sign * half, top, x + sign * half * 1.35, top - half * 0.9, x + sign * half * 0.5, top - half * 2, x, tip }
    return line.curve(
      cap == "gold" and bulb or { x + sign * (half + 2), top + 0.5, x + sign * half * 0.45, top - width * 0.8, x, tip },
      3
    )
  end
  pen:form(side(-1), side(1), { tint = cap, tone = { { 0 }, { 0 }, { 1 } }, weight = 0.8 })
  pen:stroke({ x, tip + 1, x, tip - 7 }, 0.7, Pen.EVEN)
  buildings.pennant(pen, x, tip - 7, 6 + width * 0.8, 4)
end

local function curtain(pen, half_width, y, height)
  buildings.wall(pen, { -half_width, y, half_width, y }, height)
  buildings.opening(pen, 0, y, 7, height * 0.8)
end

local function hamlet(pen)
  lawn(pen, 16)
  cottage(pen, 0, 1, 16)
end

local function mill(pen)
  lawn(pen, 20)
  pen:at({ x = -5, y = 1, scale = 1.4 }, cottage, 0, 0, 14)
  waterside.wheel(pen, 11, -6, 8)
end

local function ford(pen)
  tree(pen, 18, -2)
  waterside.crossing(pen)
end

local function village(pen)
  lawn(pen, 27)
  tree(pen, 6, -7)
  cottage(pen, -13, -1, 16)
  cottage(pen, 12, 3, 15)
end

local function town(pen)
  lawn(pen, 35)
  turret(pen, 0, -8, 9, 22, "accent")
  tree(pen, 27, -6)
  for _, spot in ipairs { { -15, -8 }, { 14, -6 }, { -23, 2 }, { -3, 4 }, { 18, 4 } } do
    cottage(pen, spot[1], spot[2], 14)
  end
end

local function city(pen)
  lawn(pen, 48)
  turret(pen, -17, -12, 9, 24, "whale")
  turret(pen, 18, -12, 9, 28, "accent")
  turret(pen, 0, -12, 14, 33, "gold")
  for _, x in ipairs { -25, 25, -9, 10 } do
    cottage(pen, x, -7, 14)
  end
  curtain(pen, 36, 4, 11)
  turret(pen, -37, 5, 9, 17, "accent")
  turret(pen, 37, 5, 9, 17, "whale")
end

local function castle(pen)
  lawn(pen, 34)
  turret(pen, -9, -8, 8, 32, "accent")
  turret(pen, 5, -8, 10, 42, "whale")
  buildings.wall(pen, { -13, -4, 14, -4 }, 21)
  curtain(pen, 22, 2, 12)
  turret(pen, -23, 3, 9, 20, "whale")
  turret(pen, 23, 3, 9, 24, "whale")
end

local function tower(pen)
  lawn(pen, 20)
  pen:solid("-16,2 -11,-7 0,-11 12,-7 17,2 0,4 -16,2", { tint = "rock", tone = { 0, 0, 0.9 }, weight = 0.8 })
  turret(pen, 0, -8, 11, 34, "gold")
  buildings.opening(pen, 0, -8, 4.5, 7)
end

local function ruin(pen)
  lawn(pen, 28)
  pen:solid("-22,0! -22,-24 -13,-36 -2,-37! -3,-29! -11,-28 -15,-21 -15,0", WALL)
  pen:solid({ 6, 0, 6, -22, 10, -19, 13, -25, 13, 0 }, WALL)
  pen:solid({ 19, 2, 19, -9, 23, -12, 26, -8, 26, 2 }, WALL)
  for _, ivy in ipairs { { -22, -14 }, { -19, -23 }, { 12, -4 }, { -20, -4 } } do
    pen:solid(forms.puff(pen.random, 5):move { x = ivy[1], y = ivy[2], scale = 4.6 }, { tint = "scales", weight = 0.5 })
  end
end

homes.KINDS = {
  city = { draw = city, width = 90, height = 76 },
  town = { draw = town, width = 68, height = 54 },
  village = { draw = village, width = 48, height = 29 },
  hamlet = { draw = hamlet, width = 34, height = 19 },
  mill = { draw = mill, width = 40, height = 32 },
  ford = { draw = ford, width = 46, height = 20 },
  castle = { draw = castle, width = 62, height = 76 },
  tower = { draw = tower, width = 38, height = 68 },
  ruin = { draw = ruin, width = 54, height = 40 },
}

return homes
