-- An atlas's conventional signs, centred on (0, 0), in map units.
local line = require "fmap.line"

local signs = {}

local function shape(pen, ring, color)
  pen.canvas:stroke(ring, { color = pen.palette.paper, width = 1.8, alpha = 0.7 })
  pen.canvas:fill(ring, pen.palette[color])
  pen.canvas:stroke(ring, { color = pen.palette.ink, width = 0.55 })
end

local function sign(ring, color, core)
  local function draw(pen)
    shape(pen, ring, color)
    pen.canvas:fill(core and line.ellipse(0, 0, core) or {}, pen.palette.accent)
  end
  return { draw = draw, width = core and 8 or 6, height = 5 }
end

local function cog()
  local points = {}
  for corner = 0, 16 do
    local angle, radius = corner * math.pi / 8, 2.8 - corner % 2 * 1.2
    points[corner + 1] = { radius * math.cos(angle), radius * math.sin(angle) }
  end
  return line.new(points)
end

signs.KINDS = {
  city = sign(line.ellipse(0, 0, 3.5), "paper", 2.2),
  town = sign(line.ellipse(0, 0, 2.3), "accent"),
  village = sign(line.ellipse(0, 0, 1.7), "paper"),
  hamlet = sign(line.ellipse(0, 0, 1), "ink"),
  mill = sign(cog(), "paper"),
  ford = sign(line.box(-2.4, -0.9, 4.8, 1.8), "paper"),
  castle = sign(line.box(-2, -2, 4, 4), "ink"),
  tower = sign(line.new { 0, -2.8, 2.2, 1.8, -2.2, 1.8, 0, -2.8 }, "ink"),
  ruin = sign(line.new { 0, -2.5, 2.5, 0, 0, 2.5, -2.5, 0, 0, -2.5 }, "paper"),
}

---A ruled card.
---@param pen Pen
---@param width number
---@param height number
---@param rule number? the gap between its two lines
function signs.panel(pen, width, height, rule)
  local function box(inset)
    return line.box(inset - width / 2, inset - height / 2, width - 2 * inset, height - 2 * inset)
  end
  pen:hide(box(0))
  pen.canvas:stroke(box(0), { color = pen.palette.ink, width = 0.8 })
  pen.canvas:stroke(box(rule or 2.2), { color = pen.palette.ink, width = 0.3 })
end

---A slim north arrow in a box 300 across.
---@param pen Pen
function signs.north(pen)
  pen.canvas:stroke({ line.ellipse(0, 20, 62), line.new { -90, 20, 90, 20 } }, { color = pen.palette.ink, width = 0.4 })
  for side, color in pairs { [-1] = "paper", "ink" } do
    local half = line.new { 0, -100, side * 16, 20, 0, 130, 0, -100 }
    pen:fill(half, color)
    pen.canvas:stroke(half, { color = pen.palette.ink, width = 0.45 })
  end
  pen:write("N", 0, -128, { size = 50 })
end

---@param pen Pen
---@param length number
---@param numbers string[]
---@param unit string
---@param spacing { numbered: integer, aside: number }? every how many divisions have a number, and how far off
function signs.scale_bar(pen, length, numbers, unit, spacing)
  spacing = spacing or { numbered = 1, aside = 7 }
  local left, division = -length / 2, length / (#numbers - 1)
  for index, number in ipairs(numbers) do
    local x = left + (index - 1) * division
    pen:fill(index < #numbers and line.box(x, -1.2, division, 2.4) or {}, index % 2 == 1 and "ink" or "paper")
    if (index - 1) % spacing.numbered == 0 then
      pen:write(number, x, 0.5 - spacing.aside, { size = 7.4 })
    end
  end
  pen.canvas:stroke(line.box(left, -1.2, length, 2.4), { color = pen.palette.ink, width = 0.4 })
  pen:write(unit, 0, 0.5 + spacing.aside, { size = 8, italic = true, tracking = 0.1 })
end

return signs
