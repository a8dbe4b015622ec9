-- Lines that echo the coast, wider apart and more broken as they go out, and a few waves on the open sea.
local fmap, line, noise = require "fmap", require "fmap.line", require "fmap.noise"
local survey = require "lib.survey"

local TAPERED = { 0.1, 1, 1, 1, 1, 1, 0.1 }
local WAVE_CELL, BREAK_CELL = 8, 4 -- coarse grids, which cost far less
local SMOOTH_BEYOND = 8 -- so far out, a coarse grid follows the shore as well

local function wave(x, y, crests)
  local points = {}
  for step = 0, crests * 6 do
    points[2 * step + 1], points[2 * step + 2] = x + step * 0.8, y + 1.4 * math.abs(math.sin(step * math.pi / 6))
  end
  return line.new(points)
end

local function draw_waves(map, shore, clearance)
  local random, offshore = map.random, shore:resample { cell = WAVE_CELL }
  local calm = offshore:below(-32)
    * clearance:resample({ like = offshore }):above(19)
    * noise.field({ like = offshore, size = 90, seed = random }):above(-0.12)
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
    local coarse = shore:resample { cell = BREAK_CELL }
    local free = clearance:above(1)
    for rank, offset in ipairs(map.options.offsets) do
      local breaks = noise.field { like = coarse, size = 17, seed = map.random } + (0.78 - 0.19 * rank)
      local rings = (offset > SMOOTH_BEYOND and coarse or shore):contours(-offset)
      local ink = { color = map.palette.sea_ink, width = 0.52, pressure = TAPERED, wobble = 0.15 }
      ink.alpha = math.max(0.2, 1.02 - 0.15 * rank)
      for _, stretch in ipairs(survey.stretches(survey.stretches(rings, breaks, 0), free)) do
        if stretch:length() > 6 then
          map.canvas:reseed(map.random:at(stretch:get(1)))
          map.canvas:stroke(stretch:resample(2):smooth(1.4), ink)
        end
      end
    end
    draw_waves(map, shore, clearance)
  end,
}
