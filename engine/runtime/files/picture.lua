-- Pictures as people save them, turned the right way up.
local files = require "runtime.files"
local formats = require "runtime.files.picture_formats"
local orientation = require "runtime.files.orientation"
local raster = require "fmap.raster"

local reading = {}

---No check of the gate.
---@param path string
---@param most_pixels integer?
---@return table
function reading.picture(path, most_pixels)
  local bytes = files.read(path)
  local format = formats.recognise(path, bytes, "PNG, JPEG, WebP and TIFF")
  local picture, problem = raster.decode(bytes, most_pixels)
  if not picture then
    formats.fail(path, format, problem)
  end
  local way = orientation.of(bytes, format)
  for name, channel in pairs(picture) do
    picture[name] = orientation.upright(channel, way)
  end
  return picture
end

return reading
