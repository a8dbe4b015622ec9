-- A named wood, range, island or bay shrinks with what it names, and goes with the last of it.
local Shores = require "retouch.shores"
local Window = require "retouch.window"
local biomes = require "retouch.biomes"
local fmap, line = require "fmap", require "fmap.line"
local lists = require "retouch.lists"
local orders = require "retouch.orders"
local shapes = require "lib.shapes"

local GONE, SHRUNK = 0.06, 0.75 -- shares of what there was
local CELL, ROUND_A_SPOT, FARTHEST_MOVE, HILL = 4, 14, 80, 0.215

local function covered(cover)
  return function(world, window)
    local xs, ys = window.blank:coordinates()
    local biome = world.wild_biome or world.biome
    return biome and biomes.covered(biome:pick(xs + window.x, ys + window.y), world.biomes, { [cover] = true })
  end
end

local function high(world, window)
  return world.elevation and window:read(world.elevation):above(HILL)
end

local function dry(world, window)
  return window:read(Shores.of(world):ashore())
end

local function wet(world, window)
  return 1 - dry(world, window)
end

local GROUNDS = { range = high, hills = high, peak = high, island = dry, land = dry, sea = wet, bay = wet }
GROUNDS.marsh, GROUNDS.desert = covered "marsh", covered "desert"
function GROUNDS.forest(world, window)
  return world.forest and window:read(world.wild_forest or world.forest)
end

local function shrunk(region, left, window)
  local area = shapes.areas(left:blur(CELL * 0.7), 0.4)[1]
  if not (area and region.rings) then
    return region
  end
  local inside = window.blank:copy():fill(area.rings)
  local _, x, y = (1 - inside):distance():peak()
  local result = fmap.merged(region, { rings = window:on_page(area.rings), x = x + window.x, y = y + window.y })
  local spine = region.points
    and lists.least(window:within({ region.points })[1]:where(inside), function(stretch)
      return #stretch > 1 and -stretch:length() or nil
    end)
  if region.points then
    result.points = window:on_page({ spine or line.new { x - CELL, y, x + CELL, y } })[1]
  end
  return result
end

-- A sea is known only by the spot where its name stands. If that is covered, it moves to open water nearby.
local function moved_off(region, world, ground)
  local reach = line.ellipse(region.x, region.y, FARTHEST_MOVE)
  local window = Window.new(world.page, lists.box(reach), CELL * 3, CELL)
  local within = window:filled { reach }
  local left = within:min(ground(world, window))
  if left:mean() < within:mean() / 2 then
    return nil
  end
  local _, x, y = (1 - left):distance():peak()
  return fmap.merged(region, { x = x + window.x, y = y + window.y })
end

local function what_is_left(region, world, job)
  local ground = GROUNDS[region.kind]
  if not ground then
    return region
  end
  local outline = region.rings or { line.ellipse(region.x, region.y, ROUND_A_SPOT) }
  local was = job.keep(region, function()
    local window = Window.new(world.page, lists.box(outline[1]), CELL * 3, CELL)
    local mask = window:filled(outline) * (ground(job.base, window) or 0)
    return { window = window, mask = mask, amount = mask:mean() }
  end)
  if was.amount == 0 then
    return region
  end
  local left = was.mask:min(ground(world, was.window))
  local share = left:mean() / was.amount
  if not region.rings and share < 0.5 then
    return region.kind == "sea" and moved_off(region, world, ground) or nil
  elseif share < GONE then
    return nil
  end
  return share < SHRUNK and shrunk(region, left, was.window) or region
end

return {
  needs = { "land", "elevation", "wild_forest", "wild_biome", "forest", "biome" },
  run = function(world, _, job)
    local regions = {}
    for _, region in ipairs(world.regions) do
      local left = what_is_left(region, world, job)
      regions[#regions + 1] = left
      if region.given and not left then
        job.warn(("%s is painted over, and its name is left out"):format(orders.title(region.name, region.kind)))
      end
    end
    return { regions = regions }
  end,
}
