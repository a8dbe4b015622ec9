-- A lit 3D view of stepped tiles, with an inset of the plain tile map. Other worlds are cut into hex columns.
local fmap, line, raster = require "fmap", require "fmap.line", require "fmap.raster"
local movable = require "lib.movable"
local prisms = require "lib.prisms"
local stepped = require "lib.stepped"
local tints = require "lib.biome_tints"

local backdrop = fmap.layer {
  name = "backdrop",
  paint = function(map)
    local ramp = { { 0, map.palette.sky }, { 1, map.palette.paper } }
    local paint = raster.gradient { along = { 0, 0, 0, map.world.height }, ramp = ramp }
    map.canvas:fill(line.box(-10, -10, map.world.width + 20, map.world.height + 20), paint)
  end,
}

local tiles = fmap.layer {
  name = "tiles",
  options = { angle = false }, -- degrees; the world's own by default
  paint = function(map)
    local world, columns, box = map.world, stepped.columns(map.world)
    local frame = { world.width * 0.03, world.height * 0.12, world.width * 0.94, world.height * 0.83 }
    local angle = map.options.angle or world.stepped and world.stepped.angle or 20
    map.layout.kept.projection = prisms.draw(map, columns, box, angle, frame)
  end,
}

-- The left and top of a box, after the user has had a say; or nil.
local function corner_of(map, ornament, title, box)
  local thing = { ornament = ornament, title = title, width = box[3], height = box[4], air = 0 }
  local frame = movable.stand(map, thing, { x = box[1] + box[3] / 2, y = box[2] + box[4] / 2, scale = 1 })
  if frame then
    return frame.x - box[3] / 2, frame.y - box[4] / 2
  end
end

local inset = fmap.layer {
  name = "inset",
  paint = function(map)
    local world, numbers, kinds = map.world, tints.biomes(map.world)
    if world.stepped then
      numbers, kinds = world.stepped.kinds, world.stepped.terrains
    end
    local pictures, single = {}, numbers:resample { cols = 1, rows = 1 } * 0 + 1
    for number, kind in ipairs(kinds) do
      pictures[number] = tints.picture(single, { kind.color or tints.color(kind) })
    end
    local side = math.min(world.width, world.height) * 0.24 / math.max(numbers.cols, numbers.rows)
    local box = { world.width - 24 - side * numbers.cols, 24, side * numbers.cols, side * numbers.rows }
    box[1], box[2] = corner_of(map, "inset", "Inset", box)
    if not box[1] then
      return
    end
    map.canvas:fill(line.box(box[1] - 2, box[2] - 1, box[3] + 8, box[4] + 8), { color = map.palette.ink, alpha = 0.15 })
    map.canvas:fill(line.box(box[1] - 4, box[2] - 4, box[3] + 8, box[4] + 8), "#fff")
    map.canvas:fill(line.box(table.unpack(box)), raster.mosaic { tiles = numbers, pictures = pictures, box = box })
  end,
}

local title = fmap.layer {
  name = "cartouche",
  paint = function(map)
    local words = map.world.title or ""
    local fitting =
      math.min(1, map.world.width * 0.6 / math.max(map.text(words, { size = 30, tracking = 0.1 }).width, 1))
    local text = map.text(words, { size = 30 * fitting, tracking = 0.1 })
    if not words:find "%S" then
      return
    end
    local left, top = corner_of(map, "cartouche", "Title", { 32, 44 - text.height / 2, text.width + 1, text.height })
    if left then
      local path = line.new { left, top + text.height / 2, left + 1 + text.width, top + text.height / 2 }
      map.canvas:text(text, path, map.palette.ink)
      map.layout:add_label(words, "title", text, path)
    end
  end,
}

return fmap.style {
  palette = { sky = "#d5e3ec", paper = "#f6f1e7", ink = "#2d3550" },
  fonts = { body = "EB Garamond 08" },
  layers = { backdrop, tiles, require("layers").own_features, inset, title },
}
