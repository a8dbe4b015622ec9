-- Hills and mountains, standing on (0, 0), `size` to either side. Light comes from the upper left.
local line, raster = require "fmap.line", require "fmap.raster"
local Pen = require "lib.pen"

local relief = {}

local RIDGE = { 0.8, 1, 0.9, 0.6, 0.08 }

-- A wash that fades out down a peak of height 1. One paint serves every peak, through the canvas's frame.
local fades = {}
local function fade(pen, shape, color, alpha, height, reach)
  local key = pen.palette[color] .. reach
  fades[key] = fades[key]
    or raster.gradient {
      along = { 0, -1, 0, reach - 1 },
      ramp = { { 0, pen.palette[color] }, { 0.55, pen.palette[color], 0.78 }, { 1, pen.palette[color], 0 } },
    }
  pen.canvas:push { scale = height }
  pen.canvas:fill(shape:move { scale = 1 / height }, { color = fades[key], alpha = alpha })
  pen.canvas:pop()
end

---@param pen Pen
---@param size number
function relief.hill(pen, size)
  local random = pen.random
  local height, lean = size * random(0.52, 0.74), size * random(-0.2, 0.12)
  local top = line.curve({
    { -1.1 * size, random(-0.5, 0.5) },
    { lean - 0.55 * size, -0.62 * height },
    { lean, -height },
    { lean + 0.55 * size, -0.66 * height },
    { 1.1 * size, random(-0.5, 0.5) },
  }, 4)
  local length = top:length()
  local lee = top:slice(length * 0.53, length * 0.95)
  local foot = line.new { lean - 0.05 * size, -0.4 * height, lean + 0.22 * size, 0, 0.8 * size, 0.5 }
  pen:hide(top)
  fade(pen, line.join(lee, foot:reverse()), "shade", 0.24, height, 1.2)
  pen.canvas:shade(
    lee,
    foot,
    { color = pen.palette.ink, across = true, gap = 1.3, width = 0.5, pressure = Pen.FLICK, ragged = 0.35 }
  )
  pen:stroke(top, 1.4, { 0.1, 0.7, 1, 1.15, 0.3 })
end

-- A concave slope from the summit, often broken by a shoulder.
local function flank(random, top_x, height, reach, size)
  local outs = { 0, random(0.16, 0.28), random(0.42, 0.52), random(0.66, 0.78), 1 }
  local power, drops = random(0.78, 0.98), {}
  for index, out in ipairs(outs) do
    drops[index] = out ^ power
  end
  if random:chance(0.65) then
    local at = random:integer(2, 3)
    outs[at + 1], drops[at + 1] = outs[at] + random(0.1, 0.17), drops[at] - random(-0.03, 0.06)
  end
  local points = {}
  for index, out in ipairs(outs) do
    points[2 * index - 1], points[2 * index] = top_x + out * reach, (drops[index] - 1) * height
  end
  local rough = line.new(points):jag(0.15, random)
  return size > 15 and rough:jag(0.14, random) or rough
end

-- The crooked line between the lit face and the dark one.
local function ridge_line(random, top_x, height, size)
  local side, drift, points = random:sign(), random(-0.1, 0.22), {}
  for index, swing in ipairs { 0, 0.4, -0.8, 1, -1, 1 } do
    local down = (index - 1) / 5
    points[2 * index - 1] = top_x + (side * swing * random(0.03, 0.13) + down * drift) * size
    points[2 * index] = (down * 1.08 - 1) * height
  end
  return line.new(points):jag(0.18, random)
end

-- Spurs run down the lit face, each with a sliver of shadow of its own.
local function draw_spurs(pen, ridge, left, height, size, bare_above)
  local random, count = pen.random, math.floor(size / 8)
  for spur = 1, count do
    local x, y = ridge:at(height * (bare_above + (0.9 - bare_above) * (spur - random(0.2, 0.8)) / count))
    local reach_x, reach_y = size * random(0.22, 0.42), math.min(size * random(0.25, 0.4), 0.5 - y)
    local crest = line.new({ x, y, x - reach_x, y + reach_y }):jag(0.2, random):jag(0.16, random)
    local under = { x, y + reach_y * 0.55, x - reach_x * 0.8, y + reach_y * 1.1 }
    pen.canvas:shade(
      crest,
      under,
      { color = pen.palette.ink, across = true, gap = 1.35, width = 0.4, pressure = Pen.FLICK }
    )
    pen:stroke(crest, 1.05, Pen.FLICK)
  end
  for _ = 1, math.floor(size / 6) do
    local x, y = left:at(left:length() * random(bare_above, 0.8))
    local crack = line.new { x, y, x + size * random(-0.04, 0.08), y + size * random(0.12, 0.24) }
    pen:stroke(crack:jag(0.25, random), 0.85, Pen.FLICK)
  end
end

local function peak(pen, size, snowy)
  local random = pen.random
  local height, top_x = size * random(0.92, 1.18) * (0.9 + size / 130), size * random(-0.16, 0.16)
  local left = flank(random, top_x, height, -size * random(1, 1.22), size)
  local right = flank(random, top_x, height, size * random(1, 1.22), size)
  local ridge = ridge_line(random, top_x, height, size)
  local lit, dark = line.join(left:reverse(), ridge), line.join(ridge:reverse(), right)

  pen:hide(line.join(left:reverse(), right, { ridge:get(#ridge) }))
  fade(pen, dark, "shade", snowy and 0.3 or 0.42, height, 1.05)
  fade(pen, lit, "snow", snowy and 1 or 0.3, height, snowy and 0.85 or 0.7)
  pen.canvas:hatch(dark, {
    color = pen.palette.ink,
    angle = random(0.85, 1),
    gap = 1.25,
    width = 0.6 + size / 240,
    pressure = { 1, 0.9, 0.65, 0.12 },
    ragged = 0.35,
    wobble = 0.07,
    tone = snowy and { { 0 }, { 0.1 }, { 1 }, { 0.9 }, { 0.6 } } or { { 1 }, { 0.85 }, { 0.55 } },
  })
  draw_spurs(pen, ridge, left, height, size, snowy and 0.42 or 0.25)
  local weight = 0.92 + size / 21
  pen:stroke(left, weight * 0.86, RIDGE)
  pen:stroke(right, weight * 1.1, RIDGE)
  pen:stroke(ridge, weight * 0.76, RIDGE)
end

---@param pen Pen
---@param size number
function relief.mountain(pen, size)
  peak(pen, size, false)
end

---@param pen Pen
---@param size number
function relief.whitecap(pen, size)
  peak(pen, size, true)
end

return relief
