-- The land in coats of watercolour: meadow over all, gold along the shore, and a colour for each kind of country.
local fmap = require "fmap"
local broad_noise = require "lib.broad_noise"
local survey = require "lib.survey"
local watercolor = require "lib.watercolor"

local COVERS = {
  { "desert", "sand", 0.6 },
  { "heath", "sand", 0.3 },
  { "ash", "shade", 0.16 },
  { "marsh", "marsh", 0.3 },
  { "tundra", "rock", 0.22 },
}
local PEAKS = { mountain = true, whitecap = true }

-- Where a label has kept the peaks off, bare colour would look like a stain.
local function under_peaks(map)
  local mask = map.world.page:copy()
  for _, symbol in ipairs(map.layout.symbols) do
    if PEAKS[symbol.kind] then
      mask:stamp({ symbol.x, symbol.y - symbol.size * 0.3 }, symbol.size * 1.05)
    end
  end
  return map.shown.mountains and mask:blur(3):step(0.2, 0.7) or 1
end

return fmap.layer {
  name = "tints",
  paint = function(map)
    local world, palette = map.world, map.palette
    local function ragged(size)
      return broad_noise(world.page, { size = size, octaves = 3, gain = 0.55, seed = map.random })
    end
    local shore, settling, brush = survey.shore(world), watercolor.settling(map), ragged(22)
    local ashore, elevation = shore:step(0, 3), (world.elevation or world.page) * under_peaks(map)
    local ice = survey.cover(world, "ice") * (world.elevation or world.page):below(0.3)
    local thawed = ice:peak() > 0 and 1 - ice:blur(8):step(0.2, 0.6) or 1 -- lowland ice is bare paper
    local function coat(field, level, color, alpha, uneven)
      watercolor.coat(map, {
        field = field,
        level = level,
        color = palette[color],
        alpha = alpha,
        settling = uneven and settling or nil,
        shift = 0.8,
      })
    end
    coat(shore:min(9 + brush * 7 - shore), 0, "gold", 0.42)
    coat((shore + brush * 4):min((0.42 - elevation) * 60) * thawed, 4.5, "meadow", 0.52, true)
    coat((ragged(130) + brush * 0.1) * shore:step(8, 30) * thawed, 0.2, "leaf", 0.16)
    for _, cover in ipairs(COVERS) do
      local mask = survey.cover(world, cover[1])
      if mask:peak() > 0 then
        coat((mask:blur(6) + brush * 0.36) * ashore, 0.5, cover[2], cover[3], cover[3] > 0.4)
      end
    end
    coat((elevation + brush * 0.04) * ashore, 0.3, "rock", 0.34)
    coat(((map.shown.forests and world.forest or world.page):blur(5) + brush * 0.15) * ashore, 0.33, "pine", 0.27)
  end,
}
