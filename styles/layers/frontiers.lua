-- The borders between realms: a dotted line on a band of colour.
local fmap = require "fmap"
local survey = require "lib.survey"

return fmap.layer {
  name = "frontiers",
  options = { band = 3.6, alpha = 0.2 },
  paint = function(map)
    local world, lines = map.world, {}
    local open = survey.shore(world):above(0.5) * survey.inset(world):above(8)
    for _, realm in ipairs(world.realms) do
      for _, ring in ipairs(realm.rings) do
        for _, stretch in ipairs(ring:resample(1.5):where(open)) do
          lines[#lines + 1] = stretch:length() > 12 and stretch or nil
        end
      end
      open:stamp(realm.rings, 7, 0) -- so that the realm across the border does not draw it again
    end
    map.canvas:stroke(lines, { color = map.palette.frontier, width = map.options.band, alpha = map.options.alpha })
    for _, border in ipairs(survey.stretches(lines, 1 - map.layout.lettering)) do
      map.canvas:stroke(border:dashes(1.4, 1.6), { color = map.palette.frontier, width = 0.55 })
    end
  end,
}
