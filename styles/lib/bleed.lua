-- The layer that runs the page's edge on past it, for vector files. A picture of pixels repeats its own edge.
local fmap, line = require "fmap", require "fmap.line"

local SAMPLES = 400 -- along the longer side
local SHADES = 51 -- so that like neighbours become one shape

local function color_at(picture, col, row)
  local parts = {}
  for index, channel in ipairs { "red", "green", "blue" } do
    parts[index] = math.floor(math.max(0, math.min(picture[channel]:get(col, row), 1)) * SHADES + 0.5) * 255 // SHADES
  end
  return ("#%02x%02x%02x"):format(table.unpack(parts))
end

-- Each band runs to the far end, under the next, so that no hairline shows between them.
local function paint_side(canvas, count, color_of, band)
  local last
  for index = 0, count - 1 do
    local color = color_of(index)
    if color ~= last then
      canvas:fill(band(index / count), color)
    end
    last = color
  end
end

return fmap.layer {
  name = "bleed",
  options = { width = 0 },
  paint = function(map)
    local canvas, width, height, beyond = map.canvas, map.world.width, map.world.height, map.options.width + 1
    local step = math.max(width, height) / SAMPLES
    local cols, rows = math.max(math.floor(width / step), 1), math.max(math.floor(height / step), 1)
    local picture = canvas:pixels { width = cols, height = rows }
    for far = 0, 1 do
      paint_side(canvas, cols, function(col)
        return color_at(picture, col, far * (rows - 1))
      end, function(share)
        local from = share > 0 and share * width or -beyond
        return line.box(from, far * (height + beyond) - beyond, width + beyond - from, beyond)
      end)
      paint_side(canvas, rows, function(row)
        return color_at(picture, far * (cols - 1), row)
      end, function(share)
        return line.box(far * (width + beyond) - beyond, share * height, beyond, height * (1 - share))
      end)
    end
  end,
}
