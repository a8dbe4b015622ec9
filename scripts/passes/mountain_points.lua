-- Lays master points for mountains in chains: long arcs with branches, inland and apart from each other.
local fmap, grid, line, noise = require "fmap", require "fmap.grid", require "fmap.line", require "fmap.noise"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

local USUAL_LAND = 465000 -- the area that the lengths below suit
local POINT_GAP = 9

local function place_chain(site, length, random)
  return shapes.best_of(140, function()
    local x, y = random(0, site.world.width), random(0, site.world.height)
    local heading, turn = random(-math.pi, math.pi), random:sign() * random(0.5, 1.5)
    if site.inland:at(x, y) < 12 then
      return nil
    end
    local chain = shapes.arc(x, y, heading, length, turn)
    local nearest_sea = site.inland:along(chain)
    local nearest_range = site.apart:along(chain)
    local nearest_edge, mean_inset = site.inset:along(chain)
    local left, top, right, bottom = chain:bounds()
    local northeast = (left + right) / site.world.width * 0.4 - (top + bottom) / site.world.height
    local score = 3 * math.min(nearest_sea, 48) + 1.5 * math.min(nearest_range, 150) + 0.8 * math.min(mean_inset, 130)
    return nearest_sea > 8 and nearest_range > 80 and nearest_edge > 3 and chain or nil, score + 22 * northeast
  end)
end

local function place_branch(site, trunk, along, side, random)
  local x, y, heading = shapes.heading_at(trunk, along)
  return shapes.best_of(8, function()
    local branch = shapes.arc(x, y, heading + side * random(0.8, 2.3), random(65, 140), random(-0.9, 0.9))
    local clear = site.inland:along(branch) > 14 and site.apart:along(branch) > 90
    return clear and branch or nil, site.inset:along(branch) + random(0, 60)
  end)
end

-- `crest` gives the height at a distance along the chain.
local function add_chain(result, chain, crest, random)
  local points = chain:resample(POINT_GAP / 3):wobble(13, 55, random):resample(POINT_GAP)
  local swell = noise.field { cols = #points, rows = 1, size = 9, seed = random }
  for index = 1, #points do
    table.insert(result.values, crest((index - 1) * POINT_GAP) * (0.94 + 0.22 * swell:get(index - 1, 0)))
  end
  table.insert(result.chains, points)
end

local function add_range(result, site, trunk, height, random)
  local length, parts = trunk:length(), { trunk }
  local function crest(along)
    return height * (0.5 + 0.5 * math.max(0, math.min(1, along / 90, (length - along) / 90)))
  end
  add_chain(result, trunk, crest, random)
  local side, along = random:sign(), random(60, 130)
  while height > 0.5 and along < length - 50 do
    local branch, root = place_branch(site, trunk, along, side, random), crest(along)
    if branch then
      local reach = branch:length()
      add_chain(result, branch, function(out)
        return root * (0.8 - 0.46 * out / reach)
      end, random)
      parts[#parts + 1] = branch
    end
    side, along = -side, along + random(110, 200)
  end
  site.apart = site.apart:min(site.apart:distance_to(parts))
end

return fmap.pass {
  name = "mountain_points",
  needs = { "ground_points" },
  gives = { "mountain_points" },
  options = {
    ranges = { -- lengths in map units; heights up to 1, of which up to 0.3 makes hills
      { length = 470, height = 1 },
      { length = 300, height = 0.92 },
      { length = 170, height = 0.72 },
      { length = 130, height = 0.27 },
      { length = 110, height = 0.27 },
    },
  },
  run = function(world, options, random)
    local ground = world.ground_points
    local heights = grid.from_points { like = world.page, cell = 10, points = ground.points, values = ground.values }
    local site = { world = world, inland = heights:below(0):distance(), inset = survey.inset(world) }
    site.apart = grid.new { like = heights, value = 1000 }
    local scale = math.sqrt(heights:above(0):mean() * world.width * world.height / USUAL_LAND)

    local result = { chains = {}, values = {} }
    for _, range in ipairs(options.ranges) do
      local length = range.length * scale * random(0.8, 1.15)
      local trunk = length > 40 and (place_chain(site, length, random) or place_chain(site, length * 0.6, random))
      if trunk then
        add_range(result, site, trunk, range.height, random)
      end
    end
    result.points = line.join(table.unpack(result.chains))
    return { mountain_points = result }
  end,
}
