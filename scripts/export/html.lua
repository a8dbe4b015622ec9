-- One web page that pans, zooms and finds a place by name. It loads nothing from anywhere else.
local fmap = require "fmap"
local markup = require "lib.markup"
local sheet = require "lib.sheet"

local PAGE, SCRIPT = fmap.read_text "viewer/page.html", fmap.read_text "viewer/viewer.js"

local function middle_of(feature)
  if feature.x and not (feature.rings and not feature.kind) then
    return feature.x, feature.y
  elseif feature.points then
    return feature.points:at(feature.points:length() / 2)
  end
  local left, top, right, bottom = feature.rings[1]:bounds()
  return (left + right) / 2, (top + bottom) / 2
end

local function options_for(export)
  local options, hidden = {}, (" " .. table.concat(export.recipe.hide or {}, " ") .. " "):find " labels "
  for _, list in ipairs(hidden and {} or { "places", "realms", "regions", "lakes", "rivers" }) do
    for _, feature in ipairs(export.world[list]) do
      local x, y = middle_of(feature)
      local spot =
        markup.attributes("value", feature.name, "data-x", x / export.world.width, "data-y", y / export.world.height)
      options[#options + 1] = feature.name
        and ("<option%s>%s</option>"):format(spot, markup.escaped(feature.kind or list:sub(1, -2)))
    end
  end
  return table.concat(options, "\n")
end

return fmap.exporter {
  name = "html",
  run = function(export)
    local width, height = sheet.pixels({ size = { export.recipe.size[1] * 1.5, export.recipe.size[2] * 1.5 } }, 4800)
    local parts = {
      TITLE = markup.escaped(export.world.title or "Map"),
      PICTURE = fmap.base64(export.draw():encode { width = width, height = height, format = "jpeg", quality = 86 }),
      NAMES = options_for(export),
      SCRIPT = SCRIPT,
      STAMP = export.stamp,
    }
    export.write((PAGE:gsub("@(%u+)@", parts)))
  end,
}
