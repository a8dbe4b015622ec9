-- The picture that a world starts from. It covers the whole page.
local fmap = require "fmap"
local reading = require "lib.pictures.reading"

local user_picture = {}

local read = {}

local function from_raw(path)
  local map = fmap.read_heights(path)
  local shades = map.values / map.white
  return { red = shades, green = shades, blue = shades, alpha = shades * 0 + 1 }
end

---@param path string a picture or a .r16 file
---@return table
function user_picture.read(path)
  if not read[path] then
    local raw = path:lower():find "%.r16$" or path:lower():find "%.raw$"
    read[path] = reading(raw and from_raw or fmap.read_picture, path)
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
