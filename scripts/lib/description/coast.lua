-- The coast, as a description changes it: seas are flooded, islands raised, and land kept under all that needs it.
local compass = require "lib.description.compass"
local flow, grid, line, noise = require "fmap.flow", require "fmap.grid", require "fmap.line", require "fmap.noise"
local kinds = require "lib.description.kinds"
local margins = require "lib.margins"
local outlines = require "lib.description.outlines"
local painted = require "lib.description.painted"
local rules = require "lib.description.rules"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

---@class Coast
---@field world World
---@field before Grid the distance from the coast that the ground came with, negative at sea
---@field inland Grid the same, now
---@field stated_land Grid? the same, for what the user gave; far inland where they gave nothing
---@field is_given boolean? all of the coast is the user's
---@field kept_sea Grid a mask of water that was made on purpose
---@field flooded Grid? the depth in the inland seas
---@field kept_dry Line[] what a gulf should not cut
---@field random Random
---@field ragged Grid noise
local Coast = {}
Coast.__index = Coast

local MOAT, SEA_STRIP, SEA_CORNER = 26, 0.17, 0.36
local LARGEST_ISLAND, LEAST_POCKET = 26000, 6000
local LEAST_SHELTER = 0.3 -- the share of land round a bay
local LEAST_WET = 0.15 -- of a sea's outline, for it to name water that is there already
local GREAT_ISLAND, STRAIT = 120, 9 -- the radius of one that has the page to itself; the water round any
local WILD_TOLERANCE = 15 -- for outlines that nobody gave

local function measured(world, field)
  local coasts = survey.stretches(field:contours(0), survey.inset(world), world.page.cell / 2 + 0.01)
  return field:distance_to(coasts):clamp(0.05, 1000) * (field:above(0) * 2 - 1)
end

---@param world World
---@param random Random
---@return Coast
function Coast.new(world, random)
  local self = { world = world, before = measured(world, world.elevation), kept_sea = world.page, random = random }
  self.inland, self.is_given, self.kept_dry = self.before, world.coast_is_given, {}
  self.stated_land = self.is_given and self.before or nil
  local function field(size, octaves, gain)
    return noise.field { like = world.page, size = size, octaves = octaves, gain = gain, seed = random }
  end
  self.ragged = field(52, 5, 0.64) * (1.5 + field(210, 1, 0.5):step(-0.3, 0.3) * 1.3)
  return setmetatable(self, Coast)
end

function Coast:become(field)
  self.inland = measured(self.world, field)
end

-- The depth in some outlines, with bays and capes as large as each stretch of them allows.
function Coast:grown(areas)
  local exact, strays = outlines.depth(self.world, areas, self.world.page), {}
  for _, area in ipairs(areas) do
    for _, ring in ipairs(area.rings) do
      outlines.each_segment(ring, area.tolerance, function(segment, stray)
        strays[#strays + 1] = stray > 0 and { segment = segment, stray = stray } or nil
      end)
    end
  end
  table.sort(strays, function(a, b)
    return a.stray > b.stray
  end)
  local allowed = grid.new { like = exact }
  for _, each in ipairs(strays) do
    allowed:stamp(each.segment, each.stray * 1.6 + 2, each.stray)
  end
  allowed = allowed:min(allowed:blur(4))
  local change = (exact:blur(9) - exact) + self.ragged * allowed
  return exact + change * allowed / (change * change + allowed * allowed * 0.8 + 1e-6):sqrt():max(allowed), exact
end

---Lays the coasts that were given as outlines. Land outlines leave all else sea, except on a picture's own coast.
---@param entries Entry[]
function Coast:add_outlines(entries)
  local drawn = {}
  for _, entry in ipairs(entries) do
    drawn[#drawn + 1] = entry.is_drawn and entry or nil
  end
  local waters, lands = kinds.only(drawn, "sea", "bay"), kinds.only(drawn, "land", "island")
  local field, stated = self.inland, self.stated_land or self.world.page + 1000
  if kinds.only(lands, "land")[1] and not self.is_given then
    field, stated, self.is_given = self.world.page - 1000, self.world.page - 1000, true
  elseif waters[1] and not self.is_given then
    local grown, exact = self:grown(waters)
    field, stated, self.kept_sea = field:min(-grown), -exact, grown:above(0)
  end
  if lands[1] then
    local grown, exact = self:grown(lands)
    field, stated = self:with_moat(field, grown):max(grown), stated:max(exact)
  end
  if waters[1] or lands[1] then
    self.stated_land = stated
    self:become(field)
  end
  for _, water in ipairs(self.is_given and waters or {}) do
    if (self.inland:below(0):mean(self.world.page:copy():fill(water.rings)) or 1) < LEAST_WET then
      self:flood((self:grown { water }))
    end
  end
end

-- Makes an inland sea, which no later land may fill.
function Coast:flood(depth)
  self.flooded, self.kept_sea = depth:max(self.flooded or -1000), self.kept_sea:max(depth:above(0))
  self.stated_land = self.stated_land and self.stated_land:min(-depth)
  self:become(self.inland:min(-depth))
end

function Coast:with_moat(field, island, wider)
  if self.is_given then
    return field
  end
  local moat = island + MOAT + (wider or 0) + self.ragged * 6
  self.kept_sea = self.kept_sea:max(moat:above(0) * island:below(0))
  return field:min(-moat)
end

-- A ring that holds its members, with the shore at the foot of those that are on the coast.
function Coast:ring_round(entry, all)
  local pulls = {}
  for _, member in ipairs(all[entry].members) do
    if member.x and all[member].on ~= entry then
      local least = all[member].is_coastal and rules.BESIDE + 2 or 22 + rules.radius(member)
      pulls[#pulls + 1] = { x = member.x, y = member.y, least = least, most = all[member].is_coastal and least or nil }
    end
  end
  return outlines.blob(entry, rules.radius(entry), pulls, self.random:fork(entry.id))
end

function Coast:depth_in(entry, ring)
  local depth = outlines.depth(self.world, { { rings = { ring } } }, self.world.page)
  return depth + self.ragged * math.min(WILD_TOLERANCE * 0.7, rules.radius(entry) * 0.17)
end

-- A sea at a side of the page fills that side, and one at a corner that corner.
function Coast:sea_at(word)
  local xs, ys = self.world.page:coordinates()
  local world, east, south = self.world, table.unpack(compass.STEPS[word])
  local across, down =
    (world.width / 2 - xs) * east / world.width + 0.5, (world.height / 2 - ys) * south / world.height + 0.5
  local share = east == 0 and SEA_STRIP - down or SEA_STRIP - across
  if east ~= 0 and south ~= 0 then
    share = SEA_CORNER - (across * across + down * down):sqrt()
  end
  local swell = noise.field { like = xs, size = 260, octaves = 2, seed = self.random:fork(word) } * 75
  local depth = share * math.min(world.width, world.height) + swell:max(-35) + self.ragged * WILD_TOLERANCE * 0.8
  return depth
end

local SHAPERS = {}

function SHAPERS.sea(self, entry, all)
  local ring = self:ring_round(entry, all)
  local is_side = entry.at and entry.at ~= "middle" and not entry.is_fixed
  if entry.is_inland then
    self:flood(self:depth_in(entry, ring))
  elseif not self.is_given and (is_side or self.inland:at(entry.x, entry.y) > -rules.radius(entry) * 0.45) then
    local depth = is_side and self:sea_at(entry.at) or self:depth_in(entry, ring)
    self:become(self.inland:min(-depth))
  end
  self.kept_sea = self.kept_sea:copy():stamp({ entry.x, entry.y }, 30)
  local open = self.inland:below(0) * self.inland:distance_to({ entry.x, entry.y }):below(rules.radius(entry) * 2.6)
  entry.rings = painted.patch(open:resample { cell = 5 }, entry) or { ring }
end

function SHAPERS.land(self, entry, all)
  local ring = self:ring_round(entry, all)
  if not self.is_given or self.inland:at(entry.x, entry.y) <= 0 then
    self:become(self.inland:max(self:depth_in(entry, ring):mix(-1000, self.kept_sea)))
  end
  entry.rings = { ring }
end

function SHAPERS.island(self, entry, all)
  local rings = painted.patch(self.inland + 0.5, entry)
  local area = rings and rings[1]:area()
  local fits = area and (self.is_given or area < LARGEST_ISLAND and area > rules.radius(entry) ^ 2 * 1.5)
  for _, member in ipairs(all[entry].members) do
    fits = fits and (self.is_given or not member.x or rings[1]:contains(member.x, member.y))
  end
  if not fits or entry.size and not self.is_given then
    local ring = self:ring_round(entry, all)
    local depth = self:depth_in(entry, ring):max(8 - self.inland:distance_to { entry.x, entry.y })
    local is_great = rules.radius(entry) > GREAT_ISLAND
    depth = depth:min(self.is_given and -self.inland - STRAIT or 1000):min(-(self.flooded or -1000))
    if is_great then
      depth = depth:min(margins.depth(self.world) - 40 + self.ragged * 12)
    end
    self:become(self:with_moat(self.inland, depth, is_great and 400 or 0):max(depth))
    self.stated_land = self.stated_land and self.stated_land:max(depth)
    rings = painted.patch(self.inland + 0.5, entry) or { ring }
  elseif not self.is_given then
    self:with_moat(self.inland, outlines.depth(self.world, { { rings = rings } }, self.inland))
  end
  entry.rings = rings
end

function SHAPERS.bay(self, entry)
  local radius = rules.radius(entry)
  local around, spot = self.inland:distance_to { entry.x, entry.y }, line.new { entry.x, entry.y }
  if not self.is_given and self.inland:above(0):mean(around:below(radius * 2.2)) < LEAST_SHELTER then -- it needs arms
    local _, x, y = (-around):peak(self.inland:above(25))
    spot = x and line.new { entry.x, entry.y, x, y } or spot
    self:raise(radius * 1.9 + self.ragged * 8 - around:distance_to(spot), around * 0 - 1000)
  end
  if not self.is_given and self.inland:at(entry.x, entry.y) > -radius * 0.5 then
    self:cut_gulf(self:way_to_sea(entry), radius)
  end
  self.kept_sea = self.kept_sea:copy():stamp({ entry.x, entry.y }, radius * 0.6)
  entry.rings = { line.ellipse(entry.x, entry.y, radius * 1.3) }
end

---Gives an entry that has just been placed its land or water, and its outline.
---@param entry Entry
---@param all table<Entry, Links>
function Coast:shape(entry, all)
  if SHAPERS[entry.kind] and not entry.is_drawn then
    SHAPERS[entry.kind](self, entry, all)
  end
end

---The shortest way from a spot to open water, or else to the page's edge, that keeps off what must stay dry.
---@param spot { x: number, y: number }
---@param toward { x: number, y: number }? a sea to prefer
---@return Line
function Coast:way_to_sea(spot, toward)
  local inland = self.inland:resample { cell = 5 }
  local costs = 1 + noise.field({ like = inland, size = 70, seed = self.random:fork "gulfs" }):step(-0.5, 0.5)
  costs = costs + inland:distance_to(self.kept_dry):step(45, 12) * 30
  local totals = flow.cheapest(costs, { spot.x, spot.y })
  totals = toward and totals + inland:distance_to { toward.x, toward.y } or totals
  local _, x, y = (-totals):peak(inland:below(-12) * shapes.without_specks(inland:below(0), LEAST_POCKET))
  if not x then
    _, x, y = (-totals):peak(survey.inset(self.world):resample({ like = inland }):below(inland.cell))
  end
  return line.join({ spot.x, spot.y }, (flow.route(costs, spot.x, spot.y, x, y))):resample(4):smooth(12)
end

---Floods a gulf along a way to the sea.
---@param spine Line from its head
---@param radius number of the water there
function Coast:cut_gulf(spine, radius)
  local length, from_head = spine:length(), self.inland:distance_to { spine:get(1) }
  local girth = from_head:curve { 0, radius, length + 1, radius + math.min(length * 0.22, 40) }
  local rough = self.ragged * from_head:curve { 0, radius * 0.12, 60, radius * 0.2 + 3 }
  local banks = self.inland:distance_to(spine)
  self:become(self.inland:min(banks - (girth + rough):max(4)))
end

---Raises land, but not in water that was given or made on purpose.
---@param depth Grid the depth in the new land
---@param footing Grid the same, for the least of it, which rises anywhere
function Coast:raise(depth, footing)
  local spared = self.kept_sea:max(self.stated_land and self.stated_land:below(0) or 0)
  if not self.is_given then
    footing = footing:max(depth:min(spared:distance() - 1))
  end
  self:become(self.inland:max(footing))
end

---Opens a bay to the sea again, if new land has shut it in.
---@param bay Entry
function Coast:reopen(bay)
  local waters, parts = self.inland:below(0):components()
  local own = parts[waters:get(waters:cell_at(bay.x, bay.y))]
  if not own or own.area < LEAST_POCKET then
    self:cut_gulf(self:way_to_sea(bay), rules.radius(bay) * 0.7)
  end
end

---Fills the pockets of sea that the changes have cut off.
function Coast:tidy()
  local sea = self.inland:below(0)
  local was_pocket = self.before:below(0) - shapes.without_specks(self.before:below(0), LEAST_POCKET)
  local pockets = (sea - shapes.without_specks(sea, self.is_given and 30 or LEAST_POCKET)) * (1 - was_pocket)
  pockets = self.is_given and pockets or pockets * (1 - self.kept_sea)
  local specks = (1 - sea) - shapes.without_specks(1 - sea, 14)
  if self.inland ~= self.before and (pockets + specks):peak() > 0 then
    self:become(self.inland:mix(1, pockets):mix(-1, specks))
  end
end

return Coast
