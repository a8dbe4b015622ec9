-- The sea in coats of watercolour, each stopping nearer the shore than the last.
local fmap = require "fmap"
local broad_noise = require "lib.broad_noise"
local survey = require "lib.survey"
local watercolor = require "lib.watercolor"

return fmap.layer {
  name = "sea",
  options = { coats = { { 62, 0.13 }, { 30, 0.16 }, { 11, 0.24 } } }, -- how far out each reaches, and its strength
  paint = function(map)
    local offshore = -survey.shore(map.world)
    local brush = broad_noise(offshore, { size = 60, octaves = 4, gain = 0.55, seed = map.random })
    local wet = offshore - 0.9 - brush * 1.1 -- a thread of dry paper is left along the coast
    watercolor.coat(
      map,
      { field = wet, level = 0, color = map.palette.sea, alpha = 0.3, settling = watercolor.settling(map) }
    )
    for _, coat in ipairs(map.options.coats) do
      local field = wet:min(coat[1] * (1 + brush * 0.7) - offshore)
      watercolor.coat(map, { field = field, level = 0, color = map.palette.sea, alpha = coat[2] })
    end
  end,
}
