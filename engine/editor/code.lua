-- The files that the code pane shows. What is shipped is copied first, so that only the user's own are changed.
local docs = require "editor.docs"
local errors = require "runtime.errors"
local files = require "runtime.files"
local finder = require "runtime.sandbox.finder"
local host = require "fmap.host"
local lfs = require "lfs"
local origin = require "editor.origin"
local outputs = require "runtime.output"
local parcels = require "editor.parcels"
local paths = require "editor.paths"
local stable = require "runtime.stable"
local text_file = require "runtime.files.text"
local tilesets = require "runtime.sandbox.tilesets"

local code = {}

local RULES = "/rules.lua"

local function is_shipped(path)
  return select(2, files.display_name(path))
end

-- A brought path whose name is free in the working folder, where Save will put it.
local function own_path(stem, ending, owner)
  local name, number = stem .. ending, 1
  while lfs.symlinkattributes(name, "mode") do
    number = number + 1
    name = ("%s-%d%s"):format(stem, number, ending)
  end
  return paths.for_copy(name, owner)
end

local function written(path, bytes)
  outputs.write { { path = paths.real(path), bytes = bytes } }
  return path
end

local function own_file(path, suffix)
  if not is_shipped(path) then
    return paths.named(path)
  end
  local stem = "my-" .. files.name_of(path):gsub("%.lua$", "") .. suffix
  return written(own_path(stem, ".lua", host.real_path "."), files.read(path)) -- it may borrow this folder's fonts
end

local function copy_folder(from, to)
  for path, bytes in pairs(parcels.add_folder({}, from, to .. "/")) do
    written(path, bytes)
  end
  return to
end

local function style_file(doc, job)
  local name = doc.style ~= "" and paths.real(doc.style) or job.recipe.style
  if name and finder.is_path(name) then
    return files.is_file(name) and name
  end
  return name and (finder.catalogue("style", name)[1] or {}).path
end

local function rules_folder(doc, declared)
  if declared.tileset and declared.tileset.file then
    local found, folder = pcall(tilesets.find, paths.real(doc.set.tileset or declared.tileset.default))
    folder = found and folder:gsub("/rules%.lua$", "")
    return folder and files.is_file(folder .. RULES) and folder
  end
end

local function description_file(doc, declared)
  local path = declared.landmarks and (doc.set.landmarks or declared.landmarks.default)
  return path and (path == "" or path:lower():find "%.lua$" or path:lower():find "%.csv$") and path
end

-- Until its lines are taken up, it leaves the map as it is.
local function starter(name)
  local text = files.read(files.shipped "scripts/starters/world.lua"):gsub("NAME", name)
  return (text:gsub("\n  ([{%a])", "\n  -- %1"))
end

---The subjects that have a file.
---@param doc Doc
---@param job Job
---@param declared table the parameters
---@return string[]
function code.subjects(doc, job, declared)
  local subjects = {}
  subjects[#subjects + 1] = style_file(doc, job) and "style" or nil
  subjects[#subjects + 1] = not origin.is_saved(doc.source) and "script" or nil
  subjects[#subjects + 1] = description_file(doc, declared) and "description" or nil
  subjects[#subjects + 1] = rules_folder(doc, declared) and "rules" or nil
  return subjects
end

local FILES = {}

function FILES.style(doc, find_job)
  local path = style_file(doc, doc.style == "" and find_job()) or errors.stop "this style is part of its script"
  doc.style = own_file(path, "-style")
  return doc.style
end

function FILES.script(doc)
  doc.source = own_file(finder.script(paths.real(doc.source)), "")
  return doc.source
end

function FILES.description(doc, _, find_params)
  local path = doc.set.landmarks or description_file(doc, find_params()) or ""
  if path == "" then
    path = own_path("my-world", ".lua")
    written(path, starter(files.name_of(path)))
  end
  doc.set.landmarks = paths.named(path)
  return doc.set.landmarks
end

function FILES.rules(doc, _, find_params)
  local folder = rules_folder(doc, find_params()) or errors.stop "these tiles have no rules.lua"
  if is_shipped(folder) then
    doc.set.tileset = copy_folder(folder, own_path("my-" .. files.name_of(folder), ""))
    return doc.set.tileset .. RULES
  end
  return paths.named(folder) .. RULES
end

---A subject's file, and the document that uses it. Typed text that is broken does not stand in the way.
---@param doc Doc
---@param subject string
---@param find_job fun(): Job
---@param find_params fun(): table
---@return { path: string, text: string, doc: Doc }
function code.file(doc, subject, find_job, find_params)
  local changed = stable.merged(doc, { set = stable.merged(doc.set) })
  local path = (FILES[subject] or errors.stop(errors.unknown("subject", subject, FILES)))(
    changed,
    find_job,
    find_params
  )
  return { path = path, text = doc.typed[path] or text_file.read(paths.real(path)), doc = docs.for_page(changed) }
end

return code
