-- Noise for stains and washes, which is broad enough to be worked out on a coarse grid at a quarter of the cost.
local fmap, noise = require "fmap", require "fmap.noise"

---@param page Grid
---@param options NoiseOptions without a layout
---@return Grid field like the page
return function(page, options)
  return noise.field(fmap.merged(options, { like = page, cell = page.cell * 2 })):resample { like = page }
end
