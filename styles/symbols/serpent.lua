-- The sea serpent: one of several necks on one of several bodies. The surface is at y = 0.
local fmap, line = require "fmap", require "fmap.line"
local Pen = require "lib.pen"
local forms = require "symbols.forms"
local surf = require "symbols.surf"

local serpent = {}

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

---Its head, facing left from the end of its neck.
---@param pen Pen
---@param tint string
function serpent.head(pen, tint)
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
  pen:at({ x = -25, y = -14, scale = 1.15, angle = -0.25 }, forms.eye)
  pen:stroke("-73,-12 -72,-17 -67,-16 -65,-13", 1.2)
  fin(pen, { { 0, -8 }, { 3, 1 }, { 2, 11 }, { -3, 20 } }, { { 34, -16 }, { 39, 6 }, { 32, 28 }, { 14, 46 } })
  forms.limb(pen, "-12,-20 4,-30 24,-33 44,-46", { 5.5, 4.5, 3, 0.2 }, { tint = "belly", weight = 0.85 })
end

local function tail_fin(pen)
  for _, lobe in ipairs {
    "-6,10! -16,-18 -50,-58! -24,-42 -16,-56! -4,-34 2,8",
    "-2,10! 0,-28 8,-62! 18,-44 42,-74! 30,-28 6,10",
  } do
    pen:solid(lobe, { tint = "fin", tone = 0.4, angle = 1.4, weight = 0.9 })
  end
end

-- Each length of a serpent draws itself, and knows the spans where it enters the water.
local function hump(middle, half_width, height, girth)
  local arch = line.new { -1, 0.28, -0.88, -0.37, -0.44, -0.89, 0.25, -1, 0.78, -0.65, 1, -0.11, 1.06, 0.28 }
  return {
    wet = {
      { middle - half_width * 1.22, middle - half_width * 0.55 },
      { middle + half_width * 0.7, middle + half_width * 1.32 },
    },
    draw = function(pen)
      local points, rise = {}, height * pen.random(0.9, 1.25)
      for index, x, y in arch:each() do
        points[index] = { middle + x * half_width, y > 0 and 26 or y * rise }
      end
      coil(pen, line.curve(points), { girth, girth * 0.92, girth * 0.8 }, 0.42)
    end,
  }
end

local LOOPED_TAIL = {
  wet = { { 122, 162 } },
  draw = function(pen)
    pen:at({ x = 256, y = -142 }, tail_fin)
    coil(pen, "256,-142 252,-94 224,-62 178,-60 144,-88 154,-126", { 4, 7, 10, 11 }, 0.4)
    coil(pen, "152,-122 170,-135 194,-132 214,-96 190,-52 148,-20 124,24", { 11, 12, 14, 17 }, 0.4)
  end,
}

local FLICKED_TAIL = {
  wet = { { 204, 238 } },
  draw = function(pen)
    pen:at({ x = 250, y = -112, angle = 0.25, scale = 0.85 }, tail_fin)
    coil(pen, "250,-112 246,-76 226,-44 216,-10 222,24", { 3.5, 7, 10, 12 }, 0.45)
  end,
}

local SERPENT_BODIES = {
  { LOOPED_TAIL, hump(-4, 62, 92, 24) },
  { FLICKED_TAIL, hump(134, 38, 56, 15), hump(-4, 52, 94, 21) },
  { FLICKED_TAIL, hump(36, 92, 128, 24) },
}

-- Rearing, about to strike, and looking back.
local SERPENT_NECKS = {
  {
    spine = "-172,-206 -136,-208 -112,-178 -124,-134 -160,-92 -170,-42 -146,24",
    head = { x = -172, y = -206, angle = -0.1 },
    wet = { -192, -128 },
  },
  {
    spine = "-194,-158 -168,-186 -128,-184 -112,-146 -134,-92 -160,-40 -150,24",
    head = { x = -192, y = -160, angle = -0.62 },
    wet = { -188, -126 },
  },
  {
    spine = "-168,-204 -204,-204 -224,-170 -212,-122 -186,-76 -170,-30 -158,24",
    head = { x = -168, y = -204, angle = 0.15, mirror = true },
    wet = { -196, -132 },
  },
}

---@param pen Pen
function serpent.draw(pen)
  local body, neck = pen.random:pick(SERPENT_BODIES), pen.random:pick(SERPENT_NECKS)
  surf.ripples(pen, 270)
  pen:inside(surf.ABOVE, function()
    for _, length in ipairs(body) do
      length.draw(pen)
    end
    local spine, radii = Pen.shape(neck.spine), { 16, 18, 22, 26, 27 }
    if neck.head.mirror then -- the crest stays on the nape
      spine, radii = spine:reverse(), { 27, 26, 22, 18, 16 }
    end
    coil(pen, spine, radii, 0.45)
  end)
  pen:at(fmap.merged(neck.head, { scale = 1.12 }), serpent.head, "scales")
  surf.breakers(pen, table.unpack(neck.wet))
  for _, length in ipairs(body) do
    for _, span in ipairs(length.wet) do
      surf.breakers(pen, table.unpack(span))
    end
  end
end

return serpent
