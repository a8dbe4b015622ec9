-- Banks of mist that lie in the low ground and veil what is under them, with curling strands at their edges.
local fmap, line, noise, raster = require "fmap", require "fmap.line", require "fmap.noise", require "fmap.raster"
local Pen = require "lib.pen"
local forms = require "symbols.forms"
local survey = require "lib.survey"

local function draw_strands(map, density)
  local strands = {}
  local within = density:above(0.62) * map.layout:clearance():above(9)
  for _, x, y in noise.scatter({ within = within, gap = 62, squash = 2.6, step = 6, seed = map.random }):each() do
    local random = map.random:at(x, y)
    local side = random:sign()
    local curl = forms
      .tendril(x - side * 24, y, side > 0 and 0 or math.pi, random(50, 80), -side * random(7, 9), 6)
      :wobble(1.6, 22, random)
    if select(3, map.layout.taken:along(curl)) == 0 then
      strands[#strands + 1] = curl
      strands[#strands + 1] = line
        .new({ x - side * random(30, 42), y + 2.6, x + side * random(0, 18), y + 2.6 })
        :resample(3)
        :wobble(1.2, 22, random)
    end
  end
  map.canvas:stroke(strands, { color = map.palette.shade, alpha = 0.75, width = 0.5, pressure = Pen.SWELL })
end

-- Banks part round the ash cones, and at a river's name or a given one, or that would stand beside nothing.
local function kept_clear(map)
  local clear = map.world.page:copy()
  for _, cone in ipairs(map.layout.kept.mountains or {}) do
    clear:stamp({ cone.x, cone.y - cone.size }, cone.size)
  end
  for _, label in ipairs(map.layout.labels) do
    if label.kind == "river" or label.given and label.kind ~= "place" then
      clear:stamp(label.boxes, 15)
    end
  end
  return clear:blur(10)
end

return fmap.layer {
  name = "mist",
  options = { cover = 0.26, veil = 0.88 },
  paint = function(map)
    local world, options = map.world, map.options
    local xs, ys = world.page:coordinates()
    local tall = noise.field {
      cols = world.page.cols // 2 + 20,
      rows = world.page.rows + 40,
      cell = 2,
      size = 62,
      octaves = 4,
      gain = 0.5,
      seed = map.random,
    }
    local drift = noise.field { like = xs, size = 130, octaves = 2, seed = map.random } * 22
    local banks = tall:warp(xs * -0.72 + 20, ys * 0 + 30 + drift)
    banks = banks - (world.elevation or world.page):step(0.3, 0.8) * 0.2 - survey.shore(world):step(14, -14) * 0.42
    banks = banks - kept_clear(map) * 0.8
    local edge = banks:quantile(1 - options.cover)
    if world.fineness then -- it would veil too much of a crowded land
      edge = math.max(edge, banks:quantile(1 - options.cover / 2, survey.land(world)) or edge)
    end
    local density = banks:step(edge - 0.14, edge + 0.26) * (1 - survey.shore(world):step(6, -4) * 0.4)
    local paint =
      raster.wash { field = density, ramp = { { 0, map.palette.mist, 0 }, { 1, map.palette.mist, options.veil } } }
    map.canvas:fill(line.box(0, 0, world.width, world.height), paint)
    draw_strands(map, density)
  end,
}
