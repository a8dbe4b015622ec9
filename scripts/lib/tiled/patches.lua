-- Invents a target for a terrain set: a ground, patches of each terrain within one that it can touch, and paths.
local fixed_corners = require "lib.tiled.fixed_corners"
local fmap, grid, noise = require "fmap", require "fmap.grid", require "fmap.noise"
local shapes = require "lib.shapes"
local targets = require "lib.tiled.targets"

local USUAL_SIZE, PATH_SHARE, STRAY_PATH_SHARE = 7, 0.13, 0.04
local WIDEST_PATHS = 0.3 -- a terrain of edges with a greater share makes patches
local CLEARANCE = 1.9 -- between a patch and a terrain that it cannot touch
local PIN_REACH = 12
local WRAP = 5 -- cells of the far side that a periodic map's patches look at
local MISSED_SHARE, FEWEST_JUDGED = 0.07, 300 -- a small map cannot be expected to meet shares

local function count(set)
  local total = 0
  for _ in next, set do
    total = total + 1
  end
  return total
end

-- The first terrain, unless another has the greater part or touches many more, whatever their probabilities.
local function ground_of(tileset, around)
  local ground, best, drawn = 0, -1, targets.neighbourhood(tileset, true)
  for color = tileset.has_empty and 0 or 1, #tileset.colors do
    local share = tileset.colors[color].share
    local score = count(drawn.touches[color]) + 1 + (share and share >= 0.5 and 1000 or 0)
    if around.present[color] and share ~= 0 and score > best * 1.6 then
      ground, best = color, score
    end
  end
  return ground
end

local function is_path(tileset, color)
  return not tileset.used[2] and (tileset.colors[color].share or 0) <= WIDEST_PATHS
end

-- What was not given out is shared by probability, and the ground gets about half of it.
local function shares_of(tileset, order, parents)
  local shares, claims, given, claimed = {}, {}, 0, 0
  for rank, color in ipairs(order) do
    local terrain = tileset.colors[color]
    shares[color] = terrain.share
    if rank > 1 and not terrain.share and shares[parents[color]] == 0 then
      shares[color] = 0
    elseif rank > 1 and not terrain.share and is_path(tileset, color) then
      shares[color] = PATH_SHARE * math.min(terrain.probability, 2) / math.sqrt(#order - 1)
    end
    claims[color] = terrain.probability * (rank == 1 and math.max(#order - 1, 1.4) or 1)
    given, claimed = given + (shares[color] or 0), claimed + (shares[color] and 0 or claims[color])
  end
  for _, color in ipairs(order) do
    if shares[color] then
      shares[color] = shares[color] / ((claimed == 0 or given > 1) and math.max(given, 1e-9) or 1)
    else
      shares[color] = math.max(1 - given, 0) * claims[color] / math.max(claimed, 1e-9)
    end
  end
  return shares
end

-- Painted corners draw their terrains on, and keep the others off.
local function pull_of(painted, members)
  local any, own = painted:above(targets.ANY), painted * 0
  for color in pairs(members) do
    own = own + painted:equals(color)
  end
  local nearest = any:distance()
  return (own:distance():equals(nearest) * 2 - 1) * (nearest:step(PIN_REACH, 0) * 0.5 + nearest:step(3, 1))
end

local function wrapped_distance(mask)
  local xs, ys = grid.new({ cols = mask.cols + 2 * WRAP, rows = mask.rows + 2 * WRAP }):coordinates()
  local function wrapped(positions, period)
    return positions - ((positions / period):floor() * period)
  end
  local tiled = mask:pick(wrapped(xs - WRAP, mask.cols - 1), wrapped(ys - WRAP, mask.rows - 1))
  xs, ys = mask:coordinates()
  return tiled:distance():pick(xs + WRAP, ys + WRAP)
end

local function add_patches(corners, plot, field, is_periodic)
  local others = 1 - corners:equals(plot.parent)
  local room = is_periodic and wrapped_distance(others) or others:distance()
  local open = room:above(CLEARANCE)
  local share = plot.share / math.max(open:mean(), 1e-9)
  local score = field(plot.size * 1.9, 2) + room:min(4) * 0.05 + (plot.pull or 0)
  local level = share < 1 and score:quantile(1 - share, open) or -100
  return corners:mix(plot.color, shapes.without_specks(score:above(level) * open, math.min(plot.size, 4)))
end

-- The borders between blocky regions of three kinds: a network with straight runs, bends and forks.
local function network(layout, field, spacing, run)
  local xs, ys = layout:coordinates()
  xs, ys = (xs / run):floor() * run, (ys / run):floor() * run
  local a, b, c =
    field(spacing, 1, 1):pick(xs, ys), field(spacing, 1, 2):pick(xs, ys), field(spacing, 1, 3):pick(xs, ys)
  local region = a:above(b):mix(2, c:above(a:max(b)))
  return 1 - region:equals(targets.shifted(region, 1, 0)), 1 - region:equals(targets.shifted(region, 0, 1))
end

local function add_paths(target, plot, field)
  local run, spacing = math.max(1, math.min(plot.size // 2, 0.4 // plot.share)), 1.6 / plot.share
  local north, west
  for _ = 1, 4 do
    north, west = network(target.corners, field, spacing, run)
    north, west = north * target.north:equals(plot.parent), west * target.west:equals(plot.parent)
    spacing = math.max(1.5, spacing * math.max(0.5, math.min(2, (north + west):mean() / 2 / plot.share)))
  end
  target.north, target.west = target.north:mix(plot.color, north), target.west:mix(plot.color, west)
end

-- Each terrain's plot holds those of the terrains that lie within it.
local function plots_of(tileset, around)
  local order, parents = targets.tree(around.touches, ground_of(tileset, around))
  local shares, plots = shares_of(tileset, order, parents), {}
  for _, color in ipairs(order) do
    local size = tileset.colors[color].size or USUAL_SIZE
    plots[color] =
      { color = color, parent = parents[color], share = shares[color], size = size, members = { [color] = true } }
    local outer = not is_path(tileset, color) and shares[color] > 0 and parents[color]
    while outer do
      plots[outer].share, plots[outer].members[color] = plots[outer].share + shares[color], true
      if shares[color] > shares[outer] and not tileset.colors[outer].size then -- it is mainly a rim
        plots[outer].size = math.max(plots[outer].size, size)
      end
      outer = parents[outer]
    end
  end
  return order, plots
end

local function tell_of_missed_shares(tileset, corners)
  local is_judged = tileset.used[2] and corners.cols * corners.rows > FEWEST_JUDGED
  for color, terrain in ipairs(is_judged and tileset.colors or {}) do
    local share = corners:equals(color):mean()
    if terrain.share and math.abs(share - terrain.share) > MISSED_SHARE then
      local notice =
        '%s: "%s" gets a share of %.2f, not %g: shares add up to 1, and each rim between terrains takes some'
      fmap.warn(notice:format(tileset.path, terrain.name, share, terrain.share))
    end
  end
end

---@param tileset Tileset
---@param problem Problem
---@param painted Grid? the colour of each corner that pins have fixed
---@return Target
return function(tileset, problem, painted)
  local around, random = targets.neighbourhood(tileset), noise.random(problem.seed)
  local order, plots = plots_of(tileset, around)
  local corners = grid.new { cols = problem.cols + 1, rows = problem.rows + 1, value = order[1] }
  painted = fixed_corners.with_borders(tileset, painted, corners)
  local function field_for(color)
    return function(size, octaves, fork)
      local seed = random:fork(color):fork(fork or 0)
      return noise.field {
        like = corners,
        size = size,
        octaves = octaves,
        gain = 0.35,
        tileable = problem.periodic,
        seed = seed,
      }
    end
  end
  for rank = 2, #order do
    local plot = plots[order[rank]]
    if plot.share > 0 and not is_path(tileset, plot.color) then
      plot.pull = painted and pull_of(painted, plot.members)
      corners = add_patches(corners, plot, field_for(plot.color), problem.periodic)
    end
  end
  corners = painted and fixed_corners.stepped(corners, painted, around.touches) or corners
  tell_of_missed_shares(tileset, corners)
  local target = targets.from_corners(corners)
  for rank = 2, #order do
    local plot = plots[order[rank]]
    if plot.share > 0 and is_path(tileset, plot.color) then
      add_paths(target, plot, field_for(plot.color))
    elseif plot.share > 0 and tileset.used[2] and around.runs_on[plot.color][plot.parent] then
      plot.share = math.min(STRAY_PATH_SHARE, plot.share / 4)
      add_paths(target, plot, field_for(plot.color))
    end
  end
  return target
end
