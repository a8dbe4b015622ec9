-- Sea creatures, facing left, with the surface at y = 0. Their colours are palette keys that a style may leave out.
local line = require "fmap.line"
local Pen = require "lib.pen"
local forms = require "symbols.forms"
local serpent = require "symbols.serpent"
local surf = require "symbols.surf"

local creatures = {}

local WHALE = "-66,-36! -92,-38 -122,-47 -150,-45 -168,-50 -176,-76 -156,-106 -104,-118 -40,-100 20,-66 "
  .. "66,-52 94,-68 104,-102 92,-122 66,-132 48,-152 44,-174! 62,-162 90,-163 112,-146! 126,-168 152,-174 "
  .. "172,-190! 172,-164 154,-140 131,-126 126,-100 126,-56 104,-8 60,20 -120,20 "
  .. "-156,4 -171,-14 -165,-28 -140,-26 -104,-25 -66,-36"

local function whale_body(pen)
  pen:fill "-62,-36! -158,-52! -152,-40 -158,-22! -90,-16"
  for tooth = 0, 5 do
    pen:at(
      { x = -150 + 12 * tooth, y = -25, scale = 1.4 - tooth * 0.1 },
      Pen.solid,
      { -4, 1, 1, -10, 4, 1 },
      { weight = 0.4 }
    )
  end
  pen:solid(WHALE, { tint = "whale", weight = 0 })
  pen:inside(WHALE, function()
    local back = "-172,-52 -178,-80 -156,-109 -104,-121 -40,-103 20,-69 66,-55 91,-70 101,-122"
    pen:shade(
      back,
      "-168,-46 -122,-44 -72,-30 -40,6 20,20 70,18 112,-14 130,-70 132,-122",
      { { 0.5 }, { 0.05 }, { 0.3 }, { 0.6 }, { 1 } }
    )
    pen:shade(
      "101,-92 100,-114 84,-124 40,-146 40,-184",
      "129,-92 131,-116 146,-130 180,-156 176,-196",
      { 0, 0.7, 0.2 }
    )
    local lip, chin =
      Pen.shape "-174,-30 -140,-29 -104,-28 -66,-36 -42,-20 -22,14", Pen.shape "-176,-28 -174,-6 -154,12 -120,24"
    pen:form(lip, chin, { tint = "belly", weight = 0.7 })
    pen:stroke({ forms.between(lip, chin, 0.2), forms.between(lip, chin, 0.42), forms.between(lip, chin, 0.66) }, 0.7)
  end)
  pen:outline(WHALE, 1.4)
  pen:at({ x = -66, y = -62, scale = 1.4, angle = 0.1 }, forms.eye)
  pen:solid(
    "-28,-54 -4,-52 22,-36 46,-6! 32,-12 24,-8! 15,-16 5,-13! -4,-22 -20,-26 -34,-38",
    { tint = "whale", alpha = 0.7, tone = { 0, 0.2, 0.6 }, angle = 0.5 }
  )
end

-- Each jet's length, and its lean from upright.
local function spout(pen, jets)
  for _, jet in ipairs(jets) do
    for side = -1, 1, 2 do
      local path = forms.tendril(-104, -108, side * jet[2] - math.pi / 2, jet[1] * pen.random(0.9, 1.05), side * 8)
      forms.limb(pen, path, { 1, 2.5, 5.5, 5, 1 }, { tint = "foam", weight = 0.65 })
    end
  end
end

-- Basking, rearing with its flukes astern, and about to sound.
local WHALE_POSES = {
  { frame = {}, jets = { { 185, 0.03 }, { 150, 0.17 }, { 105, 0.36 } }, wet = { { -168, 108 } } },
  { frame = { x = -50, y = 8, angle = 0.62 }, jets = {}, wet = { { -92, 24 }, { 92, 146 } } },
  { frame = { x = 8, y = -10, angle = -0.2 }, jets = { { 170, 0.08 }, { 115, 0.3 } }, wet = { { -172, 96 } } },
}

local function whale(pen)
  local pose = pen.random:pick(WHALE_POSES)
  surf.ripples(pen, 205)
  pen:inside(surf.ABOVE, function()
    pen:at(pose.frame, spout, pose.jets)
    pen:at(pose.frame, whale_body)
  end)
  for _, span in ipairs(pose.wet) do
    surf.breakers(pen, table.unpack(span))
  end
end

local function arm(pen, spine, girth, side)
  local left, right = forms.tube(spine, { girth, girth * 0.78, girth * 0.56, girth * 0.33, girth * 0.08 })
  pen:form(left, right, { tint = "kraken", tone = { { 0.9 }, { 0 }, { 0.2 }, { 0.9 } }, weight = 1.1 })
  for along = 0.04, 0.72, 11 / spine:length() do
    local spot, radius = forms.on(left, right, along, side > 0 and 0.9 or 0.1), girth * 0.28 * (1.1 - along)
    pen:solid(line.ellipse(spot[1], spot[2], radius), { weight = 0.5 })
  end
end

-- The arms behind the head: each one's root, heading, length and the way that it curls.
local KRAKEN_POSES = {
  {
    { "-70,24 -108,-36 -112,-92 -88,-146", -1.2, 270, -1 },
    { "140,24 116,-24 112,-70", -1.55, 215, 1 },
    { "-176,24 -156,-14", -1.15, 150, -1 },
  },
  {
    { "-84,24 -92,-30 -112,-72", -2, 250, -1 },
    { "84,24 124,-34 140,-96 132,-140", -1.75, 250, 1 },
    { "-150,24 -156,-4", -1.8, 110, 1 },
  },
  {
    { "-140,24 -160,-40 -158,-100 -140,-146", -1.2, 230, 1 },
    { "-80,24 -94,-26", -1.7, 160, -1 },
    { "92,24 108,-18", -1.1, 220, 1 },
  },
}

local function kraken_body(pen)
  for _, limb in ipairs(pen.random:pick(KRAKEN_POSES)) do
    local root = Pen.shape(limb[1])
    local x, y = root:get(#root)
    local tip = forms.tendril(x, y, limb[2], limb[3] * pen.random(0.9, 1.1), limb[4] * pen.random(9, 10.5), 2.1)
    arm(pen, line.join(root, tip), 6 + limb[3] / 17, limb[4])
  end
  local left, right =
    "-78,12 -50,-14 -42,-40 -50,-64 -40,-88 -34,-126 -10,-168 32,-190 66,-182",
    "64,12 38,-12 32,-36 44,-58 44,-82 70,-104 88,-138 82,-168 66,-182"
  pen:form(left, right, { tint = "kraken", tone = { { 0.4 }, { 0 }, { 0.15 }, { 0.6 }, { 1.1 } }, weight = 1.5 })
  for side = -1, 1, 2 do
    pen:at({ x = side * 26 - 4, y = -57, mirror = side < 0 }, function()
      pen:fill(line.ellipse(0, -1, 17, 13))
      pen:at({ scale = 1.7, angle = -0.42 }, forms.eye)
    end)
    arm(pen, forms.tendril(side * 16 - 6, 16, side > 0 and -0.3 or -2.85, 160, side * -9.5, 2.8), 13, -side)
  end
end

local function kraken(pen)
  surf.ripples(pen, 210)
  pen:inside(surf.ABOVE, kraken_body)
  surf.breakers(pen, -170, 140)
end

local DOLPHIN = "-100,30! -84,14 -78,-2 -56,-24 -18,-37! 0,-56 24,-64! 17,-48 20,-35! 54,-21 80,2 94,24! "
  .. "112,26 126,42! 108,42 97,43! 92,54 82,68! 76,48 83,30! 60,12 24,4 -20,6 -58,14 -78,23 -96,35! -100,30"

local function dolphin(pen)
  pen:solid(DOLPHIN, { tint = "whale", weight = 0 })
  pen:inside(DOLPHIN, function()
    local flank, belly = "-104,33 -76,14 -48,-2 -6,-9 40,-3 84,28", "-100,44 -60,24 0,16 50,20 80,40"
    pen:shade("-90,6 -60,-30 -10,-68 60,-26 130,40", flank, { { 0.7 }, { 0.25 }, { 0 } })
    pen:form(Pen.shape(flank), Pen.shape(belly), { tint = "foam", weight = 0.6 })
  end)
  pen:outline(DOLPHIN, 1.25)
  pen:solid("-44,2 -30,0 -20,12 -8,32! -26,26 -38,14", { tint = "whale", weight = 0.9 })
  pen:fill(line.ellipse(-64, 0, 3.2))
end

-- One leaps, and one comes up behind it.
local function dolphins(pen)
  local random = pen.random
  surf.ripples(pen, 220)
  pen:inside(surf.ABOVE, function()
    pen:at({ x = 158, y = -40, angle = random(0.6, 0.8), scale = 1.1 }, dolphin)
    pen:at({ x = -84, y = -random(104, 118), angle = random(-0.05, 0.2), scale = 1.25 }, dolphin)
  end)
  surf.breakers(pen, 166, 212)
  surf.breakers(pen, 10, 56)
end

creatures.dolphins = { name = "dolphins", draw = dolphins, width = 480, height = 205, turns = true }
creatures.serpent = { name = "serpent", draw = serpent.draw, width = 590, height = 290, turns = true }
creatures.whale = { name = "whale", draw = whale, width = 410, height = 250, turns = true }
creatures.kraken = { name = "kraken", draw = kraken, width = 430, height = 280, turns = true }

return creatures
