-- Measures the finished country, and names each wish that gave way to a description or to another setting.
---@private
local fmap = require "fmap"
local land_shapes = require "lib.land_shapes"
local survey = require "lib.survey"

local NEAR_ENOUGH = 0.06

return fmap.pass {
  name = "unmet_wishes",
  needs = { "wishes", "land", "elevation", "forest?", "realms?" },
  gives = {},
  run = function(world)
    local wishes, land = world.wishes, survey.land(world)
    if wishes.shape and not land_shapes.is_true(wishes.shape, land) then
      fmap.warn(("shape=%s gave way to the description, or to `land`"):format(wishes.shape))
    end
    for name, mask in pairs { mountains = world.elevation:above(0.34), forests = world.forest } do
      local share = mask:mean(land) or 0
      if wishes[name] and math.abs(share - wishes[name]) > NEAR_ENOUGH then
        fmap.warn(
          ("%s cover %.2f of the land, not %g: the rest of the map needs that"):format(name, share, wishes[name])
        )
      end
    end
    local realms = #(world.realms or {})
    if wishes.realms and realms ~= wishes.realms then
      local cause = realms > wishes.realms and "the description states them" or "there is no room for more"
      fmap.warn(("there are %d realms, not %d: %s"):format(realms, wishes.realms, cause))
    end
  end,
}
