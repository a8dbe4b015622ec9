-- The bent coast, and a finer relief: the parent's high ground parts into ridges and valleys, and knolls rise.
local fmap, grid, line = require "fmap", require "fmap.grid", require "fmap.line"
local shapes = require "lib.shapes"
local survey = require "lib.survey"

local SHORE = { -200, -0.6, -4, -0.008, 0, 0, 4, 0.008, 30, 0.2, 90, 1 } -- the most that ground rises from the coast
local LOWLAND, DOWNS, KNOLL = 0.15, 0.27, 0.335
local BEYOND = 40
local CRAGS = { on_parent = 0.9, on_page = 9 } -- how far they move the coast, at most

local function inland_of(world, zooming)
  local rings = zooming.bend:rings(zooming.lens:enlarged(survey.rings_of(zooming.parent.land)), false, BEYOND)
  local land = grid.new { like = world.page }
  for _, ring in ipairs(rings) do -- a hole comes after its outline
    land:fill(ring, ring:area() > 0 and 1 or 0)
  end
  local sheet = zooming.lens:page(world.page)
  local on_parent = sheet:sampled(survey.inset(zooming.parent)):below(zooming.parent.page.cell * 2)
  local was_inland = sheet:sampled(survey.coast(zooming.parent)) * zooming.lens.scale
  local coasts = survey.stretches(rings, survey.inset(world):min(0.5 - on_parent * was_inland:abs():above(12)), 0)
  return (world.page:distance_to(coasts):min(1000) * (land * 2 - 1)):mix(was_inland, on_parent)
end

-- Crags and coves. They spare what stands by the water, and wear away no islet or strait.
local function ragged(world, inland, coarse, random)
  local lens, lines = world.zooming.lens, survey.lines_of(world.roads)
  for _, place in ipairs(world.places) do
    lines[#lines + 1] = line.new { place.x, place.y }
  end
  local most = math.min(CRAGS.on_parent * lens.scale, CRAGS.on_page)
  local wild = 0.5 + coarse:noise(random:fork "wild", 230, 1):step(-0.3, 0.2) * 0.5
  local free = (coarse:distance_to(lines):step(4, 16) * wild):resample { like = inland }
  local crags = lens:page(world.page):noise(random, 30, 4, 0.72) * 3.4
  crags = crags / (1 + crags * crags):sqrt() * free
  local near = inland:resample { like = coarse.layout }
  local function room_in(depth)
    return (depth:max(0):blur(most) * 2.4):min(most):resample { like = inland }
  end
  return inland + crags:max(0) * room_in(-near) + crags:min(0) * room_in(near)
end

local function dissected(world, sheet, ground, random)
  local waters = survey.lines_of(world.rivers)
  for _, stream in ipairs(world.zooming.streams) do
    table.move(stream.pieces, 1, #stream.pieces, #waters + 1, waters)
  end
  local valleys = sheet:distance_to(waters):step(5, 38)
  local ridges = 1.22 - sheet:noise(random, 150, 2, 0.45):abs() * 1.9
  local share = (0.18 + valleys * 0.82) * ridges:max(0.15)
  local strength = math.min(1, (sheet.lens.scale - 1) / 3)
  local low = ground:min(LOWLAND)
  local rolling = sheet:noise(random:fork "rolling", 90, 3, 0.5) * 0.03 * valleys
  local downs = sheet:noise(random:fork "downs", 85, 2, 0.4):step(0.15, 0.7) * valleys * strength
  local heights = low * (1 - (1 - valleys) * 0.25) + (ground - low) * (1 + (share - 1) * strength) + rolling * strength
  return heights:max(downs * DOWNS)
end

local function with_sites(world, sheet, elevation)
  local knolls, homes = {}, {}
  for _, site in ipairs(world.zooming.sites) do
    if site.kind == "knoll" then
      knolls[#knolls + 1] = line.new { site.x - 4, site.y, site.x + 4, site.y }
    elseif site.kind == "place" then
      homes[#homes + 1] = line.new { site.x, site.y - 3 }
    end
  end
  for _, place in ipairs(survey.known_places(world)) do
    homes[#homes + 1] = line.new { place.x, place.y - 3 }
  end
  elevation = elevation:max(sheet:distance_to(knolls):curve { 0, KNOLL, 5, 0.32, 16, 0.2, 34, -0.1 })
  return elevation:mix(elevation:min(0.19), sheet:distance_to(homes):step(32, 12))
end

return fmap.pass {
  name = "ground",
  needs = { "zooming", "rivers", "roads", "places" },
  gives = { "elevation", "land" },
  run = function(world, _, random)
    local zooming = world.zooming
    local coarse = zooming.lens:page(grid.new { like = world.page, cell = 4 })
    local ground = coarse:sampled(zooming.parent.elevation or zooming.parent.page + 0.05)
    local heights = with_sites(world, coarse, dissected(world, coarse, ground:max(0), random))
    local inland = ragged(world, inland_of(world, zooming), coarse, random:fork "crags")
    local slope, dry = inland:curve(SHORE), inland:above(0)
    local depths = slope:min(ground:resample({ like = inland }):max(slope * 4))
    local elevation = depths:mix(slope:min(heights:resample({ like = inland }):max(0.008)), dry):min(1)
    return { elevation = elevation, land = shapes.rounded(shapes.areas(elevation, 0)) }
  end,
}
