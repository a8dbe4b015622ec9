-- The fonts and pictures that a style names. It finds them beside itself, wherever the editor keeps it.
local errors = require "runtime.errors"
local files = require "runtime.files"
local lfs = require "lfs"
local noise = require "fmap.noise"
local outputs = require "runtime.output"
local paths = require "editor.paths"
local stable = require "runtime.stable"

local assets = {}

local function is_font(name)
  return name:lower():find "%.[ot]t[fc]$" ~= nil
end

local function is_picture(name)
  return name:lower():find "%.png$" or name:lower():find "%.jpe?g$"
end

local function is_named(name, text)
  return text:find('"' .. name .. '"', 1, true) or text:find("'" .. name .. "'", 1, true)
end

local function holds(path, bytes)
  local file <close> = io.open(path, "rb")
  return file and file:read "a" == bytes
end

---Save puts a typed style in the working folder, so until then it borrows the fonts that it names from there.
---@param doc Doc
function assets.borrow_fonts(doc)
  local text = doc.typed[doc.style]
  if not (text and paths.brought(doc.style)) then
    return
  end
  for _, name in ipairs(files.list ".") do
    if is_font(name) and is_named(name, text) and files.is_file(name) and files.is_within(name, ".") then
      local path, bytes = files.folder_of(paths.real(doc.style)) .. "/" .. name, files.read(name)
      if not files.is_file(path) or paths.is_copy(doc.style) and not holds(path, bytes) then
        outputs.write { { path = path, bytes = bytes } }
      end
    end
  end
end

---Whether some opened files are all fonts, or pictures that the typed style names.
---@param named string[]
---@param doc Doc
---@return boolean
function assets.are_for_style(named, doc)
  for _, path in ipairs(named) do
    local name = files.name_of(path)
    if not (is_font(name) or is_picture(name) and is_named(name, doc.typed[doc.style] or "")) then
      return false
    end
  end
  return named[1] ~= nil
end

-- Other work shares a copy's folder, and must not get these files.
local function moved_apart(doc, style, named)
  local number = noise.random(style.path .. table.concat(named)):integer(0, 0xfffffff)
  local path = ("@1%015x/%s"):format(number, files.name_of(style.path))
  outputs.write { { path = paths.real(path), bytes = style.text } }
  local typed = stable.merged(doc.typed, { [path] = doc.typed[style.path] or style.text })
  typed[style.path] = nil
  return stable.merged(doc, { style = path, typed = typed })
end

---Puts opened files beside the style.
---@param named string[]
---@param doc Doc
---@param style { path: string, text: string } its file, apart from what is typed
---@return Doc
---@return string note for the user
function assets.add(named, doc, style)
  local path, written, names, advice = style.path, {}, {}, ""
  if paths.is_copy(path) then
    doc = moved_apart(doc, style, named)
    path = doc.style
  end
  for index, opened in ipairs(named) do
    local name, bytes = files.name_of(opened), files.read(paths.real(opened))
    local target = files.folder_of(paths.real(path)) .. "/" .. name
    if paths.brought(path) or not lfs.symlinkattributes(target, "mode") then
      written[#written + 1] = { path = target, bytes = bytes }
    elseif not holds(target, bytes) then
      errors.stop(("another %s lies beside %s already: rename one of them"):format(name, files.name_of(path)))
    end
    names[index] = name
    if not is_named(name, doc.typed[path] or style.text) then
      advice = (' To use it, name it under Code: fonts = { title = "%s" }'):format(name)
    end
  end
  outputs.write(written)
  return doc, ("Put %s beside %s.%s"):format(table.concat(names, " and "), files.name_of(path), advice)
end

return assets
