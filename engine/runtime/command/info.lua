-- `fmap info FILE`: prints the command that made a picture or a saved world.
local errors = require "runtime.errors"
local recipe = require "runtime.output.recipe"
local recipe_in = require "runtime.output.recipe_in"

---@param arguments string[]
return function(arguments)
  local usage = "usage: fmap info FILE"
  if arguments[1] == "--help" or arguments[1] == "-h" then
    return print(usage)
  elseif #arguments ~= 1 or arguments[1]:find "^%-" then
    errors.usage(usage)
  end
  print(recipe.command(recipe_in(arguments[1])))
end
