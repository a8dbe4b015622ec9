-- A chain of zooms, each a fifth as wide as the last and round a place, with the reading of its parent.
local measure = require "spec.bench.measure"

local function world(depth)
  return ("%s/zoom-%d.json"):format(measure.FOLDER, depth)
end

local function middlemost(path)
  local file <close>, best, least = assert(io.open(path)), nil, math.huge
  for _, place in ipairs(require("cjson").decode(file:read "a").places) do
    local away = math.abs(place.x - 500) + math.abs(place.y - 375)
    if away < least then
      best, least = place, away
    end
  end
  return best.id
end

assert(os.execute(("./fmap tolkien --seed 15 -q -o %s"):format(world(0))))
for depth = 1, 3 do
  local zoom = ("./fmap %s --zoom %s -q -o "):format(world(depth - 1), middlemost(world(depth - 1)))
  assert(os.execute(zoom .. world(depth)))
  local zoomed, tolkien = measure.together { zoom .. measure.FOLDER .. "/zoom.png", measure.drawing "tolkien" }
  measure.at_most(("A zoom %d deep / Tolkien map"):format(depth), zoomed, tolkien, 1.5)
end
