-- One web page that pans, zooms and finds a place by name. It loads nothing from anywhere else.
local fmap = require "fmap"
local markup = require "lib.markup"
local sheet = require "lib.sheet"

local SHARPER, LONGEST = 1.5, 4800
local PAGE, SCRIPT = fmap.read_text "viewer/page.html", fmap.read_text "viewer/viewer.js"

-- A realm's own x and y are its capital's.
local function middle_of(found)
  if found.rings and not found.feature.kind then
    local left, top, right, bottom = found.rings[1]:bounds()
    return (left + right) / 2, (top + bottom) / 2
  elseif found.points and not found.feature.x then
    return found.points:at(found.points:length() / 2)
  end
  return found.x, found.y
end

local function options_for(export)
  local world, options = export.world, {}
  if (" " .. table.concat(export.recipe.hide or {}, " ") .. " "):find " labels " then
    return ""
  end
  local all = fmap.features(world)
  table.sort(all, function(a, b) -- a search finds a town before a river
    return a.about.order > b.about.order
  end)
  for _, found in ipairs(all) do
    if type(found.feature.name) == "string" then
      local x, y = middle_of(found)
      local spot = markup.attributes("value", found.feature.name, "data-x", x / world.width, "data-y", y / world.height)
      options[#options + 1] = ("<option%s>%s</option>"):format(spot, markup.escaped(found.about.kind))
    end
  end
  return table.concat(options, "\n")
end

local function picture_size(recipe)
  local size = recipe.size
  local width, height = sheet.pixels({ size = { size[1] * SHARPER, size[2] * SHARPER } }, LONGEST)
  if math.max(size[1], size[2]) > LONGEST then
    local message = "a web page's picture has at most %d pixels a side: it is %dx%d, not %dx%d"
    fmap.warn(message:format(LONGEST, width, height, size[1], size[2]))
  end
  if recipe.crop then
    fmap.warn "a web page holds the whole map, whatever the --crop: --view gives a part"
  end
  return width, height
end

return fmap.exporter {
  name = "html",
  run = function(export)
    local width, height = picture_size(export.recipe)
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
