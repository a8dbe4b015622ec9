-- The hand that draws symbols: a canvas with a palette, and the few strokes that ink drawing is made of.
-- Shapes follow the canvas's frame, but weights are in map units, so a small symbol is drawn with the same nib.
local fmap, line = require "fmap", require "fmap.line"
local write_as_label = require "lib.late_labels"

---@class Pen
---@field canvas Canvas
---@field palette table<string, string>
---@field random Random
local Pen = {
  SWELL = { 0.15, 0.85, 1, 0.8, 0.1 },
  FLICK = { 1, 0.85, 0.55, 0.08 },
  EVEN = 1,
}
Pen.__index = Pen

-- A style's `pen` changes these. `depth` darkens all shading, as in an engraving. With `wash`, colour is
-- watercolour that misses the line by that much, and shading is a second coat instead of hatching.
local HAND = { nib = 0.56, wobble = 0.11, gap = 1.15, depth = 0, wash = 0 }

local curves = setmetatable({}, { __mode = "v" })

---A line from a line, a list of coordinates, or a curve written "x,y x,y! ...".
---@param shape Points|string
---@return Line
function Pen.shape(shape)
  if type(shape) == "string" then
    local curve = curves[shape] or line.curve(shape)
    curves[shape] = curve
    return curve
  end
  return type(shape) == "table" and type(shape[1]) == "number" and line.new(shape) or shape
end

---The shape with its first point repeated at its end.
---@param shape Points|string
---@return Line
function Pen.closed(shape)
  local open = Pen.shape(shape)
  return line.join(open, { open:get(1) })
end

---A pen for a layer.
---@param map Map what a layer's `paint` is given
---@return Pen
function Pen.new(map)
  local tools = { canvas = map.canvas, palette = map.palette, random = map.random, text = map.text, scale = 1 }
  local pen = setmetatable(fmap.merged(HAND, map.pen, tools, { on_page = map.layout and map }), Pen)
  if map.smallest_text then
    function pen.text(words, font)
      return map.text(words, fmap.merged(font, { shrunk = pen.scale }))
    end
  end
  return pen
end

---Calls `draw(pen, ...)` in a moved, scaled, turned or mirrored frame.
---@param frame { x: number?, y: number?, scale: number?, angle: number?, mirror: boolean? }
---@param draw function
---@param ... any
function Pen:at(frame, draw, ...)
  local scale, on_page = self.scale, self.on_page
  self.scale, self.on_page = scale * (frame.scale or 1), nil
  self.canvas:push(frame)
  draw(self, ...)
  self.canvas:pop()
  self.scale, self.on_page = scale, on_page
end

---Calls `draw(pen)` with all that it draws confined to a shape.
---@param shape Points|string
---@param draw function
function Pen:inside(shape, draw)
  self.canvas:clip(Pen.shape(shape))
  draw(self)
  self.canvas:pop()
end

---Fills a shape.
---@param shape Shape|string
---@param color string? a palette key or a hex colour; ink by default
---@param alpha number?
function Pen:fill(shape, color, alpha)
  self.canvas:fill(Pen.shape(shape), { color = self.palette[color or "ink"], alpha = alpha })
end

---Colours a shape, if the palette has this key. Watercolour sits off the line and pools at its edge.
---@param shape Shape|string
---@param key string?
---@param alpha number?
function Pen:tint(shape, key, alpha)
  local color = key and (rawget(self.palette, key) or key:match "^#.*")
  if not color then
    return
  elseif self.wash == 0 then
    return self:fill(shape, key, alpha)
  end
  local miss = self.wash / self.scale
  local wet = Pen.closed(shape):move { x = miss * self.random(0.1, 1), y = miss * self.random(0, 0.8) }
  self.canvas:fill(wet, { color = color, alpha = (alpha or 1) * self.random(0.72, 0.92) })
  self.canvas:stroke(wet, { color = color, alpha = (alpha or 1) * 0.6, width = 0.8 })
end

---Puts the bare paper back, hiding whatever lies behind.
---@param shape Shape|string
function Pen:hide(shape)
  self.canvas:fill(Pen.shape(shape), self.palette.paper)
end

---One stroke, or a list of them.
---@param shape Shape|string
---@param weight number? 1 is the usual line
---@param pressure number|number[]? swelling in the middle by default
---@param color string? a palette key or a hex colour
function Pen:stroke(shape, weight, pressure, color)
  self.canvas:stroke(Pen.shape(shape), {
    color = self.palette[color or "ink"],
    width = self.nib * (weight or 1),
    pressure = pressure or Pen.SWELL,
    wobble = self.wobble,
  })
end

---A line round a shape, heavier on the side away from the light.
---@param shape Shape|string
---@param weight number?
function Pen:outline(shape, weight)
  self.canvas:stroke(
    Pen.shape(shape),
    { color = self.palette.ink, width = self.nib * (weight or 1), shadow = 0.35, wobble = self.wobble / 2 }
  )
end

local function deepened(tone, depth)
  if type(tone) == "number" then
    return depth * 0.22 + tone * (1 + depth * 0.6)
  end
  local copy = {}
  for index, item in ipairs(tone) do
    copy[index] = deepened(item, depth)
  end
  return copy
end

local function shading(pen, tone)
  if pen.wash > 0 then
    return { color = pen.palette.shade, alpha = 0.3, width = 1.7, gap = 1.1, tone = tone }
  end
  tone = pen.depth > 0 and deepened(tone, pen.depth) or tone
  return { color = pen.palette.ink, width = pen.nib, gap = pen.gap, wobble = pen.wobble / 2, tone = tone }
end

---Straight shading within a shape.
---@param shape Shape|string
---@param tone number|table from 0 to 1: one number, a list from left to right, or rows of them
---@param angle number? upright by default
function Pen:hatch(shape, tone, angle)
  local options = shading(self, tone)
  options.angle = angle or math.pi / 2
  self.canvas:hatch(Pen.shape(shape), options)
end

---Shading that follows the form between two lines.
---@param first Shape|string
---@param second Shape|string
---@param tone number|table a list runs along the lines; its rows run from the first line to the second
---@param across boolean? strokes go from one line to the other
function Pen:shade(first, second, tone, across)
  local options = shading(self, tone)
  options.across = across or false
  self.canvas:shade(Pen.shape(first), Pen.shape(second), options)
end

---@class Finish
---@field tint string? a palette key or a hex colour
---@field alpha number? of the tint
---@field tone number|table? of the shading
---@field angle number? of straight shading
---@field across boolean? for a form
---@field weight number? of the outline; 0 for none

local function ground(pen, ring, finish)
  pen:hide(ring)
  pen:tint(ring, finish.tint, finish.alpha)
end

---A flat shape: it hides what is behind, then is tinted, hatched and outlined.
---@param shape Points|string
---@param finish Finish
function Pen:solid(shape, finish)
  local ring = Pen.closed(shape)
  ground(self, ring, finish)
  if finish.tone then
    self:hatch(ring, finish.tone, finish.angle)
  end
  self:outline(ring, finish.weight)
end

---The same for the rounded surface between two lines that run the same way.
---@param first Points|string
---@param second Points|string
---@param finish Finish
function Pen:form(first, second, finish)
  local ring = Pen.closed(line.join(Pen.shape(first), Pen.shape(second):reverse()))
  ground(self, ring, finish)
  if finish.tone then
    self:shade(first, second, finish.tone, finish.across)
  end
  self:outline(ring, finish.weight)
end

---Level lettering, centred on a point. The name of an undeclared feature steps aside from other names.
---@param words string
---@param x number
---@param y number
---@param font table as for map.text
---@param color string? a palette key or a hex colour
function Pen:write(words, x, y, font, color)
  local text, ink = self.text(words, font), self.palette[color or "ink"]
  if not (self.on_page and write_as_label(self.on_page, words, text, { x, y }, ink, font)) then
    self.canvas:text(text, { x - 1, y, x + 1, y }, ink)
  end
end

return Pen
