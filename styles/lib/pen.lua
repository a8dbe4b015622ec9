-- The hand that draws symbols: a canvas with a palette, and the few strokes that ink drawing is made of.
-- Shapes follow the canvas's frame, but weights are in map units, so a small symbol is drawn with the same nib.
local line = require "fmap.line"

---@class Pen
---@field canvas userdata
---@field palette table<string, string>
---@field random userdata
local Pen = {
  SWELL = { 0.15, 0.85, 1, 0.8, 0.1 },
  FLICK = { 1, 0.85, 0.55, 0.08 },
  EVEN = 1,
}
Pen.__index = Pen

local NIB, WOBBLE, HATCH_GAP = 0.56, 0.11, 1.15

local curves = setmetatable({}, { __mode = "v" })

---A line from a line, a list of coordinates, or a curve written "x,y x,y! ...".
---@param shape userdata|number[]|string
---@return userdata
function Pen.shape(shape)
  if type(shape) == "string" then
    local curve = curves[shape] or line.curve(shape)
    curves[shape] = curve
    return curve
  end
  return type(shape) == "table" and type(shape[1]) == "number" and line.new(shape) or shape
end

---The shape with its first point repeated at its end.
---@param shape userdata|number[]|string
---@return userdata
function Pen.closed(shape)
  local open = Pen.shape(shape)
  return line.join(open, { open:get(1) })
end

---@param map table what a layer's `paint` is given
---@return Pen
function Pen.new(map)
  return setmetatable({ canvas = map.canvas, palette = map.palette, random = map.random, text = map.text }, Pen)
end

---Calls `draw(pen, ...)` in a moved, scaled, turned or mirrored frame.
---@param frame { x: number?, y: number?, scale: number?, angle: number?, mirror: boolean? }
---@param draw function
---@param ... any
function Pen:at(frame, draw, ...)
  self.canvas:push(frame)
  draw(self, ...)
  self.canvas:pop()
end

---Calls `draw(pen)` with all that it draws confined to a shape.
---@param shape userdata|number[]|string
---@param draw function
function Pen:inside(shape, draw)
  self.canvas:clip(Pen.shape(shape))
  draw(self)
  self.canvas:pop()
end

---@param shape userdata|table|string
---@param color string? a palette key; ink by default
---@param alpha number?
function Pen:fill(shape, color, alpha)
  self.canvas:fill(Pen.shape(shape), { color = self.palette[color or "ink"], alpha = alpha })
end

---Puts the bare paper back, hiding whatever lies behind.
---@param shape userdata|table|string
function Pen:hide(shape)
  self.canvas:fill(Pen.shape(shape), self.palette.paper)
end

---One stroke, or a list of them.
---@param shape userdata|table|string
---@param weight number? 1 is the usual line
---@param pressure number|number[]? swelling in the middle by default
---@param color string? a palette key
function Pen:stroke(shape, weight, pressure, color)
  self.canvas:stroke(Pen.shape(shape), {
    color = self.palette[color or "ink"],
    width = NIB * (weight or 1),
    pressure = pressure or Pen.SWELL,
    wobble = WOBBLE,
  })
end

---A line round a shape, heavier on the side away from the light.
---@param shape userdata|table|string
---@param weight number?
function Pen:outline(shape, weight)
  self.canvas:stroke(
    Pen.shape(shape),
    { color = self.palette.ink, width = NIB * (weight or 1), shadow = 0.35, wobble = WOBBLE / 2 }
  )
end

---Straight shading within a shape.
---@param shape userdata|table|string
---@param tone number|table from 0 to 1: one number, a list from left to right, or rows of them
---@param angle number? upright by default
function Pen:hatch(shape, tone, angle)
  self.canvas:hatch(Pen.shape(shape), {
    color = self.palette.ink,
    width = NIB,
    gap = HATCH_GAP,
    wobble = WOBBLE / 2,
    tone = tone,
    angle = angle or math.pi / 2,
  })
end

---Shading that follows the form between two lines.
---@param first userdata|table|string
---@param second userdata|table|string
---@param tone number|table a list runs along the lines; its rows run from the first line to the second
---@param across boolean? strokes go from one line to the other
function Pen:shade(first, second, tone, across)
  self.canvas:shade(Pen.shape(first), Pen.shape(second), {
    color = self.palette.ink,
    width = NIB,
    gap = HATCH_GAP,
    wobble = WOBBLE / 2,
    tone = tone,
    across = across or false,
  })
end

---@class Finish
---@field tint string? a palette key
---@field alpha number? of the tint
---@field tone number|table? of the shading
---@field angle number? of straight shading
---@field across boolean? for a form
---@field weight number? of the outline; 0 for none

local function ground(pen, ring, finish)
  pen:hide(ring)
  if finish.tint then
    pen:fill(ring, finish.tint, finish.alpha)
  end
end

---A flat shape: it hides what is behind, then is tinted, hatched and outlined.
---@param shape userdata|number[]|string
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
---@param first userdata|number[]|string
---@param second userdata|number[]|string
---@param finish Finish
function Pen:form(first, second, finish)
  local ring = Pen.closed(line.join(Pen.shape(first), Pen.shape(second):reversed()))
  ground(self, ring, finish)
  if finish.tone then
    self:shade(first, second, finish.tone, finish.across)
  end
  self:outline(ring, finish.weight)
end

---Level lettering, centred on a point.
---@param words string
---@param x number
---@param y number
---@param font table as for map.text
---@param color string? a palette key
function Pen:write(words, x, y, font, color)
  self.canvas:text(self.text(words, font), { x - 1, y, x + 1, y }, self.palette[color or "ink"])
end

return Pen
