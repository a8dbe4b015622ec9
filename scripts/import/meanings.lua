-- What a file that is opened in the editor may be meant as, the likeliest first.
local fmap = require "fmap"

local PICTURES = { png = true, jpg = true, jpeg = true, webp = true, tif = true, tiff = true }
local HEIGHTS = { asc = true, hgt = true, r16 = true, raw = true }

local AS = {
  import = { title = "A map of its own", rank = 4 },
  tiles = { title = "Tiles and their rules", rank = 5, script = "tiles", parameter = "tileset" },
  rules = { title = "Tiles and their rules", rank = 5, otherwise = "tiles", parameter = "tileset", is_folder = true },
  sketch = { title = "A painting or a drawing of the land", rank = 7, script = "sketch", parameter = "image" },
  heights = { title = "A heightmap", rank = 7, script = "heightmap", parameter = "image" },
  sample = { title = "A pattern to imitate", rank = 7, script = "overlap", parameter = "sample" },
  pins = { title = "Tiles to keep where they are", rank = 10, otherwise = "tiles", parameter = "pins" },
  description = { title = "Places and other features", rank = 11, otherwise = "tolkien", parameter = "landmarks" },
  names = { title = "Names to use", rank = 12, otherwise = "tolkien", parameter = "names" },
}
AS.description.caution = "The map is made again to fit that file, so other towns, realms and names may have changed."
AS.names.caution = "The names in that file take the place of invented ones."
AS.folder = fmap.merged(AS.tiles, { title = "A tile for each picture", rank = 7, is_folder = true })
AS.sheet = fmap.merged(AS.tiles, { title = "A sheet of tiles, 16 pixels each", rank = 7, set = { tile_size = "16" } })

local function of_table(contents)
  local header = "," .. contents:sub(1, 400):lower():gsub("[^%w]+", ",") .. ","
  if header:find ",col," and header:find ",row," or header:find ",tile," then
    return { AS.pins }
  elseif header:find ",x," or header:find ",at," or header:find ",points," or header:find ",from," then
    return { AS.description }
  end
  return { AS.names, AS.description }
end

---@param path string in small letters
---@param contents string
---@param reader Reader? if `fmap FILE` opens it
---@return Meaning[]?
return function(path, contents, reader)
  local extension = path:match "%.(%w+)$"
  if reader then
    local own = fmap.merged(AS.import, reader)
    if reader.script == "geojson" then
      return { own, AS.description }
    elseif extension == "tmx" or extension == "tmj" then
      return { fmap.merged(own, { title = "An example to learn from" }), AS.pins }
    end
    return { fmap.merged(own, { rank = reader.script == "tiles" and AS.tiles.rank or nil }) }
  elseif path:find "/rules%.lua$" or path == "rules.lua" then
    return { AS.rules }
  elseif extension == "lua" then
    return contents:find "kind%s*=" and { AS.description } or nil
  elseif extension == "xml" then
    return { AS.tiles }
  elseif extension == "png" then
    return { AS.sketch, AS.heights, AS.sample, AS.sheet, AS.folder }
  elseif PICTURES[extension] then
    return extension:find "^tif" and { AS.heights, AS.sketch } or { AS.sketch, AS.heights }
  elseif HEIGHTS[extension] then
    return { AS.heights }
  elseif extension == "csv" or extension == "tsv" then
    return of_table(contents)
  end
  return (extension == "txt" or extension == "md") and { AS.names } or nil
end
