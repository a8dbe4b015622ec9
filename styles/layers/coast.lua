-- The shore in a heavy line, with cliffs hachured where it faces south.
local fmap, line, noise = require "fmap", require "fmap.line", require "fmap.noise"
local Pen = require "lib.pen"
local survey = require "lib.survey"

local function hachures(map, outlines)
  local shore, rivers, random = survey.shore(map.world), survey.rivers(map.world), map.random
  local steep = noise.field { like = shore, cell = 8, size = 55, seed = random }
  local strokes = {}
  for _, outline in ipairs(outlines) do
    for _, x, y in outline:resample(1.55):each() do
      local height = steep:at(x, y) + 0.12
      if height > 0 and shore:at(x, y + 3) < -1.7 and rivers:at(x, y) > 5 then
        strokes[#strokes + 1] = line.new { x, y, x - 0.4, y + 1.2 + math.min(height, 0.5) * random(3, 5) }
      end
    end
  end
  return strokes
end

return fmap.layer {
  name = "coast",
  options = { width = 1.05, cliffs = true },
  paint = function(map)
    local outlines = {}
    for _, outline in ipairs(survey.coastlines(map.world)) do
      outlines[#outlines + 1] = outline:jag(0.16, map.random)
    end
    for _, ring in ipairs(survey.rings_of(map.world.lakes)) do
      outlines[#outlines + 1] = ring:jag(0.1, map.random)
    end
    local width = map.options.width * math.sqrt(map.world.fineness or 1)
    map.canvas:stroke(outlines, { color = map.palette.ink, width = width, shadow = 0.3, wobble = 0.1 })
    if map.options.cliffs then
      map.canvas:stroke(hachures(map, outlines), { color = map.palette.ink, width = 0.55, pressure = Pen.FLICK })
    end
  end,
}
