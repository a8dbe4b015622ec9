-- A style of the user's own, which lists shipped layers.
local layers = require "layers"

return require("fmap").style {
  palette = { paper = "#ffffff", ink = "#202a44" },
  press = true,
  layers = {
    layers.paper,
    layers.coast,
    layers.borders { pattern = "+" },
    layers.provinces,
    layers.sea_routes,
    layers.own_features,
    layers.towns,
    layers.labels,
    layers.inset { at = "northeast", size = 90 },
  },
}
