-- Writes the world as an exporter sees it, so that what is asked of a world does not hang on the format of its file.
local fmap = require "fmap"

local VALUES = [[width height title subtitle land lakes rivers places roads canals bridges realms regions biomes
  wells shrines ley_lines census]]
local FIELDS = "elevation forest blessing"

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
    local facts = {}
    for key in VALUES:gmatch "%S+" do
      facts[key] = plain(export.world[key])
    end
    for key in FIELDS:gmatch "%S+" do
      local field = export.world[key]
      facts[key] = field and { cols = field.cols, rows = field.rows, mean = field:mean(), highest = (field:peak()) }
    end
    export.write(fmap.json(facts))
  end,
}
