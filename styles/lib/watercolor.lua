-- A coat of watercolour over a wide area: it misses its line, dries unevenly, and pools at its edge.
local raster = require "fmap.raster"
local broad_noise = require "lib.broad_noise"

local watercolor = {}

---How thickly the pigment settles over the page, about 0 to 1, with blooms where a wet drop pushed it aside.
---@param map Map
---@return Grid
function watercolor.settling(map)
  local function field(size, octaves, gain)
    return broad_noise(map.world.page, { size = size, octaves = octaves, gain = gain, seed = map.random })
  end
  local blooms = field(90, 5, 0.56):curve { { -1, 0 }, { 0.24, 0.03 }, { 0.31, 0.15 }, { 0.35, -0.07 }, { 0.8, -0.12 } }
  return 0.62 + field(120, 4, 0.6) * 0.3 + blooms
end

---Paints where a field is above a level.
---@param map Map
---@param coat { field: Grid, level: number, color: string, alpha: number, settling: Grid?, shift: number? }
function watercolor.coat(map, coat)
  local canvas, rings = map.canvas, {}
  for _, ring in ipairs(coat.field:contours(coat.level)) do
    rings[#rings + 1] = math.abs(ring:area()) > 30 and ring or nil
  end
  canvas:push { x = coat.shift or 0, y = (coat.shift or 0) * 0.7 }
  local ramp = { { 0, coat.color, 0 }, { 1.2, coat.color, math.min(1, coat.alpha * 1.9) } }
  canvas:fill(
    rings,
    coat.settling and raster.wash { field = coat.settling, ramp = ramp } or { color = coat.color, alpha = coat.alpha }
  )
  for _, ring in ipairs(rings) do
    canvas:stroke(ring, { color = coat.color, alpha = math.min(1, coat.alpha * 0.9 + 0.1), width = 0.9, wobble = 0.3 })
  end
  canvas:pop()
end

return watercolor
