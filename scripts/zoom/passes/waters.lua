-- Brings the parent's rivers to the water that they met, and lays the new streams down to them.
local Waterways = require "lib.waterways"
local add_pieces = require "lib.pieces"
local fmap, line = require "fmap", require "fmap.line"
local survey = require "lib.survey"

local GAP, OVERSHOOT = 1.5, 2
local REACH = 26 -- from the end of a bent line to its water
local AIMS = { 1, 4, -4, 9, -9, 16 } -- along a bank: a stream that meets the very head of another would miss it
local BROADEST = 15

local function is_at_edge(world, x, y)
  return math.min(x, y, world.width - x, world.height - y) < 0.02
end

local function nearest_bank(banks, x, y, reach, fits)
  local best
  for _, bank in ipairs(banks) do
    local left, top, right, bottom = bank.points:bounds()
    if x > left - reach and x < right + reach and y > top - reach and y < bottom + reach and fits(bank) then
      local away, along = bank.points:nearest(x, y)
      if away < reach then
        best, reach = { bank = bank, along = along }, away
      end
    end
  end
  return best
end

local function run_into(path, found)
  local body = path:slice(0, math.max(path:length() - 4, path:length() / 2))
  local x, y = body:get(#body)
  local to_x, to_y = found.bank.points:at(found.along)
  local beyond = 1 + OVERSHOOT / math.max(math.sqrt((to_x - x) ^ 2 + (to_y - y) ^ 2), 0.1)
  return line.join(body, { x + (to_x - x) * beyond, y + (to_y - y) * beyond })
end

-- It ends on a point of the bank, so that the two touch exactly.
local function ended_on(path, found)
  local length, bank = path:length(), found.bank.points
  local onward, stop = run_into(path, found), nil
  for _, crossing in ipairs(onward:crossings(bank)) do
    stop = stop or crossing.along > math.max(length - REACH, length / 2) and crossing.along
  end
  stop = stop or onward:length() - OVERSHOOT
  local x, y = onward:at(stop)
  local body = onward:slice(0, math.max(stop - 1.2, stop / 2)):resample(GAP):round()
  return line.join(body, { bank:get(select(3, bank:nearest(x, y))) })
end

local function meet(world, waterways, river, own)
  local x, y = river.points:get(1)
  local spring = not is_at_edge(world, x, y)
    and nearest_bank(waterways.banks, x, y, 5, function(bank)
      return bank.ends ~= "sea"
    end)
  if spring then
    river.points = ended_on(river.points:reverse(), spring):reverse()
  end
  x, y = river.points:get(#river.points)
  local mouth = nearest_bank(waterways.banks, x, y, REACH, function(bank)
    return bank.ends == own.ends
  end)
  if is_at_edge(world, x, y) then
    river.ends = "edge"
  elseif mouth then
    river.points = ended_on(river.points, mouth)
  end
  return mouth
end

-- Widths grow more slowly than lengths, or a river would become a lake.
local function measure(river, own, lens)
  local function index_of(point)
    return select(3, own.points:nearest(lens:on_parent(river.points:get(point))))
  end
  local first, last, count = index_of(1), index_of(#river.points), #river.points
  local bolder, more = math.sqrt(lens.scale), math.min((lens.scale - 1) / 4, 1)
  river.levels, river.widths = {}, {}
  for point = 1, count do
    local exact = first + math.max(last - first, 0) * (point - 1) / (count - 1)
    local index = math.min(math.floor(exact), #own.widths - 1)
    local width = own.widths[index] + (own.widths[index + 1] - own.widths[index]) * (exact - index)
    local grown = width * bolder + more * math.min((exact - 1) / 25, 0.7)
    river.levels[point] = own.levels[index] + (own.levels[index + 1] - own.levels[index]) * (exact - index)
    river.widths[point] = math.max(width, grown / math.sqrt(1 + (grown / BROADEST) ^ 2))
  end
end

local function keep_above(river, mouth)
  local trunk = river.ends == "river" and mouth and mouth.bank.river
  local lowest = trunk and trunk.levels[select(3, trunk.points:nearest(river.points:get(#river.points)))]
  for point, level in ipairs(trunk and river.levels or {}) do
    river.levels[point] = math.max(level, lowest)
  end
end

local function source_of(river, parent_rivers)
  local id = river.id
  while not parent_rivers[id] do
    id = id:match "^(.*)-%d+$"
  end
  return parent_rivers[id]
end

-- A tributary may be listed before its trunk, so one that finds none waits for a second round.
local function keep_rivers(world, waterways)
  local by_id, waiting, lens = {}, {}, world.zooming.lens
  for _, own in ipairs(lens.parent.rivers) do
    by_id[own.id] = own
  end
  for _, bent in ipairs(world.rivers) do
    waiting[#waiting + 1] = fmap.merged(bent, { points = bent.points:resample(GAP):round() })
  end
  for round = 1, 3 do
    local later = {}
    for _, river in ipairs(waiting) do
      local own = source_of(river, by_id)
      local mouth = meet(world, waterways, river, own)
      if mouth or river.ends ~= "river" or round == 3 then
        measure(river, own, lens)
        keep_above(river, mouth)
        table.insert(waterways.rivers, river)
        table.insert(waterways.banks, { points = river.points, ends = "river", river = river })
      else
        later[#later + 1] = river
      end
    end
    waiting = later
  end
end

-- A stream may join the very head of another, which must not be thinner from there on.
local function swell(trunk, tributary)
  local _, _, joint = trunk.points:nearest(tributary.points:get(#tributary.points))
  for index = joint, #trunk.widths do
    trunk.widths[index] = math.max(trunk.widths[index], tributary.widths[#tributary.widths])
  end
end

local function lay_piece(world, waterways, stream, path)
  local x, y = path:get(#path)
  local mouth = not is_at_edge(world, x, y)
    and nearest_bank(waterways.banks, x, y, REACH * 1.5, function()
      return true
    end)
  local whole, widest = stream.points, math.min(0.45 + math.sqrt(stream.catchment) / 190, 2.2)
  local function share_at(index)
    return select(2, whole:nearest(path:get(index))) / whole:length()
  end
  local first, last, length = share_at(1), share_at(#path), path:length()
  local function measure_at(share)
    local width = 0.25 + (widest - 0.25) * math.max(first + (last - first) * share, 0) ^ 0.8
    return math.max(world.elevation:at(path:at(share * length)), 0), width
  end
  local reach
  for _, shift in ipairs(mouth and AIMS or { 0 }) do
    local aim = mouth and { bank = mouth.bank, along = mouth.along + shift }
    reach = reach or waterways:lay((aim and run_into(path, aim) or path):resample(GAP), measure_at)[1]
  end
  if reach and mouth and mouth.bank.river then
    swell(mouth.bank.river, reach)
  end
  if reach and mouth then -- or it would end in nothing on the players' map
    reach.secret = (mouth.bank.river or mouth.bank.lake or {}).secret
  end
  return reach
end

local function lay_stream(world, waterways, stream)
  local reaches, lines = {}, {}
  for _, path in ipairs(stream.pieces) do
    local is_dry = survey.shore(world):at(path:get(1)) > 0.5
    reaches[#reaches + 1] = is_dry and path:length() > 5 and lay_piece(world, waterways, stream, path) or nil
    lines[#reaches] = reaches[1] and reaches[#reaches].points
  end
  for index, piece in ipairs(add_pieces({}, { id = stream.id, name = stream.name }, lines)) do
    reaches[index].id, reaches[index].name, reaches[index].label = piece.id, piece.name, piece.label
  end
end

return fmap.pass {
  name = "waters",
  needs = { "zooming", "elevation", "land", "lakes", "rivers" },
  gives = { "rivers" },
  run = function(world)
    local waterways = Waterways.new(world, {})
    for _, lake in ipairs(world.lakes) do
      for _, ring in ipairs(lake.rings) do -- no stream runs on through one
        table.insert(waterways.banks, { points = ring, ends = "lake", lake = fmap.merged(lake), drained = true })
      end
    end
    keep_rivers(world, waterways)
    for _, stream in ipairs(world.zooming.streams) do
      lay_stream(world, waterways, stream)
    end
    return { rivers = waterways.rivers }
  end,
}
