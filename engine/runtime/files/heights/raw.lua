-- Squares of 16-bit samples with no header.
local files = require "runtime.files"
local formats = require "runtime.files.picture_formats"
local grid = require "fmap.grid"
local ground = require "runtime.files.heights.ground"
local orientation = require "runtime.files.orientation"
local progress = require "runtime.progress"

local raw = {}

local WHITE, NOISE = 65535, 0.9

local function side_of(count)
  local side = math.floor(math.sqrt(count) + 0.5)
  return side >= 2 and side * side == count and side or nil
end

---Whether there are as many bytes as such a square has.
---@param bytes string
---@return boolean
function raw.fits(bytes)
  return side_of(#bytes / 2) ~= nil
end

local function little_endian(path, bytes, most_pixels)
  local side, format = side_of(#bytes / 2), path:match("%w+$"):upper()
  if not side then
    local problem = "a raw heightmap is a square of 16-bit samples, and %d bytes are not: %s"
    local cause = side_of(#bytes) and "these seem to have 8 or 32 bits, so export it with 16" or "is it cut off?"
    formats.fail(path, format, problem:format(#bytes, cause))
  elseif side * side > most_pixels then
    formats.fail(path, format, ("it has %dx%d samples, and the limit is %d"):format(side, side, most_pixels))
  end
  return (grid.from_bytes { cols = side, rows = side, data = bytes } * WHITE + 0.5):floor()
end

local function swapped(samples)
  local high = (samples / 256):floor()
  return (samples - high * 256) * 256 + high
end

-- How much neighbours differ, against how much all the samples do: near 1.3 for noise, and near 0 for ground.
local function roughness(samples)
  local spread = (samples - samples:mean()):abs():mean()
  return (samples - samples:resample { x = 1 }):abs():mean() / (spread + 1e-9)
end

---As game engines keep terrain: the bottom row first, but for Godot. The right byte order gives the smoother ground.
---@param path string
---@param bytes string
---@param most_pixels integer
---@return Heightmap
---@return table notes
function raw.game_terrain(path, bytes, most_pixels)
  local samples = little_endian(path, bytes, most_pixels)
  local other = swapped(samples)
  local as_read, as_swapped = roughness(samples), roughness(other)
  if as_swapped < as_read * 0.8 then
    samples = other
  end
  if math.min(as_read, as_swapped) > NOISE and samples.cols > 16 then
    progress.warn(files.display_name(path) .. " looks like noise: are its samples 16-bit, with no header?")
  end
  if not path:lower():find "%.godot%.r16$" then
    samples = orientation.upright(samples, orientation.UPSIDE_DOWN)
  end
  return { values = samples, white = WHITE }, {}
end

---A degree square in signed big-endian metres. Its name, such as N45E006, is its southwest corner.
---@param path string
---@param bytes string
---@param most_pixels integer
---@return Heightmap
---@return table notes
function raw.srtm(path, bytes, most_pixels)
  local samples = swapped(little_endian(path, bytes, most_pixels))
  local half, degrees = files.name_of(path):upper():match "([NS])(%d%d)[EW]%d%d%d"
  local km = half and ground.of_degrees(1, 1, tonumber(degrees) * (half == "N" and 1 or -1) + 0.5)
  return { values = samples - samples:above(WHITE / 2) * (WHITE + 1) }, { km = km }
end

return raw
