-- What a description states of each entry, as rules that measure by how much a position misses.
local compass = require "lib.description.compass"
local kinds = require "lib.description.kinds"

local rules = {}

---@class Rule
---@field entry Entry
---@field other Entry? for a rule between two positions, which measures the steps from this
---@field words string
---@field measure fun(xs: Grid, ys: Grid): Grid, Grid? the miss in map units, and a strain that should be small too
---@field is_footing boolean? it keeps the entry out of the sea
---@field steps number[][]? some that meet the rule

local PART, HEART_OF_PART = 0.4, 0.27 -- of the page, for `at`: what must hold, and what is aimed for
local SLACK = { distance = 0.1, angle = math.rad(24), least = 1.5 }
local NEAR = { least = 45, most = 130, farthest = 220 } -- for `from` with no distance
local BESIDE = 8.5 -- from the foot of a place to its shore or river
local OFFSHORE = 6 -- a position that is given may miss the land by this much
local CLEAR_OF_MARGIN = 10

rules.BESIDE = BESIDE

local function steps_at(headings, distances)
  local steps = {}
  for _, heading in ipairs(headings) do
    for _, distance in ipairs(distances) do
      steps[#steps + 1] = { distance * math.cos(heading), distance * math.sin(heading) }
    end
  end
  return steps
end

local function all_round(count)
  local headings = {}
  for index = 1, count do
    headings[index] = index / count * 2 * math.pi
  end
  return headings
end

local function length_of(dx, dy)
  return (dx * dx + dy * dy):sqrt()
end

local function by_distance(entry, away, gap)
  if entry.distance then
    local off = (away - entry.distance):abs()
    return (off - math.max(entry.distance * SLACK.distance, SLACK.least)):max(0), off * 8
  end
  local miss = entry.toward and away * 0 or (away - gap - NEAR.farthest):max(0)
  return miss, (gap + NEAR.least - away):max(0) * 3 + (away - gap - NEAR.most):max(0) * 0.25
end

local function relative(entry, other)
  local heading, gap = entry.toward and compass.heading(entry.toward), rules.radius(entry) + rules.radius(other)
  local words = ('%s%s "%s"'):format(
    entry.distance and entry.distance_words .. " " or "",
    entry.toward and entry.toward .. " of" or entry.distance and "from" or "near",
    other.name or ("%g, %g"):format(other.x, other.y)
  )
  local rule = { entry = entry, other = other, words = words }
  local far, distances = entry.distance, { gap + 20, gap + 60, gap + 120, gap + 200 }
  if heading then
    local headings = { heading - 0.4, heading - 0.2, heading, heading + 0.2, heading + 0.4 }
    rule.steps = steps_at(headings, far and { far * 0.92, far, far * 1.08 } or { 12, 400, table.unpack(distances) })
  else
    rule.steps = steps_at(all_round(far and 32 or 8), far and { far } or distances)
  end
  function rule.measure(dx, dy)
    local miss, strain = by_distance(entry, length_of(dx, dy), gap)
    if heading then
      local ahead = dx * math.cos(heading) + dy * math.sin(heading)
      local aside = (dx * math.sin(heading) - dy * math.cos(heading)):abs()
      local astray = aside * math.cos(SLACK.angle) - ahead * math.sin(SLACK.angle)
      miss, strain = miss + astray:max(-ahead):max(0), strain + aside * (far and 1 or 0.35)
    end
    return miss, strain
  end
  return rule
end

---How far an entry reaches from its middle. One with no size of its own grows to hold its members.
---@param entry Entry
---@return number
function rules.radius(entry)
  return entry.reach or entry.size or kinds.of(entry).size
end

-- The holder has no shape yet, and will be made to reach its members.
local function near_middle(entry, holder, words, on_rim)
  local radius = rules.radius(holder)
  local best = on_rim and radius + BESIDE or math.max(radius * 0.7 - rules.radius(entry) / 2, 0)
  if entry.kind == "eyot" or holder.kind == "eyot" then
    best = radius * 0.2
  end
  local farthest = holder.kind == "realm" and 700 or holder.kind == "range" and 90 or radius * 2.5 + 60
  local rule = { entry = entry, other = holder, words = words }
  rule.steps = steps_at(all_round(8), on_rim and { best, best * 2 } or { best * 0.5, best, farthest * 0.8 })
  function rule.measure(dx, dy)
    local away = length_of(dx, dy)
    local miss = (away - farthest):max(on_rim and BESIDE + 3 - away or 0):max(0)
    return miss, (on_rim and (away - best):abs() * 3 or (away - best):max(0) * math.min(3, 90 / radius))
  end
  return rule
end

local function within(site, entry, holder, words)
  if not (holder.rings or holder.points) then
    return near_middle(entry, holder, words)
  end
  local least = entry.is_fixed and -holder.tolerance - OFFSHORE or 2
  local function measure(xs, ys)
    local depth = site:read(site:depth_of(holder), xs, ys)
    return (least - depth):max(0), (14 + rules.radius(entry) * 0.6 - depth):max(0) * 2
  end
  return { entry = entry, words = words, measure = measure }
end

local function beside(site, entry, holder)
  local words = ('on "%s"'):format(holder.name)
  if holder.kind == "lake" and not holder.rings then
    return near_middle(entry, holder, words, true)
  elseif not (holder.is_drawn or holder.rings) then
    return nil -- a river or a road is led to it
  end
  local most = entry.is_fixed and 20 + holder.tolerance or 14
  local function measure(xs, ys)
    local away = -site:read(site:depth_of(holder), xs, ys)
    if kinds.of(holder).ground == "sea" then -- the coast has its own rule
      return (away - 45):max(0), away:max(0) * 1.5
    end
    return (away - most - rules.radius(entry)):max(0), (away - BESIDE):abs() * 6
  end
  return { entry = entry, words = words, measure = measure }
end

local function in_part(site, entry)
  local function measure(xs, ys)
    local strain, aside = compass.outside(site.world, entry.at, xs, ys, HEART_OF_PART)
    return compass.outside(site.world, entry.at, xs, ys, PART),
      strain * 2.5 + aside * (entry.kind == "sea" and 0.6 or 0.15)
  end
  return { entry = entry, words = "in the " .. entry.at, measure = measure }
end

local function at_least(site, entry, words, field, least)
  local function measure(xs, ys)
    return (least - site:read(field, xs, ys)):max(0)
  end
  return { entry = entry, words = words, measure = measure }
end

-- Where the coast is invented it gives way, so these hold only for one that the user gave.
local function add_coast_rules(list, site, entry, links)
  local kind = kinds.of(entry)
  if kind.ground == "land" and site.stated_land and not (entry.is_drawn and kind.form == "route") then
    list[#list + 1] = at_least(site, entry, "on land", site.stated_land, entry.is_fixed and -OFFSHORE or 5)
    list[#list].is_footing = true
  end
  if site.is_given and entry.kind == "island" and not (entry.is_fixed or entry.size) then
    list[#list + 1] = at_least(site, entry, "an island", (-site.inland):mix(1000, site.islets), 22)
  elseif site.is_given and kind.ground == "sea" and not (entry.is_drawn or entry.is_inland) then
    list[#list + 1] = at_least(site, entry, "in the sea", -site.inland, entry.is_fixed and -OFFSHORE or 5)
  elseif site.is_given and links.is_coastal and kind.ground == "land" then
    list[#list + 1] = at_least(site, entry, "on the coast", -site.inland, -rules.radius(entry) - 18)
  end
end

---@param site Site
---@param entry Entry
---@param links Links
---@return Rule[]
function rules.of(site, entry, links)
  local list = {}
  if not entry.is_fixed then
    list[1] = at_least(site, entry, "on the page", site.inside, math.min(CLEAR_OF_MARGIN, site.inside:peak() / 2))
  end
  list[#list + 1] = entry.at and in_part(site, entry) or nil
  list[#list + 1] = links.from and relative(entry, links.from) or nil
  list[#list + 1] = links.on and beside(site, entry, links.on) or nil
  for _, holder in ipairs(links.holders) do
    local words = (holder == links.within and 'within "%s"' or 'the capital of "%s"'):format(holder.name or holder.kind)
    list[#list + 1] = within(site, entry, holder, words)
  end
  add_coast_rules(list, site, entry, links)
  return list
end

return rules
