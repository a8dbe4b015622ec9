-- A side view, with sky above and ground below. Sockets are north, east, south, west.
-- `where` multiplies a weight. Its x and y are grids that run from 0 to 1 across the map.
local function near(height, spread)
  return function(_, y)
    return (-((y - height) / spread) ^ 2):exp()
  end
end

local function surface(sockets, weight, mirror)
  return { sockets = sockets, weight = weight, where = near(0.66, 0.1), mirror = mirror }
end

return {
  tiles = {
    sky = { sockets = "air air air air", weight = 30, where = near(0, 0.5) },
    birds = { sockets = "air air air air", weight = 0.5, where = near(0.2, 0.2) },
    cloud = { sockets = "air air air air", weight = 1.2, where = near(0.1, 0.2) },
    cloud_left = { sockets = "air cloud air air", weight = 0.8, where = near(0.1, 0.15) },
    cloud_right = { sockets = "air air air cloud", weight = 0.8, where = near(0.1, 0.15) },
    ledge_end = { sockets = "air ledge air air", weight = 4.5, where = near(0.4, 0.17), mirror = true },
    ledge = { sockets = "air ledge air ledge", weight = 3, where = near(0.4, 0.17) },

    turf = surface("air turf earth turf", 2),
    turf_bush = surface("air turf earth turf", 1.5),
    turf_flowers = surface("air turf earth turf", 1.5),
    turf_tree = surface("trunk turf earth turf", 4),
    tree_crown = surface("air air trunk air", 0.01),
    turf_cottage = surface("wall turf earth turf", 1.5),
    cottage_roof = surface("air air wall air", 0.01),
    slope_foot = surface("air-slope earth earth turf", 4, true),
    slope_top = surface("air turf air-slope air", 4, true),
    cliff_foot = surface("air-cliff earth earth turf", 1.2, true),
    cliff_top = surface("air turf air-cliff air", 1.2, true),
    pond_bank = surface("air pond earth turf", 1.2, true),
    pond = surface("air pond earth pond", 0.25),

    earth = { sockets = "earth earth earth earth", weight = 30, where = near(1, 0.3), mirror = true },
    earth_stone = { sockets = "earth earth earth earth", weight = 3, where = near(1, 0.3), mirror = true },
    earth_bone = { sockets = "earth earth earth earth", weight = 0.8, where = near(1, 0.3) },
    cave_left = { sockets = "earth cave earth earth", weight = 0.5, where = near(1, 0.3) },
    cave_right = { sockets = "earth earth earth cave", weight = 0.5, where = near(1, 0.3) },
  },
  forbid = {
    { "ledge*", "south", { "turf*", "ledge*", "pond*", "*_top", "tree_crown", "cottage_roof" } }, -- room to jump
    { "cloud*", "south", "cloud*" },
  },
  border = { top = { "sky", "cloud*", "birds" }, bottom = "earth*" },
}
