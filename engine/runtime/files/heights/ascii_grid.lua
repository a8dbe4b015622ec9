-- Esri ASCII grids (.asc): lines of keys and values, and then the heights, row by row from the north.
local formats = require "runtime.files.picture_formats"
local ground = require "runtime.files.heights.ground"
local raster = require "fmap.raster"
local text_file = require "runtime.files.text"

local ascii_grid = {}

local MOST_SIDE = 32768
local KEYS = " ncols nrows xllcorner yllcorner xllcenter yllcenter cellsize dx dy nodata_value "

---@param bytes string
---@return boolean
function ascii_grid.is_one(bytes)
  local word = bytes:sub(1, 100):gsub("%z", ""):lower():match "^[\128-\255]*%s*([%a_]+)[%s,;]"
  return word ~= nil and KEYS:find(" " .. word .. " ", 1, true) ~= nil
end

local function line_at(text, position)
  local before = text:sub(1, position):gsub("\r\n?", "\n")
  return text_file.line_at(before, #before + 1)
end

local function shown(word)
  return (word:sub(1, 20):gsub("[^%g]", "?"))
end

-- A spreadsheet parts the header's words with its own separator.
local function plain_text(path, bytes)
  local text = bytes
  if bytes:sub(1, 100):find "[%z\239]" then
    text = text_file.decode(path, bytes)
  end
  local separator = text:match "^%s*[%a_]+([,;])"
  return separator and text:gsub(separator, " ") or text
end

local function header_of(text, fail)
  local header, position = {}, 1
  while true do
    local word, value, after = text:match("^%s*(%a[%w_]+)[ \t]+(%S+)()", position)
    if not word or word:lower() == "nan" then
      return header, position
    end
    local key = word:lower():gsub("^no_?data.*", "nodata_value")
    header[key], position = tonumber((value:gsub(",", "."))), after
    if not header[key] and KEYS:find(" " .. key .. " ", 1, true) and not value:lower():find "^%-?nan$" then
      fail('its %s on line %d is "%s", which is not a number', word, line_at(text, after - 1), shown(value))
    end
  end
end

-- A comma is a decimal mark, unless the heights have points too, or it stands where no such mark can.
local function without_commas(text, start)
  if not text:find(",", start, true) then
    return text
  end
  local parts_heights = text:find(".", start, true) or text:find(",%d*[,-]", start) or text:find(", ", start, true)
  return (text:gsub(",", parts_heights and " " or "."))
end

-- The file names no unit. Small cells that lie within the globe's degrees are in degrees.
local function ground_of(header, cols, rows)
  local across, down = header.cellsize or header.dx, header.cellsize or header.dy
  local west, south = header.xllcorner or header.xllcenter or 0, header.yllcorner or header.yllcenter or 0
  if not (across and down) or across == 1 and west == 0 then -- what programs write for no place
    return nil
  elseif down <= 1 and math.abs(west) <= 360 and south > -91 and south + down * rows < 91 then
    return ground.of_degrees(across * cols, down * rows, south + down * rows / 2)
  end
  return ground.of_metres(across * cols, down * rows)
end

---@param path string
---@param bytes string
---@param most_pixels integer
---@return Heightmap
---@return table notes
function ascii_grid.read(path, bytes, most_pixels)
  local function fail(problem, ...)
    formats.fail(path, "ASC", problem:format(...))
  end
  local text = plain_text(path, bytes)
  local header, start = header_of(text, fail)
  text = without_commas(text, start)
  local cols, rows = math.tointeger(header.ncols or 0) or 0, math.tointeger(header.nrows or 0) or 0
  if cols < 1 or rows < 1 then
    fail "its header needs ncols and nrows, as whole numbers"
  elseif math.max(cols, rows) > MOST_SIDE or cols * rows > most_pixels then
    fail("it has %dx%d heights, and the limit is %d a side and %d in all", cols, rows, MOST_SIDE, most_pixels)
  elseif cols * rows > #text then
    fail("it is too short for %dx%d heights: is it cut off?", cols, rows)
  end
  local values, count, stop = raster.numbers(text, start, cols, rows)
  local word = text:match("^[^\26]%S*", stop) -- old programs end a file with Ctrl-Z
  if count < cols * rows and word then
    fail('"%s" on line %d is not a number', shown(word), line_at(text, stop))
  elseif count < cols * rows then
    fail("it has %d of its %dx%d heights: is it cut off?", count, cols, rows)
  elseif word then
    fail("it has more than the %dx%d heights that its header says", cols, rows)
  end
  return { values = values }, { no_data = header.nodata_value, km = ground_of(header, cols, rows) }
end

return ascii_grid
