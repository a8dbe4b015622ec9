-- A patchwork of furrowed fields.
local fmap, line = require "fmap", require "fmap.line"
local Pen = require "lib.pen"
local fields_of = require "lib.field_plan"
local large_patches = require "lib.large_patches"
local room = require "lib.room"
local survey = require "lib.survey"

local CELL, SPREAD = 4, 9 -- a town and its name cover much of its farmland, so the fields reach a little past it
local PLOUGHED, PASTURE = 0.5, 0.15 -- shares of the fields
local FIELD = 0.85 -- its width, for a `size` of 1
local LEAST_PATCH = 5 -- in fields: fewer look like a blot

-- The whole fields that have room to show, less any that would lie by themselves. Other marks keep off them.
local function fields_with_room(map, size)
  local world, fields, grouped = map.world, {}, {}
  local farmed = survey.cover(world, "fields"):resample { cell = CELL }
  local open = (survey.cover(world, "grass") + survey.cover(world, "heath")):resample { like = farmed } + farmed
  local clear, tilled = map.layout:clearance():min(room.dryness(world)), farmed * 0
  local near = farmed:blur(SPREAD):above(0.14) * open:above(0.5) * clear:resample({ like = farmed }):above(size / 2)
  near = large_patches(near, LEAST_PATCH * size * size)
  for _, field in ipairs(fields_of(map, size, near)) do
    local _, share = near:along(field.ring)
    if share > 0.3 and clear:along(field.ring:resample(2)) > 0.8 then
      fields[#fields + 1] = field
      tilled:fill(field.ring)
    end
  end
  tilled = large_patches(tilled, LEAST_PATCH * size * size)
  map.layout.kept.fields = { mask = tilled }
  for _, field in ipairs(fields) do
    local _, share = tilled:along(field.ring)
    if share > 0.2 then
      grouped[#grouped + 1] = field
    end
  end
  return grouped
end

local function draw_fields(canvas, map, fields)
  local options, palette, hedges = map.options, map.palette, {}
  local furrows = { color = palette.shade, alpha = options.furrows, width = 0.3, gap = 1.25 }
  local is_engraved = Pen.new(map).depth > 0
  for index, field in ipairs(fields) do
    local luck = map.random:at(field.ring:get(1))
    if is_engraved then -- its lines would run through the furrows
      canvas:fill(field.ring, palette.paper)
    end
    if not luck:chance(PASTURE) then
      canvas:fill(field.ring, { color = palette[luck:pick(options.crops)], alpha = options.tint * luck(0.7, 1.7) })
    end
    if luck:chance(PLOUGHED) then
      furrows.angle = field.angle
      canvas:hatch(field.ring, furrows)
    end
    hedges[index] = field.ring
  end
  canvas:stroke(hedges, { color = palette.shade, alpha = math.min(1, options.furrows + 0.2), width = 0.4 })
end

return fmap.layer {
  name = "farmland",
  priority = 12,
  options = {
    size = 8,
    crops = { "sand", "leaf", "sand" }, -- palette keys
    tint = 0.2,
    furrows = 0.55,
    hedged = false, -- the width of a field, to draw each within its hedge
  },
  place = function(map)
    if map.options.hedged or survey.cover(map.world, "fields"):peak() == 0 then
      return {}
    end
    return fields_with_room(map, map.options.size * FIELD * (map.world.fineness or 1))
  end,
  paint = function(map, fields)
    local farmed = survey.cover(map.world, "fields")
    if map.options.hedged and farmed:peak() > 0 then
      return require "lib.hedged_fields"(map, farmed)
    end
    draw_fields(map.canvas, map, fields)
  end,
  legend = function(map)
    local function draw(pen)
      local fields = {}
      for index, box in ipairs { { -8, -3, 5, 6 }, { -3, -3, 7, 3 }, { -3, 0, 7, 3 }, { 4, -3, 4, 6 } } do
        fields[index] = { ring = line.box(table.unpack(box)), angle = index % 2 * math.pi / 2 }
      end
      draw_fields(pen.canvas, map, fields)
    end
    return survey.cover(map.world, "fields"):mean() > 0.002 and { { name = "fields", draw = draw } } or {}
  end,
}
