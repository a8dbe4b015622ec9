-- Gives positions to the entries that have none. Each looks ahead to those that are placed by it, so chains come out.
local comfort = require "lib.description.comfort"
local fmap, grid = require "fmap", require "fmap.grid"

local placing = {}

local PER_MISS = 400 -- of a map unit, against the costs of comfort
local FINE = { cols = 11, step = 0.5 }
local MOST_TRIES = 4

local function lone(value)
  return grid.new { cols = 1, rows = 1, value = value }
end

local function partner(rule, entry)
  return rule.entry == entry and rule.other or rule.other and rule.entry
end

local function cost_of(rule, entry, xs, ys)
  local other = partner(rule, entry)
  local miss, strain
  if not other then
    miss, strain = rule.measure(xs, ys)
  elseif rule.entry == entry then
    miss, strain = rule.measure(xs - other.x, ys - other.y)
  else
    miss, strain = rule.measure(other.x - xs, other.y - ys)
  end
  return miss * PER_MISS + (strain or 0)
end

---By how many map units a rule is missed; 0 while one of its entries has no position.
---@param rule Rule
---@return number
function placing.miss(rule)
  local entry, other = rule.entry, rule.other or { x = 0, y = 0 }
  if not (entry.x and other.x) then
    return 0
  end
  return rule.measure(lone(entry.x - other.x), lone(entry.y - other.y)):get(0, 0)
end

-- By its own rules, and those that it shares with what is placed.
local function settled_cost(round, entry, xs, ys)
  local cost = xs * 0
  for _, rule in ipairs(round.rules[entry]) do
    local other = partner(rule, entry)
    if not other or other.x then
      cost = cost + cost_of(rule, entry, xs, ys)
    end
  end
  return cost
end

local function whole_cost(round, entry, ahead)
  local site = round.site
  local cost = settled_cost(round, entry, site.xs, site.ys) + comfort(site, entry, round.links, round.random)
  for _, branch in ipairs(ahead) do
    cost = cost + branch.cost
  end
  return cost
end

-- The least that an entry can cost, for each position of its partner in a rule. Off the page there is no room.
local function seen_by_partner(site, cost, rule, entry)
  local least, sign, world = nil, rule.entry == entry and 1 or -1, site.world
  for _, step in ipairs(rule.steps) do
    local dx, dy = step[1] * sign, step[2] * sign
    local miss, strain = rule.measure(lone(step[1]), lone(step[2]))
    local off = ((site.xs + dx - world.width / 2):abs() - world.width / 2):max(
      (site.ys + dy - world.height / 2):abs() - world.height / 2
    )
    local there = cost:resample { x = dx, y = dy } + (off:max(0) + miss:get(0, 0)) * PER_MISS + strain:get(0, 0)
    least = least and least:min(there) or there
  end
  return least
end

-- The tree of entries with no position that hang on one, each with its cost as the one above it sees that.
local function branches_of(round, entry, seen)
  local branches = {}
  seen[entry] = true
  for _, rule in ipairs(round.rules[entry]) do
    local other = partner(rule, entry)
    if other and not (other.x or seen[other]) then
      local ahead = branches_of(round, other, seen)
      local cost = seen_by_partner(round.site, whole_cost(round, other, ahead), rule, other)
      branches[#branches + 1] = { entry = other, ahead = ahead, cost = cost }
    end
  end
  return branches
end

local function refined(round, entry, x, y)
  local dx, dy = grid.new({ cols = FINE.cols, rows = FINE.cols }):coordinates()
  dx, dy = (dx - FINE.cols / 2) * FINE.step, (dy - FINE.cols / 2) * FINE.step
  local _, col, row = (-settled_cost(round, entry, dx + x, dy + y) - (dx * dx + dy * dy) * 0.5):peak()
  return x + dx:at(col, row), y + dy:at(col, row)
end

local function place(round, entry, ahead, placed)
  if round.is_due[entry] then
    local _, x, y = (-whole_cost(round, entry, ahead)):peak()
    entry.x, entry.y = refined(round, entry, x, y)
    placed[#placed + 1] = entry
    round.site:claim { entry }
    for _, branch in ipairs(ahead) do
      place(round, branch.entry, branch.ahead, placed)
    end
  end
end

local function first_amiss(round, placed, tried)
  for _, entry in ipairs(placed) do
    for _, rule in ipairs(round.rules[entry]) do
      if placing.miss(rule) > 1 and not tried[entry] then
        return entry
      end
    end
  end
end

-- A loop of rules is cut somewhere to make a tree. If that leaves one missed, it is cut elsewhere.
local function place_group(round, root)
  local tried, room = {}, round.site.room
  for try = 1, MOST_TRIES do
    local placed = {}
    tried[root], round.site.room = true, fmap.merged(room)
    place(round, root, branches_of(round, root, {}), placed)
    root = try < MOST_TRIES and first_amiss(round, placed, tried)
    if not root then
      return
    end
    for _, entry in ipairs(placed) do
      entry.x, entry.y = nil, nil
    end
  end
end

---@class Round
---@field site Site
---@field links table<Entry, Links>
---@field rules table<Entry, Rule[]> each rule that an entry is part of
---@field is_due table<Entry, boolean>
---@field random Random

---@param round Round
---@param entries Entry[] those that are due
function placing.run(round, entries)
  for _, entry in ipairs(entries) do
    while not entry.x do
      place_group(round, entry)
    end
  end
end

return placing
