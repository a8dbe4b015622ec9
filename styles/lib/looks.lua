-- Draws a feature by its declared `look`, in the hand and the colours of whichever style is in use.
local Pen = require "lib.pen"
local fmap, line, raster = require "fmap", require "fmap.line", require "fmap.raster"
local private = require "fmap.private"
local survey = require "lib.survey"

local looks = {}

local SHAPE = { shape = "string|table", size = "number", color = "string", fill = "string", width = "number" }
SHAPE.dash, SHAPE.alpha, SHAPE.draw = "number", "number", "function"
local LARGEST = 200

local NAMED = {
  circle = line.ellipse(0, 0, 20):move { scale = 1 / 20 },
  square = "-0.85,-0.85! 0.85,-0.85! 0.85,0.85! -0.85,0.85!",
  diamond = "0,-1.2! 0.95,0! 0,1.2! -0.95,0!",
  triangle = "0,-1.15! 1.05,0.75! -1.05,0.75!",
  cross = [[-0.3,-1.1! 0.3,-1.1! 0.3,-0.3! 1.1,-0.3! 1.1,0.3! 0.3,0.3! 0.3,1.1! -0.3,1.1! -0.3,0.3! -1.1,0.3!
    -1.1,-0.3! -0.3,-0.3!]],
  star = [[0,-1.3! 0.32,-0.44! 1.24,-0.4! 0.52,0.17! 0.76,1.05! 0,0.55! -0.76,1.05! -0.52,0.17! -1.24,-0.4!
    -0.32,-0.44!]],
}

local USUAL = {
  point = { shape = "circle", size = 3.4, color = "ink", fill = "accent", width = 0.6, alpha = 0.85 },
  line = { color = "accent", width = 1, dash = 0, alpha = 1 },
  area = { color = "accent", width = 0.7, dash = 2, alpha = 0.16 },
}

local function parts_of(shape)
  local parts = {}
  for index, part in ipairs(type(shape) == "table" and shape or { shape }) do
    if type(part) ~= "string" then
      error '`shape` must be a name, a curve written "x,y x,y! ...", or a list of those'
    end
    parts[index] = Pen.closed(part:find "%d" and part or fmap.choose(NAMED, part, "shape"))
  end
  return parts
end

---Fails for a look that cannot be drawn.
---@param look table
function looks.check(look)
  private.check_shape(look, SHAPE, "a look")
  parts_of(look.shape or {})
  for key, value in pairs(look) do
    if type(value) == "number" and not (value >= 0 and value <= (key == "alpha" and 1 or LARGEST)) then
      error(('"%s" in a look must be from 0 to %d'):format(key, key == "alpha" and 1 or LARGEST))
    elseif type(value) == "string" and value:find "^#" then
      raster.color(value)
    end
  end
end

---Warns of a key in a layer's `kinds` that is nearly a kind of this world. Others may be meant for another world.
---@param map Map
function looks.warn_of_slips(map)
  local known = next(map.options.kinds) and private.kinds(map.world)
  for kind in pairs(map.options.kinds) do
    local hint = not known[kind] and fmap.unknown(known, kind, "kind")
    if hint and hint:find "did you mean" then
      fmap.warn(hint .. " in the style's `kinds`")
    end
  end
end

---A feature's whole look.
---@param found Found
---@param changes table? the style's
---@return table
function looks.of(found, changes)
  return fmap.merged(USUAL[found.form], found.about.look, changes)
end

---A point's symbol, centred on (0, 0).
---@param pen Pen
---@param look table
---@param feature table
function looks.point(pen, look, feature)
  if look.draw then
    return pen:at({ scale = look.size }, look.draw, feature)
  end
  for _, part in ipairs(parts_of(look.shape)) do
    local ring = part:move { scale = look.size }
    pen:hide(ring)
    pen:fill(ring, look.fill, look.alpha)
    pen.canvas:stroke(ring, { color = pen.palette[look.color], width = look.width, shadow = 0.35 })
  end
end

local function stroke(pen, look, lines, alpha)
  for _, path in ipairs(lines) do
    local dash = math.max(look.dash, 0.3)
    local parts = look.dash > 0 and path:dashes(dash, math.max(dash * 0.6, look.width * 1.8)) or path
    pen.canvas:stroke(
      parts,
      { color = pen.palette[look.color], width = look.width, alpha = alpha, wobble = pen.wobble }
    )
  end
end

---@param pen Pen
---@param look table
---@param path Line
---@param within Grid? a mask, outside which the line breaks
function looks.line(pen, look, path, within)
  stroke(pen, look, within and path:resample(1.5):where(within) or { path }, look.alpha)
end

---@param pen Pen
---@param look table
---@param rings Line[]
---@param within Grid? a mask, outside which the outline breaks
function looks.area(pen, look, rings, within)
  local closed = {}
  for index, ring in ipairs(rings) do
    closed[index] = Pen.closed(ring):resample(1.5)
  end
  pen:fill(rings, look.fill or look.color, look.alpha)
  stroke(pen, look, within and survey.stretches(closed, within) or closed)
end

return looks
