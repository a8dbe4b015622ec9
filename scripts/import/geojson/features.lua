-- Adds the file's waters, uplands, woods, roads and labels to the description, which shapes the ground to them.
local Chart = require "import.geojson.chart"
local entries = require "lib.description.entries"
local fmap = require "fmap"
local kinds = require "lib.description.kinds"
local new_ids = require "lib.ids"

local LISTS = { river = "rivers", lake = "lakes", road = "roads", journey = "journeys" } -- the rest are regions

-- The others would move the coast, or are too many to be placed one by one.
local function is_described(shape)
  local is_land = shape.rings and (shape.kind == "land" or shape.kind == "island")
  return kinds.ALL[shape.kind] and not (is_land or shape.kind == "realm" or kinds.is_place(shape))
end

return fmap.pass {
  name = "features",
  needs = { "description?" },
  gives = { "description?" },
  options = { file = "", coordinates = "auto" },
  run = function(world, options, random)
    local described = world.description or {}
    local list, source = fmap.merged(described.entries), { file = options.file, is_loose = true }
    for number, shape in ipairs(Chart.of(options, world).shapes) do
      if is_described(shape) then
        local entry = entries.checked(world, Chart.entry(shape), kinds.ALL, source)
        entry.id = new_ids(LISTS[shape.kind] or "regions", random)(number)
        table.insert(list, entry)
      end
    end
    return { description = list[1] and fmap.merged(described, { entries = list }) or world.description }
  end,
}
