-- Banks of mist on low ground and out at sea: white, stippled beneath, and combed into curling strands.
local fmap, line, noise, raster = require "fmap", require "fmap.line", require "fmap.noise", require "fmap.raster"
local Pen = require "lib.pen"
local forms = require "symbols.forms"
local survey = require "lib.survey"

local CELL = 3
local STRAND_GAP = 1.9

-- A curl, and the strands that trail beneath it.
local function wisp(x, y, random)
  local side = random:sign()
  local strands = {
    forms.tendril(x - side * 26, y, side > 0 and 0 or math.pi, random(58, 76), -side * random(8, 10), 6),
  }
  local wave, phase = {}, random(0, math.pi)
  for step = -16, 16 do
    wave[#wave + 1], wave[#wave + 2] = x + side * step * 3, y + 2 + 1.7 * math.sin(step * 0.3 + phase)
  end
  wave = line.new(wave)
  for row = 1, random:integer(2, 4) do
    local from = random(0, 22) + row * 5
    strands[row + 1] = wave:slice(from, from + random(52, 70) - row * 7):move { y = row * STRAND_GAP }
  end
  return strands
end

local function draw_wisps(map, density, clear)
  local strands, within = {}, density:above(0.8) * clear:above(8)
  for _, x, y in noise.scatter({ within = within, gap = 56, squash = 2.8, step = 5, seed = map.random }):each() do
    local own = wisp(x, y, map.random:at(x, y))
    if clear:along(own[1]) > 1 then
      local parts = survey.stretches(own, clear, 1)
      table.move(parts, 1, #parts, #strands + 1, strands)
    end
  end
  map.canvas:stroke(strands, { color = map.palette.shade, width = 0.5, pressure = Pen.SWELL })
end

local function draw_stipple(map, density, clear)
  local underside = (density:resample { y = -5 } - density):step(0.05, 0.6) * clear:above(1)
  local dots = {}
  for index, x, y in noise.scatter({ within = underside, gap = 1.7, step = 1.5, seed = map.random }):each() do
    dots[index] = line.new { x, y, x + 0.1, y }
  end
  map.canvas:stroke(dots, { color = map.palette.shade, width = 0.5 })
end

-- Banks part round the ash cones, and at a river's name or a given one, or that would stand beside nothing.
local function kept_clear(map, blank)
  for _, cone in ipairs(map.layout.kept.mountains or {}) do
    blank:stamp({ cone.x, cone.y - cone.size }, cone.size)
  end
  for _, label in ipairs(map.layout.labels) do
    if label.kind == "river" or label.given and label.kind ~= "place" then
      blank:stamp(label.boxes, 15)
    end
  end
  return blank:blur(10)
end

-- Noise that is `stretch` times as long as it is high, and sways up and down by `drift`.
local function drawn_out(map, drift, size, stretch)
  local cols, rows = drift.cols // stretch + 20, drift.rows + 30
  local tall = noise.field { cols = cols, rows = rows, cell = CELL, size = size, octaves = 2, seed = map.random }
  return tall:warp(drift:coordinates() * (1 / stretch - 1) + 20, drift + 30)
end

local function density_of(map, clear)
  local world, cover, xs = map.world, map.options.cover, clear:coordinates()
  local function coarse(field)
    return field:resample { like = xs }
  end
  local drift = noise.field { like = xs, size = 110, octaves = 2, seed = map.random } * 14
  local coast, shore = coarse(survey.coast(world)), coarse(survey.shore(world))
  local banks = drawn_out(map, drift, 44, 4)
    + drawn_out(map, drift, 9, 12) * (0.12 + coast:step(0, -20) * 0.3) -- frayed, and most over water
    - coarse(world.elevation or world.page):step(0.2, 0.5) * 0.4
    - coast:curve { -70, 0.2, -40, 0.25, -18, 0.9, -4, 0.9, 10, 0 } -- the dark water must show where land ends
    - clear:blur(6):step(7, 0) * 0.35
    - kept_clear(map, xs * 0) * 0.8
  local edge = banks:quantile(1 - cover)
  if world.fineness then -- it would veil too much of a crowded land
    edge = math.max(edge, banks:quantile(1 - cover / 2, coast:above(0)) or edge)
  end
  edge = math.floor(edge * 25 + 0.5) / 25 -- in steps, so that a change in one place seldom shifts every bank
  local lakes = coast:above(shore + 1) * shore:step(6, 0)
  return banks:step(edge - 0.07, edge + 0.1) * (1 - lakes), shore
end

return fmap.layer {
  name = "mist",
  options = { cover = 0.22, veil = 0.96 },
  paint = function(map)
    local world, mist = map.world, map.palette.mist
    local clear = map.layout:clearance():resample { cell = CELL }
    local density, shore = density_of(map, clear)
    local paint = raster.wash { field = density, ramp = { { 0, mist, 0 }, { 1, mist, map.options.veil } } }
    map.canvas:fill(line.box(0, 0, world.width, world.height), paint)
    clear = clear:min(shore:abs())
    draw_stipple(map, density, clear:min(shore))
    draw_wisps(map, density, clear)
  end,
}
