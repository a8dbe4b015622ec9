-- What later passes get of a description once it is placed: plain landmarks, and a fact for each.
local fmap, line = require "fmap", require "fmap.line"
local entries = require "lib.description.entries"
local kinds = require "lib.description.kinds"
local values = require "lib.description.values"

local OF_PLACING = "at from toward distance distance_words on within to via capital tolerance reach x2 y2 size"
  .. " is_fixed is_drawn is_loose is_optional file line"

local function spots_of(stops)
  local spots = {}
  for _, entry in ipairs(stops) do
    spots[#spots + 1] = entry.x and { x = entry.x, y = entry.y, id = kinds.is_place(entry) and entry.id or nil }
    if entry.x and kinds.of(entry).ground == "sea" then
      spots[#spots].is_sea = true
    end
  end
  return spots
end

local function count_of(entry, key, least)
  local value = values.count(entry[key])
  local count = value and math.tointeger(value)
  if count and count >= least then
    return count
  elseif entry[key] then
    entries.warn(entry, ('has "%s" for %s, which is ignored: write a whole number'):format(entry[key], key))
  end
end

local function landmark_of(entry, links)
  local mark = { id = entry.id, name = entry.name, kind = entry.kind, secret = entry.secret, line = entry.line }
  mark.file = entry.file and entry.file:match "[^/]*$" -- a saved world holds no folder's name
  mark.x, mark.y, mark.rings, mark.is_drawn = entry.x, entry.y, entry.rings, entry.is_drawn
  mark.rank, mark.population = count_of(entry, "rank", 1), count_of(entry, "population", 0)
  if links.way then
    mark.stops = spots_of(links.way)
    mark.x, mark.y = mark.x or mark.stops[1].x, mark.y or mark.stops[1].y
  elseif entry.kind == "realm" then
    mark.stops, mark.capital = spots_of(fmap.merged(links.members, { [#links.members + 1] = entry })), links.capital.id
  end
  mark.points = entry.points or line.new { mark.x, mark.y }
  mark.size = (entry.kind == "range" or entry.kind == "peak" or entry.kind == "lake") and entry.size or 0
  mark.width = entry.kind == "river" and entry.size or nil
  return mark
end

local function fact_of(entry, mark)
  if kinds.ALL[entry.kind] then
    local fact = { id = mark.id, kind = mark.kind, name = mark.name, secret = mark.secret, x = mark.x, y = mark.y }
    return fmap.merged(fact, { given = entry.given })
  end
  local fact =
    fmap.merged(entry, { rings = entry.rings or entry.size and { line.ellipse(entry.x, entry.y, entry.size) } })
  for key in OF_PLACING:gmatch "%S+" do
    fact[key] = nil
  end
  return fact
end

---@param made { entries: Entry[], rivers: Entry[]?, links: table<Entry, Links> }
---@return Landmark[] landmarks with each river after the one that it joins
---@return table[] facts for those that are not facts yet
return function(made)
  local list, marks, facts = {}, {}, {}
  for _, entry in ipairs(made.entries) do
    list[#list + 1] = entry.kind ~= "river" and entry or nil
  end
  table.move(made.rivers or {}, 1, #(made.rivers or {}), #list + 1, list)
  for _, entry in ipairs(list) do
    local mark = landmark_of(entry, made.links[entry])
    marks[#marks + 1] = kinds.ALL[entry.kind] and entry.kind ~= "label" and mark or nil
    if not (entry.is_fact or entry.is_painted or entry.kind == "land" and not entry.name) then
      facts[#facts + 1] = fact_of(entry, mark)
    end
  end
  return marks, facts
end
