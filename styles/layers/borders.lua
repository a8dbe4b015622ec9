-- The bounds of realms: a dotted line across the lowlands, in a faint band of colour.
local fmap, grid = require "fmap", require "fmap.grid"
local survey = require "lib.survey"

return fmap.layer {
  name = "borders",
  priority = 70,
  options = { band = 0.1 }, -- the strength of the colour
  place = function(map)
    local world, lines = map.world, {}
    local open = survey.shore(world):above(2) * survey.rivers(world):above(5) * survey.inset(world):above(10)
    open = world.elevation and open * world.elevation:below(0.26) or open
    local drawn = grid.new { like = world.page }
    for _, realm in ipairs(world.realms) do
      for _, stretch in ipairs(survey.stretches(realm.rings, open - drawn)) do
        lines[#lines + 1] = stretch:length() > 25 and stretch:resample(2):wobble(1.5, 9, map.random) or nil
      end
      drawn:stamp(realm.rings, 7) -- neighbours share a border, which is drawn once
    end
    return lines
  end,
  paint = function(map, lines)
    local free = 1 - map.layout.taken
    for _, stretch in ipairs(survey.stretches(lines, free)) do
      local fading = { 0.2, 1, 1, 1, 1, 1, 1, 0.2 }
      map.canvas:stroke(stretch, { color = map.palette.accent, alpha = map.options.band, width = 3.6, pressure = fading })
      map.canvas:stroke(stretch:dashes(0.12, 2.5), { color = map.palette.ink, alpha = 0.8, width = 0.8 })
    end
  end,
}
