-- Esri ASCII grids (.asc): lines of keys and values, and then the heights, row by row from the north.
local formats = require "runtime.files.picture_formats"
local ground = require "runtime.files.heights.ground"
local raster = require "fmap.raster"

local ascii_grid = {}

local MOST_SIDE = 32768

local function start_of(text)
  return text:find "^\u{feff}" and 4 or 1
end

---@param text string
---@return boolean
function ascii_grid.is_one(text)
  local word = text:sub(start_of(text), 100):lower():match "^%s*(%a+)%s"
  return word == "ncols" or word == "nrows"
end

local function header_of(text)
  local header, position = {}, start_of(text)
  while true do
    local key, value, after = text:match("^%s*(%a[%w_]+)[ \t]+(%S+)()", position)
    if not key or key:lower() == "nan" then
      return header, position
    end
    header[key:lower()], position = tonumber(value), after
  end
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
---@param text string
---@param most_pixels integer
---@return Heightmap
---@return table notes
function ascii_grid.read(path, text, most_pixels)
  local function fail(problem, ...)
    formats.fail(path, "ASC", problem:format(...))
  end
  if text:find(",", 1, true) then -- a decimal comma
    text = text:gsub(",", ".")
  end
  local header, start = header_of(text)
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
    local _, breaks = text:sub(1, stop):gsub("\n", "")
    fail('"%s" on line %d is not a number', word:sub(1, 20):gsub("[^%g]", "?"), breaks + 1)
  elseif count < cols * rows then
    fail("it has %d of its %dx%d heights: is it cut off?", count, cols, rows)
  elseif word then
    fail("it has more than the %dx%d heights that its header says", cols, rows)
  end
  return { values = values }, { no_data = header.nodata_value, km = ground_of(header, cols, rows) }
end

return ascii_grid
