-- The flips in the top bits of a tile's number in a map. The diagonal one comes first.
local grid = require "fmap.grid"
local pictures = require "lib.tiles.pictures"

local flips = { HORIZONTAL = 0x80000000, VERTICAL = 0x40000000, DIAGONAL = 0x20000000, THIRD_TURN = 0x10000000 }
flips.ALL = 0xf0000000

local H, V, D = flips.HORIZONTAL, flips.VERTICAL, flips.DIAGONAL

---By variant: 0 to 3 turn anticlockwise, and 4 to 7 are their mirror images.
flips.OF_VARIANT = { [0] = 0, D | V, H | V, D | H, H, D | H | V, V, D }

---@param gid integer
---@return integer
function flips.variant_of(gid)
  for variant = 0, 7 do
    if flips.OF_VARIANT[variant] == gid & (H | V | D) then
      return variant
    end
  end
end

---Where a spot goes, as seen from a tile's middle.
---@param flags integer
---@param x number
---@param y number
---@return number x
---@return number y
function flips.spot(flags, x, y)
  if flags & D ~= 0 then
    x, y = y, x
  end
  return flags & H ~= 0 and -x or x, flags & V ~= 0 and -y or y
end

---@param flags integer
---@param picture Picture
---@return Picture
function flips.picture(flags, picture)
  if flags & (H | V | D) == 0 then
    return picture
  end
  local cols, rows = picture.red.cols, picture.red.rows
  if flags & D ~= 0 then
    cols, rows = rows, cols
  end
  local xs, ys = grid.new({ cols = cols, rows = rows }):coordinates()
  xs, ys = flags & H ~= 0 and cols - xs or xs, flags & V ~= 0 and rows - ys or ys
  if flags & D ~= 0 then
    xs, ys = ys, xs
  end
  return pictures.map(picture, function(channel)
    return channel:pick(xs, ys)
  end)
end

return flips
