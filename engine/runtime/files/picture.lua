-- Pictures as people save them: PNG, or JPEG with a camera's note of which way is up.
local errors = require "runtime.errors"
local files = require "runtime.files"
local grid = require "fmap.grid"
local raster = require "fmap.raster"

local reading = {}

local ORIENTATION = 0x112

local function orientation_of(bytes)
  local tiff = bytes:find "^\255\216" and bytes:sub(1, 70000):match "\255\225..Exif%z%z(.*)"
  local order = tiff and (tiff:find "^II" and "<" or ">")
  local ok, found = pcall(function()
    local start = (order .. "I4"):unpack(tiff, 5) + 1
    for entry = 0, (order .. "I2"):unpack(tiff, start) - 1 do
      local tag, _, _, value = (order .. "I2I2I4I2"):unpack(tiff, start + 2 + 12 * entry)
      if tag == ORIENTATION then
        return value
      end
    end
  end)
  return ok and found or 1
end

local function upright(picture, orientation)
  local cols, rows, swapped = picture.red.cols, picture.red.rows, orientation > 4
  local xs, ys = grid.new({ cols = swapped and rows or cols, rows = swapped and cols or rows }):coordinates()
  if swapped then
    xs, ys = ys, xs
  end
  xs = ({ [2] = true, [3] = true, [7] = true, [8] = true })[orientation] and cols - xs or xs
  ys = ({ [3] = true, [4] = true, [6] = true, [7] = true })[orientation] and rows - ys or ys
  for name, channel in pairs(picture) do
    picture[name] = channel:pick(xs, ys)
  end
  return picture
end

---No check of the gate.
---@param path string
---@param most_pixels integer?
---@return table
function reading.picture(path, most_pixels)
  local bytes = files.read(path)
  local picture, problem = raster.decode(bytes, most_pixels)
  if not picture then
    local kind = bytes:find "^\255\216" and "JPEG" or "PNG"
    errors.fail(('cannot read the %s file "%s": %s'):format(kind, files.display_name(path), problem))
  end
  local orientation = orientation_of(bytes)
  return orientation > 1 and orientation <= 8 and upright(picture, orientation) or picture
end

return reading
