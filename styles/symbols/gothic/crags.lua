-- Engraved relief and trees: shards of rock, ash cones, smoke and black firs. Each stands on (0, 0).
local line, noise = require "fmap.line", require "fmap.noise"
local Pen = require "lib.pen"
local forms = require "symbols.forms"
local stock = require "lib.stock"

local crags = {}

local FADING = { 1, 0.9, 0.6, 0.05 }

local function engraved(pen, width, tone, angle)
  return { color = pen.palette.ink, width = width, gap = 1.05, tone = tone, angle = angle }
end

-- One splinter: a pale face cut across, and a dark one cut along.
local function shard(pen, x, size, height, bright)
  local random = pen.random
  local top = x + size * random(-0.14, 0.14)
  local function edge(to, rough)
    local knee = random(0.35, 0.6)
    return line
      .new({ top, -height, top + (to - top) * knee * 0.72, -height * (1 - knee), to, 0 })
      :jag(rough, random)
      :jag(0.1, random)
  end
  local left, ridge, right = edge(x - size, 0.1), edge(x + size * random(-0.1, 0.25), 0.16), edge(x + size, 0.1)
  local foot = { ridge:get(#ridge), size * 0.22 }
  pen:hide(line.join(left:reverse(), right, foot))
  local dark = line.join(foot, ridge:reverse(), right)
  pen.canvas:hatch(dark, engraved(pen, 0.92, { { 1.1 }, { 0.95 }, { 0.6 }, { 0.05 } }, 1.15))
  pen.canvas:hatch(
    line.join(left:reverse(), ridge),
    engraved(pen, 0.42, bright and { { 0 }, { 0 }, { 0.6 }, { 0.1 } } or { { 0.3 }, { 0.75 }, { 0.1 } }, -0.75)
  )
  pen:stroke({ left, ridge }, 1.15, FADING)
  pen:stroke(right, 1.6, FADING)
end

local function massif(bright)
  return function(pen, size)
    local random = pen.random
    local side = random:sign()
    if size > 13 then
      shard(pen, -side * size * 0.5, size * 0.5, size * random(0.7, 0.95), false)
    end
    shard(pen, 0, size * 0.72, size * random(1.1, 1.35), bright)
    shard(pen, side * size * 0.52, size * 0.48, size * random(0.45, 0.7), false)
  end
end

crags.mountain, crags.whitecap = massif(false), massif(true)

---@param pen Pen
---@param size number
function crags.hill(pen, size)
  local height, lean = size * pen.random(0.42, 0.6), size * pen.random(-0.3, 0.1)
  local top = line.curve({
    { -size * 1.1, 0 },
    { lean - size * 0.4, -height * 0.75 },
    { lean, -height },
    { lean + size * 0.5, -height * 0.6 },
    { size * 1.15, 0 },
  }, 3)
  pen:hide(top)
  pen.canvas:hatch(top, engraved(pen, 0.8, { { 0, 0.2, 1, 1 }, { 0, 0, 0.3, 0.5 } }, 0.9))
  pen:stroke(top, 1.2)
end

---A concave ash cone, scored by gullies that fan out from its crater.
---@param pen Pen
---@param size number
function crags.cone(pen, size)
  local random, height = pen.random, size * 0.95
  local lip = size * random(0.12, 0.22)
  local function flank(side)
    local waist, hip = lip + size * random(0.2, 0.29), size * random(0.72, 0.84)
    local slope = { { lip, -height }, { waist, -height * 0.56 }, { hip, -height * 0.2 }, { size * 1.15, 2 } }
    if random:chance(0.35) then -- the shoulder of an older crater
      table.insert(slope, 3, { (waist + hip) / 2 + size * 0.02, -height * 0.46 })
    end
    return line.curve(slope, 4):move({ mirror = side < 0 }):wobble(0.7, 5, random)
  end
  local left, right, tone = flank(-1), flank(1), {}
  for gully = 1, 22 do
    local dark = (gully / 22) ^ 1.3 + (gully % 3 == 0 and 0.45 or -0.08) * random(0.6, 1.2)
    tone[gully] = { dark * 1.5, dark * 1.3, dark * 0.9, dark * 0.25 }
  end
  pen:hide(line.join(left, { 0, size * 0.1 }, right:reverse()))
  pen.canvas:shade(
    left,
    right,
    { color = pen.palette.ink, width = 1.15, gap = 1.5, tone = tone, ragged = 0.15, wobble = 0.2 }
  )
  pen:stroke(left, 1.6, FADING)
  pen:stroke(right, 2.2, FADING)
  pen:fill(line.ellipse(0, -height, lip * 1.08, lip * 0.36))
end

---Billows that swell along a line, the far ones first, and thin into falling ash.
---@param pen Pen
---@param plume Line
function crags.smoke(pen, plume)
  local random, length, specks = pen.random, plume:length(), {}
  for _ = 1, length * 7 // 1 do
    local share, fall = random() ^ 0.6, random() ^ 2.5
    local x, y = plume:at(length * share)
    x, y = x + random(-8, 8), y + random(-9, 9) + fall * 26 * share
    specks[#specks + 1] = line.new { x, y, x + 0.05, y + 0.1 }
  end
  pen:stroke(specks, 0.9, Pen.EVEN)
  for along = length * 0.8, 0, -2.6 do
    local share, x, y = along / length, plume:at(along)
    local radius = (4 + 8.5 * math.sin(math.min(share * 3.6, 2.75))) * random(0.6, 1)
    local stray = math.min(1, share * 5) * radius * 0.7
    local billow =
      forms.puff(random, 7):move { x = x + random(-1, 1) * stray, y = y + random(-1, 1) * stray, scale = radius }
    local dark = 1.15 - share
    pen:hide(billow)
    pen.canvas:hatch(
      billow,
      engraved(
        pen,
        0.8,
        { { 0, dark * 0.15, dark * 0.6 }, { dark * 0.2, dark * 0.5, dark }, { dark * 0.7, dark, dark * 1.2 } },
        -0.6
      )
    )
    pen:stroke(billow, 0.5 + dark * 0.5, { 0.3, 0.8, 1, 1.3, 0.5 })
  end
end

local firs, crowns = {}, {}
for index = 1, 16 do
  local random, sides = noise.random(index), {}
  for side = -1, 1, 2 do
    local points = { { 0, -3.3 } }
    for tier = 1, 4 do
      points[#points + 1] = { side * (0.1 + tier * 0.15) * random(0.85, 1.15), -3.1 + tier * 0.68 }
      points[#points + 1] = { side * tier * 0.06, -3.2 + tier * 0.68 }
    end
    sides[side] = line.join(points, { 0, 0 })
  end
  firs[index] = { outline = line.join(sides[-1], sides[1]:reverse()), dark = sides[1] }
  local crown = forms.puff(random, 9):move { y = -1.45 }
  crowns[index] = { outline = crown, lit = forms.puff(random, 7):move { x = -0.2, y = -1.68, scale = 0.66 } }
end

---A narrow fir, white to the light and black away from it.
---@param pen Pen
function crags.conifer(pen)
  local fir = pen.random:pick(firs)
  pen:hide(fir.outline)
  pen:fill(fir.dark)
  pen:stroke(fir.outline, 0.7, Pen.EVEN)
end

---A black crown with a white light on it.
---@param pen Pen
---@param tree { in_front: boolean }
function crags.broadleaf(pen, tree)
  local crown = pen.random:pick(crowns)
  if tree.in_front then
    pen:stroke({ 0, -0.8, 0, 0.1, 1.1, 0.1 }, 1.5, { 1, 1.2, 0.2 })
  end
  pen:fill(crown.outline)
  pen:hide(crown.lit)
end

stock.admit(crags.broadleaf, crags.conifer)

return crags
