-- Finds the land that a drawn line cuts off.
local Shores = require "retouch.shores"
local Window = require "retouch.window"
local grid, line = require "fmap.grid", require "fmap.line"
local lists = require "retouch.lists"
local outline = require "retouch.outline"
local rings = require "retouch.rings"

local borders = {}

---@class Cession
---@field shape Line[] round the land, and a little past it where that does no harm
---@field from table? the realm that it is cut from
---@field to table? the neighbour that gets it

local CELL = 4
local SEA, NOBODY = -1, 0 -- other owners are positions in the list of realms
local OVERSHOOT, INTO_OTHERS = 7, 1.5
local LEAST_AREA = 60
local NEARLY = 30 -- an end this near to a border was meant to reach it
local TURNS = { 0, 0.25, -0.25, 0.5, -0.5, 0.8, -0.8, 1.1, -1.1 }

local function owners_of(world, realms, ashore)
  local owners = grid.new { like = world.page, cell = CELL }
  for number, realm in ipairs(realms) do
    owners:fill(realm.rings, number)
  end
  return owners:mix(SEA, 1 - ashore)
end

local function owner_at(owners, x, y)
  if x < 0 or y < 0 or x >= owners.cols * CELL or y >= owners.rows * CELL then
    return SEA
  end
  return math.floor(owners:get(owners:cell_at(x, y)) + 0.5)
end

-- The stretches of a line within one owner's land each. Water, or a scrap of another's, does not break one.
local function runs_of(path, owners)
  local runs, step = {}, path:length() / (#path - 1)
  for index, x, y in path:each() do
    local owner, last = owner_at(owners, x, y), runs[#runs]
    if last and owner ~= SEA and last.owner ~= owner and last.to - last.from < CELL * 1.5 and runs[2] then
      runs[#runs], last = nil, runs[#runs - 1]
    end
    if last and last.owner == owner then
      last.to = (index - 1) * step
    elseif owner ~= SEA then
      runs[#runs + 1] = { owner = owner, from = (index - 1) * step, to = (index - 1) * step }
    end
  end
  return runs
end

-- The shortest way out of an owner's land that carries on from a line's end, and whose land lies beyond.
local function way_out(path, owners, owner)
  local length, x, y = path:length(), path:get(#path)
  local back_x, back_y = path:at(math.max(0, length - 10))
  local heading, best, least = math.atan(y - back_y, x - back_x), nil, math.huge
  for _, turn in ipairs(TURNS) do
    local dx, dy, reach, dearness = math.cos(heading + turn), math.sin(heading + turn), 0, 1 + math.abs(turn) * 0.7
    while reach * dearness < least and owner_at(owners, x + dx * reach, y + dy * reach) == owner do
      reach = reach + CELL / 2
    end
    if reach * dearness < least then
      local past = reach + CELL * 1.5
      least = reach * dearness
      best = { x + dx * past, y + dy * past, reach = reach, beyond = owner_at(owners, x + dx * past, y + dy * past) }
    end
  end
  return best
end

-- The land on whichever side of a line has less of it.
local function lesser_side(path, own)
  local numbers, parts = own:copy():stamp(path, CELL * 0.6, 0):components()
  local votes, areas, sides = {}, { [1] = 0, [-1] = 0 }, {}
  for side = -1, 1, 2 do
    for _, x, y in path:offset(side * CELL * 1.3):resample(CELL):each() do
      local number = owner_at(numbers, x, y)
      votes[number] = (votes[number] or 0) + side
    end
  end
  for number, part in ipairs(parts) do
    sides[number] = votes[number] and (votes[number] > 0 and 1 or -1) or 0
    areas[sides[number]] = (areas[sides[number]] or 0) + part.area
  end
  local side = areas[1] < areas[-1] and 1 or -1
  if areas[side] < LEAST_AREA then
    return nil
  end
  local box = { math.huge, math.huge, -math.huge, -math.huge }
  for number, part in ipairs(parts) do
    if sides[number] == side then
      box = {
        math.min(box[1], part.left),
        math.min(box[2], part.top),
        math.max(box[3], part.right),
        math.max(box[4], part.bottom),
      }
    end
  end
  return numbers:lookup(sides, 0):equals(side), box
end

local function cession(path, run, owners, realms, random)
  local drawn = path:slice(run.from, math.max(run.to, run.from + 1))
  local last, first = way_out(drawn, owners, run.owner), way_out(drawn:reverse(), owners, run.owner)
  local function run_on(way, x, y)
    return line.new({ x, y, way[1], way[2] }):resample(2):wobble(math.min(way.reach / 12, 5), 26, random):slice(1)
  end
  local whole = line.join(run_on(first, drawn:get(1)):reverse(), drawn, run_on(last, drawn:get(#drawn))):resample(2)
  local own = owners:equals(run.owner)
  local piece, box = lesser_side(whole, own)
  if not piece then
    return nil
  end
  local returns = first.beyond == last.beyond
    and first.beyond ~= run.owner
    and math.max(first.reach, last.reach) < NEARLY
  local neighbour = returns and first.beyond > NOBODY and first.beyond or nil
  local window = Window.new(owners, box, OVERSHOOT + 4 * CELL)
  piece, own = window:read(piece), window:read(own)
  local near, rest = piece:distance(), (own - piece):stamp(window:within { whole }, CELL * 0.6, 0)
  local field = ((rest:distance():min(100) - near) / 2):min(OVERSHOOT - near)
  if neighbour or run.owner == NOBODY then
    local all = window:read(owners)
    local others = all:above(NOBODY) * (1 - own) * (1 - all:equals(neighbour or SEA))
    field = field:min((others:distance():min(100) - near) / 2 + INTO_OTHERS)
  end
  local shape = rings.round(field:blur(CELL * 0.7), window.x + random(0, 0.01), window.y + random(0, 0.01))
  return shape[1] and { shape = shape, from = realms[run.owner], to = realms[neighbour or 0] } or nil
end

local function is_loop(points)
  local left, top, right, bottom = points:bounds()
  local gap = line.join({ points:get(1) }, { points:get(#points) }):length()
  return gap < math.max(6, math.min(right - left, bottom - top) * 0.35) and math.abs(points:area()) > LEAST_AREA
end

---What a line does to some realms: it passes land to neighbours, or cuts off one piece for a new realm.
---@param points Line
---@param world World
---@param realms table[]
---@param random Random
---@return Cession[]
function borders.cessions(points, world, realms, random)
  local ashore = Shores.of(world):ashore():resample({ cell = CELL }):above(0.4)
  if is_loop(points) then
    local ring = outline.ring(points):move { x = random(0, 0.01), y = random(0, 0.01) }
    return { ((ashore * 0):fill(ring) * ashore):peak() > 0 and { shape = { ring } } or nil }
  end
  local path, owners = outline.line(points, 2), owners_of(world, realms, ashore)
  local runs, found = runs_of(path, owners), {}
  for index, run in ipairs(runs) do
    if runs[index - 1] and runs[index + 1] and runs[index - 1].owner == runs[index + 1].owner then
      found[#found + 1] = cession(path, run, owners, realms, random)
    end
  end
  found = lists.where(found, function(made)
    return made.to
  end)
  local function worth(run) -- the stretches at its ends may be no more than an overshoot
    return (run.to - run.from) * ((run == runs[1] or run == runs[#runs]) and 1 or 3)
  end
  local ranked = table.move(runs, 1, #runs, 1, {})
  table.sort(ranked, function(a, b)
    return worth(a) > worth(b)
  end)
  for _, run in ipairs(ranked) do
    found[1] = found[1] or cession(path, run, owners, realms, random)
  end
  return found
end

return borders
