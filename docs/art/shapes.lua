-- Drawing that the tilesets share.
local line = require "fmap.line"

local shapes = { SIZE = 64, PAGE = line.box(-4, -4, 72, 72) }

---A filled shape with an outline.
---@param canvas userdata
---@param shape userdata|number[]|string
---@param color string
---@param ink string
---@param width number?
function shapes.solid(canvas, shape, color, ink, width)
  local open = type(shape) == "string" and line.curve(shape) or line.join(shape)
  canvas:fill(open, color)
  canvas:stroke(line.join(open, { open:get(1) }), { color = ink, width = width or 1.2 })
end

---Overlapping discs under one outline, with lighter ones on top: a bush, a crown or a cloud.
---@param canvas userdata
---@param discs number[][] x, y, radius
---@param colors string[] outline, body, highlight
---@param light number how far up and left the highlights lie, against the radius
function shapes.puffs(canvas, discs, colors, light)
  for coat, grow in ipairs { 1.2, 0, -2.4 } do
    for _, disc in ipairs(discs) do
      local shift, radius = coat == 3 and light * disc[3] or 0, math.max(disc[3] + grow, disc[3] * 0.55)
      canvas:fill(line.ellipse(disc[1] - shift * 0.6, disc[2] - shift, radius, radius), colors[coat])
    end
  end
end

---A round crown of leaves.
---@param canvas userdata
---@param x number
---@param y number
---@param radius number
---@param colors string[]
---@param light number
function shapes.crown(canvas, x, y, radius, colors, light)
  local discs = { { x, y, radius * 0.62 } }
  for lobe = 1, 6 do
    discs[lobe + 1] = { x + math.cos(lobe + x) * radius * 0.55, y + math.sin(lobe + x) * radius * 0.55, radius * 0.45 }
  end
  shapes.puffs(canvas, discs, colors, light)
end

return shapes
