-- A grid of five terrains, moved into Voronoi tiles.
local fmap, line, noise, voronoi = require "fmap", require "fmap.line", require "fmap.noise", require "fmap.voronoi"
local USUAL = require "data.stepped_terrains"
local stepped = require "lib.stepped"

return fmap.pass {
  name = "stepped_tiles",
  gives = { "stepped", "terrain", "terrains" },
  options = {
    cols = 36,
    rows = 27,
    tile_size = 1, -- against the terrains' heights
    offset = 0.5, -- this and the next two are in tiles
    jitter = 0.3,
    relax = 0.08,
    angle = 20, -- degrees that a 3D view is turned by
    terrains = USUAL.terrains,
    falloff = USUAL.falloff,
  },
  run = function(world, options, random)
    local cols, rows = options.cols, options.rows
    local function perlin(size, octaves)
      return noise.field { cols = cols, rows = rows, kind = "perlin", size = size, octaves = octaves, seed = random }
    end
    local heights = (perlin(math.max(cols, rows) / 4.5, 2) * 0.62 + 0.5):clamp(0, 1)
    local kinds = stepped.classify(heights, options.falloff, options.terrains)
    local xs, ys = stepped.centres(kinds, { perlin(2.3, 1), perlin(2.3, 1) }, options)

    local down = rows + options.offset
    local scale, points = math.min(world.width / cols, world.height / down), {}
    local box = { (world.width - cols * scale) / 2, (world.height - down * scale) / 2, cols * scale, down * scale }
    xs, ys = xs:clamp(0.02, cols - 0.02) * scale + box[1], ys:clamp(0.02, down - 0.02) * scale + box[2]
    for index = 0, cols * rows - 1 do
      points[2 * index + 1], points[2 * index + 2] =
        xs:get(index % cols, index // cols), ys:get(index % cols, index // cols)
    end
    local tiles = { sites = line.new(points):round(), kinds = kinds, box = box, terrains = options.terrains }
    tiles.tile_size, tiles.angle = options.tile_size, options.angle
    local diagram = voronoi.new { points = tiles.sites, bounds = { 0, 0, world.width, world.height } }
    local terrain = diagram:field({ like = world.page }):lookup(kinds)
    return { stepped = tiles, terrain = terrain, terrains = options.terrains }
  end,
}
