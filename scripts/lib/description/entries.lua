-- Checks an entry of a description as it was written, and puts it in the one form that the passes read.
local compass = require "lib.description.compass"
local fmap, line = require "fmap", require "fmap.line"
local kinds = require "lib.description.kinds"
local landmarks = require "lib.landmarks"
local outlines = require "lib.description.outlines"
local private = require "fmap.private"
local values = require "lib.description.values"

local entries = {}

---@class Entry: Landmark
---@field rings Line[]? an area's outline
---@field is_drawn boolean? its `points` or `rings` were given
---@field is_fixed boolean? its `x` and `y` were given, or follow from those
---@field tolerance number
---@field at string? a compass word
---@field from any? with `toward` and `distance`; or, with `via` and `to`, a name or a position
---@field distance number? in map units
---@field distance_words string? as it was written

local KEYS = { kind = "string", name = "string|number", x = "number", y = "number", x2 = "number", y2 = "number" }
KEYS.points, KEYS.rings, KEYS.secret = "table|string|userdata", "table", "boolean|string|number"
KEYS.size, KEYS.tolerance, KEYS.file, KEYS.line = "number|string", "number|string", "string", "number"
KEYS.population, KEYS.rank = "number|string", "number|string"
local WORDS = { at = "string", toward = "string", distance = "number|string", on = "string", within = "string" }
WORDS.from, WORDS.to, WORDS.via, WORDS.capital = "string|table", "string|table", "string|table", "string"
KEYS = fmap.merged(KEYS, WORDS)

local LARGEST, FARTHEST_OFF = 300, 1e5

local reject = landmarks.reject

---A length in map units, from a number of them or from such as "30 miles".
---@param world World
---@param value any
---@return number?
function entries.length(world, value)
  local km = private.kilometres(value)
  local units = km and km / world.scale.km_per_unit or tonumber((tostring(value):gsub(",", ".")))
  return units and units >= 0 and units < math.huge and units or nil
end

---Warns, naming where an entry was written.
---@param entry Entry
---@param problem string
function entries.warn(entry, problem)
  local where = entry.file and ("%s%s: "):format(entry.file, entry.line and ":" .. entry.line or "") or ""
  fmap.warn(('%sthe landmark "%s" %s'):format(where, entry.name or entry.kind, problem))
end

local function kind_of(given, known)
  local written = given.kind or "town"
  local word = tostring(written):lower()
  return known[written] and written or known[word] and word or kinds.OTHER_NAMES[word] or word
end

-- A script's own list and a declared kind may carry more keys, for its own passes.
local function check_keys(entry, may_carry_more)
  for key, value in pairs(entry) do
    if KEYS[key] and not KEYS[key]:find(type(value), 1, true) then
      reject(entry, ("must have a %s for `%s`, not a %s"):format(KEYS[key]:gsub("|", " or "), key, type(value)))
    elseif not (KEYS[key] or may_carry_more) then
      reject(entry, "has an " .. fmap.unknown(KEYS, key, "key"))
    end
  end
end

local function as_line(entry, given)
  if type(given) == "string" then
    local numbers = {}
    for word in given:gmatch "[^%s,;|(){}%[%]]+" do
      numbers[#numbers + 1] = tonumber(word) or false
    end
    given = numbers
  end
  local ok, made = pcall(line.new, given)
  if not ok or #made < 2 then
    reject(
      entry,
      "needs two or more points, each an x and a y, as in { { 100, 200 }, { 150, 260 } } or 100,200 150,260"
    )
  end
  local left, top, right, bottom = made:bounds()
  if math.max(-left, -top, right, bottom) > FARTHEST_OFF or made:length() == 0 then
    reject(entry, "has points that are far off the page, or all the same")
  end
  return made
end

local function is_closed(path)
  local x, y = path:get(1)
  local last_x, last_y = path:get(#path)
  return #path > 3 and x == last_x and y == last_y
end

local function take_outline(world, entry)
  local kind, path = kinds.of(entry), entry.points and as_line(entry, entry.points)
  local is_classic = landmarks.KINDS[entry.kind] or not kinds.ALL[entry.kind] or entry.kind == "label"
  if entry.x2 and not is_classic then
    path, entry.x2, entry.y2 = as_line(entry, { entry.x, entry.y, entry.x2, entry.y2 }), nil, nil
  end
  for index, ring in ipairs(entry.rings or {}) do
    entry.rings = fmap.merged(entry.rings, { [index] = outlines.closed(as_line(entry, ring)) })
  end
  entry.points = nil
  if not (path or entry.rings) then
    return
  elseif kinds.ALL[entry.kind] and kind.form == "point" or entry.rings and kind.form == "route" then
    reject(entry, ("is a %s, so it cannot have that shape"):format(entry.kind))
  elseif path and kind.form == "area" then
    local is_belt = #path == 2 or math.abs(outlines.closed(path):area()) < path:length()
    entry.rings = { is_belt and outlines.belt(path, entry.size or kind.size / 2) or outlines.closed(path) }
  elseif path and is_closed(path) and kind.form ~= "route" then
    entry.rings = { path }
  else
    entry.points = path
  end
  entry.is_drawn = true
  if not (entry.x and entry.rings) then
    entry.x, entry.y = outlines.heart(world, entry)
  end
  if not entry.x then
    reject(entry, ("is off the page, which is %g by %g"):format(world.width, world.height))
  end
end

local function check_position(world, entry)
  if entry.size and not (entry.size > 0 and entry.size <= LARGEST) then
    reject(entry, ("needs a size from 1 to %d map units, or none: give a larger one `points`"):format(LARGEST))
  elseif not entry.x2 ~= not entry.y2 then
    reject(entry, "needs both x2 and y2, or neither")
  elseif not entry.x ~= not entry.y or entry.x2 and not entry.x then
    reject(entry, "needs both an x and a y, or neither")
  end
  for _, spot in ipairs { entry.x and { entry.x, entry.y }, entry.x2 and { entry.x2, entry.y2 } } do
    if not (spot[1] >= 0 and spot[2] >= 0 and spot[1] <= world.width and spot[2] <= world.height) then
      local problem = "at %g, %g is off the page, which is %g by %g"
      reject(entry, problem:format(spot[1], spot[2], world.width, world.height))
    end
  end
end

-- Much of the world writes twelve hundred as 1.200, and the rest as 1,200.
local function take_thousands(entry)
  for _, key in ipairs { "distance", "size", "tolerance" } do
    if type(entry[key]) == "string" then
      entry[key] = values.closed_up(entry[key])
      if entry[key]:find "^[1-9]%d?%d?%.%d%d0%f[%D]" or entry[key]:find "^[1-9]%d?%d?,%d%d%d$" then
        local problem = 'has "%s" for %s, which is read as a fraction: write thousands with no mark'
        entries.warn(entry, problem:format(entry[key], key))
      end
    end
  end
end

local function take_lengths(world, entry)
  for _, key in ipairs { "size", "tolerance" } do
    local written = entry[key]
    entry[key] = written and (entries.length(world, written) or tonumber(written) and key == "size" and -1)
    if written and not entry[key] then
      reject(entry, ('has "%s" for %s: write map units, or a distance such as "20 miles"'):format(written, key))
    end
  end
end

-- What is wrong with its words, apart from the names in them.
local function take_words(world, entry)
  local is_route = kinds.of(entry).form == "route"
  for _, key in ipairs { "at", "toward" } do
    local word = entry[key] and compass.plain(entry[key])
    if word and (not compass.STEPS[word] or key == "toward" and word == "middle") then
      return ("has an %s in `%s`"):format(fmap.unknown(compass.STEPS, entry[key], "compass word"), key)
    end
    entry[key] = word
  end
  if entry.distance and not private.kilometres(entry.distance) then
    return ('has "%s" for distance: give it with its unit, as in "120 miles" or "90 km"'):format(entry.distance)
  elseif (entry.toward or entry.distance) and not entry.from then
    return "needs `from`: what its direction or distance is taken from"
  elseif (entry.to or entry.via) and not is_route then
    return "cannot have `to` or `via`, which are for a river, a road or a journey"
  elseif is_route and (entry.toward or entry.distance or entry.on) then
    return ("is a %s, which runs `from`, `via` and `to` places: it has no `toward`, `distance` or `on`"):format(
      entry.kind
    )
  elseif entry.capital and entry.kind ~= "realm" then
    return "cannot have a `capital`, since it is not a realm"
  end
  entry.distance_words, entry.distance = entry.distance, entry.distance and entries.length(world, entry.distance)
end

---Whether an entry says anything in words.
---@param entry Entry
---@return boolean
function entries.has_words(entry)
  for key in pairs(WORDS) do
    if entry[key] then
      return true
    end
  end
  return false
end

---Stops for a fault in an entry's words. A table's row that has a position only loses them, with a warning, since its
---columns may have those names for another reason.
---@param entry Entry
---@param problem string
function entries.refuse_words(entry, problem)
  if not (entry.is_loose and entry.is_fixed) then
    reject(entry, problem)
  end
  entries.warn(entry, problem .. "; only its position is used")
  for key in pairs(WORDS) do
    entry[key] = nil
  end
end

---@param world World
---@param given any
---@param known table<string, true|"own"> kinds
---@param source { file: string?, is_loose: boolean? } a loose one is a table or a script's list
---@return Entry
function entries.checked(world, given, known, source)
  if type(given) ~= "table" then
    reject({ kind = tostring(given), file = source.file }, 'must be a table, such as { kind = "town", name = "Ford" }')
  end
  local entry = fmap.merged(given, { kind = kind_of(given, known), file = source.file })
  entry.name = entry.name and tostring(entry.name):gsub("%c+", " "):match "^%s*(.*%S)"
  if not known[entry.kind] then
    reject(entry, "has an " .. fmap.unknown(known, entry.kind, "kind"))
  end
  check_keys(entry, source.is_loose or known[entry.kind] == "own")
  local secret = values.truth(entry.secret)
  if secret == nil then
    reject(entry, ('has "%s" for secret: write yes or no'):format(entry.secret))
  end
  entry.secret, entry.is_loose = secret or nil, source.is_loose
  take_thousands(entry)
  take_lengths(world, entry)
  check_position(world, entry)
  take_outline(world, entry)
  entry.is_fixed = entry.x and true
  local problem = take_words(world, entry)
  if problem then
    entries.refuse_words(entry, problem)
  end
  return entry
end

return entries
