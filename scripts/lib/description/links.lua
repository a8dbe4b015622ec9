-- Finds the entries that the words of a description name.
local entries = require "lib.description.entries"
local fmap = require "fmap"
local kinds = require "lib.description.kinds"
local landmarks = require "lib.landmarks"

local COAST = { coast = true, sea = true, shore = true, ocean = true }
local SHORES = { lake = true, sea = true, bay = true, river = true, road = true }

local function key_of(name)
  return (fmap.upper(name):gsub("^%s*THE%s+", ""):gsub("%s+", " "):gsub("^ ", ""):gsub(" $", ""))
end

local function index_of(list)
  local index = { by_key = {}, names = {} }
  for _, entry in ipairs(list) do
    if entry.name then
      local key = key_of(entry.name)
      index.by_key[key], index.names[entry.name] = index.by_key[key] or {}, true
      table.insert(index.by_key[key], entry)
    end
  end
  return index
end

local function is_area(entry)
  return entry.rings or kinds.of(entry).form == "area" or entry.kind == "range"
end

-- Of two with one name, such as a realm and its city, the later kind is meant unless only the other fits.
local function named(index, entry, key, name, fits, wanted)
  local found, others = nil, index.by_key[key_of(name)]
  for _, other in ipairs(others or {}) do
    if other ~= entry and fits(other) and (not found or kinds.of(other).order > kinds.of(found).order) then
      found = other
    end
  end
  if found then
    return found
  elseif not others then
    error({ problem = ("has an %s in `%s`"):format(fmap.unknown(index.names, name, "name"), key) }, 0)
  elseif others[1] == entry and not others[2] then
    error({ problem = ("names itself in `%s`"):format(key) }, 0)
  end
  error({ problem = ('has "%s" for `%s`, which must be %s'):format(name, key, wanted) }, 0)
end

local function is_coast(index, name)
  return not index.by_key[key_of(name)] and COAST[key_of(name):lower()]
end

local function stop_at(index, entry, key, given)
  if type(given) == "table" and math.type(given[1]) and math.type(given[2]) then
    return { kind = "label", x = given[1], y = given[2], is_fixed = true }
  elseif type(given) ~= "string" then
    error({ problem = ("needs a name or { x, y } for `%s`"):format(key) }, 0)
  elseif key == "to" and entry.kind == "river" and is_coast(index, given) then
    return nil
  end
  local function is_stop(other)
    return kinds.of(other).form ~= "route" or key == "to" and other.kind == "river" and entry.kind == "river"
  end
  return named(index, entry, key, given, is_stop, "a place or an area")
end

local function vias_of(index, given)
  if type(given) ~= "string" or index.by_key[key_of(given)] then
    return type(given) == "string" and { given } or given or {}
  end
  local names = {}
  for name in given:gmatch(given:find "[;|]" and "[^;|]+" or "[^,]+") do
    names[#names + 1] = name:match "%S.*"
  end
  return names
end

local function link_route(index, entry, links)
  links.stops = {}
  links.source = entry.from and stop_at(index, entry, "from", entry.from)
  links.stops[1] = links.source
  local vias = vias_of(index, entry.via)
  for _, via in ipairs(math.type(vias[1]) and { vias } or vias) do
    table.insert(links.stops, stop_at(index, entry, "via", via))
  end
  links.mouth = entry.to and stop_at(index, entry, "to", entry.to)
  links.stops[#links.stops + 1] = links.mouth
end

local function link(index, entry)
  local links = { members = {}, holders = {}, routes = {} }
  if kinds.of(entry).form == "route" then
    link_route(index, entry, links)
  elseif entry.from then
    links.from = stop_at(index, entry, "from", entry.from)
  end
  if entry.on and is_coast(index, entry.on) then
    links.is_coastal = true
  elseif entry.on then
    links.on = named(index, entry, "on", entry.on, function(other)
      return SHORES[other.kind]
    end, '"coast", or a river, lake, sea or road')
    links.is_coastal = kinds.of(links.on).ground == "sea"
  end
  links.within = entry.within and named(index, entry, "within", entry.within, is_area, "an area")
  links.capital = entry.capital and named(index, entry, "capital", entry.capital, kinds.is_place, "a settlement")
  return links
end

local function hold(all, holder, member)
  for _, other in ipairs(all[member].holders) do
    if other.kind == "realm" and holder.kind == "realm" then
      landmarks.reject(member, ('cannot belong to both "%s" and "%s"'):format(other.name, holder.name))
    end
  end
  if kinds.of(member).ground == "land" and (holder.kind == "lake" or kinds.of(holder).ground == "sea") then
    landmarks.reject(member, ('cannot be within the water of "%s": write `on` for its shore'):format(holder.name))
  end
  table.insert(all[member].holders, holder)
  table.insert(all[holder].members, member)
end

---@class Links
---@field from Entry?
---@field on Entry?
---@field within Entry?
---@field capital Entry?
---@field is_coastal boolean?
---@field stops Entry[]? a route's, of which `source` may be the first and `mouth` the last
---@field way Entry[]? those and all that is on it, in order, once they have positions
---@field routes Entry[] that run through it
---@field holders Entry[] the areas that it is within, and the realm whose capital it is
---@field members Entry[] those that are on it or within it, and its capital

---@param list Entry[]
---@return table<Entry, Links>
return function(list)
  local index, all = index_of(list), {}
  for _, entry in ipairs(list) do
    local ok, links = pcall(link, index, entry)
    if not ok then
      entries.refuse_words(entry, type(links) == "table" and links.problem or error(links, 0))
      links = link(index, entry)
    end
    all[entry] = links
  end
  for _, entry in ipairs(list) do
    local links = all[entry]
    if links.on then
      table.insert(all[links.on].members, entry)
      links.routes[#links.routes + 1] = all[links.on].stops and links.on
    end
    for _, stop in ipairs(links.stops or {}) do
      if all[stop] then
        table.insert(all[stop].routes, entry)
      end
    end
    if links.within then
      hold(all, links.within, entry)
    end
    if links.capital and all[links.capital].within ~= entry then
      hold(all, entry, links.capital)
    end
  end
  return all
end
