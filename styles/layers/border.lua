-- The frame: a bare margin, and an ornamented band with a block at each corner.
local fmap, line = require "fmap", require "fmap.line"
local Pen = require "lib.pen"
local ornaments = require "symbols.ornaments"

local BAND = 12.5

local function margin_of(map)
  return math.min(map.options.margin, math.min(map.world.width, map.world.height) / 9)
end

return fmap.layer {
  name = "border",
  priority = 100,
  options = {
    margin = 31, -- from the edge of the page to the map
    side = ornaments.plait, -- runs right from (0, 0), with the map below it
    corner = ornaments.corner_block,
  },
  place = function(map)
    map.layout.margin = margin_of(map)
  end,
  paint = function(map)
    local pen, margin, width, height = Pen.new(map), margin_of(map), map.world.width, map.world.height
    local window = line.box(margin, margin, width - 2 * margin, height - 2 * margin)
    pen:hide { line.box(-10, -10, width + 20, height + 20), window:reverse() }
    local scale = math.min(1, margin / 31)
    for side = 1, 4 do
      local x, y = window:get(side)
      local frame = { x = x, y = y, angle = (side - 1) * math.pi / 2, scale = scale }
      pen:at(frame, map.options.side, ((side % 2 == 1 and width or height) - 2 * margin) / scale, BAND)
    end
    for side = 1, 4 do
      local x, y = window:get(side)
      local inward_x, inward_y = x < width / 2 and 1 or -1, y < height / 2 and 1 or -1
      pen:at(
        { x = x - inward_x * BAND * scale / 2, y = y - inward_y * BAND * scale / 2, scale = scale },
        map.options.corner
      )
    end
  end,
}
