-- Colour burn toward the edges of the sheet.
local raster = require "fmap.raster"
local survey = require "lib.survey"

return require("fmap").filter {
  name = "burn",
  options = { depth = 30, strength = 0.75, color = "age" },
  run = function(picture, map)
    local options, color = map.options, { raster.color(map.palette[map.options.color]) }
    local depth = options.depth * (1 + picture.noise { size = 70, octaves = 4 } * 0.6)
    local heat = (-picture.sample(survey.inset(map.world)) / depth):exp() * options.strength
    return picture.each(function(channel, number)
      local scorch = 1 - heat * (1 - color[number])
      return (1 - (1 - channel) / scorch:max(0.01)) * (scorch * 0.5 + 0.5)
    end)
  end,
}
