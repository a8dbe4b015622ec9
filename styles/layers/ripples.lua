-- Lines that echo the coast, wider apart and more broken as they go out, and a few waves on the open sea.
local fmap, line, noise = require "fmap", require "fmap.line", require "fmap.noise"
local survey = require "lib.survey"

local TAPERED = { 0.1, 1, 1, 1, 1, 1, 0.1 }

local function wave(x, y, crests)
  local points = {}
  for step = 0, crests * 6 do
    points[2 * step + 1], points[2 * step + 2] = x + step * 0.8, y + 1.4 * math.abs(math.sin(step * math.pi / 6))
  end
  return line.new(points)
end

local function draw_waves(map, shore, clearance)
  local random = map.random
  local calm = shore:below(-32)
    * clearance:above(18)
    * noise.field({ like = shore, size = 90, seed = random }):above(-0.12)
  local strokes = {}
  for _, x, y in noise.scatter({ within = calm, gap = map.options.wave_gap, squash = 1.5, seed = random }):each() do
    local luck = random:at(x, y)
    for row = 0, luck:integer(0, 2) do
      strokes[#strokes + 1] = wave(x - 9 + row * luck(1.5, 4.5), y + row * 3, luck:integer(2, 4))
    end
  end
  map.canvas:stroke(strokes, { color = map.palette.sea_ink, alpha = 0.6, width = 0.52, pressure = TAPERED })
end

return fmap.layer {
  name = "ripples",
  options = {
    offsets = { 2.7, 5.9, 10.2, 16.2 }, -- from the shore
    wave_gap = 50,
  },
  paint = function(map)
    local shore, clearance = survey.shore(map.world), map.layout:clearance()
    local free = clearance:above(1)
    for rank, offset in ipairs(map.options.offsets) do
      local breaks = noise.field { like = shore, size = 17, seed = map.random }
      local inked = (breaks + 0.78 - 0.19 * rank):min(free - 0.5)
      local ink = { color = map.palette.sea_ink, width = 0.52, pressure = TAPERED, wobble = 0.15 }
      ink.alpha = math.max(0.2, 1.02 - 0.15 * rank)
      for _, stretch in ipairs(survey.stretches(shore:blur(0.5 * rank):contours(-offset), inked, 0)) do
        if #stretch > 4 then
          map.canvas:reseed(map.random:at(stretch:get(1)))
          map.canvas:stroke(line.curve(stretch:smooth(0.8), 2), ink)
        end
      end
    end
    draw_waves(map, shore, clearance)
  end,
}
