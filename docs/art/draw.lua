-- Draws the shipped tilesets' pictures. `make tilesets` runs it.
local raster = require "fmap.raster"

local sheet = {}

-- Drawn on white and on black: what differs between the two is how clear each pixel is.
local function picture_of(width, height, draw)
  local function on(ground)
    local canvas = raster.canvas(width, height)
    canvas:fill({ -1, -1, width + 1, -1, width + 1, height + 1, -1, height + 1 }, ground)
    draw(canvas)
    return canvas:pixels { width = width, height = height }
  end
  local dark, light = on "#000", on "#fff"
  local alpha = (1 - (light.green - dark.green)):clamp(0, 1)
  local seen = alpha:max(1e-3)
  return { red = dark.red / seen, green = dark.green / seen, blue = dark.blue / seen, alpha = alpha }
end

---@param name string a path under tilesets, or one that starts with a slash from the project's root
---@param width integer
---@param height integer
---@param draw fun(canvas: userdata)
function sheet.save(name, width, height, draw)
  local file <close> = assert(io.open((name:match "^/(.*)" or "tilesets/" .. name) .. ".png", "wb"))
  file:write(raster.encode(picture_of(width, height, draw)))
end

for _, name in ipairs(arg) do
  dofile("docs/art/" .. name .. ".lua")(sheet)
end
