-- The picture that a world starts from. It covers the whole page.
local fmap, grid = require "fmap", require "fmap.grid"

local user_picture = {}

local read = {}

-- Headerless 16-bit samples, square, with the bottom row first, as game engines keep terrain.
local function from_raw(path)
  local bytes = fmap.read_bytes(path)
  local side = math.floor(math.sqrt(#bytes / 2) + 0.5)
  if side < 2 or side * side * 2 ~= #bytes then
    fmap.reject(
      path,
      nil,
      ("a raw heightmap is a square of 16-bit samples, and %d bytes are not: is it cut off?"):format(#bytes)
    )
  end
  local heights = grid.from_bytes { cols = side, rows = side, data = bytes }
  local xs, ys = heights:coordinates()
  heights = heights:pick(xs, side - ys)
  return { red = heights, green = heights, blue = heights, alpha = heights * 0 + 1 }
end

---@param path string a PNG, JPEG or .r16 file
---@return table
function user_picture.read(path)
  if not read[path] then
    local raw = path:lower():find "%.r16$" or path:lower():find "%.raw$"
    local ok, picture = pcall(raw and from_raw or fmap.read_picture, path)
    if not ok then
      fmap.reject(
        path,
        nil,
        (tostring(picture):gsub('^(cannot read the %u+ file) ".*"', "%1"):gsub("^.-%.r%w%w: ", ""))
      )
    end
    read[path] = picture
  end
  return read[path]
end

---The size of a map of the picture's shape.
---@param path string
---@return integer width
---@return integer height
function user_picture.size(path)
  local red = user_picture.read(path).red
  local scale = 2400 / math.max(red.cols, red.rows)
  return math.max(math.floor(red.cols * scale + 0.5), 240), math.max(math.floor(red.rows * scale + 0.5), 240)
end

---One channel, stretched over the page.
---@param channel Grid
---@param world World
---@return Grid
function user_picture.on_page(channel, world)
  local across, down, xs, ys = channel.cols / world.width, channel.rows / world.height, world.page:coordinates()
  local reduction = math.min(across, down) * world.page.cell
  return (reduction > 1.5 and channel:blur(reduction * 0.4) or channel):warp(xs * (across - 1), ys * (down - 1))
end

return user_picture
