-- Lays master points for mountains in chains: long arcs with branches, inland and apart from each other.
local fmap, grid, line, noise = require "fmap", require "fmap.grid", require "fmap.line", require "fmap.noise"
local shapes = require "lib.shapes"
local survey = require "lib.survey"
local voronoi = require "fmap.voronoi"

local USUAL_LAND = 465000 -- the area that the lengths below suit
local POINT_GAP = 9
local HILL = 0.33 -- the height of one that stands alone

-- The edges of some plates, where they run over land.
local function sutures_of(site, count, random)
  local width, height, edges = site.world.width, site.world.height, {}
  local points = noise.uniform { width = width, height = height, count = count, seed = random }
  local plates = voronoi.new { points = points, bounds = { 0, 0, width, height }, relax = 1 }
  for plate = 1, #plates do
    local corners = plates:polygon(plate)
    edges[plate] = line.join(corners, corners):resample(8):smooth(45):wobble(22, 150, random)
  end
  return survey.stretches(edges, site.inland:min(site.inset:resample { like = site.inland } - 20), 14)
end

local function along_suture(site, length, random)
  local suture = random:pick(site.sutures)
  local start = random(0, math.max(0, suture:length() - length * 0.6))
  local chain = suture:slice(start, math.min(start + length * random(0.5, 1), suture:length()))
  local from, to = { chain:get(1) }, { chain:get(#chain) }
  local span = line.join(from, to):length()
  return span > chain:length() * 0.7 and site.apart:along(chain) > 70 and span > 90 and chain or nil, span
end

local function add_hills(result, site, count, random)
  local free = site.inland:above(30) * site.apart:above(70) * site.inset:resample({ like = site.inland }):above(70)
  for _, x, y in noise.scatter({ within = free, gap = 130, limit = count, seed = random }):each() do
    table.insert(result.chains, line.new { x - 1, y, x + 1, y })
    table.move({ HILL, HILL }, 1, 2, #result.values + 1, result.values)
  end
end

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
    plates = false, -- how many; the ranges then rise where they meet
    hills = false, -- how many stand alone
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
    site.sutures = options.plates and sutures_of(site, math.floor(options.plates), random:fork "plates") or {}
    for _, range in ipairs(options.ranges) do
      local length = range.length * scale * random(0.8, 1.15)
      local trunk = site.sutures[1]
        and shapes.best_of(60, function()
          return along_suture(site, length, random)
        end)
      trunk = trunk or length > 40 and (place_chain(site, length, random) or place_chain(site, length * 0.6, random))
      if trunk then
        add_range(result, site, trunk, range.height, random)
      end
    end
    if options.hills then
      add_hills(result, site, math.floor(options.hills), random:fork "hills")
    end
    result.points = line.join(table.unpack(result.chains))
    return { mountain_points = result }
  end,
}
