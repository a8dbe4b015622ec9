-- What some files that the user opens could mean, each as a document.
local docs = require "editor.docs"
local errors = require "runtime.errors"
local files = require "runtime.files"
local finder = require "runtime.sandbox.finder"
local hooks = require "runtime.sandbox.hooks"
local opening = require "runtime.command.opening"
local origin = require "editor.origin"
local paths = require "editor.paths"
local recipe_in = require "runtime.output.recipe_in"
local remaking_of = require "editor.remaking"
local saved_source = require "runtime.command.saved_source"
local sources = require "runtime.command.sources"
local stable = require "runtime.stable"

---@class Meaning of a file, from a plugin
---@field title string
---@field rank number the lowest is the one that the other files serve
---@field script string? that takes it; or else the open one does, if it has the parameter
---@field otherwise string? the script for it when the open one does not
---@field parameter string
---@field caution string? of what it does to the open map
---@field is_folder boolean? the parameter takes the file's folder
---@field set table<string, string>? further parameters

local USUAL_STYLE = "tolkien"

local function name_for(path)
  return files.name_of(path):gsub("%.[^.]*$", ""):gsub("[^%w_' \128-\255-]+", "-"):match "^[_' -]*([^_' -].-) *$"
    or "map"
end

local function new_doc(source, set)
  return docs.completed { source = source, seed = sources.fresh_seed(), set = stable.merged(set) }
end

-- The style that a recipe names; or else the usual one, and why.
local function style_of(made_by, remaking, path)
  local style, instead = made_by.style or "", "%s is drawn in the style " .. USUAL_STYLE .. ", because %s."
  local found = finder.is_path(style) and saved_source.beside(style, path, "styles")
  if found then
    return paths.named(found)
  elseif finder.is_path(style) then
    return USUAL_STYLE, instead:format(files.name_of(path), ('its own, "%s", was not opened with it'):format(style))
  elseif style == "" and not remaking then
    return USUAL_STYLE, instead:format(files.name_of(path), "its own is part of a script that was not opened with it")
  end
  return style
end

local function from_recipe(doc, made_by, remaking, path)
  local style, lack = style_of(made_by, remaking, path)
  doc = stable.merged(doc, { seed = made_by.seed, hide = made_by.hide, style = style })
  if remaking then
    doc.set, doc.pins = stable.merged(remaking.set, doc.set), remaking.pins
  end
  return doc, lack
end

local function saved_world(path, set)
  local saved = origin.stored(path)
  local doc, lack = from_recipe(new_doc(paths.named(path), set), saved.recipe, saved.remaking, path)
  return stable.merged(doc, { name = name_for(path), edits = saved.edited and saved.edited.edits }), lack
end

-- A picture that fmap made. Its edits are in a saved world only.
local function same_map(path)
  local has_recipe, made_by = pcall(recipe_in, path)
  local remaking = has_recipe and not made_by.edits and remaking_of(made_by, path)
  local world = has_recipe and made_by.edits and saved_source.beside(made_by.edits, path)
  if world then
    return saved_world(world)
  elseif remaking then
    return from_recipe(new_doc(paths.named(remaking.script)), made_by, remaking, path)
  end
end

local function takes(doc, parameter)
  local path = paths.real(doc.source)
  if origin.is_saved(path) then
    local remaking = origin.stored(path).remaking
    return remaking and remaking.params[parameter]
  end
  local ok, source = pcall(sources.script, { source = path, seed = doc.seed, set = {}, help = true })
  return ok and source and source.params[parameter]
end

local function with_meaning(doc, meaning, path)
  if meaning.script or not (doc and takes(doc, meaning.parameter)) then
    doc = new_doc(meaning.script or meaning.otherwise)
  end
  local file = paths.named(meaning.is_folder and files.folder_of(path) or path)
  return stable.merged(doc, { set = stable.merged(doc.set, meaning.set, { [meaning.parameter] = file }), zooms = {} })
end

-- Each has a `title` and a `rank`, and `apply` makes a document of the one before, and says what that lacks.
local function uses_of(path, set)
  local uses = {}
  local function add(title, rank, apply)
    uses[#uses + 1] = { title = title, rank = rank, apply = apply }
  end
  local options, kind = { source = path, set = {} }, path:lower():find "%.lua$" and finder.kind_of(path)
  if kind == "style" then
    add("A style", 20, function(doc)
      return stable.merged(doc or new_doc "tolkien", { style = paths.named(path), hide = {} })
    end)
  elseif kind == "script" or not files.is_file(path) then
    add("A script", 2, function()
      return new_doc(finder.script(path) and paths.named(path), set)
    end)
  elseif opening.resolve(options) then
    add("A saved world", 1, function()
      return saved_world(path, set)
    end)
  else
    local meanings, again, lack = hooks.ask("meanings of file", path:lower(), files.read(path)) or {}, same_map(path)
    if again then
      add("The map that it shows", 3, function()
        return again, lack
      end)
    end
    for _, meaning in ipairs(meanings) do
      add(meaning.title, meaning.rank, function(doc)
        return with_meaning(doc, stable.merged(meaning, { set = stable.merged(meaning.set, set) }), path)
      end)
      uses[#uses].caution = meaning.caution
    end
  end
  return uses
end

local ADDITION = 10 -- from this rank on, a file adds to a map

---@param named string[] as the page names them
---@param set table<string, string>?
---@param open Doc?
---@return { title: string, doc: Doc }[]
return function(named, set, open)
  local known, choices = {}, {}
  for _, path in ipairs(named) do
    local uses = uses_of(paths.real(path), set)
    known[#known + 1] = uses[1] and uses or nil
  end
  if not known[1] then
    errors.stop(("%s: fmap does not read this kind of file"):format(files.name_of(named[1] or "")))
  end
  stable.sort(known, function(a, b)
    return a[1].rank < b[1].rank
  end)
  for _, use in ipairs(known[1]) do
    local doc, lack = use.apply(open)
    for index = 2, known[1][1].rank > 1 and #known or 1 do -- the files beside a saved world are its own
      doc = known[index][1].rank >= ADDITION and known[index][1].apply(doc) or doc
    end
    choices[#choices + 1] = { title = use.title, caution = use.caution, lack = lack, doc = docs.for_page(doc) }
  end
  return choices
end
