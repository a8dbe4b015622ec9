-- The ground of an endless world, in the world's own positions. It is made in squares as they are asked for, each from
-- its own corner, so every window gets the same bits.
local fmap, grid, noise = require "fmap", require "fmap.grid", require "fmap.noise"
local cached = require "lib.endless.cached"
local masks = require "lib.tiles.masks"
local mosaic = require "lib.tiles.mosaic"

---@class Ground
---@field tileset Tileset
---@field tile_at fun(col: integer, row: integer): integer
---@field width number of a hex
---@field pitch number between rows of hexes
---@field hex number the size of the ground's bends
---@field biomes table[]
---@field sway Grid[] how far the hexes are pushed about, across and down
---@field square fun(col: integer, row: integer): { elevation: Grid, biome: Grid }
local Ground = {}
Ground.__index = Ground

---The ground that a window was cut from, by its tiling's `cells`: a world holds only what can be saved.
---@type table<Grid, Ground>
Ground.behind = setmetatable({}, { __mode = "k" })

local CELL, SIDE = 2, 256
local BLURS_REACH = 2.6 -- hexes
local NOISE_TILE = 400 -- the noise repeats, so that it stays as fine far from the origin as near it
local RELIEF = { hills = 0.26, mountain = 0.9 }
Ground.CELL, Ground.PLAIN = CELL, 0.05

local function layout_of(width, height)
  return grid.new { cols = width // CELL, rows = height // CELL, cell = CELL }
end

local function is_biome(kind)
  return not (kind.role == "sea" or kind.role == "plain" or RELIEF[kind.role])
end

---The tiles of some hexes, from an even row.
---@param left integer
---@param top integer
---@param cols integer
---@param rows integer
---@return Grid
function Ground:cells(left, top, cols, rows)
  local cells = grid.new { cols = cols, rows = rows, hex = true }
  for row = 0, rows - 1 do
    for col = 0, cols - 1 do
      cells:set(col, row, self.tile_at(left + col, top + row))
    end
  end
  return cells
end

local function stitched(self, x, y, side)
  local left, top = math.floor(x / self.width) - 1, (math.floor(y / self.pitch) - 1) // 2 * 2
  local cells = self:cells(left, top, math.ceil(side / self.width) + 2, math.ceil(side / self.pitch) + 3)
  local across, down = mosaic.extent(cells)
  local box = { left * self.width - x, top * self.pitch - y, across * self.width, down * self.pitch / math.sqrt(0.75) }
  return masks.stitch(self.tileset, cells, box, layout_of(side, side))
end

local function square_at(self, x, y)
  local margin, flat = math.ceil(self.hex * BLURS_REACH / CELL + 2) * CELL, layout_of(SIDE, SIDE)
  local terrain, period = stitched(self, x - margin, y - margin, SIDE + 2 * margin), NOISE_TILE * CELL
  local function wrapped(positions, origin)
    local moved = positions + origin % period
    return moved - (moved / period):floor() * period
  end
  local xs, ys = flat:coordinates()
  xs, ys = wrapped(xs, x), wrapped(ys, y)
  local dx, dy = self.sway[1]:pick(xs, ys) + margin, self.sway[2]:pick(xs, ys) + margin
  local heights, sea, biome, biomes = flat + Ground.PLAIN, flat, flat + 2, 2
  for number, kind in ipairs(self.tileset.terrains) do
    local function share(blur)
      return terrain:equals(number):blur(self.hex * blur):warp(dx, dy)
    end
    if kind.role == "sea" then
      sea = sea + share(0.28)
    elseif RELIEF[kind.role] then
      heights = heights + share(0.6) * RELIEF[kind.role]
    elseif is_biome(kind) then
      biomes = biomes + 1
      biome = biome:mix(biomes, share(0.28):above(0.5))
    end
  end
  return { elevation = heights:min((0.5 - sea) * 2), biome = biome }
end

---@param tileset Tileset
---@param tile_at fun(col: integer, row: integer): integer
---@param width number of a hex, in map units
---@param pitch number between rows
---@param random Random
---@return Ground
function Ground.new(tileset, tile_at, width, pitch, random)
  local self = { tileset = tileset, tile_at = tile_at, width = width, pitch = pitch, hex = math.min(width, 28) }
  local tile = { cols = NOISE_TILE, rows = NOISE_TILE, cell = CELL, tileable = true, seed = random }
  local function sway()
    return noise.field(fmap.merged(tile, { size = self.hex * 2, octaves = 4, gain = 0.62 })) * self.hex * 0.6
  end
  self.sway, self.biomes = { sway(), sway() }, { { name = "sea" }, { name = "grassland", cover = "grass" } }
  for _, kind in ipairs(tileset.terrains) do
    if is_biome(kind) then
      table.insert(self.biomes, { name = kind.name, cover = kind.cover or kind.name, color = kind.color })
    end
  end
  self.square = cached(function(col, row)
    return square_at(self, col * SIDE, row * SIDE)
  end)
  return setmetatable(self, Ground)
end

---@param field "elevation"|"biome"
---@param x number
---@param y number
---@return number
function Ground:at(field, x, y)
  return self.square(x // SIDE | 0, y // SIDE | 0)[field]:get(x % SIDE // CELL | 0, y % SIDE // CELL | 0)
end

---@class Patch a rectangle of the world
---@field x integer
---@field y integer
---@field width integer
---@field height integer

---The least patch of whole cells that holds a box and a margin.
---@param box Box
---@param margin number
---@return Patch
function Ground.patch(box, margin)
  local step = 2 * CELL -- so that a grid half as fine fits too
  local x, y = math.floor((box.left - margin) / step) * step, math.floor((box.top - margin) / step) * step
  local right, bottom = math.ceil((box.right + margin) / step) * step, math.ceil((box.bottom + margin) / step) * step
  return { x = x, y = y, width = right - x, height = bottom - y }
end

---@param field "elevation"|"biome" the biome goes on under the sea
---@param patch Patch
---@return Grid
function Ground:field(field, patch)
  local whole = layout_of(patch.width, patch.height)
  for row = patch.y // SIDE, (patch.y + patch.height - 1) // SIDE do
    for col = patch.x // SIDE, (patch.x + patch.width - 1) // SIDE do
      local left, top = math.max(col * SIDE, patch.x), math.max(row * SIDE, patch.y)
      local right = math.min((col + 1) * SIDE, patch.x + patch.width)
      local bottom = math.min((row + 1) * SIDE, patch.y + patch.height)
      local part = { like = layout_of(right - left, bottom - top), x = left - col * SIDE, y = top - row * SIDE }
      whole:paste(self.square(col, row)[field]:resample(part), (left - patch.x) // CELL, (top - patch.y) // CELL)
    end
  end
  return whole
end

return Ground
