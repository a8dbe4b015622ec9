local filters, fmap = require "filters", require "fmap"

local moonlight = fmap.filter {
  name = "moonlight",
  reach = 12, -- the farthest, in map units, that one pixel affects another
  run = function(picture)
    local light = (picture.red + picture.green + picture.blue) / 3
    local glow = light * 0.7 + light:blur(4) * 0.3
    return { red = glow ^ 2 * 0.7, green = glow ^ 1.6 * 0.85, blue = glow }
  end,
}

return fmap.style { extends = "tolkien", layers = { ageing = false, moonlight, filters.torn_edges } }
