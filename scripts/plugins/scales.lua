-- Suits the options of the shipped passes and layers to the world's scale, and then to its `wishes`.
local fmap, private = require "fmap", require "fmap.private"

local function with_wishes(options, step, wishes)
  local changes = require "lib.wishes"(wishes)[step.name]
  if changes and not step.is_shipped then
    fmap.warn(
      ("your own %s takes no notice of `shape`, `climate`, `mountains`, `forests` or `realms`"):format(step.title)
    )
  end
  return require("lib.suiting").changed(options, changes or {})
end

-- A generalised world's layers have reckoned with its size already.
private.hook("suit options", function(step, world)
  local options, is_pass = step.options, step.kind == "pass"
  local has_scale = private.has_scale(world) and not world.scale.assumed
  if has_scale and step.is_shipped and not world.fineness then
    options = require("lib.suiting").to_scale(world, is_pass and "passes" or "layers", step.name, options)
  end
  if is_pass and type(world.wishes) == "table" then
    options = with_wishes(options, step, world.wishes)
  end
  return options
end)
