-- The strip round the page that a frame may cover. Terrain runs on under it, but what gets a name keeps clear.
local fmap, margins = require "fmap", require "lib.margins"

return fmap.pass {
  name = "page_margin",
  gives = { "page_margin" },
  options = { width = margins.USUAL }, -- 0 for a map with no frame
  run = function(world, options)
    return { page_margin = margins.fitted(world, options.width) }
  end,
}
