-- A picture that is cut into tiles by size, as a tileset of Tiled's would cut it.
local Kit = require "lib.tiled.kit"
local fmap = require "fmap"
local pictures = require "lib.tiles.pictures"

local bare_sheet = {}

local HOW = "cut it with --set tile_size=16, or tile_size=16x24, and perhaps spacing and margin"
local USUAL_SIZES = { 8, 16, 24, 32, 48, 64 }

---How to cut a sheet, with the sizes that would leave nothing over.
---@param path string
---@return string
function bare_sheet.advice(path)
  local red, fitting = fmap.read_picture(path).red, {}
  for _, size in ipairs(USUAL_SIZES) do
    for _, gaps in ipairs { { 0, 0 }, { 1, 0 }, { 1, 1 }, { 2, 1 } } do
      local step, spare = size + gaps[1], gaps[1] - 2 * gaps[2]
      if (red.cols + spare) % step == 0 and (red.rows + spare) % step == 0 and red.cols > step then
        fitting[#fitting + 1] = "tile_size="
          .. size
          .. (gaps[1] > 0 and (" spacing=%d margin=%d"):format(gaps[1], gaps[2]) or "")
      end
    end
  end
  return HOW
    .. (
      fitting[1] and ("; these fit its %dx%d pixels: %s"):format(red.cols, red.rows, table.concat(fitting, ", ")) or ""
    )
end

local function kit_for(path, settings)
  local width, height = tostring(settings.tile_size):lower():match "^%s*(%d+)%s*x?%s*(%d*)%s*$"
  if not width then
    local cause = settings.tile_size and ('"%s" is no tile_size'):format(settings.tile_size) or "this is a sheet"
    fmap.reject(path, nil, cause .. ": " .. bare_sheet.advice(path))
  end
  local attributes =
    { name = path:match "([^/]*)%.%a+$", tilewidth = width, tileheight = height ~= "" and height or width }
  attributes.spacing, attributes.margin = tostring(settings.spacing or 0), tostring(settings.margin or 0)
  local image = { tag = "image", path = path, attributes = { source = path:match "[^/]*$" } }
  local kit = Kit.new({ tag = "tileset", path = path, attributes = attributes, image }, true)
  local cut = kit.sheets[1]:cutting()
  attributes.columns, attributes.tilecount = tostring(cut.columns), tostring(cut.columns * cut.rows)
  image.attributes.width, image.attributes.height = tostring(cut.picture.red.cols), tostring(cut.picture.red.rows)
  kit.layers[1] = { name = "Ground" }
  return kit, cut
end

---Its kit, and the picture of each tile that is not blank, by its id.
---@param path string
---@param settings { tile_size: string|integer?, spacing: integer?, margin: integer? }
---@return Kit
---@return table<string, Picture>
function bare_sheet.cut(path, settings)
  local kit, cut = kit_for(path, settings)
  local sheet, tiles = kit.sheets[1], {}
  if sheet:count() > pictures.MOST_TILES then
    fmap.reject(path, nil, ("that makes too many tiles: the limit is %d"):format(pictures.MOST_TILES))
  end
  local spare_x = cut.picture.red.cols - 2 * cut.margin - cut.columns * (sheet.width + cut.spacing) + cut.spacing
  local spare_y = cut.picture.red.rows - 2 * cut.margin - cut.rows * (sheet.height + cut.spacing) + cut.spacing
  if math.max(spare_x, spare_y) > cut.spacing then
    fmap.warn(
      ("%s: that leaves %d pixels over across and %d down; %s"):format(path, spare_x, spare_y, bare_sheet.advice(path))
    )
  end
  for id = 0, sheet:count() - 1 do
    local picture = kit:art(id + 1).picture
    if picture.alpha:peak() > 0 then
      tiles[tostring(id)] = picture
    end
  end
  return kit, next(tiles) and tiles or fmap.reject(path, nil, "all of its tiles are blank")
end

return bare_sheet
