-- Sea creatures, facing left, with the surface at y = 0. Their colours are palette keys that a style may leave out.
local line = require "fmap.line"
local Pen = require "lib.pen"
local forms = require "symbols.forms"
local surf = require "symbols.surf"

local creatures = {}

local function eye(pen)
  pen:solid("-7,2! -3,-3.5 3,-4 8,-1! 4,3.5 -2,4 -7,2", { weight = 0.6 })
  pen:fill(line.ellipse(0, -0.3, 2.6, 3.4))
  pen:stroke("-11,2 -5,-4.5 3,-6 12,-4", 1.5)
end

-- Webbing that sags between spines.
local function fin(pen, roots, tips)
  local edge, spines = { roots[1], tips[1] }, {}
  for index, tip in ipairs(tips) do
    local before, root = tips[index - 1], roots[index]
    if before then
      edge[#edge + 1] = { (before[1] + tip[1]) * 0.35 + root[1] * 0.3, (before[2] + tip[2]) * 0.35 + root[2] * 0.3 }
      edge[#edge + 1] = tip
    end
    spines[index] = line.new { root, tip }
  end
  pen:solid(line.join(edge, line.new(roots):reverse()), { tint = "fin", weight = 0.7 })
  pen:stroke(spines, 0.75, Pen.FLICK)
end

-- A length of serpent: a crest on its left, scales, and belly plates on its right.
local function coil(pen, spine, radii, crest)
  local back, belly = forms.tube(spine, radii)
  local length, flank = Pen.shape(spine):length(), forms.between(back, belly, 0.7)
  local roots, tips, marks = {}, {}, {}
  for step = 0, length // 15 do
    local along = step / (length // 15)
    roots[step + 1], tips[step + 1] =
      forms.on(back, belly, along, 0.1), forms.on(back, belly, math.min(along + 5 / length, 1), -crest)
  end
  fin(pen, roots, tips)
  pen:form(flank, belly, { tint = "belly", weight = 0.6 })
  pen:form(back, flank, { tint = "scales", tone = { { 0.55 }, { 0 }, { 0.1 }, { 0.5 } }, weight = 0.6 })
  local rows = length // 9
  for row = 0, rows - 1 do
    for across = 0.2 + row % 2 * 0.15, 0.85, 0.3 do
      local function on(ahead, aside)
        return forms.on(back, flank, (row + ahead) / rows, across + aside)
      end
      marks[#marks + 1] = line.curve({ on(0, -0.14), on(0.8, 0), on(0, 0.14) }, 2)
    end
    marks[#marks + 1] =
      line.new { forms.on(flank, belly, row / rows, 0), forms.on(flank, belly, (row + 0.2) / rows, 1) }
  end
  pen:stroke(marks, 0.6, Pen.EVEN)
  pen:stroke({ back, belly }, 1.35, Pen.EVEN)
end

---A serpent's head, facing left from the end of its neck.
---@param pen Pen
---@param tint string
function creatures.head(pen, tint)
  forms.limb(pen, "-18,-20 -8,-38 8,-48 18,-62", { 4.5, 3.5, 2.4, 0.2 }, { tint = "belly", weight = 0.8 })
  fin(pen, { { -12, 26 }, { -30, 27 }, { -50, 30 } }, { { 4, 38 }, { -16, 44 }, { -42, 54 } })
  pen:fill "-12,6! -58,-4! -47,6 -46,14 -52,24! -12,12"
  pen:solid(
    "-20,8! -42,9 -60,16 -76,12 -88,4 -102,5! -90,7 -83,12! -92,14 -100,21! -88,17 -77,16 -60,21 -41,14 -20,12",
    { tint = "fin", weight = 0.6 }
  )
  for _, tooth in ipairs { { -70, -6, 15 }, { -57, -5, 8 }, { -44, -4, 7 }, { -59, 26, -12 }, { -46, 22, -7 } } do
    pen:solid({ tooth[1] - 3, tooth[2], tooth[1] + 1, tooth[2] + tooth[3], tooth[1] + 3, tooth[2] }, { weight = 0.5 })
  end
  local skull = "14,-13 -3,-20 -17,-27 -30,-25 -38,-17 -53,-15 -63,-19 -72,-22 -79,-15 -79,-1! -72,-6 -62,-5 "
    .. "-50,-3 -38,-3 -24,1 -13,7! -26,13 -42,19 -56,24 -66,22! -64,30 -53,33 -35,28 -17,28 0,25 14,13"
  pen:solid(
    skull,
    { tint = tint, tone = { { 0, 0, 0.2 }, { 0, 0.1, 0.6 }, { 0.5, 0.6, 0.8 } }, angle = 0.5, weight = 1.2 }
  )
  pen:at({ x = -25, y = -14, scale = 1.15, angle = -0.25 }, eye)
  pen:stroke("-73,-12 -72,-17 -67,-16 -65,-13", 1.2)
  fin(pen, { { 0, -8 }, { 3, 1 }, { 2, 11 }, { -3, 20 } }, { { 34, -16 }, { 39, 6 }, { 32, 28 }, { 14, 46 } })
  forms.limb(pen, "-12,-20 4,-30 24,-33 44,-46", { 5.5, 4.5, 3, 0.2 }, { tint = "belly", weight = 0.85 })
end

local function serpent_body(pen)
  for _, lobe in ipairs {
    "250,-132! 240,-160 206,-200! 232,-184 240,-198! 252,-176 258,-134",
    "254,-132! 256,-170 264,-204! 274,-186 298,-216! 286,-170 262,-132",
  } do
    pen:solid(lobe, { tint = "fin", tone = 0.4, angle = 1.4, weight = 0.9 })
  end
  coil(pen, "256,-142 252,-94 224,-62 178,-60 144,-88 154,-126", { 4, 7, 10, 11 }, 0.4)
  coil(pen, "152,-122 170,-135 194,-132 214,-96 190,-52 148,-20 124,24", { 11, 12, 14, 17 }, 0.4)
  local hump = pen.random(0.9, 1.25)
  coil(
    pen,
    line.curve { -66, 26, -58, -34 * hump, -30, -82 * hump, 14, -92 * hump, 48, -60 * hump, 62, -10, 66, 26 },
    { 24, 22, 19 },
    0.42
  )
  coil(pen, "-172,-206 -136,-208 -112,-178 -124,-134 -160,-92 -170,-42 -146,24", { 16, 18, 22, 26, 27 }, 0.45)
end

local function serpent(pen)
  surf.ripples(pen, 270)
  pen:inside(surf.ABOVE, serpent_body)
  pen:at({ x = -172, y = -206, scale = 1.12, angle = pen.random(-0.2, 0) }, creatures.head, "scales")
  for _, span in ipairs { { -192, -128 }, { -80, -34 }, { 42, 84 }, { 122, 162 } } do
    surf.breakers(pen, span[1], span[2])
  end
end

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
  pen:at({ x = -66, y = -62, scale = 1.4, angle = 0.1 }, eye)
end

local function whale(pen)
  surf.ripples(pen, 205)
  for _, jet in ipairs { { 185, 0.03 }, { 150, 0.17 }, { 105, 0.36 } } do
    for side = -1, 1, 2 do
      local path = forms.tendril(-104, -108, side * jet[2] - math.pi / 2, jet[1] * pen.random(0.9, 1.05), side * 8)
      forms.limb(pen, path, { 1, 2.5, 5.5, 5, 1 }, { tint = "foam", weight = 0.65 })
    end
  end
  pen:inside(surf.ABOVE, whale_body)
  surf.breakers(pen, -168, 108)
  pen:solid(
    "-28,-54 -4,-52 22,-36 46,-6! 32,-12 24,-8! 15,-16 5,-13! -4,-22 -20,-26 -34,-38",
    { tint = "whale", alpha = 0.7 }
  )
end

local function arm(pen, spine, girth, side)
  local left, right = forms.tube(spine, { girth, girth * 0.78, girth * 0.56, girth * 0.33, girth * 0.08 })
  pen:form(left, right, { tint = "kraken", tone = { { 0.9 }, { 0 }, { 0.2 }, { 0.9 } }, weight = 1.1 })
  for along = 0.04, 0.72, 11 / spine:length() do
    local spot, radius = forms.on(left, right, along, side > 0 and 0.9 or 0.1), girth * 0.28 * (1.1 - along)
    pen:solid(line.ellipse(spot[1], spot[2], radius), { weight = 0.5 })
  end
end

local function kraken_body(pen)
  for _, limb in ipairs {
    { "-70,24 -108,-36 -112,-92 -88,-146", -1.2, 270, -1 },
    { "140,24 116,-24 112,-70", -1.55, 215, 1 },
    { "-176,24 -156,-14", -1.15, 150, -1 },
  } do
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
      pen:at({ scale = 1.7, angle = -0.42 }, eye)
    end)
    arm(pen, forms.tendril(side * 16 - 6, 16, side > 0 and -0.3 or -2.85, 160, side * -9.5, 2.8), 13, -side)
  end
end

local function kraken(pen)
  surf.ripples(pen, 210)
  pen:inside(surf.ABOVE, kraken_body)
  surf.breakers(pen, -170, 140)
end

creatures.serpent = { draw = serpent, width = 590, height = 290 }
creatures.whale = { draw = whale, width = 410, height = 250 }
creatures.kraken = { draw = kraken, width = 430, height = 280 }

return creatures
