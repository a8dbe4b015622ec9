-- A picture file's note of which way is up, numbered from 1 to 8 as in Exif.
local grid = require "fmap.grid"
local tiff_tags = require "runtime.files.tiff_tags"

local orientation = { UPSIDE_DOWN = 4 }

local TAG = 0x112
local MIRRORED, FLIPPED =
  { [2] = true, [3] = true, [7] = true, [8] = true }, { [3] = true, [4] = true, [6] = true, [7] = true }

local function in_exif(bytes)
  local numbers = tiff_tags.read((bytes:gsub("^Exif%z%z", ""))).numbers[TAG]
  return numbers and numbers[1]
end

local finders = { TIFF = in_exif }

function finders.JPEG(bytes)
  local exif = bytes:sub(1, 70000):match "\255\225..Exif%z%z(.*)"
  return exif and in_exif(exif)
end

-- ImageMagick has a chunk of its own.
function finders.PNG(bytes)
  local position, own = 9, nil
  while position + 8 <= #bytes do
    local size, name, start = (">I4c4"):unpack(bytes, position)
    if name == "eXIf" then
      return in_exif(bytes:sub(start, start + size - 1))
    elseif name == "orNT" then
      own = bytes:byte(start)
    end
    position = start + size + 4
  end
  return own
end

function finders.WebP(bytes)
  local position = 13
  while position + 8 <= #bytes do
    local name, size, start = ("<c4I4"):unpack(bytes, position)
    if name == "EXIF" then
      return in_exif(bytes:sub(start, start + size - 1))
    end
    position = start + size + size % 2
  end
end

---@param bytes string
---@param format "PNG"|"JPEG"|"WebP"|"TIFF"
---@return integer
function orientation.of(bytes, format)
  local found = math.tointeger(finders[format](bytes) or 1) or 1
  return found >= 1 and found <= 8 and found or 1
end

---@param channel Grid
---@param way integer
---@return Grid
function orientation.upright(channel, way)
  if way == 1 then
    return channel
  end
  local cols, rows = channel.cols, channel.rows
  local xs, ys
  if way > 4 then
    ys, xs = grid.new({ cols = rows, rows = cols }):coordinates()
  else
    xs, ys = channel:coordinates()
  end
  return channel:pick(MIRRORED[way] and cols - xs or xs, FLIPPED[way] and rows - ys or ys)
end

return orientation
