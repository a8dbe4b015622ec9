-- A tileset's folder: its pictures, and its rules.lua if it has one. Faults are traced to a line of that file.
local fmap = require "fmap"
local pictures = require "lib.tiles.pictures"
local private = require "fmap.private"

---@class Rules what rules.lua returned, and:
---@field path string
---@field files table<string, string> each picture's path, by its name
---@field text string? of rules.lua
---@field [string] any
local Rules = {}
Rules.__index = Rules

local KEYS = {
  extends = "string",
  tiles = "table",
  terrains = "table",
  samples = "number",
  tolerance = "number",
  socket = "function",
  where = "function",
  turns = "boolean",
  mirror = "boolean",
  allow = "table",
  forbid = "table",
  subsets = "table",
  border = "table",
  constraints = "table",
}

local function find_word(text, word, from)
  local escaped = tostring(word):gsub("%p", "%%%0")
  local key = text:find("%f[%w_]" .. escaped .. "%s*=", from) or text:find("[\"']" .. escaped .. "[\"']%]%s*=", from)
  return key or text:find("[\"' ]" .. escaped .. "[\"' ]", from)
end

---Stops, naming the line that the words lead to: each is looked for after the one before.
---@param words any[]
---@param problem string
function Rules:reject(words, problem)
  local text, position = self.text and self.text:gsub("%-%-[^\n]*", ""), 1
  for _, word in ipairs(text and words or {}) do
    position = find_word(text, word, position) or position
  end
  fmap.reject(self.path, text and select(2, text:sub(1, position):gsub("\n", "")) + 1, problem)
end

---Stops unless `given` is a table in which each named key is known and has the right type.
---@param given any
---@param shape table<string, string> types, with | between alternatives
---@param words any[] that lead to the table
function Rules:check(given, shape, words)
  if type(given) ~= "table" then
    self:reject(words, ("%s must be a table, not a %s"):format(words[#words] or "what it returns", type(given)))
  end
  for key, value in pairs(given) do
    local where = table.move(words, 1, #words, 1, { [#words + 1] = key })
    if not shape[key] then
      self:reject(where, fmap.unknown(shape, key, "key"))
    elseif not shape[key]:find(type(value), 1, true) then
      self:reject(where, ('"%s" must be a %s, not a %s'):format(key, shape[key]:gsub("|", " or "), type(value)))
    end
  end
end

local function inherit(rules, parent)
  for _, key in ipairs { "tiles", "terrains", "subsets", "border", "files" } do
    local own = rules[key] or {}
    rules[key] = parent[key] and fmap.merged(parent[key]) or rules[key]
    for name, value in pairs(parent[key] and own or {}) do
      local both = type(value) == "table" and type(rules[key][name]) == "table" and key:find "^t"
      rules[key][math.type(name) and #rules[key] + 1 or name] = both and fmap.merged(rules[key][name], value) or value
    end
  end
  for key in pairs(KEYS) do
    rules[key] = rules[key] == nil and parent[key] or rules[key]
  end
end

local DEEPEST = 16

---@param path string a folder, or the rules file in one
---@param hex boolean? a bare folder holds masks in the shipped colours
---@param depth integer? how many tilesets extend this one
---@return Rules
function Rules.read(path, hex, depth)
  local is_file = fmap.is_file(path)
  if is_file and not path:lower():find "%.lua$" then
    fmap.reject(path, nil, "a tileset is a folder, a rules file or an XML file")
  end
  local folder, file = is_file and (path:match "^(.*)/" or ".") or path, is_file and path or path .. "/rules.lua"
  local rules = setmetatable({ path = folder, files = pictures.in_folder(folder) }, Rules)
  if fmap.is_file(file) then
    rules.path, rules.text = file, fmap.read_text(file)
    local written = dofile(file)
    rules:check(written, KEYS, {})
    rules = setmetatable(fmap.merged(written, rules), Rules)
  elseif hex then
    rules.terrains = Rules.read(private.find_tileset("hexes", folder)).terrains
  end
  if rules.extends and depth == DEEPEST then
    rules:reject({ "extends" }, "these tilesets extend each other")
  elseif rules.extends then
    local sibling = folder .. "/../" .. rules.extends
    local parent = fmap.is_file(sibling .. "/rules.lua") and sibling or rules.extends
    local found, parent_path = pcall(private.find_tileset, parent, folder)
    if not found then
      found, parent_path = pcall(private.find_tileset, rules.extends, folder)
    end
    if not found then
      rules:reject({ "extends" }, tostring(parent_path))
    end
    inherit(rules, Rules.read(parent_path, false, (depth or 0) + 1))
  end
  if not next(rules.files) then
    fmap.reject(folder, nil, "there is no PNG file in this folder")
  end
  return rules
end

---A weight as a number. It may be written as text, with a decimal comma.
---@param written any
---@return number? weight
---@return string? problem
function Rules.weight_from(written)
  local weight = tonumber(type(written) == "string" and (written:gsub(",", ".")) or written)
  if not (weight and weight >= 0 and weight <= 1e9) then
    return nil, ("a weight is a number from 0 to 1e9, not %s"):format(tostring(written))
  end
  return weight
end

local TILE_KEYS = {
  sockets = "string",
  weight = "number|string",
  where = "function",
  turns = "boolean",
  mirror = "boolean",
}

---Every picture's settings: { name, weight, where, sockets, turns, mirror }, in order of name.
---@param subset string?
---@return table[]
function Rules:entries(subset)
  local listed, entries, kept = {}, {}, nil
  local function check_name(name, section)
    if not self.files[name] then
      self:reject({ section, name }, fmap.unknown(self.files, name, "tile") .. ": each tile needs a PNG file")
    end
    return name
  end
  for key, value in pairs(self.tiles or {}) do
    local name = check_name(math.type(key) and tostring(value):gsub("%.[pP][nN][gG]$", "") or key, "tiles")
    listed[name] = (listed[name] or 0) + (math.type(key) and 1 or 0)
  end
  if subset and subset ~= "" then
    local names = (self.subsets or {})[subset]
      or self:reject({ "subsets" }, fmap.unknown(self.subsets or {}, subset, "subset"))
    kept = {}
    for _, name in ipairs(names) do
      kept[check_name(name, "subsets")] = true
    end
  end
  for name in pairs(self.files) do
    local settings = (self.tiles or {})[name]
    if settings ~= false and (not kept or kept[name]) then
      local fraction = type(settings) == "table" and math.type(settings[1]) == "integer" and table.remove(settings, 1)
      self:check(settings or {}, TILE_KEYS, { "tiles", name })
      local entry =
        fmap.merged({ name = name, weight = 1, where = self.where, turns = self.turns, mirror = self.mirror }, settings)
      if fraction then -- in a table, `weight = 0,5` is 0 and then an item 5
        entry.weight = ("%s.%s"):format(entry.weight, self.text:match("weight%s*=%s*%d+,(0*" .. fraction .. ")%f[%D]"))
      end
      local weight, problem = Rules.weight_from(entry.weight)
      entry.weight = (weight or self:reject({ "tiles", name, "weight" }, problem)) * math.max(listed[name] or 1, 1)
      entries[#entries + 1] = entry
    end
  end
  return entries[1] and entries or self:reject({ "tiles" }, "no tile is left")
end

return Rules
