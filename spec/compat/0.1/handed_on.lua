-- Hands all of its parameters to a pass, which refuses any that it does not know, as scripts/overlap.lua does.
local fmap, line = require "fmap", require "fmap.line"

local atoll = fmap.pass {
  name = "atoll",
  gives = { "land", "places" },
  options = { radius = 50, port = "", kind = "town", settled = false },
  run = function(_, options)
    local places = {}
    if options.settled then
      places[1] = { name = options.port, kind = options.kind, x = 500 + options.radius / 2, y = 150 }
    end
    return { land = { { rings = { line.ellipse(500, 150, options.radius) } } }, places = places }
  end,
}

return fmap.map {
  params = {
    radius = { default = 50, min = 10, max = 140, help = "of the island" },
    port = { default = "Haven" },
    kind = { default = "town", choices = { "town", "castle" } },
    settled = { default = false },
  },
  passes = function(p)
    local options = fmap.merged(p)
    options.title, options.names = nil, nil
    return { atoll(options) }
  end,
}
