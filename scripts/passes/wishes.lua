-- Notes what kind of country was asked for. Later passes take their options from it, unless a script set them.
---@private
local fmap = require "fmap"

return fmap.pass {
  name = "wishes",
  gives = { "wishes" },
  options = { shape = false, climate = false, mountains = false, forests = false, realms = false },
  run = function(_, options)
    local wishes = {}
    for name, value in pairs(options) do
      wishes[name] = value or nil
    end
    return { wishes = wishes }
  end,
}
