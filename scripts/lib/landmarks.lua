-- What the user fixed, as the passes that build round them need them.
local fmap, line = require "fmap", require "fmap.line"
local survey = require "lib.survey"

local landmarks = {}

landmarks.KINDS =
  { city = "place", town = "place", village = "place", castle = "place", tower = "place", ruin = "place" }
landmarks.KINDS.hamlet, landmarks.KINDS.mill, landmarks.KINDS.ford = "place", "place", "place"
landmarks.KINDS.peak, landmarks.KINDS.range, landmarks.KINDS.lake = "relief", "relief", "water"

---@class Landmark a fact that shapes the ground
---@field id string?
---@field name string?
---@field kind string
---@field x number
---@field y number
---@field size number the radius of a lake or a peak, or half of a range's width
---@field points Line a range's spine, or else its one point
---@field rings Line[]? an area's outline
---@field stops { x: number, y: number, id: string? }[]? what a route runs through, or a realm must hold
---@field secret boolean?
---@field file string? where it was written
---@field line integer?

---Stops, naming where a landmark was written.
---@param landmark Landmark
---@param problem string
function landmarks.reject(landmark, problem)
  local message = ('the landmark "%s" %s'):format(landmark.name or landmark.kind, problem)
  if landmark.file then
    fmap.reject(landmark.file, landmark.line, message)
  end
  error(message)
end

---How far each spot is from the edge of the nearest landmark.
---@param list Landmark[]?
---@param layout Grid
---@return Grid
function landmarks.distance(list, layout)
  local distance, points = layout * 0 + 1000, {}
  for _, landmark in ipairs(list or {}) do
    if landmark.size > 0 then
      distance = distance:min(layout:distance_to(landmark.points) - landmark.size)
    else
      points[#points + 1] = landmark.points
    end
  end
  return points[1] and distance:min(layout:distance_to(points)) or distance
end

---@param list Landmark[]?
---@return table[]
function landmarks.places(list)
  local places = {}
  for _, mark in ipairs(list or {}) do
    if landmarks.KINDS[mark.kind] == "place" then
      places[#places + 1] =
        { id = mark.id, name = mark.name, kind = mark.kind, x = mark.x, y = mark.y, secret = mark.secret }
      places[#places].rank, places[#places].population, places[#places].port = mark.rank, mark.population, mark.port
    end
  end
  return places
end

---The fixed lakes, each as large as the coast and the other landmarks leave room for.
---@param world World
---@param filled Grid elevation
---@param random Random
---@return table[]
function landmarks.lakes(world, filled, random)
  local lakes = {}
  for _, mark in ipairs(world.landmarks or {}) do
    if mark.kind == "lake" and mark.rings then
      local rings = {}
      for index, ring in ipairs(mark.rings) do -- the first runs clockwise, and its islands against it
        rings[index] = ((ring:area() < 0) == (index == 1) and ring:reverse() or ring):round()
      end
      lakes[#lakes + 1] = { id = mark.id, name = mark.name, rings = rings, level = filled:at(mark.x, mark.y) }
    elseif mark.kind == "lake" then
      local room = math.min(survey.coast(world):at(mark.x, mark.y), survey.inset(world):at(mark.x, mark.y)) - 3
      for _, other in ipairs(world.landmarks) do
        local apart = other.points:nearest(mark.x, mark.y)
        if other ~= mark then
          room = math.min(room, (other.kind == "lake" and apart / 2 or apart) - 5)
        end
      end
      local radius = math.min(mark.size, room / 1.55)
      if radius < 2 then
        landmarks.reject(mark, "has no room: it is too near the sea, the edge or another landmark")
      end
      local ring =
        line.ellipse(0, 0, radius * 1.2, radius * 0.8):resample(radius / 14):wobble(radius * 0.28, radius * 0.7, random)
      ring = ring:move({ x = mark.x, y = mark.y, angle = random(-0.8, 0.8) }):round()
      lakes[#lakes + 1] = { id = mark.id, name = mark.name, rings = { ring }, level = filled:at(mark.x, mark.y) }
    end
  end
  return lakes
end

---The regions, with the fixed ones first. A fixed one replaces the found one that it lies in.
---@param list Landmark[]?
---@param found table[]
---@return table[]
function landmarks.with_regions(list, found)
  return require "lib.description.regions"(list or {}, found)
end

return landmarks
