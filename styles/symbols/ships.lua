-- Ships, sailing to the right, with the surface at y = 0. Their colours are palette keys that a style may leave out.
local line = require "fmap.line"
local Pen = require "lib.pen"
local buildings = require "symbols.buildings"
local forms = require "symbols.forms"
local serpent = require "symbols.serpent"
local surf = require "symbols.surf"

local ships = {}

-- A square sail seen from the quarter: both edges bow downwind, and its foot arches.
local function sail(pen, x, y, width, height, stripes)
  local belly = height * pen.random(0.24, 0.32)
  local function at(u, v)
    local bow = belly * math.sin(v ^ 0.85 * 2.75) * (0.75 + 0.5 * u)
    return {
      x + (u - 0.5) * width * (1 + 0.12 * v) + bow,
      y + (u - 0.5) * width * 0.16 + height * v * (1 - 0.2 * math.sin(math.pi * u) * v),
    }
  end
  local function seam(u)
    local points = {}
    for step = 0, 10 do
      points[step + 1] = at(u, step / 10)
    end
    return line.new(points)
  end
  local cloth = line.join(seam(0), line.curve { at(0, 1), at(0.3, 1), at(0.7, 1), at(1, 1) }, seam(1):reverse())
  pen:solid(cloth, { tint = "sail", weight = 0 })
  local panels = stripes or 4
  for panel = 0, panels - 1 do
    pen:tint(
      line.join(seam(panel / panels), seam((panel + 1) / panels):reverse()),
      stripes and panel % 2 == 0 and "accent" or nil
    )
    pen:stroke(seam(panel / panels), 0.4)
  end
  pen:shade(seam(0), seam(0.45), { { 0.9, 0.6, 0.9 }, { 0.4, 0.1, 0.5 }, { 0, 0, 0 } })
  pen:outline(Pen.closed(cloth))
  pen:stroke({ at(-0.12, 0), at(1.12, 0) }, 1.8, { 0.5, 1, 0.5 })
end

local function mast(pen, x, top, spread)
  pen:stroke({ x, -30, x, top }, 1.9, { 1, 0.5 })
  for shroud = 1, 3 do
    pen:stroke({ x, top * 0.72, x - spread * shroud / 3, -32 }, 0.4, Pen.EVEN)
  end
  buildings.pennant(pen, x, top, spread * 1.5, 10)
end

local function hull(pen, sheer, keel)
  sheer, keel = Pen.shape(sheer), Pen.shape(keel)
  pen:form(sheer, keel, { tint = "wood", tone = { { 0.1 }, { 0.4 }, { 1 } }, weight = 1.3 })
  pen:stroke({ forms.between(sheer, keel, 0.38), forms.between(sheer, keel, 0.6) }, 0.6, Pen.EVEN)
  pen:form(sheer, forms.between(sheer, keel, 0.13), { tint = "gold", weight = 0.8 })
  return sheer, keel
end

local function afloat(draw, from, to)
  return function(pen)
    surf.ripples(pen, 185)
    pen:inside(surf.ABOVE, function()
      pen:at({ angle = pen.random(-0.06, -0.02) }, draw)
    end)
    surf.breakers(pen, from, to)
  end
end

local function carrack(pen)
  pen:stroke({ -126, -96, -80, -180, 0, -256, 82, -204, 178, -98 }, 0.4, Pen.EVEN)
  pen:stroke({ 84, -48, 182, -100 }, 1.9, { 1, 0.4 })
  mast(pen, -80, -196, 24)
  pen:form("-58,-176 -146,-104", "-58,-176 -54,-130 -64,-84", { tint = "sail", tone = { { 0 }, { 0.6 } } })
  pen:stroke({ -50, -184, -154, -97 }, 1.8, { 0.5, 1, 0.5 })
  for _, rig in ipairs { { 82, -216, 54, 54, -134 }, { -2, -280, 84, 92, -158 } } do
    local x, top, width, height, yard = table.unpack(rig)
    mast(pen, x, top, width * 0.55)
    sail(pen, x, yard - height * 0.8, width * 0.7, height * 0.64)
    sail(pen, x, yard, width, height)
  end
  pen:form("-124,-90 -94,-74 -54,-64", "-110,-54 -80,-40 -48,-30", { tint = "roof", tone = 0.3 })
  pen:form("56,-55 80,-58 106,-66", "52,-30 76,-34 98,-42", { tint = "roof", tone = 0.3 })
  local sheer, keel =
    hull(pen, "-114,-62 -70,-44 -10,-35 50,-38 96,-46 134,-54", "-92,14 -40,18 30,18 72,10 100,-24 132,-46")
  for along = 0.14, 0.7, 0.11 do
    local port = forms.on(sheer, keel, along, 0.26)
    pen:fill(line.box(port[1] - 4, port[2] - 3, 8, 7))
  end
end

local function galley(pen)
  pen:stroke({ -122, -62, -8, -236, 120, -56 }, 0.4, Pen.EVEN)
  mast(pen, -10, -272, 60)
  sail(pen, -14, -212, 124, 138, 7)
  local sheer, keel =
    hull(pen, "-126,-66 -84,-44 -10,-35 66,-41 126,-66", "-126,-62 -104,-12 -60,16 60,16 106,-12 126,-62")
  local tail = line.join(Pen.shape "-76,14 -108,-20 -124,-60", forms.tendril(-124, -60, -1.8, 115, 9))
  forms.limb(pen, tail, { 4, 7, 8, 6, 4, 2 }, { tint = "whale" })
  forms.limb(pen, "78,14 112,-18 132,-56 126,-88 124,-110 138,-120", { 4, 7, 10, 8, 6, 6 }, { tint = "whale" })
  pen:at({ x = 135, y = -119, scale = 0.45, angle = 0.15, mirror = true }, serpent.head, "whale")
  for shield = 0, 7 do
    local spot = forms.on(sheer, keel, 0.18 + shield * 0.087, 0.1)
    pen:solid(
      line.ellipse(spot[1], spot[2], 9.5),
      { tint = ({ "whale", "gold", "accent" })[shield % 3 + 1], weight = 0.7 }
    )
  end
end

local function steamer(pen)
  for billow = 9, 0, -1 do
    local frame = {
      x = 22 - billow * billow * 1.5 - billow * 6,
      y = -168 - billow * 15 + billow * billow * 0.8,
      scale = 13 + billow * 2.2,
    }
    pen:at(frame, Pen.solid, forms.puff(pen.random, 7), { tone = { 0, 0.2, 0.9 }, angle = 0.9, weight = 0.7 })
  end
  pen:stroke({ -128, -56, -88, -160, 104, -176, 176, -70 }, 0.4, Pen.EVEN)
  mast(pen, -88, -176, 22)
  mast(pen, 104, -196, 26)
  pen:form("14,-44 10,-156", "38,-44 34,-156", { tone = forms.ROUND })
  pen:fill(line.box(6, -162, 32, 14))
  pen:solid(line.box(-76, -70, 150, 32), { tone = { 0, 0, 0.5 }, angle = 0 })
  hull(pen, "-134,-54 -70,-42 30,-40 110,-46 160,-62", "-116,14 -40,18 60,18 124,12 150,-30 160,-58")
  pen:solid(line.ellipse(-14, -14, 52), { tone = 0.8, angle = 0, weight = 1.4 })
  pen:solid(line.ellipse(-14, -14, 40), {})
  for spoke = 1, 12 do
    pen:stroke(line.new({ 0, 0, 40, 0 }):move { x = -14, y = -14, angle = spoke * math.pi / 6 }, 0.9, Pen.EVEN)
  end
end

ships.carrack = { name = "ship", draw = afloat(carrack, -102, 92), width = 370, height = 290 }
ships.galley = { name = "ship", draw = afloat(galley, -98, 100), width = 370, height = 285 }
ships.steamer = { name = "ship", draw = afloat(steamer, -120, 130), width = 390, height = 280 }

return ships
