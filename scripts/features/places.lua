-- Settlements. `realm` is the one that a place lies in.
local fmap, grid = require "fmap", require "fmap.grid"

local function dry_ground(world)
  local dry = grid.new { like = world.page }
  for _, area in ipairs(world.land) do
    dry = dry:max(grid.new({ like = dry }):fill(area.rings))
  end
  for _, lake in ipairs(world.lakes or {}) do
    dry:fill(lake.rings, 0)
  end
  return dry
end

-- A place may have been given its rank, or have become secret since it got one.
local function with_ranks_closed(told, whole)
  if #told.places == #whole.places then
    return told.places
  end
  local places, gaps = {}, {}
  for _, place in ipairs(whole.places) do
    gaps[#gaps + 1] = place.secret and math.type(place.rank) and place.rank or nil
  end
  for index, place in ipairs(told.places) do
    places[index] = fmap.merged(place)
    for _, gap in ipairs(gaps) do
      if math.type(place.rank) and gap < place.rank then
        places[index].rank = places[index].rank - 1
      end
    end
  end
  return places
end

return fmap.feature {
  name = "places",
  order = 9,
  has = { kind = "string", x = "number", y = "number" },
  kinds = { city = {}, town = {}, village = {}, hamlet = {}, mill = {}, ford = {}, castle = {}, tower = {}, ruin = {} },
  names = true,
  label = { way = "town", turn = 1, look = "place", report = "place" },
  layer = "towns",
  hidden_by = "towns",
  traces = { forest = "wild_forest", biome = "wild_biome" },
  misfit = function(world, x, y)
    if (world.land or {})[1] and dry_ground(world):at(x, y) < 0.5 then
      return "that is not dry land"
    end
  end,
  concealed = with_ranks_closed,
}
