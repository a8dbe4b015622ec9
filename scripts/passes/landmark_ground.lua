-- Shapes the ground for landmarks: ranges rise, lakes get a hollow, and towns a knoll that rivers go round.
local fmap, noise = require "fmap", require "fmap.noise"
local landmarks = require "lib.landmarks"

local function distance_to(world, list, role)
  local chosen = {}
  for _, mark in ipairs(list) do
    chosen[#chosen + 1] = landmarks.KINDS[mark.kind] == role and mark or nil
  end
  return landmarks.distance(chosen, world.page)
end

local function with_relief(world, elevation, random)
  local crags = 1 + noise.field { like = elevation, size = 26, octaves = 2, seed = random } * 0.2
  for _, mark in ipairs(world.landmarks) do
    if landmarks.KINDS[mark.kind] == "relief" then
      local away = elevation:distance_to(mark.points) / mark.size
      local height = (-away * away * 0.8):exp() * (mark.kind == "peak" and 0.98 or crags * 0.82)
      elevation =
        elevation:max((height * world.elevation:above(0)):mix(-1, height:below(0.01)):min(world.elevation * 60))
    end
  end
  return elevation
end

return fmap.pass {
  name = "landmark_ground",
  needs = { "landmarks", "elevation" },
  gives = { "elevation", "landmarks" },
  run = function(world, _, random)
    local list, elevation, kept = world.landmarks, world.elevation, {}
    for index, mark in ipairs(list) do
      if elevation:at(mark.x, mark.y) <= 0 then
        landmarks.reject(mark, ("at %g, %g is in the sea"):format(mark.x, mark.y))
      end
      kept[index] = fmap.merged(mark)
      kept[index].file = mark.file and mark.file:match "[^/]*$" -- a saved world holds no folder's name
    end
    if list[1] then
      local towns, lakes, land =
        distance_to(world, list, "place"), distance_to(world, list, "water"), elevation:above(0)
      elevation = with_relief(world, elevation, random)
      elevation = elevation:mix(elevation:min(0.17), towns:min(lakes):step(34, 12))
      local hollow = elevation * (1 - lakes:step(45, -5) * 0.6)
      elevation = elevation:mix(hollow + towns:step(17, 0) * 0.035, land)
    end
    return { elevation = elevation, landmarks = kept }
  end,
}
