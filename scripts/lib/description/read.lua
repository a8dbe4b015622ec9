-- Reads a description from a Lua, CSV or GeoJSON file: its headings, and its entries with the lines that they are on.
local fmap, private = require "fmap", require "fmap.private"

local MOST = 2000

local COLUMNS = { x = "number?", y = "number?", x2 = "number?", y2 = "number?" }
local TEXTS = "name kind size secret points at from toward distance on within to via capital tolerance population rank"
for column in TEXTS:gmatch "%S+" do
  COLUMNS[column] = "text?"
end
local ALIASES = {
  name = { "place", "place name", "town", "city", "settlement", "location", "landmark", "title", "label" },
  kind = { "type", "category", "class", "feature" },
  x = { "x coordinate", "x coord", "x pos", "x1" },
  y = { "y coordinate", "y coord", "y pos", "y1" },
  size = { "radius" },
  secret = { "hidden", "is secret", "gm only", "dm only" },
  toward = { "towards", "direction" },
  within = { "in", "inside" },
  via = { "through" },
  points = { "outline" },
}

local function from_csv(path)
  local rows = fmap.read_csv(path, COLUMNS, MOST, { aliases = ALIASES, warn_unused = true })
  local last = rows[#rows]
  if not last then
    fmap.warn(path .. ": there are no rows below its header")
  elseif not last.kind and (last.name or ""):lower():find "^totals?$" then
    fmap.warn(
      ('%s:%d: "%s" is left out as a row of sums: give it a kind if it is a place'):format(path, last.line, last.name)
    )
    rows[#rows] = nil
  end
  return rows
end

-- A table does not know its line, so its name is looked for, or else its `kind`, after the entry before it.
local function with_lines(entries, text)
  local position = 1
  text = text:gsub("%-%-%[%[.-%]%]", function(comment)
    return (comment:gsub("[^\n]", ""))
  end)
  text = text:gsub("%-%-[^\n]*", "")
  local line, counted = 1, 1
  for index, entry in ipairs(entries) do
    local key = type(entry) == "table" and (type(entry.name) == "string" and "name" or "kind")
    local start = key
      and text:find(key .. "%s*=%s*[\"']" .. tostring(entry[key]):gsub("%p", "%%%0") .. "[\"']", position)
    if start then
      line, counted, position = line + select(2, text:sub(counted, start):gsub("\n", "")), start, start + 1
      entries[index] = fmap.merged(entry, { line = line })
    end
  end
  return entries
end

local function from_lua(path, text)
  local globals = setmetatable({}, {
    __index = function(_, word)
      return _G[word] or error(('%s needs quotes, as in "%s"'):format(word, word), 2)
    end,
  })
  local written = private.load_lua(path, globals)()
  if type(written) ~= "table" or getmetatable(written) then
    fmap.reject(path, nil, 'a description must return a list, as in return { { kind = "city", name = "Highkeep" } }')
  elseif written.kind then
    fmap.reject(path, nil, "a description is a list, so each entry needs braces of its own: return { { ... } }")
  elseif #written > MOST then
    fmap.reject(path, nil, ("there are too many entries: the limit is %d"):format(MOST))
  end
  return with_lines(fmap.merged(written), text)
end

---@param path string
---@param world World
---@return table description entries as they were written, and perhaps `title`, `subtitle`, `across` and `tolerance`
---@return boolean is_loose its entries may have keys that are not meant for fmap
return function(path, world)
  local extension, text = path:lower():match "%.(%a+)$", nil
  if extension ~= "geojson" and extension ~= "json" then -- which may be too long for `read_text`
    text = fmap.read_text(path)
  end
  if extension == "lua" or text and ("\n" .. text):find "\nreturn%s*{" then
    return from_lua(path, text), false
  elseif not text or private.is_json(text) then
    return require "import.geojson.description"(path, world), true
  end
  return from_csv(path), true
end
