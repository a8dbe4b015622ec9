-- Reads the user's description. What has only numbers is a fact at once, and `landmark_ground` places the rest.
local fmap = require "fmap"

return fmap.pass {
  name = "landmarks",
  needs = { "facts?" },
  gives = { "facts", "landmarks", "description?", "scale?", "title?", "subtitle?" },
  options = {
    file = "", -- a description in Lua, CSV or GeoJSON
    list = {}, -- more entries, as in such a file
    tolerance = false, -- how far what grows may stray from a given line: map units, or a distance
  },
  run = function(world, options, random)
    if options.file == "" and not options.list[1] and not (type(world.facts) == "table" and world.facts[1]) then
      return { facts = {}, landmarks = {} }
    end
    return require "lib.description.gather"(world, options, random)
  end,
}
