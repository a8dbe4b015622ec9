-- Where areas meet each other, or land that is nobody's. An outline elsewhere is only a coast, or a cut at 180 degrees.
local survey = require "lib.survey"

local REACH = 2 -- cells
local NOBODY = 1e6
local STEPS = { { 1, 0 }, { 0, 1 } }

local function widened(values)
  for _, step in ipairs(STEPS) do
    for _ = 1, REACH do
      local x, y = step[1] * values.cell, step[2] * values.cell
      values = values:max(values:resample { x = x, y = y }):max(values:resample { x = -x, y = -y })
    end
  end
  return values
end

---@param world World
---@param areas { rings: Line[] }[]
---@return Grid mask
return function(world, areas)
  local owners = world.page:copy()
  for number, area in ipairs(areas) do
    owners:fill(area.rings, number)
  end
  local unowned = owners:distance():min(survey.shore(world)):above(owners.cell * 1.2)
  owners = owners + unowned * (#areas + 1)
  local highest, lowest = widened(owners), -widened(-owners:mix(NOBODY, owners:below(0.5)))
  return highest:above(lowest + 0.5)
end
