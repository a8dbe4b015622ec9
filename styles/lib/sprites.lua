-- The user's own art: PNG pictures that stand on the middle of their lower edge.
local fmap, line, raster = require "fmap", require "fmap.line", require "fmap.raster"
local pictures = require "lib.tiles.pictures"

local sprites = {}

---@class Sprite in a frame in which it is 1 wide
---@field paint Paint
---@field box Line
---@field mask Line[] rings that hide what is behind it
---@field zone Line[] rings in which no other sprite may stand

-- Each set pixel is carried on to the picture's edge, in steps that double.
local function smeared(mask, dx, dy)
  for power = 0, math.ceil(math.log(math.max(mask.cols, mask.rows), 2)) do
    mask = mask:max(mask:resample { x = -dx * 2 ^ power, y = -dy * 2 ^ power })
  end
  return mask
end

-- What has ink above it and on both sides, so that a bare outline hides its inside too.
local function silhouette(alpha)
  local ink = alpha:above(0.4)
  return smeared(ink, 0, 1) * smeared(ink, 1, 0) * smeared(ink, -1, 0)
end

local function rings_of(mask, picture)
  local rings, width, height = mask:contours(0.5), picture.red.cols, picture.red.rows
  for index, ring in ipairs(rings) do
    rings[index] = ring:move { x = -0.5, y = -height / width, scale = 1 / width }
  end
  return rings
end

-- A mask is drawn in white on black, or in any colour on a clear ground.
local function drawn_mask(path, picture)
  local mask = fmap.read_picture(path)
  if mask.red.cols ~= picture.red.cols or mask.red.rows ~= picture.red.rows then
    error(('"%s" must be %dx%d pixels, like its sprite'):format(path, picture.red.cols, picture.red.rows))
  end
  return (1 - mask.alpha):peak() > 0.5 and mask.alpha or mask.green
end

local function read(files, name)
  local picture = fmap.read_picture(files[name])
  local mask = files[name .. ".mask"] and drawn_mask(files[name .. ".mask"], picture) or silhouette(picture.alpha)
  local tall, _, ys = picture.red.rows / picture.red.cols, mask:coordinates()
  local zone = files[name .. ".zone"] and rings_of(drawn_mask(files[name .. ".zone"], picture), picture)
  local spread = math.max(mask:mean(ys:above(mask.rows / 2)) or 0, 0.3) * 0.6
  return {
    paint = raster.texture { picture = picture, x = -0.5, y = -tall, scale = 1 / picture.red.cols },
    box = line.box(-0.5, -tall, 1, tall),
    mask = rings_of(mask, picture),
    zone = zone or { line.ellipse(0, 0, spread, spread * math.min(tall, 1) * 0.8) },
  }
end

---Every NAME.png in a folder beside your style, each with its NAME.mask.png and NAME.zone.png if it has them.
---@param folder string
---@return Sprite[]
function sprites.folder(folder)
  local files, list = pictures.in_folder(folder), {}
  for name in pairs(files) do
    list[#list + 1] = not (name:find "%.mask$" or name:find "%.zone$") and read(files, name) or nil
  end
  return list[1] and list or error(('there is no PNG file in "%s"'):format(folder))
end

---Marks a symbol's zone in a grid, unless it would stand in another's.
---@private
---@param zones Grid
---@param symbol { x: number, y: number, size: number, sprite: Sprite }
---@return boolean placed
function sprites.claim(zones, symbol)
  if zones:at(symbol.x, symbol.y) > 0.5 then
    return false
  end
  for _, ring in ipairs(symbol.sprite.zone) do
    zones:fill(ring:move { x = symbol.x, y = symbol.y, scale = symbol.size })
  end
  return true
end

---@private
---@param pen Pen
---@param symbol { sprite: Sprite }
function sprites.draw(pen, symbol)
  pen:hide(symbol.sprite.mask)
  pen.canvas:fill(symbol.sprite.box, symbol.sprite.paint)
end

return sprites
