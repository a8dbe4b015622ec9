-- Signs for the lie of the land, wherever names, peaks and trees have left room.
local fmap, line = require "fmap", require "fmap.line"
local crossings = require "symbols.crossings"
local fine = require "lib.fine"
local ground = require "symbols.ground"
local merging = require("fmap.private").merging
local room = require "lib.room"
local sites = require "lib.landform_sites"
local steady = require "lib.steady"

local SHORE = { top = line.new({ -8, -2.5, 8, -2.5 }):resample(1.3), foot = line.curve "-8,-2.5 -5,2 5,2 8,-2.5" }

-- In the order in which they take room. Each has its option's name, and a site to show in the legend.
local SIGNS = {
  { option = "fords", kind = "stepping stones", sample = { span = 1 } },
  { option = "passes", kind = "pass", sample = {} },
  { option = "falls", kind = "falls", sample = { span = 2, heading = math.pi / 2 } },
  { option = "cliffs", kind = "cliffs", sample = SHORE },
  { option = "shoals", kind = "shoal", sample = { size = 8 } },
  { option = "dunes", kind = "dunes", sample = { size = 6 } },
  { option = "downs", kind = "downs", sample = { size = 8 } },
}

return fmap.layer {
  name = "landforms",
  priority = 10,
  options = {
    cliffs = true,
    dunes = true,
    downs = true,
    falls = true,
    shoals = true,
    passes = true,
    fords = true,
    symbols = merging { -- each gets a pen and its site
      cliffs = ground.cliff,
      dunes = ground.shore_dune,
      downs = ground.down,
      falls = ground.falls,
      shoals = ground.shoal,
      passes = crossings.pass,
      fords = crossings.ford,
    },
  },
  place = function(map)
    if (map.world.window or {}).col then -- the best sites on one page would not be the best on the next
      return {}
    end
    local ground_survey, placed, kinds = sites.survey(map), {}, {}
    for _, sign in ipairs(SIGNS) do
      for _, site in ipairs(map.options[sign.option] and sites[sign.option](ground_survey) or {}) do
        site.kind, site.draw = sign.kind, map.options.symbols[sign.option]
        placed[#placed + 1], kinds[sign.kind] = site, true
      end
    end
    map.layout.kept.landforms, map.layout.kept.signs = placed, kinds -- not as symbols, which all stand on dry land
    return room.back_to_front(placed)
  end,
  paint = function(map, placed)
    local pen = fine.pen(map)
    for _, site in ipairs(placed) do
      steady.draw(map, pen, { x = site.x, y = site.y, angle = site.angle, scale = site.scale }, site.draw, site)
    end
  end,
  legend = function(map)
    local list = {}
    for _, sign in ipairs(SIGNS) do
      local function draw(pen)
        map.options.symbols[sign.option](pen, sign.sample)
      end
      if map.options[sign.option] then
        list[#list + 1] = { name = sign.kind, draw = draw, height = 8.5, symbol = sign.kind }
      end
    end
    return list
  end,
}
