-- Gives each named hill that stands alone its place, before its name can take it. The mountains layer draws them.
---@private
local fmap, line = require "fmap", require "fmap.line"
local relief = require "symbols.relief"
local room = require "lib.room"

local OUTLINE = line.new { -1, 0.1, -0.5, -0.5, 0, -0.75, 0.5, -0.5, 1, 0.1, -1, 0.1 }
local LARGEST, SMALLEST = 22, 9 -- half-widths

return fmap.layer {
  name = "lone_hills",
  priority = 44,
  place = function(map)
    local guests, clear = fmap.merged(map.layout.kept.mountains), nil
    for _, region in ipairs(map.shown.mountains and map.world.regions or {}) do
      if region.is_lone then
        clear = clear or map.layout:clearance():min(room.dryness(map.world))
        local x, y = region.x, region.y + 4
        local size = math.max(SMALLEST, math.min(clear:at(x, y - 4) * 1.3, LARGEST))
        local hill = map.layout:add_symbol { kind = "hill", x = x, y = y, size = size, draw = relief.hill }
        hill.is_lone, guests[#guests + 1] = true, hill
        map.layout:claim_area(OUTLINE:move { x = x, y = y, scale = size }, 1)
      end
    end
    map.layout.kept.mountains = guests
  end,
  paint = function() end,
}
