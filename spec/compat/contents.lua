-- Reads a file that fmap wrote into the plain facts that expectations name.
local dkjson = require "dkjson"
local raster = require "fmap.raster"

local SAMPLES = 30000 -- of a picture's pixels
local HUES = { [0] = "black", "blue", "green", "cyan", "red", "magenta", "yellow", "white" }
local ENTITIES = { amp = "&", lt = "<", gt = ">", quot = '"', apos = "'", ["#39"] = "'" }

local function unescaped(text)
  return (text:gsub("&([#%w]+);", ENTITIES))
end

local function tally(counts, key)
  counts[key] = (counts[key] or 0) + 1
end

local function count_of(text, pattern)
  return select(2, text:gsub(pattern, "%0"))
end

local function attributes_of(tag)
  local found = {}
  for name, value in tag:gmatch '([%w:-]+)="([^"]*)"' do
    found[name] = tonumber(value) or unescaped(value)
  end
  return found
end

local function elements(text, name)
  local found = {}
  for tag in text:gmatch("<" .. name .. "( [^>]*)>") do
    found[#found + 1] = attributes_of(tag)
  end
  return found
end

local function level(channel, col, row)
  return math.floor(channel:get(col, row) * 255 + 0.5)
end

local readers = {}

-- `colors` counts the sampled pixels by "#rrggbb", and `hues` by the nearest of HUES.
-- `red`, `green` and `blue` are means, from 0 to 1. `middles` has the mean `col` and `row` of each colour.
function readers.png(bytes)
  local picture = assert(raster.decode(bytes))
  local cols, rows = picture.red.cols, picture.red.rows
  local facts = { size = cols .. "x" .. rows, width = cols, colors = {}, hues = {}, middles = {}, shades = 0 }
  for _, channel in ipairs { "red", "green", "blue" } do
    facts[channel] = picture[channel]:mean()
  end
  facts.blue_over_red = facts.blue - facts.red
  facts.format = "jpeg"
  if bytes:find "^\137PNG" then
    facts.format, facts.bits = "png", bytes:byte(25)
  end
  for index = 0, cols * rows - 1, cols * rows // SAMPLES + 1 do
    local col, row = index % cols, index // cols
    local red, green, blue = level(picture.red, col, row), level(picture.green, col, row), level(picture.blue, col, row)
    local color = ("#%06x"):format(red << 16 | green << 8 | blue)
    if not facts.colors[color] then
      facts.shades = facts.shades + 1
      facts.middles[color] = { col = 0, row = 0 }
    end
    tally(facts.colors, color)
    local middle, seen = facts.middles[color], facts.colors[color]
    middle.col, middle.row = middle.col + (col - middle.col) / seen, middle.row + (row - middle.row) / seen
    tally(facts.hues, HUES[red >> 7 << 2 | green >> 7 << 1 | blue >> 7])
  end
  return facts
end
readers.jpg, readers.jpeg = readers.png, readers.png

function readers.gif(bytes)
  return {
    format = bytes:sub(1, 6),
    size = ("%dx%d"):format(("<I2I2"):unpack(bytes, 7)),
    frames = count_of(bytes, "\33\249\4....\0"),
  }
end

function readers.r16(bytes)
  local facts = { samples = #bytes // 2, side = math.sqrt(#bytes / 2), lowest = 1, highest = 0 }
  for at = 1, #bytes - 1, 2 * 37 do
    local height = ("<I2"):unpack(bytes, at) / 65535
    facts.lowest, facts.highest = math.min(facts.lowest, height), math.max(facts.highest, height)
  end
  facts.last = ("<I2"):unpack(bytes, #bytes - 1)
  return facts
end
readers.raw = readers.r16

-- `rows` are tables by column, and `tally.COLUMN.VALUE` counts them. No field here holds a comma.
function readers.csv(text)
  local facts, names = { header = text:match "^[^\n]*", rows = {}, tally = {} }, {}
  for name in facts.header:gmatch "[^,]+" do
    names[#names + 1], facts.tally[name] = name, {}
  end
  for line in text:gmatch "\n([^\n]+)" do
    local row, fields = {}, (line .. ","):gmatch "([^,]*),"
    for _, name in ipairs(names) do
      local field = fields()
      row[name] = tonumber(field) or field
      tally(facts.tally[name], field)
    end
    facts.rows[#facts.rows + 1] = row
  end
  return facts
end

function readers.facts(text)
  return (assert(dkjson.decode(text)))
end

local function middle_of(glyphs)
  local x, y = 0, 0
  for _, corners in ipairs(glyphs) do
    x, y = x + corners[1] + corners[5], y + corners[2] + corners[6]
  end
  return x / #glyphs / 2, y / #glyphs / 2
end

-- A report gains `texts`, each label's middle as `x` and `y`, and `tally`, by kind of symbol.
-- A saved world is as it is.
function readers.json(text)
  local facts = readers.facts(text)
  if facts.symbols and not facts.format then
    facts.texts, facts.tally = {}, {}
    for index, label in ipairs(facts.labels) do
      facts.texts[index], label.x, label.y = label.text, middle_of(label.glyphs)
    end
    for _, symbol in ipairs(facts.symbols) do
      tally(facts.tally, symbol.kind)
    end
  end
  return facts
end

-- A list for each type of feature: its properties, `id`, `shape`, and a point's `longitude` and `latitude`.
function readers.geojson(text)
  local facts = {}
  for _, feature in ipairs(readers.facts(text).features) do
    local item, geometry = feature.properties, feature.geometry
    item.id, item.shape = feature.id, geometry.type
    if geometry.type == "Point" then
      item.longitude, item.latitude = table.unpack(geometry.coordinates)
    end
    facts[item.type] = facts[item.type] or {}
    table.insert(facts[item.type], item)
  end
  return facts
end

-- How many of the scale bar's units there are in a map unit, by where its first and last numbers stand.
local function measured_scale(labels, root)
  local marks = {}
  for _, label in ipairs(labels) do
    local scale, x = label.transform:match "^matrix%((%S+) .*translate%((%S+)"
    marks[#marks + 1] = tonumber(label.text) and { value = tonumber(label.text), x = scale * x } or nil
  end
  local first, last, map_unit = marks[1], marks[#marks], root.viewBox:match "(%S+) %S+$" / 1000
  return first and (last.value - first.value) / (last.x - first.x) * map_unit
end

local function fills_in(text)
  local fills, seen = {}, {}
  for color in text:gmatch ' fill="(#%x+)"' do
    if not seen[color] then
      fills[#fills + 1], seen[color] = color, true
    end
  end
  table.sort(fills)
  return fills
end

-- `labels` are the attributes and `text` of each piece of text. Each of `layer.NAME` has its `labels`, `texts` and
-- `fills`, and the whole has a sorted list of `fills`. `per_map_unit` is for a page that is wider than it is high.
function readers.svg(text)
  local root = elements(text, "svg")[1]
  local facts = { size = root.width .. "x" .. root.height, layers = {}, layer = {}, labels = {}, texts = {} }
  facts.title = unescaped(text:match "<title>(.-)</title>")
  local cut = text:gsub('<g inkscape:groupmode="layer"', "\0")
  for part in cut:gmatch "%z(%Z*)" do
    local name = attributes_of(part:match "^[^>]*")["inkscape:label"]
    local layer = facts.layer[name] or { labels = {}, texts = {}, fills = {} }
    facts.layers[#facts.layers + 1], facts.layer[name] = name, layer
    for tag, inside in part:gmatch "<text( [^>]*)>(.-)</text>" do
      local label = attributes_of(tag)
      label.text = unescaped(inside:gsub("<[^>]*>", ""))
      table.insert(facts.labels, label)
      table.insert(facts.texts, label.text)
      table.insert(layer.labels, label)
      table.insert(layer.texts, label.text)
    end
    for color in part:gmatch '<path fill="(#%x+)"' do
      tally(layer.fills, color)
    end
  end
  facts.fills = fills_in(text)
  facts.per_map_unit = facts.layer.scale and measured_scale(facts.layer.scale.labels, root)
  return facts
end

function readers.html(text)
  local facts = { title = unescaped(text:match "<title>(.-)</title>"), names = {} }
  facts.pictures = count_of(text, "data:image/%a+;base64,")
  for index, option in ipairs(elements(text, "option")) do
    facts.names[index] = option.value
  end
  return facts
end

function readers.pdf(_, folder, name)
  local about = folder:shell(("pdfinfo -box '%s'"):format(name)).out
  local left, bottom, right, top = about:match "TrimBox: +(%S+) +(%S+) +(%S+) +(%S+)"
  return {
    title = about:match "Title: +([^\n]*)",
    pages = tonumber(about:match "Pages: +(%d+)"),
    points = ("%.0fx%.0f"):format(about:match "Page size: +([%d.]+) x ([%d.]+)"),
    trimmed = ("%.0fx%.0f"):format(right - left, top - bottom),
    letters = folder:shell(("pdftotext -raw '%s' -"):format(name)).out:gsub("%s", ""):lower(),
  }
end

-- Each of `layer.NAME` has the tile `at["COL,ROW"]`, the list of its `tiles`, and their `tally`.
function readers.tmx(text)
  local facts = elements(text, "map")[1]
  facts.sheet, facts.tilesets = (elements(text, "image")[1] or {}).source, elements(text, "tileset")
  facts.tiles, facts.objects, facts.layer = elements(text, "tile"), elements(text, "object"), {}
  facts.cells = count_of(text:match "<data[^>]*>(.-)</data>", "%d+")
  for tag, data in text:gmatch "<layer( [^>]*)>.-<data[^>]*>(.-)</data>" do
    local layer = { at = {}, tiles = {}, tally = {} }
    for tile in data:gmatch "%d+" do
      layer.at[("%d,%d"):format(#layer.tiles % facts.width, #layer.tiles // facts.width)] = tonumber(tile)
      table.insert(layer.tiles, tonumber(tile))
      tally(layer.tally, tile)
    end
    facts.layer[attributes_of(tag).name] = layer
  end
  return facts
end

function readers.obj(text)
  return { vertices = count_of("\n" .. text, "\nv "), triangles = count_of(text, "\nf ") }
end

function readers.glb(bytes)
  local scene = readers.facts(bytes:sub(21, 20 + ("<I4"):unpack(bytes, 13)))
  local mesh = scene.meshes[1].primitives[1]
  return {
    vertices = scene.accessors[mesh.attributes.POSITION + 1].count,
    colors = scene.accessors[mesh.attributes.COLOR_0 + 1].count,
    triangles = scene.accessors[mesh.indices + 1].count // 3,
  }
end

-- Any other file is the list of its lines.
local function lines_of(text)
  local lines = {}
  for line in text:gmatch "[^\n]+" do
    lines[#lines + 1] = line
  end
  return lines
end

return function(folder, name)
  local bytes = assert(folder:read(name), name .. " was not written")
  return (readers[name:match "[^.]*$"] or lines_of)(bytes, folder, name)
end
