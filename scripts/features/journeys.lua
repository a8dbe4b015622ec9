-- The ways that travellers took. `km` is the length of one on the ground.
local fmap = require "fmap"

local BETRAYING = 10 -- map units

-- The user drew it, so it stays.
local function with_warnings(told, whole)
  for _, place in ipairs(#told.places < #whole.places and whole.places or {}) do
    for _, journey in ipairs(place.secret and told.journeys or {}) do
      local distance, along = journey.points:nearest(place.x, place.y)
      if distance < BETRAYING and math.min(along, journey.points:length() - along) < BETRAYING then
        fmap.warn(
          ('a journey ends at "%s", which is secret: make the journey secret too'):format(place.name or place.kind)
        )
      end
    end
  end
  return told.journeys
end

return fmap.feature {
  name = "journeys",
  kind = "journey",
  order = 6.5,
  has = { points = "line" },
  measured = true,
  concealed = with_warnings,
  label = { way = "line", turn = 15, look = "river", color = "ink", report = "journey" },
  look = { color = "ink", width = 2, dash = 0.3 },
}
