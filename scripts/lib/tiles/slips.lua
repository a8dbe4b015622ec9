-- Likely mistakes in a set of square tiles: a misspelt socket, a picture with no rule, a sheet taken for one tile.
local fmap = require "fmap"

local function uses_of_words(entries)
  local uses = {}
  for _, entry in ipairs(entries) do
    for word in (entry.sockets or ""):gmatch "[^%s-]+" do
      uses[word] = (uses[word] or 0) + 1
    end
  end
  return uses
end

local function add_lone_sockets(problems, rules, entries, uses)
  local shared = {}
  for word, count in pairs(uses) do
    shared[word] = count > 1 or nil
  end
  for _, entry in ipairs(entries) do
    for word in (entry.sockets or ""):gmatch "[^%s-]+" do
      if not shared[word] then
        local hint = fmap.unknown(shared, word, "socket"):match '^unknown socket ".-"(.*)$'
        local problem = ('the tile "%s" has the socket "%s", which no other side has%s'):format(entry.name, word, hint)
        table.insert(problems, rules:located({ "tiles", entry.name, "sockets" }, problem))
      end
    end
  end
end

local function add_unruled(problems, rules, entries)
  local written, unruled = nil, {}
  for _, entry in ipairs(entries) do
    if entry.sockets and not entry.sockets:find "#" then
      written = written and #written <= #entry.sockets and written or entry.sockets
    elseif not entry.sockets then
      table.insert(unruled, entry.name)
    end
  end
  for _, name in ipairs(written and not rules.socket and not rules.allow and unruled or {}) do
    local problem = 'the tile "%s" has no sockets, so it fits none that has: to `tiles`, add %s = { sockets = "%s" }'
    local key = name:match "^[%a_][%w_]*$" or ('["%s"]'):format(name)
    table.insert(problems, rules:located({ "tiles" }, problem:format(name, key, written)))
  end
end

---@param rules Rules
---@param entries table[]
---@param tiles Tile[]
---@return string[] problems
return function(rules, entries, tiles)
  local problems, red = {}, tiles[1].picture.red
  add_lone_sockets(problems, rules, entries, uses_of_words(entries))
  add_unruled(problems, rules, entries)
  if not (entries[2] or rules.kit or rules.text) and math.max(red.cols, red.rows) >= 32 then
    local path = rules.files[entries[1].name]
    local problem = "its one picture is taken as one tile. If it is a sheet, give --set tileset=%s and %s"
    table.insert(problems, rules:located({}, problem:format(path, require("lib.tiled.bare_sheet").advice(path))))
  end
  return problems
end
