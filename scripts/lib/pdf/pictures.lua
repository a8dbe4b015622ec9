-- The pictures within a PDF: paints, and what lies under the filters.
local fmap = require "fmap"

local pictures = {}

local MOST_SPENT = 1 << 23 -- bytes
local MOST_PIXELS = 400e6 -- of canvas:encode

local function image(file, width, height, channels, parts, more)
  local entries = "/Type/XObject/Subtype/Image/Width %d/Height %d/ColorSpace/%s/BitsPerComponent 8/Interpolate true"
    .. "/DecodeParms<</Predictor 15/Colors %d/Columns %d>>%s"
  local space = channels == 1 and "DeviceGray" or "DeviceRGB"
  return file:deflated(entries:format(width, height, space, channels, width, more or ""), parts)
end

---Writes a paint of canvas:marks, the first time.
---@param file PdfFile
---@param paint table
---@return string reference
function pictures.of_paint(file, paint)
  if not paint.reference then
    if paint.reduced then
      fmap.warn "a PDF holds tiles, a texture or a wash at 4096 pixels a side at most: a PNG has more detail"
    end
    local mask = paint.alphas and "/SMask " .. image(file, paint.width, paint.height, 1, { paint.alphas })
    paint.reference = image(file, paint.width, paint.height, 3, { paint.colors }, mask)
  end
  return paint.reference
end

-- A PNG file's data chunks make a stream that a PDF takes as it is. Each part holds whole chunks.
local function keep_data(parts)
  local spent = 0
  for index, part in ipairs(parts) do
    local data, position = {}, index == 1 and 9 or 1
    while position < #part do
      local length, kind = string.unpack(">I4c4", part, position)
      if kind == "IDAT" then
        data[#data + 1] = part:sub(position + 8, position + 7 + length)
      end
      position = position + 12 + length
    end
    parts[index] = table.concat(data)
    spent = spent + #part
    if spent > MOST_SPENT then
      spent = 0
      collectgarbage() -- or a poster's bands would be held three times over
    end
  end
  return parts
end

---Writes all that lies under a canvas's filters.
---@param file PdfFile
---@param canvas Canvas
---@param view View
---@return string reference
---@return number[] part x, y, width and height, as shares of the canvas
function pictures.backdrop(file, canvas, view)
  local width, height, crop = view.width, view.height, view.crop
  if not crop and width * height > MOST_PIXELS then
    local shrink = math.sqrt(MOST_PIXELS / (width * height))
    width, height = math.floor(width * shrink), math.floor(height * shrink)
    local message = "a PDF holds what lies under a filter at 400 million pixels at most: it is %dx%d, not %dx%d"
    fmap.warn(message:format(width, height, view.width, view.height))
  end
  crop = crop or { 0, 0, width, height }
  local parts = canvas:encode { width = width, height = height, crop = crop, filtered = true, parts = true }
  return image(file, crop[3], crop[4], 3, keep_data(parts)),
    { crop[1] / width, crop[2] / height, crop[3] / width, crop[4] / height }
end

return pictures
