-- Makes the ground fit a description: places its entries, round by round, and shapes coast, relief and valleys to them.
local Coast = require "lib.description.coast"
local Site = require "lib.description.site"
local clash = require "lib.description.clash"
local entries_lib = require "lib.description.entries"
local find_links = require "lib.description.links"
local footings = require "lib.description.footings"
local kinds = require "lib.description.kinds"
local outlines = require "lib.description.outlines"
local patches = require "lib.description.patches"
local placing = require "lib.description.placing"
local relief = require "lib.description.relief"
local rules = require "lib.description.rules"
local ways = require "lib.description.ways"

local DRIFTS = { usual = 120, shore = 55 } -- the size of the bends
local MANNERS = { realm = "border", range = "line", river = "line", road = "line", journey = "line" }

local function grow_drawn(world, entries, random)
  local drifts = {}
  for _, entry in ipairs(entries) do
    local kind = kinds.ALL[entry.kind]
    if entry.is_drawn and entry.tolerance > 0 and kind and kind.round > 3 then -- coasts grow in their own way
      local size = (entry.kind == "lake" or entry.kind == "eyot") and DRIFTS.shore or DRIFTS.usual
      drifts[size] = drifts[size] or outlines.drift(world, size, random:fork(size))
      local drift = drifts[size]
      entry.points = entry.points and outlines.grown(entry.points, entry.tolerance, drift, MANNERS[entry.kind])
      entry.rings = entry.rings and table.move(entry.rings, 1, #entry.rings, 1, {})
      for index, ring in ipairs(entry.rings or {}) do
        entry.rings[index] = outlines.grown(ring, entry.tolerance, drift, entry.kind == "realm" and "border" or "area")
      end
    end
  end
end

local function rules_by_entry(site, entries, links)
  local by_entry = {}
  for _, entry in ipairs(entries) do
    by_entry[entry] = {}
  end
  for _, entry in ipairs(entries) do
    for _, rule in ipairs(rules.of(site, entry, links[entry])) do
      table.insert(by_entry[entry], rule)
      if by_entry[rule.other] then
        table.insert(by_entry[rule.other], rule)
      end
    end
  end
  return by_entry
end

local function is_unplaced(entry, links)
  return not entry.x and (kinds.of(entry).form ~= "route" or ways.needs_position(entry, links))
end

local function run_round(making, number)
  local due, shapeless, placed, is_due = {}, {}, {}, {}
  for _, entry in ipairs(making.entries) do
    if kinds.of(entry.is_inland and { kind = "bay" } or entry).round == number then -- an inland sea waits for its land
      is_due[entry] = is_unplaced(entry, making.links[entry])
      due[#due + 1], shapeless[#shapeless + 1] = is_due[entry] and entry or nil, not entry.is_drawn and entry or nil
    end
    placed[#placed + 1] = entry.x and entry
  end
  if not (shapeless[1] or number == kinds.ROUNDS) then
    return
  end
  local site = Site.new(making.world, making.coast)
  making.rules = rules_by_entry(site, making.entries, making.links)
  if due[1] or number == kinds.ALL.range.round then
    site:claim(placed)
  end
  placing.run({ site = site, links = making.links, rules = making.rules, is_due = is_due, random = making.random }, due)
  for _, entry in ipairs(shapeless) do
    making.coast:shape(entry, making.links)
    if entry.kind == "range" then
      entry.points = relief.spine(site, entry, making.random:fork(entry.id))
      site:claim { entry }
    end
  end
end

local function without_clashes(making)
  local kept = {}
  for _, entry in ipairs(making.entries) do
    local worst, miss = clash.worst(entry, making.rules)
    if not worst or worst.entry ~= entry and worst.entry.is_optional then
      kept[#kept + 1] = entry
    elseif not entry.is_optional then
      clash.stop(making.world, worst, making.rules, making.entries)
    elseif entry.name then
      entries_lib.warn(
        entry,
        ("is left out: it misses being %s by %s"):format(worst.words, clash.in_words(making.world, miss))
      )
    end
  end
  return kept
end

---@param world World
---@param entries Entry[] which are changed
---@param random Random
---@return { elevation: Grid, entries: Entry[], links: table<Entry, Links> }
return function(world, entries, random)
  local making = { world = world, entries = entries, links = find_links(entries), random = random }
  making.coast = Coast.new(world, random:fork "coast")
  patches.prepare(making)
  grow_drawn(world, making.entries, random:fork "drift")
  making.coast:add_outlines(making.entries)
  for number = 1, kinds.ROUNDS do
    run_round(making, number)
  end
  making.entries = without_clashes(making)
  for _, route in ipairs(kinds.only(making.entries, "river", "road", "journey")) do
    making.links[route].way = ways.of(route, making.links[route], making.coast.inland)
  end
  patches.shape(making)
  footings.lay(making.coast, making.entries, making.links)
  making.elevation = relief.of(world, making.coast, making.entries, making.links, random:fork "relief")
  if kinds.only(making.entries, "river")[1] then
    local rivers = require "lib.description.streams"(world, making, random:fork "rivers")
    making.rivers = rivers
    making.elevation = rivers[1] and require "lib.description.valleys"(making.elevation, making.coast.inland, rivers)
      or making.elevation
  end
  return making
end
