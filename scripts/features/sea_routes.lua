-- The ways that ships take. `from` and `to` are the places at their ends.

-- A port of a saved world may have become secret since its routes were laid.
local function between_known_ports(told, whole)
  local routes, is_secret = {}, {}
  for _, place in ipairs(whole.places or {}) do
    is_secret[place.id] = place.secret
  end
  for _, route in ipairs(told.sea_routes) do
    routes[#routes + 1] = not (is_secret[route.from] or is_secret[route.to]) and route or nil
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
