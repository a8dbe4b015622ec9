-- The names that an author gave to oceans and islands. Each takes the place of one that would be invented.
local Chart = require "import.azgaar.chart"
local fmap = require "fmap"
local survey = require "lib.survey"

local KINDS = { ocean = "sea", island = "island" }

-- For each named feature, the middle of its cell that is farthest from both the coast and the page's edge.
local function hearts_of(chart, world)
  local hearts, room = {}, survey.coast(world):abs():min(survey.inset(world) - world.page_margin)
  for cell, x, y in chart.middles:each() do
    local number = chart.source.cells.feature[cell]
    local feature = chart.source.features[number]
    local is_named = feature and feature.name and KINDS[feature.type]
    if is_named and not (hearts[number] and hearts[number].room >= room:at(x, y)) then
      hearts[number] = { x = x, y = y, room = room:at(x, y) }
    end
  end
  return hearts
end

local function outline_round(world, spot)
  for index = #world.land, 1, -1 do
    if world.land[index].rings[1]:contains(spot.x, spot.y) then
      return world.land[index].rings[1]
    end
  end
end

local function is_replaced(region, given)
  for _, named in ipairs(given) do
    if named.kind == region.kind and (not region.rings or region.rings[1]:contains(named.x, named.y)) then
      return true
    end
  end
  return false
end

return fmap.pass {
  name = "feature_names",
  needs = { "page_margin", "land", "regions?" },
  gives = { "regions" },
  options = { file = "", fit = "auto" },
  run = function(world, options)
    local chart, regions = Chart.of(world, options), {}
    for number, heart in pairs(hearts_of(chart, world)) do
      local feature = chart.source.features[number]
      local outline = feature.type == "island" and outline_round(world, heart)
      local region = { kind = KINDS[feature.type], name = feature.name, x = heart.x, y = heart.y }
      regions[#regions + 1], region.rings = region, outline and { outline } or nil
    end
    local given = fmap.merged(regions)
    for _, region in ipairs(world.regions or {}) do
      regions[#regions + 1] = not is_replaced(region, given) and region or nil
    end
    return { regions = regions }
  end,
}
