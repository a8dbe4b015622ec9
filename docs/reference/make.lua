-- Makes docs/api.md, and the definitions of the passes, layers and filters. `make reference` runs it.
local definitions = dofile "docs/reference/definitions.lua"
local fmap, steps = require "fmap", require "runtime.sandbox.steps"

local MODULES = { "fmap", "grid", "line", "noise", "flow", "voronoi", "wfc", "raster" }
local LIBRARIES = {
  { "map.layout", "engine/runtime/output/layout.lua" },
  { "lib.pen", "styles/lib/pen.lua" },
  { "lib.survey", "scripts/lib/survey.lua" },
  { "lib.shapes", "scripts/lib/shapes.lua" },
  { "lib.room", "styles/lib/room.lua" },
  { "lib.pixels", "styles/lib/pixels.lua" },
  { "lib.sprites", "styles/lib/sprites.lua" },
}
local COLLECTIONS = {
  { name = "passes", kind = "pass", folder = "scripts/passes" },
  { name = "layers", kind = "layer", folder = "styles/layers" },
  { name = "filters", kind = "layer", folder = "styles/filters" },
}
local OPENING = [[
# Lua reference

This page is what stays the same from release to release, with the shape of the tables in `data.*`, and
`lib.tiles.corners`. Other modules, passes and layers are private: if you copy a file that uses one, copy that too.
`make reference` writes this page from the [definitions](../engine/types), which
[your editor can use](extending.md#completion-in-your-editor). A `?` marks what may be left out.]]

local page = { OPENING }

local function add(format, ...)
  page[#page + 1] = format:format(...)
end

local function code(text)
  return "`" .. text:gsub("|", "\\|") .. "`"
end

local function write(path, lines)
  local file <close> = assert(io.open((os.getenv "INTO" or ".") .. "/" .. path, "w"))
  file:write(table.concat(lines, "\n"), "\n")
end

local function signature(member)
  local arguments = not member.name:find "%?$" and member.type:match "^fun(%(.*)"
  if not arguments then
    return member.name .. ": " .. member.type
  end
  return (arguments:find "^%(self" and ":" or "") .. member.name .. arguments:gsub("^%(self: %w+,? ?", "(")
end

local function add_module(name)
  local summary, classes = definitions.classes(("engine/types/%s.lua"):format(name))
  add("\n## %s\n\n%s", classes[1].name, summary)
  for index, class in ipairs(classes) do
    local about = (class.parent and ("As %s, and more. "):format(class.parent) or "") .. class.about
    add(
      "%s\n| Name | Meaning |\n| --- | --- |",
      index == 1 and "" or ("\n**%s.** %s"):format(class.name, about):gsub(" *$", "\n", 1)
    )
    for _, member in ipairs(class) do
      if not member.private then
        page[#page + 1] = ("| %s | %s |"):format(code(signature(member)), member.about)
      end
    end
  end
end

local function add_library(name, path)
  local summary, members = definitions.functions(path)
  add("\n## %s\n\n%s [The source](../%s) gives the types.\n\n| Name | Meaning |\n| --- | --- |", name, summary, path)
  for _, member in ipairs(members) do
    add("| %s | %s |", code(member.name .. member.type), member.about)
  end
end

-- A default of false takes any value, and a name may stand for a table.
local function type_of(default)
  return default == false and "any" or type(default) == "string" and "string|table" or type(default)
end

local function add_collection(collection)
  local name, fields, classes = collection.name, {}, {}
  add('\n## %s\n\nThese are in `require "%s"`. Each file explains its options.\n', name, name)
  add "| Name | Does | Options |\n| --- | --- | --- |"
  for _, file in ipairs(fmap.list_folder(collection.folder)) do
    local step_name, path = file:gsub("%.lua$", ""), collection.folder .. "/" .. file
    if step_name ~= "init" and not definitions.is_private(path) then
      local about, options = fmap.read_text(path):match "^%-%- ([^\n]*)", {}
      classes[#classes + 1] = ("\n---@class %s.%s"):format(name, step_name)
      for key, default in pairs(steps.unwrap(require(name)[step_name], collection.kind).options) do
        options[#options + 1], classes[#classes + 1] = code(key), ("---@field %s? %s"):format(key, type_of(default))
      end
      fields[#fields + 1] = ("---%s\n---@field %s fun(options?: %s.%s): StepHandle"):format(
        about,
        step_name,
        name,
        step_name
      )
      add("| [%s](../%s) | %s | %s |", step_name, path, about, table.concat(options, " "))
    end
  end
  write(("engine/types/%s.lua"):format(name), {
    ("---@meta %s\n-- Made by `make reference`.\n\n---@class %s"):format(name, name),
    table.concat(fields, "\n"),
    "---@field [string] StepHandle",
    table.concat(classes, "\n"),
    ("\nlocal %s ---@type %s\nreturn %s"):format(name, name, name),
  })
end

local function symbol_entry(name, symbol)
  if type(symbol) ~= "function" then
    local is_cast = type(symbol) == "table" and symbol.draw
    return code(name) .. (name == "KINDS" and " (for `towns.symbols`)" or is_cast and " (for `sea_life.cast`)" or "")
  end
  local arguments = {}
  for index = 1, debug.getinfo(symbol).nparams do
    arguments[index] = debug.getlocal(symbol, index)
  end
  return code(("%s(%s)"):format(name, table.concat(arguments, ", ")))
end

local function add_symbols(folder)
  for _, file in ipairs(fmap.list_folder("styles/" .. folder)) do
    local path, entries = folder .. "/" .. file, {}
    if not file:find "%.lua$" then
      add_symbols(path)
    elseif not definitions.is_private("styles/" .. path) then
      local module = path:gsub("%.lua$", ""):gsub("/", ".")
      for name, symbol in pairs(require(module)) do
        entries[#entries + 1] = symbol_entry(name, symbol)
      end
      add("| [%s](../styles/%s) | %s |", module, path, table.concat(entries, ", "))
    end
  end
end

for _, name in ipairs(MODULES) do
  add_module(name)
end
for _, library in ipairs(LIBRARIES) do
  add_library(table.unpack(library))
end
for _, collection in ipairs(COLLECTIONS) do
  add_collection(collection)
end
add "\n## symbols\n\nEach module's file says how large its symbols are drawn.\n\n| Module | Holds |\n| --- | --- |"
add_symbols "symbols"
write("docs/api.md", page)
