-- Scatters the master points that say where land and sea lie: a plan, bent by chance, with gulfs and capes added.
local fmap, grid, line, noise = require "fmap", require "fmap.grid", require "fmap.line", require "fmap.noise"
local land_shapes = require "lib.land_shapes"
local margins = require "lib.margins"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

local HEIGHTS = { ["#"] = 1, ["."] = 0, ["~"] = -1 }
local MOST_PLANS, GOOD_AGREEMENT = 32, 0.8
local SIDES = { "west", "south", "east", "north" }
local CELL = 8 -- plans need no finer grid

local function plan_grid(plan, world, turns, random)
  local heights = grid.new { cols = #plan[1], rows = #plan }
  local turned = turns and (world.height > world.width * 1.2 or random:chance(0.25))
  for row, text in ipairs(plan) do
    for col = 1, heights.cols do
      heights:set(col - 1, row - 1, fmap.choose(HEIGHTS, text:sub(col, col), "plan symbol") + random(-0.35, 0.35))
    end
  end
  local coarse = grid.new { like = world.page, cell = CELL }
  local xs, ys = coarse:coordinates()
  local function bent(positions, extent)
    return positions / extent + noise.field { like = coarse, size = 420, seed = random } * 0.2
  end
  local across, down = bent(xs, world.width), bent(ys, world.height)
  if turned then
    across, down = 1 - down, 1 - across
  end
  return heights:warp(across * heights.cols - xs, down * heights.rows - ys)
end

local function sea_level(heights, land)
  return land >= 1 and -10 or land <= 0 and 10 or heights:quantile(1 - land)
end

-- Alternate gulfs and capes, square to the coast and thinning toward their ends.
local function with_limbs(heights, depth, options, random)
  local coasts = survey.stretches(heights:contours(0), depth, 14)
  local sign, result = random:sign(), heights
  for _, coast in ipairs(coasts) do
    coast = coast:smooth(25)
    local along = random(0.2, 0.8) * options.limb_gap
    while along < coast:length() do
      local x, y, heading = shapes.heading_at(coast, along)
      local length = sign > 0 and random(80, 190) or random(60, 135)
      local limb = shapes.arc(x, y, heading - sign * math.pi / 2 + random(-0.6, 0.6), length, random(-1.3, 1.3))
      local girth = heights:distance_to({ x, y }):curve { 0, random(38, 58), length, random(16, 32) }
      result = result:mix(sign * 0.8, (girth - heights:distance_to(limb)):step(-18, 14))
      sign, along = -sign, along + random(0.6, 1.4) * options.limb_gap
    end
  end
  return result
end

-- The stretch by the page's edge that is most nearly sea already, as a line to keep the land away from.
local function open_sea(heights, world, random)
  local x_room, y_room = math.min(175, world.width / 2), math.min(115, world.height / 2)
  local berth = shapes.best_of(60, function()
    local x, y = random(x_room, world.width - x_room), random(y_room, world.height - y_room)
    if random:chance(0.7) then
      x = random:pick { x_room, world.width - x_room }
    end
    y = (random:chance(0.6) or (x > x_room and x < world.width - x_room))
        and random:pick { y_room, world.height - y_room }
      or y
    local box = line.box(x - 95, y - 36, 190, 72):resample(12)
    local _, mean, highest = heights:along(box)
    return box, random(0, 0.55) - mean - highest
  end)
  return berth
end

local function with_berth(heights, berth)
  return heights:mix(-1, heights:distance_to(berth):step(115, 40))
end

-- The first plan that has its sea where a description wants that, or else the one that comes nearest.
local function chosen_plan(world, options, wanted_sea, random)
  local plans = type(options.plans) == "table" and options.plans or require("data.plans." .. options.plans)
  local best, most
  for try = 1, wanted_sea and MOST_PLANS or 1 do
    local heights = plan_grid(random:pick(plans), world, options.turns, random)
    if try > 1 then
      local xs, ys = heights:coordinates()
      heights = heights:pick(try % 2 == 0 and xs or world.width - xs, try % 4 < 2 and ys or world.height - ys)
    end
    heights = heights + noise.field { like = heights, size = 190, octaves = 2, seed = random } * 0.55
    heights = heights - sea_level(heights, options.land)
    local agreement = wanted_sea and wanted_sea(heights:below(0)) or 1
    if agreement > GOOD_AGREEMENT then
      return heights
    elseif not best or agreement > most then
      best, most = heights, agreement
    end
  end
  return best
end

local function invented(world, options, wanted_sea, random)
  local heights = chosen_plan(world, options, wanted_sea, random)
  heights = with_limbs(heights:clamp(-1, 1), margins.depth(world), options, random)
  local berth = options.open_sea and options.land <= 0.85 and open_sea(heights, world, random) or nil
  return berth and with_berth(heights, berth) or heights, berth
end

-- The sea lies where the plans have it, or where a description wants it.
local function shaped(world, options, wanted_sea, random)
  local try = options.plans == "eastern" and 2 or options.turns and random:chance(0.3) and 1 or 0
  local outline = shapes.best_of(wanted_sea and 2 * #SIDES or 1, function()
    local trial = land_shapes.outline(world, options.shape, SIDES[try % #SIDES + 1], random)
    local heights = trial.heights + noise.field { like = trial.heights, size = 190, octaves = 2, seed = random } * 0.55
    trial.heights, try = heights - sea_level(heights, options.land), try + 1
    return trial, wanted_sea and wanted_sea(trial.heights:below(0)) or 0
  end)
  local heights = with_limbs(outline.heights:clamp(-1, 1), margins.depth(world), options, random)
  return land_shapes.kept_to(heights * 60, outline):clamp(-60, 60) / 60, { most = outline.most, least = outline.least }
end

return fmap.pass {
  name = "ground_points",
  needs = { "description?", "page_margin?" },
  gives = { "ground_points" },
  options = {
    land = 0.62,
    plans = "western", -- a file in data/plans, or a list like the one there
    shape = false, -- one of those in lib/land_shapes.lua, instead of a plan
    turns = true, -- a plan may be turned, so that its west becomes south
    gap = 24, -- between master points
    limb_gap = 215, -- between gulfs and capes, along the coast
    open_sea = true, -- keep one wide stretch of water free of land
  },
  run = function(world, options, random)
    local stated = world.description and require "lib.description.seas"(world, CELL) or {}
    local heights, berth, outline = stated.heights, nil, nil
    if not heights and options.shape then
      fmap.choose(land_shapes.ALL, options.shape, "shape")
      heights, outline = shaped(world, options, stated.agreement, random)
    elseif not heights then
      heights, berth = invented(world, options, stated.agreement, random)
    end
    local points = noise.jittered { width = world.width, height = world.height, gap = options.gap, seed = random }
    local values = {}
    for index, x, y in points:each() do
      values[index] = heights:at(x, y) + random(-0.13, 0.13)
    end
    return { ground_points = { points = points, values = values, open_sea = berth, outline = outline } }
  end,
}
