-- The one paint for all water. Rivers and the sea share it, so a mouth shows no seam.
local raster = require "fmap.raster"
local broad_noise = require "lib.broad_noise"
local remembered = require "lib.remembered"
local survey = require "lib.survey"

local water = {}

local paints = setmetatable({}, { __mode = "k" }) -- by layout, which is new for each drawing

---A colour some way between two others.
---@param from string
---@param to string
---@param share number
---@return string
function water.between(from, to, share)
  local a, b, bytes = { raster.color(from) }, { raster.color(to) }, {}
  for channel = 1, 3 do
    bytes[channel] = math.floor((a[channel] + (b[channel] - a[channel]) * share) * 255 + 0.5)
  end
  return ("#%02x%02x%02x"):format(table.unpack(bytes))
end

local mottled_shore = remembered({ "page", "land", "lakes", "title" }, function(world)
  local shore = survey.shore(world)
  return shore * (1 + broad_noise(shore, { size = 70, octaves = 4, gain = 0.6, seed = world.title or "" }) * 0.55)
end)

local function new_paint(world, palette)
  local function diluted(share)
    return water.between(palette.paper, palette.sea, share)
  end
  return raster.wash {
    field = mottled_shore(world),
    ramp = {
      { -130, diluted(0.17) },
      { -50, diluted(0.3) },
      { -13, diluted(0.52) },
      { -1, water.between(palette.paper, palette.shallows, 0.75) },
      { 14, diluted(0.7) },
    },
  }
end

---@param map Map
---@return Paint paint
function water.paint(map)
  paints[map.layout] = paints[map.layout] or new_paint(map.world, map.palette)
  return paints[map.layout]
end

return water
