-- A patchwork of furrowed fields.
local fmap, line = require "fmap", require "fmap.line"
local room = require "lib.room"
local survey = require "lib.survey"

-- Each row is shifted, so that the parcels lean together.
local function parcel_spots(world, roomy, size)
  local row, runs = line.new({ 0, 0, math.ceil(world.width / size) * size, 0 }):resample(size), {}
  for y = size / 3.2, world.height, size / 1.6 do
    runs[#runs + 1] = line.join(table.unpack(row:move({ x = y * 0.45 % size, y = y }):where(roomy, 0.42)))
  end
  return line.join(table.unpack(runs))
end

local PARCEL = line.new { -0.57, -0.26, 0.32, -0.26, 0.57, 0.26, -0.32, 0.26, -0.57, -0.26 }

local function draw_parcel(canvas, map, x, y)
  local options, random = map.options, map.random:at(x, y)
  local parcel = PARCEL:move { x = x, y = y, scale = options.size, angle = random(-0.05, 0.05) }
  local furrows = { color = map.palette.shade, alpha = options.furrows, width = 0.36, gap = 1.15, wobble = 0.05 }
  furrows.angle = random:pick { 0, 1.13 }
  canvas:reseed(random)
  canvas:fill(parcel, { color = map.palette[random:pick(options.crops)], alpha = options.tint * random(0.6, 1.4) })
  canvas:hatch(parcel, furrows)
end

return fmap.layer {
  name = "farmland",
  options = {
    size = 8,
    crops = { "sand", "leaf", "sand" }, -- palette keys
    tint = 0.2,
    furrows = 0.55,
    hedged = false, -- the width of a field, to draw each within its hedge
  },
  paint = function(map)
    local farmed, size = survey.cover(map.world, "fields"), map.options.size
    if farmed:peak() == 0 then
      return
    elseif map.options.hedged then
      return require "lib.hedged_fields"(map, farmed)
    end
    local clear, fallow = map.layout:clearance():min(room.dryness(map.world)), map.random:fork "fallow"
    local roomy = (farmed * clear:above(size * 0.48)):blur(size * 0.7) -- a lone parcel looks like a blot
    for _, x, y in parcel_spots(map.world, roomy, size):each() do
      if clear:at(x, y) > size * 0.48 and fallow:at(x, y):chance(0.93) then
        draw_parcel(map.canvas, map, x, y)
      end
    end
  end,
  legend = function(map)
    local function draw(pen)
      draw_parcel(pen.canvas, map, -map.options.size / 2, 0)
      draw_parcel(pen.canvas, map, map.options.size / 2, 0)
    end
    return survey.cover(map.world, "fields"):mean() > 0.002 and { { name = "fields", draw = draw } } or {}
  end,
}
