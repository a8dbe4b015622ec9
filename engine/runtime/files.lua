-- The gate that every read goes through, and text as people really save it.
local errors = require "runtime.errors"
local host = require "fmap.host"
local lfs = require "lfs"

local files = {}

local home
local readable = {} -- real paths of files and folders
local trusted = false
local read_log, logged = nil, {}

---@param path string
---@return string
function files.folder_of(path)
  return path:match "^(.+)/[^/]*$" or (path:find "^/" and "/" or ".")
end

---@param path string
---@return string
function files.name_of(path)
  return path:match "[^/]*$"
end

---@param path string
---@return boolean
function files.is_file(path)
  local mode = lfs.attributes(path, "mode")
  return mode ~= nil and mode ~= "directory"
end

---Whether `path`, with its links followed, is `place` or lies below it.
---@param path string
---@param place string
---@return boolean
function files.is_within(path, place)
  local real, root = host.real_path(path), host.real_path(place)
  return real ~= nil and root ~= nil and (real == root or real:sub(1, #root + 1) == root:gsub("/?$", "/", 1))
end

---Lets scripts read a file, or all below a folder.
---@param path string
function files.allow(path)
  readable[#readable + 1] = host.real_path(path)
end

function files.allow_all()
  trusted = true
end

---@return boolean
function files.is_trusted()
  return trusted
end

---@param folder string where fmap's own files are
function files.set_home(folder)
  home = folder
  for _, shipped in ipairs { "scripts", "styles", "tilesets" } do
    files.allow(files.shipped(shipped))
  end
end

---@param folder string
---@return string
function files.shipped(folder)
  return home .. "/" .. folder
end

---The name that messages use, and whether the file came with fmap.
---@param path string
---@return string name
---@return boolean shipped
function files.display_name(path)
  for _, folder in ipairs { "scripts", "styles", "tilesets" } do
    if files.is_within(path, files.shipped(folder)) then
      return folder .. host.real_path(path):sub(#host.real_path(files.shipped(folder)) + 1), true
    end
  end
  return (path:gsub("^%./", "")), false
end

---The path behind a name from `display_name`.
---@param name string
---@return string
function files.path_of(name)
  return not files.is_file(name) and files.is_file(home .. "/" .. name) and home .. "/" .. name or name
end

---Stops for a fault in a data file.
---@param path string
---@param line integer?
---@param problem string
function files.reject(path, line, problem)
  errors.stop(("%s%s: %s"):format(files.display_name(path), line and ":" .. line or "", problem))
end

---Whether scripts may read an existing path.
---@param path string
---@return boolean
function files.may_read(path)
  for _, place in ipairs(readable) do
    if files.is_within(path, place) then
      return true
    end
  end
  return trusted
end

---Fails unless scripts may read the path. A missing file is judged by its nearest folder, so a refusal betrays nothing.
---@param path string
function files.check_readable(path)
  if type(path) ~= "string" or path:find "%z" then
    errors.fail("a path must be text, not " .. type(path))
  end
  local existing = path
  while not lfs.symlinkattributes(existing, "mode") and existing ~= files.folder_of(existing) do
    existing = files.folder_of(existing)
  end
  if not files.may_read(existing) then
    errors.fail(('the sandbox forbids reading "%s": move it beside the script, or pass --trust'):format(path))
  end
end

---Lists in a file all that is read from now on, for a parent that watches.
---@param path string
function files.log_reads(path)
  read_log = assert(io.open(path, "ab"))
  read_log:setvbuf "no"
end

---Notes that the run depends on a file or folder, whether or not it exists.
---@param path string
function files.note_read(path)
  if read_log and not logged[path] then
    logged[path] = read_log:write(host.stamp(path) .. "\t" .. path .. "\0")
  end
end

---A file's bytes, with no check of the gate.
---@param path string
---@return string
function files.read(path)
  files.note_read(path)
  local file <close>, problem = io.open(path, "rb")
  local bytes
  if file then
    bytes, problem = file:read "a"
  end
  return bytes or errors.fail(("cannot read %s: %s"):format(path, problem:match("[^:]*$"):gsub("^ ", "")))
end

local MARKS = {
  { "\255\254\0\0", "UTF-32LE" },
  { "\0\0\254\255", "UTF-32BE" },
  { "\239\187\191", "UTF-8" },
  { "\255\254", "UTF-16LE" },
  { "\254\255", "UTF-16BE" },
}

local function encoding_of(bytes)
  for _, mark in ipairs(MARKS) do
    if bytes:sub(1, #mark[1]) == mark[1] then
      return mark[2], bytes:sub(#mark[1] + 1)
    end
  end
  local zero = bytes:find("\0", 1, true)
  if zero then -- UTF-16 with no mark: a Latin letter's high byte is zero
    return zero % 2 == 0 and "UTF-16LE" or "UTF-16BE", bytes
  end
  return utf8.len(bytes) and "UTF-8" or "WINDOWS-1252", bytes
end

---A file's text as UTF-8 with plain newlines, from UTF-8, UTF-16, UTF-32 or Windows-1252. No check of the gate.
---@param path string
---@return string
function files.read_text(path)
  local encoding, bytes = encoding_of(files.read(path))
  local text = encoding == "UTF-8" and bytes or host.to_utf8(bytes, encoding)
  if not text or text:find("\0", 1, true) then
    errors.fail(("%s: this is not a text file, or it is damaged: save it as UTF-8"):format(path))
  end
  local valid, position = utf8.len(text)
  if not valid then
    errors.stop(("%s:%d: this line is not UTF-8, as the file's mark says"):format(path, files.line_at(text, position)))
  end
  return text:find("\r", 1, true) and text:gsub("\r\n?", "\n") or text
end

---@param text string
---@param position integer
---@return integer
function files.line_at(text, position)
  return select(2, text:sub(1, position - 1):gsub("\n", "")) + 1
end

---The names in a folder, sorted, without hidden ones; none for a missing folder. No check of the gate.
---@param folder string
---@return string[]
function files.list(folder)
  local names = {}
  local opened, step, state = pcall(lfs.dir, folder)
  if opened then
    for name in step, state do
      names[#names + 1] = name:sub(1, 1) ~= "." and name or nil
    end
  end
  table.sort(names)
  return names
end

return files
