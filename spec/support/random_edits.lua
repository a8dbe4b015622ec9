-- Edits of every sort, as a careless hand would make them on a saved world.
local noise = require "fmap.noise"

local BRUSHES = { "sea", "land", "mountains", "hills", "forest", "marsh", "desert", "plains", "eraser" }
local LINES = { "river", "river", "road", "road", "border", "journey", "lake" }
local POINTS = { "city", "town", "village", "ruin", "label", "lake" }
local LISTS = { "places", "places", "places", "rivers", "roads", "lakes", "realms", "regions", "sea_routes", "land" }

local function drag(random, world, most)
  local x, y, heading, points = random(0, world.width), random(0, world.height), random(0, 7), {}
  for index = 1, random:integer(1, most) do
    points[index] = { x // 0.5 / 2, y // 0.5 / 2 }
    heading = heading + random(-0.5, 0.5)
    x, y = x + math.cos(heading) * 8, y + math.sin(heading) * 8
  end
  return points
end

local function change(random, feature)
  local shift = { random:integer(-60, 60), random:integer(-60, 60) }
  local edit = random:pick {
    { name = "Name " .. random:integer(1, 999) },
    { deleted = true },
    { secret = true },
    { label = { 300, 300 }, lettering = { angle = 20 } },
    feature.x and { x = feature.x // 1 + shift[1], y = feature.y // 1 + shift[2] } or { shift = shift },
  }
  edit.id = feature.id
  return edit
end

return function(world, seed, count)
  local random, edits, taken = noise.random(seed), {}, {}
  while #edits < count do
    local id, luck, edit = "edit" .. #edits, random(), nil
    local list = world[random:pick(LISTS)]
    if luck < 0.4 then
      edit = { id = id, brush = random:pick(BRUSHES), radius = random:integer(4, 36), points = drag(random, world, 16) }
    elseif luck < 0.6 then
      edit = { id = id, kind = random:pick(LINES), points = drag(random, world, 24) }
    elseif luck < 0.7 then
      edit = { id = id, kind = random:pick(POINTS), x = random:integer(-20, 1020), y = random:integer(0, 750) }
    elseif list[1] then
      edit = change(random, random:pick(list))
    end
    if edit and not taken[edit.id] then
      edits[#edits + 1], taken[edit.id] = edit, true
    end
  end
  return edits
end
