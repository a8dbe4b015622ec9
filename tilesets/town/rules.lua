-- A walled town among fields. Sockets are north, east, south, west; their parts run left to right or top to bottom.
local corners = require "lib.tiles.corners"
local noise = require "fmap.noise"

local ROAD, STREET, WALL = "out-road-out", "in-road-in", "out-wall-in"

local function tile(weight, ...)
  return { weight = weight, sockets = table.concat({ ... }, " ") }
end

local function rough_circle(x, y)
  local bumps = noise.field { like = x, size = x.cols / 3, seed = math.random(1e6) } * 0.05
  return (((x - 0.5) ^ 2 + (y - 0.5) ^ 2):sqrt() + bumps):step(0.35, 0.27)
end

return {
  turns = true,
  where = corners({ out = 0, ["in"] = 1 }, rough_circle),
  tiles = {
    meadow = tile(9, "out", "out", "out", "out"),
    meadow_tree = tile(4, "out", "out", "out", "out"),
    meadow_wood = tile(4, "out", "out", "out", "out"),
    meadow_wheat = tile(2, "out", "out", "out", "out"),
    meadow_greens = tile(1, "out", "out", "out", "out"),
    road = tile(4, ROAD, "out", ROAD, "out"),
    road_bend = tile(0.5, ROAD, ROAD, "out", "out"),
    road_fork = tile(0.3, ROAD, ROAD, ROAD, "out"),
    road_farm = tile(0.1, ROAD, "out", "out", "out"),

    wall = tile(5, "out", WALL, "in", WALL),
    wall_tower = tile(1.5, "out", WALL, "in", WALL),
    wall_corner = tile(1.5, "out", WALL, WALL, "out"),
    wall_nook = tile(1, "in", "in-wall-out", "in-wall-out", "in"),
    gate = tile(3, ROAD, WALL, STREET, WALL),

    houses = tile(1, "in", "in", "in", "in"),
    houses_garden = tile(1, "in", "in", "in", "in"),
    street = tile(5, STREET, "in", STREET, "in"),
    street_bend = tile(1.5, STREET, STREET, "in", "in"),
    street_fork = tile(3, STREET, STREET, STREET, "in"),
    street_court = tile(0.3, STREET, "in", "in", "in"),
    market = tile(1, STREET, STREET, STREET, STREET),
    keep = tile(1, STREET, "in", "in", "in"),
  },
  forbid = { { "wall_tower", { "wall_*", "gate" } } },
  border = { all = { "meadow*", "road*" } },
  constraints = {
    { connect = "wall" },
    { connect = "road" },
    { count = "keep", min = 1, max = 1 },
    { count = "market", min = 1, max = 3 },
    { count = "gate", min = 3 },
    { separate = "gate", distance = 5 },
  },
}
