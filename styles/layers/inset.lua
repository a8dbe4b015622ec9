-- On a zoomed map, a small one of the whole world that shows where it lies.
local fmap, line = require "fmap", require "fmap.line"
local Pen = require "lib.pen"
local placing = require "lib.placing"
local room = require "lib.room"
local signs = require "symbols.signs"
local water = require "lib.water"

local RIM, LEAST_MARK = 3.5, 5

local function lines_of(outlines, frame)
  local lines = {}
  for index, numbers in ipairs(outlines) do
    lines[index] = line.new(numbers):move(frame)
  end
  return lines
end

local function draw(pen, inset, window, scale)
  local width, height, canvas, palette = inset.width * scale, inset.height * scale, pen.canvas, pen.palette
  local frame = { x = -width / 2, y = -height / 2, scale = scale }
  local shores, page = lines_of(inset.shores, frame), line.box(frame.x, frame.y, width, height)
  signs.panel(pen, width + 2 * RIM, height + 2 * RIM, RIM)
  canvas:fill(page, water.between(palette.paper, palette.sea, 0.6))
  canvas:fill(shores, palette.paper)
  canvas:stroke(lines_of(inset.rivers, frame), { color = palette.sea_ink, width = 0.3 })
  canvas:stroke(shores, { color = palette.ink, width = 0.4 })
  local mark = line.box(table.unpack(window)):move(frame)
  local left, top, right, bottom = mark:bounds()
  canvas:fill(mark, { color = palette.accent, alpha = 0.25 })
  canvas:stroke(mark, { color = palette.accent, width = 0.9 })
  if right - left < LEAST_MARK then -- too small to be found without a ring
    canvas:stroke(
      line.ellipse((left + right) / 2, (top + bottom) / 2, LEAST_MARK),
      { color = palette.accent, width = 0.7 }
    )
  end
end

return fmap.layer {
  name = "inset",
  priority = placing.priority(52),
  options = {
    size = 125, -- its longer side
    at = false, -- { x, y } for its middle, or a part of the page such as "southwest"
  },
  place = function(map)
    local inset = map.world.inset
    if type(inset) == "table" and inset.shores and map.world.window then
      local scale = map.options.size / math.max(inset.width, inset.height)
      local width, height = inset.width * scale + 4 * RIM, inset.height * scale + 4 * RIM
      return placing.claim(
        map,
        { ornament = "inset", title = "Inset", width = width, height = height },
        room.outward(map.world)
      )
    end
  end,
  paint = function(map, frame)
    if frame then
      local inset = map.world.inset
      Pen.new(map):at(frame, draw, inset, map.world.window, map.options.size / math.max(inset.width, inset.height))
    end
  end,
}
