-- Splices what was painted into the land's and the lakes' rings, and adds, moves and deletes lakes.
local Shores = require "retouch.shores"
local Window = require "retouch.window"
local clip = require "lib.clip"
local fmap = require "fmap"
local lists = require "retouch.lists"
local new_ids = require "lib.ids"
local orders_of = require "retouch.orders"
local outline = require "retouch.outline"
local rings = require "retouch.rings"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

local SAMPLES = 24
local BANK = 4 -- the least land between a new lake and other water
local LEAST_LAKE = 20

local function shares_ground(area, other)
  local outer = area[1]
  local length = outer:length()
  for sample = 1, SAMPLES do
    local x, y = outer:at(length * sample / SAMPLES)
    if rings.hold(other, x, y) or other[1]:nearest(x, y) < 0.02 then
      return true
    end
  end
  return false
end

-- Each old landmass lives on as the largest new one that has some of its ground.
local function as_landmasses(all, olds, random)
  local by_outline, heirs, land, others = {}, {}, {}, {}
  for _, old in ipairs(olds) do
    by_outline[old.rings[1]] = old
  end
  local areas = rings.apart(all)
  for _, area in ipairs(areas) do
    heirs[by_outline[area[1]] or area] = area
  end
  for _, area in ipairs(areas) do
    if not by_outline[area[1]] then
      local old = lists.least(lists.near(olds, lists.box(area[1]), 0), function(old)
        local is_kin = not heirs[old] and (shares_ground(area, old.rings) or shares_ground(old.rings, area))
        return is_kin and -math.abs(old.rings[1]:area()) or nil
      end)
      heirs[old or area], others[#others + 1] = area, not old and area or nil
    end
  end
  for _, old in ipairs(olds) do
    local area = heirs[old]
    local is_same = area and #area == #old.rings and not lists.without(area, old.rings)[1]
    land[#land + 1] = is_same and old or area and fmap.merged(old, { rings = area })
  end
  local new_id = new_ids("land", random)
  for _, area in ipairs(others) do
    local box = lists.box(area[1])
    land[#land + 1] = { id = new_id((box[1] + box[3]) // 64, (box[2] + box[4]) // 64), rings = area }
  end
  return land
end

-- New land ends at the page's edge, or as far past it as the old did.
local function on_page(all, olds, world)
  local box, kept = clip.box(world, 0), {}
  for _, ring in ipairs(olds) do
    local left, top, right, bottom = table.unpack(lists.box(ring))
    box.left, box.top = math.min(box.left, left), math.min(box.top, top)
    box.right, box.bottom = math.max(box.right, right), math.max(box.bottom, bottom)
  end
  for _, ring in ipairs(all) do
    kept[#kept + 1] = clip.rings({ ring }, box)[1]
  end
  return kept
end

local function add_parts(lakes, lake, all)
  for number, area in ipairs(all == lake.rings and { all } or rings.apart(all)) do
    if area == lake.rings then
      lakes[#lakes + 1] = lake
    elseif number == 1 then
      lakes[#lakes + 1] = fmap.merged(lake, { rings = area })
    else
      lakes[#lakes + 1] = { id = ("%s-%d"):format(lake.id, number), rings = area, level = lake.level }
    end
  end
end

local function dug(order, world, job)
  local drawn = order.is_new and { outline.ring(order.points) } or orders_of.shifted(order.old, order.shift).rings
  if order.is_new and #order.points < 12 then -- a few clicks make corners, which no lake has
    drawn = { drawn[1]:smooth(drawn[1]:length() / 30) }
  end
  local window = Window.new(world.page, lists.box(drawn[1]), 12)
  local depth = window.blank:distance_to(window:within(drawn)) * (window:filled(drawn) * 2 - 1)
  if order.is_new then
    depth = depth + window:noise(job.random:fork "lakes", 18, 3) * math.min(5, depth:peak() * 0.6)
  end
  local shores = Shores.of(world)
  local dry = window:filled(shores.land):fill(window:within(shores.lakes), 0)
  local room = (1 - dry):distance():min(100):blur(1.5) - BANK
  local area = shapes.areas(depth:min(room), 0)[1]
  if not area or area.rings[1]:area() < LEAST_LAKE then
    return job.refuse(order, ("%%s cannot lie at %.0f, %.0f: that is not dry land"):format(order.x, order.y))
  end
  local lake = order.is_new and { id = order.id } or orders_of.shifted(order.old, order.shift)
  lake.rings, lake.terminal = window:on_page(area.rings), true
  lake.level = math.max(0.002, ((job.base.elevation or world.page):along(lake.rings[1])))
  return lake
end

local function with_orders(world, lakes, orders, job)
  for _, order in ipairs(orders) do
    local others = lists.where(lakes, function(lake)
      return lake.id ~= order.id
    end)
    local lake = not order.edit.deleted and dug(order, fmap.merged(world, { lakes = others }), job)
    if lake or order.edit.deleted then
      lakes = fmap.merged(others, { [#others + 1] = lake or nil })
    end
  end
  return lakes
end

return {
  needs = { "_raised", "_sunk" },
  takes = orders_of.reshaping "lakes",
  run = function(world, orders, job)
    local raised = world._raised and rings.round(world._raised) or {}
    local sunk = world._sunk and rings.round(world._sunk) or {}
    local olds, parts, lakes = survey.rings_of(world.land), {}, {}
    local all = rings.difference(rings.union(olds, raised), sunk)
    for _, lake in ipairs(world.lakes) do
      add_parts(parts, lake, rings.difference(lake.rings, raised))
    end
    for _, lake in ipairs(parts) do -- the sea takes a lake that it reaches
      if rings.intersection(lake.rings, sunk)[1] then
        all = rings.difference(all, lake.rings)
      else
        lakes[#lakes + 1] = lake
      end
    end
    local land = all == olds and world.land or as_landmasses(on_page(all, olds, world), world.land, job.random)
    return { land = land, lakes = with_orders(fmap.merged(world, { land = land }), lakes, orders, job) }
  end,
}
