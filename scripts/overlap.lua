-- A new picture in the manner of a small one: every n by n patch of it is found in the sample.
local fmap, passes = require "fmap", require "passes"

return fmap.map {
  style = "plain",
  params = {
    sample = { default = "", file = true, help = "a small PNG picture" },
    n = { default = 3, min = 1, max = 8, help = "the side of a pattern" },
    cols = { default = 96, min = 1, max = 4096, help = "pixels across" },
    rows = { default = 64, min = 1, max = 4096, help = "pixels down" },
    periodic = { default = false, help = "the result's edges wrap round" },
    mirror = { default = true, help = "patterns may be mirrored" },
    turns = { default = false, help = "patterns may be turned" },
    wrap = { default = true, help = "the sample repeats beyond its edges" },
    ground = { default = "auto", choices = { "auto", "true", "false" }, help = "keep its bottom row at the bottom" },
    attempts = { default = 10, min = 1, max = 1000000, help = "fresh starts before giving up" },
  },
  size = function(p)
    return p.cols, p.rows
  end,
  passes = function(p)
    local options = fmap.merged(p)
    options.title, options.names = nil, nil
    return { passes.pattern_collapse(options) }
  end,
}
