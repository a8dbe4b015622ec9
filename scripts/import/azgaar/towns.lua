-- Every burg of the export, ranked: the capitals first, and then by population.
local Chart = require "import.azgaar.chart"
local Footing = require "import.azgaar.footing"
local fmap = require "fmap"

local KINDS = { city = "town", town = "town", fort = "castle", monastery = "tower" } -- by group; else a village
local LEAST_TOWN = 2 -- Azgaar's measure of population, for an export that has no groups
local NOTICEABLE = 2 -- cells that a town may be moved with no warning

local function kind_of(burg, is_capital)
  if is_capital then
    return "city"
  end
  return KINDS[burg.group] or burg.size >= LEAST_TOWN and "town" or "village"
end

local function ranked(source)
  local capitals, burgs = {}, fmap.merged(source.burgs)
  for _, state in ipairs(source.states) do
    capitals[state.capital] = true
  end
  table.sort(burgs, function(a, b)
    if capitals[a.i] ~= capitals[b.i] then
      return capitals[a.i] == true
    end
    return a.size > b.size
  end)
  return burgs, capitals
end

local function site_of(chart, footing, burg)
  local x, y = chart:on_page(burg.x, burg.y)
  local dry_x, dry_y = footing:dry(x, y, 1200)
  local name = burg.name or "burg " .. burg.i
  if not dry_x then
    fmap.reject(chart.path, nil, ("there is no dry land for %s"):format(name))
  elseif math.abs(dry_x - x) + math.abs(dry_y - y) > NOTICEABLE * math.max(chart.spacing, 6) then
    chart:warn(("%s has no dry ground where it lies, and is moved to the nearest"):format(name))
  end
  return dry_x, dry_y
end

return fmap.pass {
  name = "settlements",
  needs = { "page_margin", "land", "lakes", "rivers" },
  gives = { "places", "crowded" },
  options = { file = "", fit = "auto" },
  run = function(world, options)
    local chart, footing, places = Chart.of(world, options), Footing.new(world), {}
    local burgs, capitals = ranked(chart.source)
    for rank, burg in ipairs(burgs) do
      local place = { id = Chart.id("places", burg.i), name = burg.name, kind = kind_of(burg, capitals[burg.i]) }
      place.rank, place.population, place.group = rank, burg.population, burg.group
      place.port = burg.is_port and true or nil
      place.x, place.y = site_of(chart, footing, burg)
      places[rank] = place
    end
    return { places = places, crowded = true }
  end,
}
