-- Relaxed random polygons, an island's shape on them, and elevation that rises from its coast.
local fmap, grid, noise, voronoi = require "fmap", require "fmap.grid", require "fmap.noise", require "fmap.voronoi"
local SHAPES = require "data.island_shapes"
local island = require "lib.island"

return fmap.pass {
  name = "polygon_terrain",
  gives = { "polygons" },
  options = {
    cells = 6000,
    relax = 2,
    shape = false, -- a name in data/island_shapes.lua, or a function like those there; "noise" by default
    wet_share = 0.3, -- of its corners make a cell water
    land_step = 1,
    water_step = 0.01,
    flatness = 1.1,
  },
  run = function(world, options, random)
    local shape = type(options.shape) == "function" and options.shape
      or fmap.choose(SHAPES, options.shape or "noise", "shape")
    local xs, ys = grid.new({ like = world.page, cell = 3 }):coordinates()
    local dry = shape(xs / world.width * 2 - 1, ys / world.height * 2 - 1, random:fork "shape")

    local points = noise.uniform { width = world.width, height = world.height, count = options.cells, seed = random }
    local relaxed = voronoi.new { points = points, bounds = { 0, 0, world.width, world.height }, relax = options.relax }
    local sites = relaxed:points():round()
    local mesh = island.mesh(world, sites)
    local terrain = island.terrain(mesh, 1 - dry:pick(mesh.corners:positions()):above(0), options.wet_share)
    local elevation = island.elevation(mesh, terrain, options)
    local cells = { terrain = terrain, elevation = mesh.centres:mean_touching(elevation):round() }
    return { polygons = { sites = sites, cells = cells, corners = { elevation = elevation } } }
  end,
}
