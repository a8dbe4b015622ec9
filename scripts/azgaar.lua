-- A world from the full JSON export of Azgaar's Fantasy Map Generator.
local fmap, passes = require "fmap", require "passes"
local read = require "import.azgaar.read"

local LONGER_SIDE, MOST_ASPECT = 2400, 10

local function size(p)
  local source = read(p.file)
  local longer = math.max(source.width, source.height)
  local function pixels(side)
    return math.floor(LONGER_SIDE * math.max(side / longer, 1 / MOST_ASPECT) + 0.5)
  end
  return pixels(source.width), pixels(source.height)
end

return fmap.map {
  style = "tolkien",
  params = {
    file = { default = "", file = true, required = true, help = "the export: Export, JSON, Full" },
    fit = { default = "auto", choices = { "auto", "page", "frame" }, help = "fill the page, or show every town" },
    invent = { default = true, help = "name the seas, ranges and forests, which the export leaves unnamed" },
  },
  size = size,
  passes = function(p)
    local function imported(name)
      return require("import.azgaar." .. name) { file = p.file, fit = p.fit }
    end
    return {
      passes.page_margin,
      imported "heading",
      imported "ground",
      imported "rivers",
      imported "towns",
      imported "biomes",
      imported "borders",
      imported "routes",
      p.invent and passes.regions { bays = 2, ranges = { most = 3 }, forests = { most = 3 } },
      imported "feature_names",
      p.invent and passes.names { languages = { "elder" } },
    }
  end,
}
