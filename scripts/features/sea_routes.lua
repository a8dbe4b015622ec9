-- The ways that ships take. `from` and `to` are the places at their ends.

-- A route would betray a hidden port.
local function between_known_ports(told, whole)
  local routes, is_hidden = {}, {}
  for _, place in ipairs(whole.places or {}) do
    is_hidden[place.id] = true
  end
  for _, place in ipairs(told.places or {}) do
    is_hidden[place.id] = nil
  end
  for _, route in ipairs(told.sea_routes) do
    routes[#routes + 1] = not (is_hidden[route.from] or is_hidden[route.to]) and route or nil
  end
  return routes
end

return require("fmap").feature {
  name = "sea_routes",
  order = 4.5,
  has = { points = "line" },
  yields = true,
  concealed = between_known_ports,
}
