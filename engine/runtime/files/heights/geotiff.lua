-- What a GeoTIFF file says of its samples and of the ground.
local ground = require "runtime.files.heights.ground"
local tiff_tags = require "runtime.files.tiff_tags"

local geotiff = {}

local TAGS = { PIXEL_SIZE = 33550, TIE_POINT = 33922, MATRIX = 34264, KEYS = 34735, METADATA = 42112, NO_DATA = 42113 }
local KEYS = { MODEL = 1024, PROJECTION = 3072, LENGTH_UNIT = 3076 }
local PROJECTED, GEOGRAPHIC, WEB_MERCATOR = 1, 2, 3857
local METRES_IN = { [9002] = 0.3048, [9003] = 0.3048006, [9036] = 1000 }

local function keys_of(directory)
  local keys = {}
  for index = 5, #directory - 3, 4 do
    if directory[index + 1] == 0 then -- otherwise the value is in another tag
      keys[directory[index]] = directory[index + 3]
    end
  end
  return keys
end

-- A pixel's size, how far north each row lies from the one before, and the first row's place.
local function placing(numbers)
  local size, tie, matrix = numbers[TAGS.PIXEL_SIZE] or {}, numbers[TAGS.TIE_POINT] or {}, numbers[TAGS.MATRIX] or {}
  if size[2] and tie[5] then
    return { across = math.abs(size[1]), down = math.abs(size[2]), step = -size[2], top = tie[5] + tie[2] * size[2] }
  elseif matrix[8] then
    local across, down = math.sqrt(matrix[1] ^ 2 + matrix[5] ^ 2), math.sqrt(matrix[2] ^ 2 + matrix[6] ^ 2)
    return { across = across, down = down, step = matrix[6], top = matrix[8] }
  end
end

local function ground_of(keys, place, cols, rows)
  local width, height, middle = place.across * cols, place.down * rows, place.top + place.step * rows / 2
  if keys[KEYS.MODEL] == GEOGRAPHIC then
    return ground.of_degrees(width, height, middle)
  elseif keys[KEYS.PROJECTION] == WEB_MERCATOR then
    return ground.of_mercator(width, height, middle)
  elseif keys[KEYS.MODEL] == PROJECTED or keys[KEYS.LENGTH_UNIT] then
    local metres = METRES_IN[keys[KEYS.LENGTH_UNIT]] or 1
    return ground.of_metres(width * metres, height * metres)
  end
end

local function stated(metadata, role)
  local number = tonumber(metadata:match('role="' .. role .. '">([^<]*)<') or "")
  return number and math.abs(number) < 1e9 and number or nil
end

---@param bytes string
---@param cols integer
---@param rows integer
---@return { no_data: number?, factor: number?, offset: number?, km: number[]?, south_up: boolean? }
function geotiff.notes(bytes, cols, rows)
  local tags = tiff_tags.read(bytes)
  local notes = { no_data = tonumber(tags.texts[TAGS.NO_DATA] or "") }
  local metadata, place = tags.texts[TAGS.METADATA] or "", placing(tags.numbers)
  local factor, offset = stated(metadata, "scale") or 1, stated(metadata, "offset") or 0
  if factor ~= 1 or offset ~= 0 then
    notes.factor, notes.offset = factor, offset
  end
  if place then
    notes.km = ground_of(keys_of(tags.numbers[TAGS.KEYS] or {}), place, cols, rows)
    notes.south_up = notes.km ~= nil and place.step > 0
  end
  return notes
end

return geotiff
