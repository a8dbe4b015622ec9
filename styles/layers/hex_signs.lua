-- One terrain sign in each cell of a hexcrawl. It steps aside for a place or a name, or else is left out.
local fmap, line, private = require "fmap", require "fmap.line", require "fmap.private"
local Pen = require "lib.pen"
local hexes = require "lib.hexes"
local survey = require "lib.survey"
local terrain_signs = require "symbols.terrain_signs"
local tints = require "lib.biome_tints"

local DRAWN_FOR, IN_LEGEND = 30, 13 -- widths of a cell
local PROBES =
  line.new({ -0.22, 0.14, 0, -0.16, 0.22, 0.14, -0.22, 0.14, 0, 0, 0.18, -0.08, -0.18, -0.08 }):resample(0.06)
local SPOTS = { { x = 0, y = 0.06 } }
for _, spot in ipairs { { 0, 0.3 }, { -0.26, 0.12 }, { 0.26, 0.12 }, { 0, -0.1 }, { -0.26, -0.1 }, { 0.26, -0.1 } } do
  SPOTS[#SPOTS + 1] = { x = spot[1], y = spot[2], scale = 0.65 }
end

-- A tree must not step aside into the sea, nor a wave onto the land.
local function spots_for(map, hex)
  local shore, width, spots = survey.shore(map.world), hexes.of(map).width, {}
  for _, spot in ipairs(SPOTS) do
    if not spot.scale or shore:at(hex.x + spot.x * width, hex.y + spot.y * width) * shore:at(hex.x, hex.y) > 0 then
      spots[#spots + 1] = spot
    end
  end
  return spots
end

local function sign_of(map, terrain)
  local signs = map.options.signs
  return signs[terrain.name] or signs[terrain.cover or "other"] or signs.other
end

local function legend_entry(map, terrain)
  local function draw(pen)
    local ring = hexes.of(map).outline:move { scale = IN_LEGEND }
    pen:fill(ring, tints.color(terrain, map.palette))
    pen.canvas:stroke(ring, { color = pen.palette.ink, width = 0.3 })
    pen:at({ scale = IN_LEGEND / DRAWN_FOR * 1.3 }, sign_of(map, terrain))
  end
  return { name = terrain.name, draw = draw, height = IN_LEGEND, symbol = terrain.name }
end

return fmap.layer {
  name = "hex_signs",
  priority = -20, -- after the names
  options = {
    signs = private.merging(terrain_signs, { open = true }), -- by terrain or cover: draws for a hex 30 wide
  },
  place = function(map)
    local placed = {}
    for _, number in ipairs(hexes.numbers(map)) do
      local hex = number.hex
      local frame, is_clear = hexes.room_in(map, hex, PROBES, spots_for(map, hex))
      if frame and is_clear then
        map.layout:add_symbol { kind = hex.terrain.name, x = frame.x, y = frame.y }
        frame.scale = frame.scale / DRAWN_FOR
        placed[#placed + 1] = { frame = frame, draw = sign_of(map, hex.terrain) }
      end
    end
    return placed
  end,
  paint = function(map, placed)
    local pen = Pen.new(map)
    for _, sign in ipairs(placed) do
      pen:at(sign.frame, sign.draw)
    end
  end,
  legend = function(map)
    local by_name, list = {}, {}
    for _, hex in ipairs(hexes.of(map).all) do
      if hex.number then
        by_name[hex.terrain.name] = hex.terrain
      end
    end
    for _, terrain in pairs(by_name) do
      list[#list + 1] = legend_entry(map, terrain)
    end
    return list
  end,
}
