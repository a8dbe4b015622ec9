-- Brings a world from each earlier format version to the next. Each function gets a settled world, and changes it.
local scale = require "runtime.world.scale"

local function place_at(world, x, y)
  for _, place in ipairs(world.places) do
    if math.abs(place.x - x) + math.abs(place.y - y) < 0.1 then
      return place.id
    end
  end
end

local function end_at(world, road, x, y)
  local id = place_at(world, x, y)
  for _, other in ipairs(id and {} or world.roads) do
    if other ~= road and other.points:nearest(x, y) < 0.5 then
      return other.id
    end
  end
  return id
end

local function holds(rings, x, y)
  local inside = false
  for _, ring in ipairs(rings) do
    inside = inside ~= ring:contains(x, y)
  end
  return inside
end

local function add_references(world)
  for _, realm in ipairs(world.realms) do
    realm.capital = realm.capital or place_at(world, realm.x, realm.y)
    for _, place in ipairs(world.places) do
      if place.realm == nil and holds(realm.rings, place.x, place.y) then
        place.realm = realm.id
      end
    end
  end
  for _, road in ipairs(world.roads) do
    road.from = road.from or end_at(world, road, road.points:get(1))
    road.to = road.to or end_at(world, road, road.points:get(#road.points))
  end
end

-- In version 1 the style held the scale. All of them agreed on the ground, but the engraving counted it in miles.
local function from_version_1(world, made_by)
  local own_style = not made_by.style or made_by.style:find "%.lua$"
  if world.scale == nil then
    world.scale = scale.usual((own_style and made_by.script or made_by.style) == "mistborn" and "miles" or nil)
  end
  add_references(world)
end

return { from_version_1 }
