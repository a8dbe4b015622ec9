-- Peoples spread from homelands that only the seed decides, so no town or realm can change a language.
local flow, fmap = require "fmap.flow", require "fmap"
local new_ids = require "lib.ids"
local shapes = require "lib.shapes"

local CELL = 10
local SHIRE, COUNTY, CONTINENT = 130, 320, 3300 -- kilometres across
local MORE_ON_A_CONTINENT = 2
local PEAKS_PRICE, SEA_PRICE = 9, 0.6 -- per map unit, over 1 on the plain

local function count_for(world, options)
  local across = world.scale.km_per_unit * math.max(world.width, world.height)
  if world.scale.assumed or options.count < 1 then
    return options.count
  elseif across > CONTINENT then
    return options.count + MORE_ON_A_CONTINENT
  elseif across < SHIRE then
    return 1
  elseif across < COUNTY then
    return math.min(options.count, 2)
  end
  return options.count
end

local function homelands_of(world, options, random)
  local homelands, turn, count = {}, random(0, 2 * math.pi), count_for(world, options)
  for number = 1, count do
    local angle, reach = turn + 2 * math.pi * number / count, random(0.22, 0.34)
    if options.heartland then
      angle, reach = turn + 2 * math.pi * number / math.max(count - 1, 1), number > 1 and 0.5 or 0
    end
    homelands[number] =
      { world.width * (0.5 + math.cos(angle) * reach), world.height * (0.5 + math.sin(angle) * reach) }
  end
  return options.heartland and homelands or random:shuffled(homelands)
end

return fmap.pass {
  name = "peoples",
  needs = { "elevation" },
  gives = { "peoples" },
  options = {
    count = 4, -- they take the languages of the `names` pass in turn. A shire has only one
    heartland = false, -- the first holds the middle of the page, and the others its edges
  },
  run = function(world, options, random)
    if options.count < 1 then
      return { peoples = {} }
    end
    local heights, homelands = world.elevation:resample { cell = CELL }, homelands_of(world, options, random)
    local costs = 1 + heights:step(0.2, 0.7) * PEAKS_PRICE + heights:below(0) * SEA_PRICE
    local owners, peoples, new_id = select(2, flow.cheapest(costs, homelands)), {}, new_ids("peoples", random)
    for number, homeland in ipairs(homelands) do
      local area = shapes.areas(owners:equals(number):blur(CELL * 0.7), 0.5)[1]
      if area and (owners:equals(number) * heights):peak() > 0 then
        local people = { id = new_id(number), x = homeland[1], y = homeland[2], rings = area.rings, language = number }
        table.insert(peoples, people)
      end
    end
    return { peoples = peoples }
  end,
}
