local Folder = require "spec.support.folder"

local COLS, ROWS, WIDTH, HEIGHT = 40, 35, 1000, 750
local ACROSS, DOWN = 17, 9 -- hexes from the first window to the second
local DX, DY, CLOSE = ACROSS * WIDTH / COLS, DOWN * HEIGHT / ROWS, 0.05

local function distance_to(points, x, y)
  local least = math.huge
  for index = 2, #points do
    local a, b = points[index - 1], points[index]
    local dx, dy = b[1] - a[1], b[2] - a[2]
    local share = math.max(0, math.min(1, ((x - a[1]) * dx + (y - a[2]) * dy) / (dx * dx + dy * dy + 1e-12)))
    least = math.min(least, math.sqrt((a[1] + dx * share - x) ^ 2 + (a[2] + dy * share - y) ^ 2))
  end
  return least
end

local function whole_id(feature)
  return (feature.id:gsub("^(%a+%-[^-]+)%-%d+$", "%1"))
end

local function passes_through(feature, x, y)
  if feature.points then
    return distance_to(feature.points, x, y) < CLOSE
  end
  return math.abs(feature.x - x) < CLOSE and math.abs(feature.y - y) < CLOSE
end

local function has_twin(list, feature, x, y)
  local id = feature.points and whole_id(feature) or feature.id
  for _, other in ipairs(list) do
    if (other.id == id or other.points and other.id:find(id, 1, true)) and passes_through(other, x, y) then
      return other.name == feature.name and other.kind == feature.kind and other.population == feature.population
    end
  end
end

-- How many points of one window's list lie on the other, which must have them all.
local function count_shared(list, others, dx, dy)
  local count = 0
  for _, feature in ipairs(list) do
    for _, point in ipairs(feature.points or { { feature.x, feature.y } }) do
      local x, y = point[1] + dx, point[2] + dy
      if math.min(x, y, WIDTH - x, HEIGHT - y) > 0 then
        assert(has_twin(others, feature, x, y), (feature.id or feature.kind) .. " differs")
        count = count + 1
      end
    end
  end
  return count
end

local function check_rivers(world)
  for _, river in ipairs(world.rivers) do
    for index = 2, #river.points do
      assert(river.points[index][3] <= river.points[index - 1][3], river.id .. " runs uphill")
    end
    local x, y = table.unpack(river.points[#river.points])
    local least = river.ends == "edge" and math.min(x, y, WIDTH - x, HEIGHT - y) or math.huge
    for _, other in ipairs(river.ends == "river" and world.rivers or {}) do
      least = other == river and least or math.min(least, distance_to(other.points, x, y))
    end
    for _, area in ipairs(river.ends == "sea" and world.land or {}) do
      for _, ring in ipairs(area.rings) do
        least = math.min(least, distance_to(ring, x, y))
      end
    end
    assert(least < 1, river.id .. " ends in nothing")
  end
end

local function check_places(world)
  local by_id, names = {}, {}
  for _, place in ipairs(world.places) do
    assert(not names[place.name], place.name .. " comes twice")
    assert.is_number(place.population)
    by_id[place.id], names[place.name] = place, true
  end
  for _, road in ipairs(world.roads) do
    for tip, point in pairs { from = road.points[1], to = road.points[#road.points] } do
      local place, x, y = by_id[road[tip]], point[1], point[2]
      local away = place and math.abs(place.x - x) + math.abs(place.y - y) or math.min(x, y, WIDTH - x, HEIGHT - y)
      assert(away < CLOSE, road.id .. " ends in nothing")
    end
  end
end

describe("an endless world", function()
  local folder
  local function window(seed, x, y)
    folder:fmap(("endless --seed %d --set x=%d --set y=%d -o a.json --size 200x150 --report r.json"):format(seed, x, y))
    return folder:json "a.json", folder:json "r.json"
  end
  before_each(function()
    folder = Folder.new()
  end)
  after_each(function()
    folder:remove()
  end)

  for seed, origin in ipairs { -20, 998999901 } do
    it("has the same rivers, roads, places and symbols in two windows near " .. origin, function()
      local first, first_report = window(seed, origin, -origin)
      local second, second_report = window(seed, origin + ACROSS, DOWN - origin)
      for _, list in ipairs { "rivers", "roads", "places", "bridges" } do
        local shared = count_shared(first[list], second[list], -DX, -DY)
        assert.is_true(shared > 0 or list == "bridges", list)
        count_shared(second[list], first[list], DX, DY)
      end
      assert.is_true(count_shared(first_report.symbols, second_report.symbols, -DX, -DY) > 20)
      check_rivers(first)
      check_places(first)
    end)
  end

  it("has a window of one hex", function()
    folder:fmap "endless --seed 1 --set cols=1 --set rows=1 --size 200x150 -o a.png -o a.json"
    check_places(folder:json "a.json")
  end)
end)
