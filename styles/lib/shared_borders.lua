-- The lines between areas whose rings share their points, each once.
local between_owners = require "lib.between_owners"
local line = require "fmap.line"
local survey = require "lib.survey"

local function key_of(x1, y1, x2, y2)
  return math.floor((x1 + x2) * 20 + 0.5) * 10000019 + math.floor((y1 + y2) * 20 + 0.5)
end

local function add_unseen(ring, seen, lines)
  local run, last_x, last_y = {}, ring:get(1)
  local function finish()
    lines[#lines + 1], run = run[1] and line.new(run) or nil, {}
  end
  for index = 2, #ring do
    local x, y = ring:get(index)
    local key = key_of(last_x, last_y, x, y)
    if seen[key] then
      finish()
    else
      run[1] = run[1] or { last_x, last_y }
      run[#run + 1], seen[key] = { x, y }, true
    end
    last_x, last_y = x, y
  end
  finish()
end

---@param world World
---@param areas { rings: Line[] }[]
---@param except { rings: Line[] }[]? areas whose borders are drawn already
---@return Line[] on dry land
return function(world, areas, except)
  local seen, lines = {}, {}
  for _, ring in ipairs(survey.rings_of(except or {})) do
    add_unseen(ring, seen, {})
  end
  for _, ring in ipairs(survey.rings_of(areas)) do
    add_unseen(ring, seen, lines)
  end
  for index, border in ipairs(lines) do
    lines[index] = border:resample(1):smooth(1.2 * (world.zoom or 1))
  end
  lines = survey.stretches(lines, between_owners(world, areas))
  return survey.stretches(lines, survey.shore(world):min(survey.inset(world)), 0.4)
end
