-- Heightmaps: pictures, GeoTIFF, Esri ASCII grids, SRTM tiles and game engines' raw samples.
local ascii_grid = require "runtime.files.heights.ascii_grid"
local files = require "runtime.files"
local formats = require "runtime.files.picture_formats"
local geotiff = require "runtime.files.heights.geotiff"
local orientation = require "runtime.files.orientation"
local raster = require "fmap.raster"
local raw = require "runtime.files.heights.raw"
local signatures = require "runtime.files.signatures"

---A cell for each sample, with the top row first.
---@class Heightmap
---@field values Grid the file's own numbers, and 0 where it has none
---@field white number? the number of white, if they are shades and not measurements
---@field missing Grid? set where the file has no data
---@field clear Grid? set where a picture is transparent
---@field colorful boolean? a picture is not grey, so its values are the means of its colours
---@field km number[]? the ground's width and height, if the file says

local heights = {}

local READABLE = "PNG, JPEG, WebP, TIFF, .asc, .hgt and .r16"
local MOST_PIXELS = 80000000
local HEADERLESS = { r16 = raw.game_terrain, raw = raw.game_terrain, hgt = raw.srtm }
local LOWEST, HIGHEST, USUAL_NO_DATA = -12000, 1e9, -9999 -- files often mark gaps so without saying it

local function from_channels(channels)
  local map = { values = channels[1], white = channels.white }
  local white = channels.white or 1
  if #channels >= 3 then
    map.values = (channels[1] + channels[2] + channels[3]) / 3
    local tint = (channels[1] - channels[2]):abs() + (channels[2] - channels[3]):abs()
    map.colorful = tint:above(white * 0.15):mean() > 0.1
  end
  if #channels % 2 == 0 then
    map.clear = channels[#channels]:below(white / 2)
  end
  return map
end

local function from_picture(path, bytes, most_pixels)
  local format = formats.recognise(path, bytes, READABLE)
  local channels, problem = raster.samples(bytes, most_pixels)
  if not channels then
    formats.fail(path, format, problem)
  end
  local notes = format == "TIFF" and geotiff.notes(bytes, channels[1].cols, channels[1].rows) or {}
  local way = notes.south_up and orientation.UPSIDE_DOWN or orientation.of(bytes, format)
  for index, channel in ipairs(channels) do
    channels[index] = orientation.upright(channel, way)
  end
  return from_channels(channels), notes
end

local function mark_gaps(map, no_data)
  local values = map.values
  local missing = values:clamp(LOWEST, HIGHEST):equals(values):below(0.5):max(values:equals(USUAL_NO_DATA))
  if no_data then
    missing = missing:max(values:equals(no_data))
  end
  if missing:peak() > 0 then
    map.values, map.missing = values * (1 - missing), missing
  end
end

-- Raw samples may start like a JPEG file by chance, so a short signature alone does not overrule their name.
local function reader_of(path, bytes)
  local by_name, format = HEADERLESS[path:lower():match "%.(%w+)$"], signatures.of(bytes)
  if ascii_grid.is_one(bytes) then
    return ascii_grid.read
  elseif format and (format.name == "PNG" or not raw.fits(bytes)) then
    return from_picture
  end
  return by_name or from_picture
end

---No check of the gate.
---@param path string
---@param most_pixels integer?
---@return Heightmap
function heights.read(path, most_pixels)
  local bytes = files.read(path)
  local reader = reader_of(path, bytes)
  local map, notes = reader(path, bytes, math.min(most_pixels or MOST_PIXELS, MOST_PIXELS))
  if notes.no_data or not map.white then
    mark_gaps(map, notes.no_data)
  end
  if notes.factor then
    map.values, map.white = map.values * notes.factor + notes.offset, nil
  end
  map.km = notes.km
  return map
end

return heights
