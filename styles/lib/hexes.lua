-- The overlay's cells, as the layers of a hexcrawl share them. With `--grid square` they are squares.
local line = require "fmap.line"
local hex_terrain = require "lib.hex_terrain"
local overlay = require "lib.overlay"

local hexes = { STRIP = line.new { -0.17, 0, 0.17, 0 }, TOP = -0.32 } -- a number's line, and its usual height

local MOST = 50000
local RISE = 0.5 / math.sqrt(3)
local HEXAGON = line.new { -0.5, RISE, -0.5, -RISE, 0, -2 * RISE, 0.5, -RISE, 0.5, RISE, 0, 2 * RISE, -0.5, RISE }
local SQUARE = line.new { -0.5, 0.5, -0.5, -0.5, 0.5, -0.5, 0.5, 0.5, -0.5, 0.5 }

local NUMBER = line.new({ -0.19, -0.04, 0.19, -0.04, 0.19, 0.04, -0.19, 0.04 }):resample(0.04)
local NUMBER_SPOTS = { { x = 0, y = hexes.TOP }, { x = 0, y = 0.35 } }
for _, y in ipairs { -0.2, 0.2, 0 } do
  for _, x in ipairs { 0, -0.26, 0.26 } do
    NUMBER_SPOTS[#NUMBER_SPOTS + 1] = { x = x, y = y }
  end
end

---@class Hexes
---@field width number from flat side to flat side
---@field noun string "hex" or "square"
---@field outline Line of a cell 1 wide, round (0, 0)
---@field all { x: number, y: number, terrain: table, ground: table?, number: string? }[] only the key's have numbers

local function surveyed(world, recipe)
  local cells = overlay.cells(world, recipe)
  if cells.cols * cells.rows > MOST then
    error(
      ("--grid gives %d cells, and at most %d can have signs: make them larger"):format(cells.cols * cells.rows, MOST),
      0
    )
  end
  local found, pitch, shift = { width = cells.cell, noun = "square", outline = SQUARE, all = {} }, cells.cell, 0
  if cells.hex then
    found.noun, found.outline, pitch, shift = "hex", HEXAGON, cells.cell * 3 * RISE, cells.cell / 2
  end
  local terrain_at, left, top = hex_terrain(world, cells.cell), cells:center(0, 0)
  for row = -1, cells.rows - 1 do
    for col = -1, cells.cols - 1 do
      local hex = { x = left + col * cells.cell + row % 2 * shift, y = top + row * pitch }
      if col >= 0 and row >= 0 then
        hex.number, hex.x, hex.y = overlay.number(cells, col, row), cells:center(col, row)
      end
      hex.terrain, hex.ground = terrain_at(hex.x, hex.y)
      found.all[#found.all + 1] = hex
    end
  end
  return found
end

---@param map Map
---@return Hexes
function hexes.of(map)
  local kept = map.layout.kept
  kept.hexes = kept.hexes or surveyed(map.world, kept.hex_recipe or { size = { 1000, 1000 } })
  return kept.hexes
end

---The first spot in a cell where a shape is on the page and clear of all that is taken; else the least covered.
---@param map Map
---@param hex { x: number, y: number }
---@param probes Line points of the shape, in cell widths
---@param spots { x: number, y: number, scale: number? }[] in cell widths from its middle
---@return { x: number, y: number, scale: number }? frame
---@return boolean is_clear
function hexes.room_in(map, hex, probes, spots)
  local width, best, least = hexes.of(map).width, nil, math.huge
  for _, spot in ipairs(spots) do
    local frame = { x = hex.x + spot.x * width, y = hex.y + spot.y * width, scale = (spot.scale or 1) * width }
    local points = probes:move(frame)
    local left, top, right, bottom = points:bounds()
    if left >= 0 and top >= 0 and right <= map.world.width and bottom <= map.world.height then
      local _, covered = map.layout.taken:along(points)
      if covered == 0 then
        return frame, true
      elseif covered < least then
        best, least = frame, covered
      end
    end
  end
  return best, false
end

---Where each number stands. Ask only once the names are placed: the first call claims the room.
---@param map Map
---@return { hex: table, frame: table }[]
function hexes.numbers(map)
  local kept = map.layout.kept
  if not kept.hex_numbers then
    local numbers, strips = {}, {}
    for _, hex in ipairs(hexes.of(map).all) do
      local frame = hex.number and hexes.room_in(map, hex, NUMBER, NUMBER_SPOTS)
      if frame then
        numbers[#numbers + 1], strips[#strips + 1] = { hex = hex, frame = frame }, hexes.STRIP:move(frame)
      end
    end
    map.layout:claim(strips, hexes.of(map).width * 0.06)
    kept.hex_numbers = numbers
  end
  return kept.hex_numbers
end

return hexes
