-- A card that says how far it is across a cell of a hexcrawl: under the title, or else wherever it fits.
local fmap, private = require "fmap", require "fmap.private"
local Pen = require "lib.pen"
local hexes = require "lib.hexes"
local placing = require "lib.placing"
local signs = require "symbols.signs"
local wording = require "lib.wording"

local WIDTH, HEIGHT = 130, 22
local LEAGUES_PER_UNIT = 2 / 3 -- in a world that has no scale

local function words_for(world, cells)
  local unit, rate = "leagues", LEAGUES_PER_UNIT / (world.zoom or 1)
  if private.has_scale(world) then
    unit, rate = world.scale.unit, private.per_map_unit(world.scale)
  end
  local distance = tonumber(("%.3g"):format(cells.width * rate))
  if distance == 1 then
    unit = unit:gsub("s$", ""):gsub("feet", "foot")
  end
  return ("1 %s = %.10g %s"):format(wording.say(cells.noun), distance, wording.say(unit))
end

return fmap.layer {
  name = "scale",
  priority = placing.priority(55),
  options = { at = false }, -- { x, y } for its middle, or a part of the page such as "southwest"
  place = function(map)
    return placing.claim_scale(map, { ornament = "scale", title = "Scale", width = WIDTH + 6, height = HEIGHT + 6 })
  end,
  paint = function(map, frame)
    if frame then
      Pen.new(map):at(frame, function(pen)
        signs.panel(pen, WIDTH, HEIGHT)
        pen:write(words_for(map.world, hexes.of(map)), 0, 0, { size = 9, bold = true })
      end)
    end
  end,
}
