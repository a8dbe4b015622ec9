-- Rain runs downhill and gathers into rivers, which pool into lakes, soak the flats and fan out into a delta.
local flow, fmap, grid = require "fmap.flow", require "fmap", require "fmap.grid"
local noise = require "fmap.noise"
local Waterways = require "lib.waterways"
local lakes = require "lib.lakes"
local margins = require "lib.margins"
local shapes = require "lib.shapes"
local stated_rivers = require "lib.stated_rivers"
local stepwise = require "lib.stepwise"
local survey = require "lib.survey"

local MOST_CROWDING = 0.42 -- of a course may run beside a larger one
local LEAST_DEPTH = 5 -- inside the margin, on average, or little of it would be seen

-- A little roughness makes rivers wander where the ground is dead level.
local function drain(world, sinks, random)
  local roughness = noise.field { like = world.page, size = 30, octaves = 3, seed = random } * 0.0004
  for _, mark in ipairs(world.landmarks or {}) do -- a river that ran through a secret lake would betray it
    if mark.kind == "lake" and mark.secret then
      roughness = roughness + roughness:distance_to(mark.rings or mark.points):step(mark.size * 1.6 + 16, 0) * 0.1
    end
  end
  local drainage = flow.drain(world.elevation + roughness, sinks)
  local rain = world.rainfall + 0.25 + world.elevation:max(0)
  local cell_area = world.page.cell * world.page.cell
  return drainage:filled() - roughness, drainage, drainage:accumulate(rain * (cell_area / stepwise(rain:mean())))
end

-- Keeps the courses that are long enough, start below the peaks, and do not shadow a larger one.
local function choose_courses(world, courses, options)
  local chosen, crowded = {}, grid.new { like = world.page, cell = 4 }
  crowded:stamp(survey.lines_of(stated_rivers.of(world)), options.apart)
  local lowland, depth = options.highest_source - world.elevation, margins.depth(world)
  for _, course in ipairs(courses) do
    local stretches = (not course.joins or course.joins.chosen) and course.points:where(lowland, 0) or {}
    local points = stretches[#stretches]
    if points and points:length() > options.shortest then
      local _, crowding = crowded:along(points)
      local _, mean_depth = depth:along(points)
      if crowding < MOST_CROWDING and crowded:at(points:get(1)) < 0.5 and mean_depth > LEAST_DEPTH then
        course.points, course.chosen, chosen[#chosen + 1] = points, true, course
        crowded:stamp(points:resample(8), options.apart)
      end
    end
  end
  return chosen
end

local function lay_course(waterways, course, filled, amounts, girth, random)
  local points, length = course.points, course.points:length()
  local unseen = amounts:get(amounts:cell_at(points:get(1))) * 0.9 -- so that every river starts as a brook
  local path = Waterways.aimed(course):resample(1.5):smooth(3.4):wobble(3.6, 11, random):wobble(1.1, 4.5, random)
  path = path:untangle():resample(1.5):smooth(1)
  course.reaches = waterways:lay(path, function(share)
    local col, row = filled:cell_at(points:get(1 + math.floor(share * (#points - 2))))
    local young = math.min(1, 0.4 + share * length / 60)
    return filled:get(col, row), (0.34 + math.sqrt(math.max(0, amounts:get(col, row) - unseen)) * girth / 100) * young
  end)
end

-- Side channels leave the river a little above its mouth, and find the sea on their own.
local function add_delta(world, waterways, river, random)
  local count, coast = #river.points, survey.coast(world)
  local mouth_x, mouth_y = river.points:get(count)
  for _, arm in ipairs { { 30, 1 }, { 25, -1 }, { 16, 1 }, { 13, -1 } } do
    local index = count - arm[1]
    local x, y = river.points:get(index)
    local downstream = math.atan(mouth_y - y, mouth_x - x)
    local path = shapes.best_of(12, function()
      local trial = shapes.arc(x, y, downstream + arm[2] * random(0.6, 1), arm[1] * 2.4, -arm[2] * random(0.3, 1))
      trial = trial:resample(1.5):wobble(2, 9, random)
      local meeting = waterways:first_meeting(trial, 0.5)
      local reaches_sea = meeting and meeting.bank.ends == "sea" and meeting.along > arm[1] * 0.9
      local apart = reaches_sea and shapes.distance(meeting, { x = mouth_x, y = mouth_y })
      return apart and apart > 7 and trial or nil, apart and -math.abs(apart - arm[1] * 0.75)
    end)
    if path and coast:at(x, y) > 8 then
      waterways:lay(path, function(share)
        return river.levels[index] * (1 - share), river.widths[index] * 0.45
      end, river)
    end
  end
end

-- Wettest on the wide, low flats of the larger rivers.
local function wetness_of(world, filled, rivers, random)
  local big = grid.new { like = world.page, cell = 8 }
  for _, river in ipairs(rivers) do
    local lower_half = river.points:slice(river.points:length() * 0.5):resample(8)
    big:stamp(lower_half, 14, math.min(1, river.widths[#river.widths] / 3))
  end
  local flats = (filled - world.elevation):step(0, 0.004):resample { like = big }
  local heights, depth = world.elevation:resample { like = big }, margins.depth(world):resample { like = big }
  local soaked = (flats * 0.6 + big - heights:max(0) * 2):blur(24) - depth:step(99, 9)
  local _, x, y = soaked:peak(survey.coast(world):resample({ like = big }):above(30))
  soaked = x and soaked + soaked:distance_to({ x, y }):step(85, 0) * 0.6 or soaked
  local patchy = noise.field { like = world.page, size = 42, octaves = 3, seed = random } * 0.22
  return (soaked:resample { like = world.page } + patchy):ranks(survey.land(world))
end

return fmap.pass {
  name = "rivers",
  needs = { "elevation", "rainfall", "land", "landmarks?", "page_margin?" },
  gives = { "rivers", "lakes", "wetness", "elevation" },
  options = {
    catchment = 420, -- the area that a stream drains before it is drawn
    shortest = 48,
    apart = 22, -- rivers that run closer than this count as one
    highest_source = 0.36,
    lakes = 3, -- at most
    lake_area = 2700, -- of the largest
    delta = true,
    girth = 1.0, -- how wide they are for the water that they carry
  },
  run = function(world, options, random)
    local sinks = stated_rivers.sinks(world)
    local filled, drainage, amounts = drain(world, sinks, random)
    local courses = choose_courses(world, drainage:courses(amounts, options.catchment), options)
    local found = lakes.find(world, filled, courses, options, random:fork "lakes")
    local waterways = Waterways.new(world, found)
    stated_rivers.lay(world, waterways, filled, amounts * sinks)
    stated_rivers.gather(courses, waterways.rivers)
    for _, course in ipairs(courses) do
      lay_course(waterways, course, filled, amounts, options.girth, random:at(course.points:get(#course.points)))
    end
    local reaches = options.delta and courses[1] and courses[1].reaches or {}
    local greatest = reaches[#reaches]
    if greatest and greatest.ends == "sea" and #greatest.points > 45 then
      add_delta(world, waterways, greatest, random:fork "delta")
    end
    local wetness = wetness_of(world, filled, waterways.rivers, random:fork "wetness")
    return { rivers = waterways.rivers, lakes = found, wetness = wetness, elevation = filled }
  end,
}
