-- Checks the parts of a user's `fmap.feature` that only the names pass and the layers understand.
local fmap, private = require "fmap", require "fmap.private"

local function check_names(names)
  if type(names) ~= "table" then
    return
  elseif names[1] == nil then
    error '`names` must be true, or a list of forms such as { "{word} Well" }'
  end
  for _, form in ipairs(names) do
    if type(form) ~= "string" or form:gsub("{word}", ""):find "[{}]" then
      error(('"%s" in `names` must be text in which only {word} stands in braces'):format(tostring(form)))
    end
  end
end

-- Every style must be able to draw it.
local function check_inks(look)
  for _, key in ipairs { "color", "fill" } do
    local known = require "lib.color_recipes"
    if look[key] and look[key]:find "^#" then
      require("fmap.raster").color(look[key])
    elseif look[key] and not known[look[key]] then
      error(fmap.unknown(known, look[key], "palette key") .. '; a hex colour such as "#b03020" will also do')
    end
  end
  fmap.choose({ body = true, title = true }, look.font or "body", "font key")
end

private.hook("check feature", function(traits)
  check_names(traits.names)
  if type(traits.label) == "table" then
    require("lib.label_looks").check(traits.label)
    check_inks(traits.label)
  end
  if traits.look and traits.look.draw then
    error "a look is saved with the world, so it cannot hold `draw`: give a `shape`, or use `own_features` in a style"
  elseif traits.look then
    require("lib.looks").check(traits.look)
    check_inks(traits.look)
  end
end)
