-- The parent's biomes and forests with finer edges and glades; and the copses and knolls, as named regions.
local biome_number = require "lib.biome_number"
local clip = require "lib.clip"
local fmap, grid, line = require "fmap", require "fmap.grid", require "fmap.line"
local forms = require("lib.wording").forms
local survey = require "lib.survey"
local worded = require "lib.worded"

local RAGGED = { size = 7, reach = 3 } -- in the parent's units
local CLEAR_OF_SHORE = 2.5
local KNOLL, COPSE = 18, { least = 15, most = 40, named = 23 } -- radii
local REGIONS = { knoll = "hills", copse = "forest" }
local COLD = 0.34

-- Where to read the parent for each cell: pushed about, and then to its own side of the parent's shore.
local function readings(world, sheet, random)
  local lens = sheet.lens
  local size = math.min(RAGGED.size * lens.scale, 300)
  local octaves, reach = math.floor(math.log(size / 5, 2)) + 1, RAGGED.reach * size / RAGGED.size / lens.scale
  local xs, ys = sheet:on_parent()
  xs = xs + sheet:noise(random:fork "x", size, octaves, 0.62) * reach
  ys = ys + sheet:noise(random:fork "y", size, octaves, 0.62) * reach
  local shore = survey.shore(lens.parent)
  local east, south = shore:sobel()
  local side = survey.shore(world):above(0) * 2 - 1
  local push = (CLEAR_OF_SHORE - shore:pick(xs, ys) * side):max(0) * side
  return xs + east:pick(xs, ys) * push, ys + south:pick(xs, ys) * push
end

local function region_of(site)
  local region, luck = { id = site.id, kind = REGIONS[site.kind], x = site.x, y = site.y }, site.luck
  region.name = worded(luck:pick(forms[site.kind]), site.word)
  local ring = line.ellipse(0, 0, KNOLL * 1.2, KNOLL * 0.85)
  if site.kind == "copse" then
    local radius, stretch = COPSE.least + (COPSE.most - COPSE.least) * luck() * luck(0.5, 1), luck(1, 1.6)
    ring = line.ellipse(0, 0, radius * stretch, radius / stretch):resample(2):wobble(radius * 0.3, radius * 0.8, luck)
    ring = ring:wobble(2.5, 8, luck):move { angle = luck(-1, 1) }
    region.name = radius > COPSE.named and region.name or nil
  end
  region.rings = { ring:move { x = site.x, y = site.y } }
  return region
end

local function plant(result, world, ring, site)
  local is_cold = world.temperature and world.temperature:at(site.x, site.y) < COLD
  local number = is_cold and biome_number(result.biomes, "conifer", "pine forest")
    or biome_number(result.biomes, "broadleaf", "forest")
  result.biome:fill(ring, number)
  result.forest:fill(ring)
end

-- A marsh has dry ground in it, and that is where people live.
local function drain_marshes(result, world, glades)
  local marsh = survey.cover(fmap.merged(result, { page = world.page }), "marsh")
  if marsh:peak() > 0 then
    local wet = glades:blur(9):above(0.8)
    for _, site in ipairs(world.zooming.sites) do
      wet:stamp({ site.x, site.y }, 27, 0)
    end
    result.biome = result.biome:mix(biome_number(result.biomes, "grass", "grassland"), marsh * wet:blur(6):below(0.5))
  end
end

return fmap.pass {
  name = "cover",
  needs = { "zooming", "land", "lakes", "regions", "temperature?" },
  gives = { "biome", "biomes", "forest", "regions" },
  run = function(world, _, random)
    local parent, sheet = world.zooming.parent, world.zooming.lens:page(world.page)
    local dry = survey.shore(world):above(0)
    local result = { biomes = { { name = "sea" }, { name = "grassland", cover = "grass" } }, biome = dry + 1 }
    local xs, ys = readings(world, sheet, random)
    if parent.biome and parent.biomes then
      result.biomes, result.biome = fmap.merged(parent.biomes), (parent.wild_biome or parent.biome):pick(xs, ys)
    end
    local waters = result.biome:copy()
    local glades = sheet:noise(random:fork "glades", 110, 3, 0.5):below(0.7 - math.min(sheet.lens.scale, 5) * 0.085)
    result.forest = (parent.forest or grid.new { like = parent.page }):pick(xs, ys) * glades
    drain_marshes(result, world, glades)
    result.regions = fmap.merged(world.regions)
    for _, site in ipairs(world.zooming.sites) do
      if REGIONS[site.kind] then
        local region = region_of(site)
        if site.kind == "copse" then
          plant(result, world, region.rings[1], site)
        end
        region.rings = clip.rings(region.rings, clip.box(world, 0))
        result.regions[#result.regions + 1] = region.rings[1] and region.name and region or nil
      end
    end
    result.forest = result.forest * dry
    result.biome = result.biome:mix(waters, 1 - dry)
    return result
  end,
}
