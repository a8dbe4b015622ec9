-- Gathers a description from a file, a script's list and earlier facts, and sorts out what needs no placing.
local entries = require "lib.description.entries"
local fmap, line = require "fmap", require "fmap.line"
local kinds = require "lib.description.kinds"
local landmarks = require "lib.landmarks"
local margins = require "lib.margins"
local new_ids = require "lib.ids"
local private = require "fmap.private"
local read = require "lib.description.read"

local HEADINGS = { title = "string", subtitle = "string", across = "string", tolerance = "number|string" }
local SIZES = { peak = 24, range = 26, lake = 18 }

-- Besides those that shape the ground, each kind that a script declares.
local function known_kinds(world)
  local known = {}
  for kind, list in pairs(private.kinds(world)) do
    local own = (world.feature_kinds or {})[list.name]
    if list.own or own and (own.kinds or {})[kind] or kinds.ALL[kind] then
      known[kind] = list.own and "own" or true
    end
  end
  return known
end

local function line_of(path, key)
  local text = path:lower():find "%.lua$" and fmap.read_text(path) or ""
  local start = text:gsub("%-%-[^\n]*", ""):find("%f[%w_]" .. tostring(key):gsub("%p", "%%%0") .. "%s*=")
  return start and select(2, text:gsub("%-%-[^\n]*", ""):sub(1, start):gsub("\n", "")) + 1
end

local function check_headings(path, written)
  for key, value in pairs(written) do
    if math.type(key) and key > #written then
      fmap.reject(path, nil, ("entry %d is missing: is there a nil in the list?"):format(#written + 1))
    elseif not math.type(key) and not HEADINGS[key] then
      fmap.reject(path, line_of(path, key), fmap.unknown(HEADINGS, key, "key"))
    elseif key == "across" and not private.scale(value) then
      fmap.reject(path, line_of(path, key), '`across` must be a distance such as "600 miles", "900km" or "40 leagues"')
    elseif not math.type(key) and not HEADINGS[key]:find(type(value), 1, true) then
      fmap.reject(path, line_of(path, key), ("`%s` must be a %s"):format(key, HEADINGS[key]:gsub("|", " or ")))
    end
  end
end

local function tolerance_in(world, written, options)
  local wanted = options.tolerance or written.tolerance
  local tolerance = wanted and entries.length(world, wanted)
  if wanted and not tolerance then
    local problem = ('the tolerance "%s" must be map units, or a distance such as "20 miles"'):format(wanted)
    return options.tolerance and error(problem)
      or fmap.reject(options.file, line_of(options.file, "tolerance"), problem)
  end
  return tolerance
end

-- Distances make the usual scale a true one, and choose its unit.
local function scale_for(world, written)
  if written.across then
    return not world.scale.is_set and private.scale(written.across) or nil
  end
  for _, entry in ipairs(world.scale.assumed and written or {}) do
    local _, unit = private.kilometres(type(entry) == "table" and entry.distance)
    if unit then
      return { km_per_unit = world.scale.km_per_unit, unit = unit }
    end
  end
end

local function check_together(world, list)
  local seen, fixed, farthest = {}, {}, 0
  for _, entry in ipairs(list) do
    local key = entry.name and (kinds.is_place(entry) and "place" or entry.kind) .. " " .. entry.name
    if seen[key] and not entry.is_optional then
      landmarks.reject(entry, "is named twice")
    end
    seen[key or entry] = true
    if entry.is_fixed then
      fixed[#fixed + 1], farthest = entry, math.max(farthest, entry.x, entry.y)
    end
  end
  if fixed[1] and farthest <= 1 then
    local problem = "is at %g, %g, which looks like shares of the page: give map units, up to %g and %g"
    landmarks.reject(fixed[1], problem:format(fixed[1].x, fixed[1].y, world.width, world.height))
  end
  for _, entry in ipairs(kinds.only(fixed, "place", "peak", "lake", "label")) do
    if
      math.min(entry.x, entry.y, world.width - entry.x, world.height - entry.y) < margins.fitted(world, margins.USUAL)
    then
      entries.warn(entry, ("at %g, %g is so near the edge that a frame may cover it"):format(entry.x, entry.y))
    end
  end
end

-- The order of the rows must not matter.
local function comes_first(a, b)
  local first, second = kinds.of(a).order, kinds.of(b).order
  if a.is_fixed ~= b.is_fixed then
    return a.is_fixed == true
  elseif a.is_fixed and (a.y ~= b.y or a.x ~= b.x) then
    return a.y < b.y or a.y == b.y and a.x < b.x
  elseif first ~= second then
    return first < second
  end
  return (a.name or "") < (b.name or "")
end

local function is_plain(entry)
  local is_simple = landmarks.KINDS[entry.kind] or entry.kind == "label" or not kinds.ALL[entry.kind]
  return is_simple and entry.is_fixed and not (entry.is_drawn or entry.is_optional or entries.has_words(entry))
end

local function as_fact(entry, known)
  entry.is_fixed, entry.is_loose = nil, nil
  if entry.x2 or landmarks.KINDS[entry.kind] then
    entry.points = line.new { entry.x, entry.y, entry.x2, entry.y2 }
  elseif entry.size and known[entry.kind] == "own" then
    entry.rings = { line.ellipse(entry.x, entry.y, entry.size) }
  end
  if landmarks.KINDS[entry.kind] then
    entry.size = SIZES[entry.kind] and (entry.size or SIZES[entry.kind]) or 0
    entry.points = entry.x2 and entry.points:resample(5) or entry.points
  end
  return entry
end

local function sorted_out(world, list, known, random)
  local result, later, lists, makers = { facts = {}, landmarks = {} }, {}, private.kinds(world), {}
  for _, entry in ipairs(list) do
    if not is_plain(entry) then
      local name = lists[entry.kind].name
      makers[name] = makers[name] or new_ids(name, random)
      later[#later + 1], entry.id = entry, makers[name](entry.kind, entry.name or ("%s %s"):format(entry.x, entry.y))
    elseif landmarks.KINDS[entry.kind] then -- one table in both lists, so that the landmark gets the fact's id
      result.facts[#result.facts + 1], result.landmarks[#result.landmarks + 1] = as_fact(entry, known), entry
    else
      later[#later + 1] =
        { kind = entry.kind, name = entry.name, x = entry.x, y = entry.y, is_fixed = true, is_fact = true }
      table.insert(result.facts, as_fact(entry, known))
    end
  end
  return result, later
end

---@param world World
---@param options table those of the landmarks pass
---@param random Random
---@return table result of that pass
return function(world, options, random)
  local written, is_loose = {}, true
  if options.file ~= "" then
    written, is_loose = read(options.file, world)
    check_headings(options.file, written)
  end
  local scale = scale_for(world, written)
  world = fmap.merged(world, { scale = scale })
  local list, known = {}, known_kinds(world)
  for _, given in ipairs(options.list) do
    list[#list + 1] = entries.checked(world, given, known, { is_loose = true })
  end
  for _, given in ipairs(written) do
    list[#list + 1] = entries.checked(world, given, known, { file = options.file, is_loose = is_loose })
  end
  check_together(world, list)
  table.sort(list, comes_first)
  local result, later = sorted_out(world, list, known, random)
  for _, earlier in ipairs(type(world.facts) == "table" and world.facts or {}) do
    if type(earlier) == "table" and landmarks.KINDS[earlier.kind] and earlier.x then
      local spot = fmap.merged(earlier)
      spot.points, spot.rings = nil, nil
      table.insert(result.landmarks, as_fact(entries.checked(world, spot, known, { is_loose = true }), known))
    end
  end
  result.description = { entries = later, tolerance = tolerance_in(world, written, options) }
  return fmap.merged(result, { scale = scale, title = written.title, subtitle = written.subtitle })
end
