-- A tileset's rules.lua, if it has one, with its pictures or the file that it builds on. Faults are traced to a line.
local fmap = require "fmap"
local is_tiled = require("lib.tiled.document").is_tiled
local pictures = require "lib.tiles.pictures"
local private = require "fmap.private"

---@class Rules what rules.lua returned, and:
---@field path string
---@field files table<string, string> each picture's path, by its name
---@field text string? of rules.lua
---@field base string? the Tiled file, XML set or sheet that holds its tiles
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
  subset = "string",
  n = "number",
  tile_size = "number|string",
  spacing = "number",
  margin = "number",
  match = "table",
}
local CLAUSES, DEEPEST = { "constraints", "allow", "forbid" }, 16
local FORMS = { xml = "xml", png = "sheet", jpg = "sheet", jpeg = "sheet" }

local function find_word(text, word, from)
  local escaped = tostring(word):gsub("%p", "%%%0")
  local key = text:find("%f[%w_]" .. escaped .. "%s*=", from) or text:find("[\"']" .. escaped .. "[\"']%]%s*=", from)
  return key or text:find("[\"' ]" .. escaped .. "[\"' ]", from)
end

local function line_of(rules, words)
  local text, position = rules.text and rules.text:gsub("%-%-[^\n]*", ""), 1
  for _, word in ipairs(text and words or {}) do
    position = find_word(text, word, position) or position
  end
  return text and select(2, text:sub(1, position):gsub("\n", "")) + 1
end

---Stops, naming the line that the words lead to: each is looked for after the one before.
---@param words any[]
---@param problem string
function Rules:reject(words, problem)
  fmap.reject(self.path, line_of(self, words), problem)
end

---The same message, for a problem that stops nothing.
---@param words any[]
---@param problem string
---@return string
function Rules:located(words, problem)
  local line = line_of(self, words)
  return ("%s%s: %s"):format(self.path:gsub("^/.*/(tilesets/)", "%1"), line and ":" .. line or "", problem)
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

local function words_of(selector)
  local words = type(selector) == "table" and table.move(selector, 1, #selector, 1, {}) or { selector }
  for index, word in ipairs(words) do
    words[index] = tostring(word)
  end
  table.sort(words)
  return table.concat(words, "\n")
end

-- What a constraint or a pair speaks of.
local function subject_of(clause)
  if type(clause) ~= "table" then
    return tostring(clause)
  end
  local parts = {}
  for _, key in ipairs { "count", "separate", "connect", 1, 2, 3 } do
    parts[#parts + 1] = clause[key] and key .. "=" .. words_of(clause[key])
  end
  return table.concat(parts, "\t")
end

-- A clause replaces the parent's on the same tiles, be that an `allow` or a `forbid`. An empty list clears.
local function inherit_clauses(rules, parent)
  local restated, own = {}, fmap.merged(rules)
  for _, key in ipairs(CLAUSES) do
    for _, clause in ipairs(own[key] or {}) do
      restated[subject_of(clause)] = true
    end
  end
  for _, key in ipairs(CLAUSES) do
    if parent[key] and not (own[key] and next(own[key]) == nil) then
      rules[key] = {}
      for _, clause in ipairs(parent[key]) do
        if not restated[subject_of(clause)] then
          table.insert(rules[key], clause)
        end
      end
      table.move(own[key] or {}, 1, #(own[key] or {}), #rules[key] + 1, rules[key])
    end
  end
end

local function inherit(rules, parent)
  for _, key in ipairs { "tiles", "terrains", "subsets", "border", "match", "files" } do
    local own = rules[key] or {}
    rules[key] = parent[key] and fmap.merged(parent[key]) or rules[key]
    for name, value in pairs(parent[key] and own or {}) do
      local both = type(value) == "table" and type(rules[key][name]) == "table" and key:find "^t"
      local is_listed = math.type(name) and value and type(value) ~= "table"
      rules[key][is_listed and #rules[key] + 1 or name] = both and fmap.merged(rules[key][name], value) or value
    end
  end
  inherit_clauses(rules, parent)
  for key in pairs(KEYS) do
    if rules[key] == nil then
      rules[key] = parent[key]
    end
  end
  rules.base = parent.base
end

---@param path string
---@return "tiled"|"xml"|"sheet"?
function Rules.form_of(path)
  return is_tiled(path) and "tiled" or FORMS[path:lower():match "%.(%a+)$"]
end

local function base_at(path)
  if fmap.is_file(path .. "/rules.lua") then
    return nil
  end
  for _, candidate in ipairs { path, path .. "/data.xml", path .. ".xml" } do
    if Rules.form_of(candidate) and fmap.is_file(candidate) then
      return candidate
    end
  end
end

local function parent_of(rules, folder)
  local name, is_found, path = rules.extends, false, nil
  local beside = name:find "^/" and name or folder .. "/" .. name
  if Rules.form_of(name) and fmap.is_file(beside) then
    return beside
  elseif fmap.is_file(folder .. "/../" .. name .. "/rules.lua") then
    is_found, path = pcall(private.find_tileset, folder .. "/../" .. name, folder)
  end
  if not is_found then
    is_found, path = pcall(private.find_tileset, name, folder)
  end
  return is_found and path or rules:reject({ "extends" }, tostring(path))
end

-- Notepad adds ".txt", and Windows hides it.
local function warn_if_misnamed(folder, file)
  for _, name in ipairs(fmap.is_file(file) and {} or fmap.list_folder(folder)) do
    if name:lower():find "^rules%.lua" or name:lower() == "rules.txt" then
      fmap.warn(("%s/%s is not read: name it rules.lua"):format(folder, name))
    end
  end
end

---@param path string a folder, the rules file in one, or a file that holds tiles
---@param hex boolean? a bare folder holds masks in the shipped colours
---@param depth integer? how many tilesets extend this one
---@return Rules
function Rules.read(path, hex, depth)
  local is_file, base = fmap.is_file(path), base_at(path)
  if base then
    return setmetatable({ path = base, base = base, files = {} }, Rules)
  elseif is_file and not path:lower():find "%.lua$" then
    fmap.reject(path, nil, "a tileset is a folder, a rules file, a sheet, a Tiled file or an XML file")
  end
  local folder, file = is_file and (path:match "^(.*)/" or ".") or path, is_file and path or path .. "/rules.lua"
  local rules = setmetatable({ path = folder, files = pictures.in_folder(folder) }, Rules)
  warn_if_misnamed(folder, file)
  if fmap.is_file(file) then
    rules.path, rules.text = file, fmap.read_text(file)
    local written = dofile(file)
    rules:check(written, KEYS, {})
    for _, key in ipairs(CLAUSES) do
      if written[key] and next(written[key]) and not written[key][1] then
        rules:reject({ key }, ("`%s` is a list, so each item needs braces of its own: { { ... } }"):format(key))
      end
    end
    rules = setmetatable(fmap.merged(written, rules), Rules)
  elseif hex then
    rules.terrains = Rules.read(private.find_tileset("hexes", folder)).terrains
  end
  if rules.extends and depth == DEEPEST then
    rules:reject({ "extends" }, ("these tilesets extend each other, or more than %d deep"):format(DEEPEST))
  elseif rules.extends then
    inherit(rules, Rules.read(parent_of(rules, folder), false, (depth or 0) + 1))
  end
  if not (rules.base or next(rules.files)) then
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

---What `tiles` says under one key, with its weight as a number.
---@param key string|integer
---@param known table<string, string>? the keys that it may have
---@return table
function Rules:settings_of(key, known)
  local settings = fmap.merged(type(self.tiles[key]) == "table" and self.tiles[key] or nil)
  if math.type(settings[1]) == "integer" then -- in a table, `weight = 0,5` is 0 and then an item 5
    local fraction = self.text:match("weight%s*=%s*%d+,(0*" .. table.remove(settings, 1) .. ")%f[%D]")
    settings.weight = ("%s.%s"):format(settings.weight, fraction)
  end
  self:check(type(self.tiles[key]) == "table" and settings or self.tiles[key], known or TILE_KEYS, { "tiles", key })
  if settings.weight then
    local weight, problem = Rules.weight_from(settings.weight)
    settings.weight = weight or self:reject({ "tiles", key, "weight" }, problem)
  end
  return settings
end

---Every picture's settings: { name, weight, where, sockets, turns, mirror }, in order of name.
---@param subset string?
---@return table[]
function Rules:entries(subset)
  local listed, keys, entries, kept = {}, {}, {}, nil
  local function checked(name, section)
    if not self.files[tostring(name)] then
      local cure = self.kit and ": a sheet's tiles are numbered from 0" or ": each tile needs a PNG file"
      self:reject({ section, name }, fmap.unknown(self.files, name, "tile") .. cure)
    end
    return tostring(name)
  end
  for key, value in pairs(self.tiles or {}) do
    if math.type(key) and value and type(value) ~= "table" then
      local name = checked((tostring(value):gsub("%.[pP][nN][gG]$", "")), "tiles")
      listed[name] = (listed[name] or 0) + 1
    else
      keys[checked(key, "tiles")] = key
    end
  end
  if subset and subset ~= "" then
    local names = (self.subsets or {})[subset]
      or self:reject({ "subsets" }, fmap.unknown(self.subsets or {}, subset, "subset"))
    kept = {}
    for _, name in ipairs(names) do
      kept[checked(name, "subsets")] = true
    end
  end
  for name in pairs(self.files) do
    if (not keys[name] or self.tiles[keys[name]] ~= false) and (not kept or kept[name]) then
      local usual = { name = name, weight = 1, where = self.where, turns = self.turns, mirror = self.mirror }
      local entry = fmap.merged(usual, keys[name] and self:settings_of(keys[name]))
      entry.weight = entry.weight * (listed[name] or 1)
      entries[#entries + 1] = entry
    end
  end
  return entries[1] and entries or self:reject({ "tiles" }, "no tile is left")
end

return Rules
