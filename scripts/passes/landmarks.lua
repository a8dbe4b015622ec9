-- Reads the user's landmarks as facts, and lists as `landmarks` all the facts that shape the ground. It goes first.
local fmap, line = require "fmap", require "fmap.line"
local landmarks = require "lib.landmarks"
local private = require "fmap.private"

local COLUMNS = {
  name = "text?",
  kind = "text",
  x = "number",
  y = "number",
  x2 = "number?",
  y2 = "number?",
  size = "number?",
  secret = "text?",
}
local MOST = 2000
local SIZES = { peak = 24, range = 26, lake = 18 }
local YES, NO =
  { ["true"] = true, yes = true, y = true, x = true, ["1"] = true },
  { ["false"] = true, no = true, n = true, ["0"] = true }

-- Besides those that shape the ground: free labels, and each kind that a script declares.
local function known_kinds(world)
  local known = fmap.merged(landmarks.KINDS, { label = true })
  for kind, list in pairs(private.kinds(world)) do
    local own = (world.feature_kinds or {})[list.name]
    if list.own or own and (own.kinds or {})[kind] then
      known[kind] = list.own and "own" or true
    end
  end
  return known
end

local function checked(world, given, known)
  local mark = fmap.merged(given, { kind = known[given.kind] and given.kind or tostring(given.kind):lower() })
  mark.name = mark.name and tostring(mark.name):gsub("%c+", " ")
  local secret = tostring(mark.secret or false):lower()
  if not known[mark.kind] then
    landmarks.reject(mark, "has an " .. fmap.unknown(known, mark.kind, "kind"))
  elseif not (YES[secret] or NO[secret]) then
    landmarks.reject(mark, ('has "%s" for secret: write yes or no'):format(secret))
  elseif not mark.x2 ~= not mark.y2 or (mark.size or 1) <= 0 or (mark.size or 1) > 300 then
    landmarks.reject(mark, "needs both x2 and y2 or neither, and a size from 1 to 300 or none")
  end
  for _, spot in ipairs { { mark.x, mark.y }, mark.x2 and { mark.x2, mark.y2 } } do
    if type(spot[1]) ~= "number" or type(spot[2]) ~= "number" then
      landmarks.reject(mark, "needs an x and a y")
    elseif not (spot[1] >= 0 and spot[2] >= 0 and spot[1] <= world.width and spot[2] <= world.height) then
      landmarks.reject(
        mark,
        ("at %g, %g is off the page, which is %g by %g"):format(spot[1], spot[2], world.width, world.height)
      )
    end
  end
  mark.secret = YES[secret]
  if mark.x2 and not landmarks.KINDS[mark.kind] then
    mark.points = line.new { mark.x, mark.y, mark.x2, mark.y2 }
  elseif mark.size and known[mark.kind] == "own" then
    mark.rings = { line.ellipse(mark.x, mark.y, mark.size) }
  end
  return mark
end

local function with_footprint(mark, random)
  mark.size = SIZES[mark.kind] and (mark.size or SIZES[mark.kind]) or 0
  if mark.kind ~= "range" then
    mark.points = line.new { mark.x, mark.y }
    return mark
  end
  local spine = line.new({ -55, 0, 55, 0 }):move { x = mark.x, y = mark.y, angle = random(-0.9, 0.9) }
  if mark.x2 then
    spine = line.new { mark.x, mark.y, mark.x2, mark.y2 }
  end
  mark.points = spine:resample(5):wobble(7, 50, random)
  return mark
end

local function read(world, options, known)
  local list, seen = {}, {}
  for _, given in ipairs(options.list) do
    list[#list + 1] = checked(world, given, known)
  end
  for _, row in ipairs(options.file ~= "" and fmap.read_csv(options.file, COLUMNS, MOST) or {}) do
    list[#list + 1] = checked(world, fmap.merged(row, { file = options.file }), known)
  end
  for _, mark in ipairs(list) do
    if seen[mark.name] then
      landmarks.reject(mark, "is named twice")
    end
    seen[mark.name or mark] = true
  end
  table.sort(list, function(a, b) -- the order of the rows must not matter
    return a.y < b.y or a.y == b.y and a.x < b.x
  end)
  return list
end

return fmap.pass {
  name = "landmarks",
  needs = { "facts?" },
  gives = { "facts", "landmarks" },
  options = {
    file = "", -- a CSV file with the columns name, kind, x, y, and perhaps x2, y2, size and secret
    list = {}, -- tables with the same keys
  },
  run = function(world, options, random)
    local known, grounded = known_kinds(world), {}
    local facts = read(world, options, known)
    for _, fact in ipairs(facts) do
      if landmarks.KINDS[fact.kind] then -- one table in both lists, so that the landmark gets the fact's id
        grounded[#grounded + 1] = with_footprint(fact, random:fork(fact.name or ""))
      end
    end
    for _, earlier in ipairs(type(world.facts) == "table" and world.facts or {}) do
      if type(earlier) == "table" and landmarks.KINDS[earlier.kind] then
        grounded[#grounded + 1] = with_footprint(checked(world, earlier, known), random:fork(earlier.name or ""))
      end
    end
    return { facts = facts, landmarks = grounded }
  end,
}
