-- Writes the world as an exporter sees it, so that what is asked of a world does not hang on the format of its file.
local fmap = require "fmap"

local VALUES = [[width height title subtitle scale window wishes crowded land lakes rivers places roads canals bridges
  realms regions provinces peoples sea_routes journeys beacons leys preserves cairns tithe]]
local FIELDS = "elevation forest temperature"

local function plain(value)
  local copy = {}
  if type(value) == "userdata" then -- a line
    for index, x, y in value:each() do
      copy[index] = { x, y }
    end
  elseif type(value) == "table" then
    for key, item in pairs(value) do
      copy[key] = plain(item)
    end
  else
    return value
  end
  return copy
end

return fmap.exporter {
  name = "facts",
  run = function(export)
    local facts = { named = {} }
    for key in VALUES:gmatch "%S+" do
      facts[key] = plain(export.world[key])
    end
    for key in FIELDS:gmatch "%S+" do
      local field = export.world[key]
      facts[key] = field and { cols = field.cols, rows = field.rows, mean = field:mean(), highest = (field:peak()) }
    end
    for _, found in ipairs(fmap.features(export.world)) do
      if found.feature.name then
        local about = { kind = found.about.kind, type = found.about.type, list = found.list, x = found.x, y = found.y }
        about.is_listed = export.world[found.list][found.index] == found.feature
        about.points, about.rings = found.points and #found.points, found.rings and #found.rings
        facts.named[found.feature.name] = about
      end
    end
    export.write(fmap.json(facts))
  end,
}
