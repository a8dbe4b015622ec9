-- Which script `fmap FILE` runs for another program's file, and what else the editor can make of a file.
local hook = require("fmap.private").hook

local TILED = { tsx = true, tsj = true, tmx = true, tmj = true }
local GEOJSON_TYPES = "FeatureCollection Feature GeometryCollection MultiPolygon Polygon MultiLineString LineString "
  .. "MultiPoint Point"

local function has(contents, text)
  return contents:find(text, 1, true) ~= nil
end

local function is_geojson(contents)
  for name in GEOJSON_TYPES:gmatch "%S+" do
    if has(contents, '"' .. name .. '"') and contents:find('"type"%s*:%s*"' .. name .. '"') then
      return true
    end
  end
  return false
end

-- Its other files go to the script too, which says what to export instead.
local function is_azgaars(extension, contents)
  if extension == "json" then
    return has(contents, '"mapName"') and has(contents, '"info"')
  elseif extension == "map" or extension == "gz" then
    return contents:find "^[%d.]+|" ~= nil or contents:find "^\31\139" ~= nil
  end
  return false
end

local function is_tileds(contents)
  return has(contents, '"tiledversion"') and has(contents, '"tilewidth"')
end

local function reader_of(extension, contents)
  if TILED[extension] or extension == "json" and is_tileds(contents) then
    return { script = "tiles", parameter = "tileset" }
  elseif extension == "geojson" or extension == "json" and is_geojson(contents) then
    return { script = "geojson", parameter = "file" }
  elseif is_azgaars(extension, contents) then
    return { script = "azgaar", parameter = "file" }
  end
end

hook("open file", reader_of)

hook("meanings of file", function(path, contents)
  local plain = has(contents, "\0") and contents:gsub("%z", "") or contents -- as UTF-16 can be searched
  return require "import.meanings"(path, plain, reader_of(path:match "%.(%w+)$", plain))
end)
