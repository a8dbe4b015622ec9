-- Save: the world, and beside it each file that the document needs and the working folder lacks.
local errors = require "runtime.errors"
local files = require "runtime.files"
local lfs = require "lfs"
local origin = require "editor.origin"
local outputs = require "runtime.output"
local parcels = require "editor.parcels"
local paths = require "editor.paths"
local pins = require "editor.pins"
local stable = require "runtime.stable"

local saving = {}

local function companions(doc)
  local contents, used = {}, { [doc.source] = true, [doc.style] = true }
  for _, value in pairs(doc.set) do
    used[tostring(value)] = true
  end
  for path in stable.pairs(used) do
    if paths.brought(path) then
      parcels.add_folder(contents, paths.brought(path), "")
    end
  end
  for path, text in pairs(doc.typed) do
    if not paths.brought(path) then
      contents[paths.real(path)] = text
    end
  end
  if origin.is_saved(doc.source) and paths.brought(doc.source) then
    contents[select(2, paths.brought(doc.source))] = nil
  end
  if next(doc.pins) then
    contents[doc.name .. pins.ENDING] = pins.as_csv(doc.pins)
  end
  return contents
end

local function on_disk(path)
  local file <close> = io.open(path, "rb")
  return file and file:read "a"
end

-- Where a folder on the way is a link, the file would land elsewhere.
local function leaves_folder(path)
  local folder = files.folder_of(path)
  if lfs.symlinkattributes(folder, "mode") then
    return not files.is_within(folder, ".")
  end
  return leaves_folder(folder)
end

---@param doc Doc
---@param name string the world's file
---@param world string the saved world's text
---@return table<string, string> bytes by path
function saving.parcel(doc, name, world)
  local contents = companions(doc)
  for parameter, value in pairs(doc.set) do
    if files.name_of(tostring(value)) == name and parameter ~= "title" and parameter ~= "subtitle" then
      errors.stop(name .. " is one of the files that this map is made from: choose another name")
    end
  end
  contents[name] = world
  return contents
end

---Puts a parcel in the working folder.
---@param doc Doc
---@param name string the world's file
---@param contents table<string, string>
---@param may_replace boolean
---@return { saved: string[]?, existing: string[]? }
function saving.write(doc, name, contents, may_replace)
  local changed, saved, existing = {}, { name }, {}
  for path, bytes in stable.pairs(contents) do
    local mode = lfs.symlinkattributes(path, "mode")
    if mode and mode ~= "file" or not doc.typed[path] and leaves_folder(path) then
      errors.stop(path .. " is not a plain file: choose another name")
    elseif path == name or on_disk(path) ~= bytes then
      changed[#changed + 1] = { path = path, bytes = bytes }
      saved[#saved + 1] = path ~= name and path or nil
      existing[#existing + 1] = mode and path
    end
  end
  if existing[1] and not may_replace then
    return { existing = existing }
  end
  outputs.write(changed)
  return { saved = saved }
end

return saving
