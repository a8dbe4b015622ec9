-- Reads the landmarks that the rest of the world is built round. It goes first.
local fmap, line = require "fmap", require "fmap.line"
local landmarks = require "lib.landmarks"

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

local function checked(world, given, random)
  local mark = fmap.merged(given, { kind = tostring(given.kind):lower() })
  mark.name = mark.name and tostring(mark.name):gsub("%c+", " ")
  local secret = tostring(mark.secret or false):lower()
  if not landmarks.KINDS[mark.kind] then
    landmarks.reject(mark, "has an " .. fmap.unknown(landmarks.KINDS, mark.kind, "kind"))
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
  mark.secret, mark.size, mark.points =
    YES[secret], SIZES[mark.kind] and (mark.size or SIZES[mark.kind]) or 0, line.new { mark.x, mark.y }
  if mark.kind == "range" then
    local around = line.new({ -55, 0, 55, 0 }):move { x = mark.x, y = mark.y, angle = random(-0.9, 0.9) }
    mark.points = (mark.x2 and line.new { mark.x, mark.y, mark.x2, mark.y2 } or around)
      :resample(5)
      :wobble(7, 50, random)
  end
  return mark
end

return fmap.pass {
  name = "landmarks",
  gives = { "landmarks" },
  options = {
    file = "", -- a CSV file with the columns name, kind, x, y, and perhaps x2, y2, size and secret
    list = {}, -- tables with the same keys
  },
  run = function(world, options, random)
    local list, seen = {}, {}
    for _, given in ipairs(options.list) do
      list[#list + 1] = checked(world, given, random:fork(tostring(given.name)))
    end
    for _, row in ipairs(options.file ~= "" and fmap.read_csv(options.file, COLUMNS, MOST) or {}) do
      list[#list + 1] = checked(world, fmap.merged(row, { file = options.file }), random:fork(row.name or ""))
    end
    for _, mark in ipairs(list) do
      seen[mark.name or mark] = seen[mark.name or mark] and landmarks.reject(mark, "is named twice") or true
    end
    table.sort(list, function(a, b) -- the order of the rows must not matter
      return a.y < b.y or a.y == b.y and a.x < b.x
    end)
    return { landmarks = list }
  end,
}
