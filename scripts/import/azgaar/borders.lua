-- The export's states, as realms, and their provinces.
local Chart = require "import.azgaar.chart"
local fmap = require "fmap"
local outlines = require "import.azgaar.outlines"

local function numbers_of(areas)
  local live = {}
  for _, area in ipairs(areas) do
    live[area.i] = area.i
  end
  return live
end

-- The water by a shore goes with it, so that an outline runs offshore, and not to and fro across the drawn coast.
local function owners_of(chart)
  local source, states, provinces = chart.source, {}, {}
  local live_states, live_provinces = numbers_of(source.states), numbers_of(source.provinces)
  for cell, is_land in ipairs(source.cells.is_land) do
    local ashore, least = cell, math.huge
    for _, neighbor in ipairs(is_land and {} or chart.diagram:neighbors(cell)) do
      local dx, dy = source.cells.x[neighbor] - source.cells.x[cell], source.cells.y[neighbor] - source.cells.y[cell]
      if source.cells.is_land[neighbor] and dx * dx + dy * dy < least then
        ashore, least = neighbor, dx * dx + dy * dy
      end
    end
    local is_owned = source.cells.is_land[ashore]
    states[cell] = is_owned and live_states[source.cells.state[ashore]] or 0
    provinces[cell] = is_owned and live_provinces[source.cells.province[ashore]] or 0
  end
  return states, provinces
end

local function realm_of(state, rings, seat)
  local left, top, right, bottom = rings[1]:bounds()
  local realm = { id = Chart.id("realms", state.i), name = state.name, full_name = state.full_name, rings = rings }
  realm.x, realm.y, realm.bordered = (left + right) / 2, (top + bottom) / 2, true
  if seat then
    realm.capital, realm.x, realm.y = seat.id, seat.x, seat.y
  end
  return realm
end

return fmap.pass {
  name = "realms",
  needs = { "page_margin", "places" },
  gives = { "realms", "provinces", "places" },
  options = { file = "", fit = "auto" },
  run = function(world, options)
    local chart, result = Chart.of(world, options), { realms = {}, provinces = {}, places = {} }
    local states, provinces = owners_of(chart)
    local borders, places, realm_ids = outlines.borders(chart.diagram, states, provinces), {}, {}
    for index, place in ipairs(world.places) do
      result.places[index] = fmap.merged(place)
      places[place.id] = result.places[index]
    end

    local rings = outlines.rings(borders, states)
    for _, state in ipairs(chart.source.states) do
      if rings[state.i] then
        local realm = realm_of(state, rings[state.i], places[Chart.id("places", state.capital)])
        result.realms[#result.realms + 1], realm_ids[state.i] = realm, realm.id
      end
    end
    rings = outlines.rings(borders, provinces)
    for _, given in ipairs(chart.source.provinces) do
      if rings[given.i] then
        local province = { id = Chart.id("provinces", given.i), name = given.name, full_name = given.full_name }
        province.realm, province.rings = realm_ids[given.state], rings[given.i]
        table.insert(result.provinces, province)
      end
    end
    for _, burg in ipairs(chart.source.burgs) do
      local place = places[Chart.id("places", burg.i)]
      if place then
        place.realm = realm_ids[burg.state]
      end
    end
    return result
  end,
}
