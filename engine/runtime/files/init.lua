-- The gate that every read goes through.
local errors = require "runtime.errors"
local host = require "fmap.host"
local lfs = require "lfs"
local limits = require "runtime.limits"

local files = {}

local home
local shipped_folders = {} -- each with its name and its real path
local readable = {} -- real paths of files and folders
local named = {} -- as given, those that have no real path: pipes, and mistyped names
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

local function lies_in(real, root)
  return real == root or real:sub(1, #root + 1) == root:gsub("/?$", "/", 1)
end

local known_real = {} -- shipped paths with no link in them, each of which is asked about many times

local function real_path(path)
  if known_real[path] then
    return path
  end
  local real = host.real_path(path)
  for _, folder in ipairs(shipped_folders) do
    if real == path and lies_in(real, folder.real) then
      known_real[path] = true
    end
  end
  return real
end

---Whether `path`, with its links followed, is `place` or lies below it.
---@param path string
---@param place string
---@return boolean
function files.is_within(path, place)
  local real, root = real_path(path), real_path(place)
  return real ~= nil and root ~= nil and lies_in(real, root)
end

-- The parts of an absolute path, with links followed as far as it exists.
local function parts_of(path)
  local real = host.real_path(path)
  if not real then
    local parts, name = parts_of(files.folder_of(path)), files.name_of(path)
    if name == ".." then
      parts[#parts] = nil
    elseif name ~= "." and name ~= "" then
      parts[#parts + 1] = name
    end
    return parts
  end
  local parts = {}
  for part in real:gmatch "[^/]+" do
    parts[#parts + 1] = part
  end
  return parts
end

---The way to a path from a folder. Neither need exist.
---@param path string
---@param folder string
---@return string
function files.relative(path, folder)
  local to, from, shared = parts_of(files.folder_of(path)), parts_of(folder), 0
  while to[shared + 1] and to[shared + 1] == from[shared + 1] do
    shared = shared + 1
  end
  to[#to + 1] = files.name_of(path)
  if shared == 0 and to[1]:find ":$" then -- another drive, on Windows
    return (table.concat(to, "/"):gsub("^UNC:", "/"))
  end
  return ("../"):rep(#from - shared) .. table.concat(to, "/", shared + 1)
end

---Lets scripts read a file, or all below a folder.
---@param path string
function files.allow(path)
  local real = host.real_path(path)
  readable[#readable + 1], named[path] = real, not real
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
  home, shipped_folders = folder, {}
  for _, name in ipairs { "scripts", "styles", "tilesets" } do
    local real = host.real_path(files.shipped(name))
    readable[#readable + 1], shipped_folders[#shipped_folders + 1] = real, real and { name = name, real = real }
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
  local real = real_path(path)
  for _, folder in ipairs(shipped_folders) do
    if real and lies_in(real, folder.real) then
      return folder.name .. real:sub(#folder.real + 1), true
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
    existing = files.folder_of((existing:gsub("\\", "/"))) -- on Windows, both part a path
  end
  if not (named[path] or files.may_read(existing)) then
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

local inputs = {} -- by real path

---Whether this run has read a file, under any name.
---@param path string
---@return boolean
function files.was_read(path)
  return inputs[host.real_path(path) or path] == true
end

local stand_ins = {}

---Has some files read as other text, such as what is typed in the editor.
---@param texts table<string, string> by real path
function files.stand_in(texts)
  stand_ins = texts
end

-- A pipe has no size, and a file may grow.
local function read_up_to(file, most, expected)
  local parts, size, wanted = {}, 0, expected + 1
  while size <= most do
    local part, problem = file:read(wanted)
    if problem then
      return nil, problem
    end
    parts[#parts + 1], size = part, size + #(part or "")
    if #(part or "") < wanted then
      return size <= most and (#parts == 1 and parts[1] or table.concat(parts))
    end
    wanted = 1 << 20
  end
end

local piped = {} -- what each pipe gave, since it gives it only once

---@param path string
---@return boolean
function files.is_pipe(path)
  local mode = lfs.attributes(path, "mode")
  return mode == "named pipe" or mode == "socket"
end

-- A shipped script's line would tell the user nothing.
local function fail_to_read(path, cause)
  local message, origin = ("cannot read %s: %s"):format(path, cause), errors.origin()
  if origin and not errors.is_shipped_file(origin.file) then
    errors.fail(message, origin)
  end
  errors.stop(message)
end

---A file's bytes, with no check of the gate.
---@param path string
---@param most integer? bytes
---@return string
function files.read(path, most)
  local real = real_path(path) or path
  if stand_ins[real] or piped[real] then
    return stand_ins[real] or piped[real]
  end
  files.note_read(path)
  inputs[real] = true
  local about = lfs.attributes(path) or { size = 0 }
  local is_plain = about.mode == "file"
  most = math.min(most or limits.FILE_BYTES, is_plain and limits.FILE_BYTES or limits.TEXT_BYTES)
  local file <close>, problem = io.open(path, "rb")
  local bytes
  if file and about.size <= most then
    bytes, problem = read_up_to(file, most, about.size)
  end
  if problem then
    fail_to_read(path, (problem:match("[^:]*$"):gsub("^ ", "")))
  elseif not bytes then
    files.reject(path, nil, ("this file is too large: the limit is %d MB"):format(most >> 20))
  elseif not is_plain then
    piped[real] = bytes
  end
  return bytes
end

---The names in a folder, sorted, without hidden ones; none for a missing folder. No check of the gate.
---@param folder string
---@return string[]
function files.list(folder)
  local names = {}
  local opened, step, state = pcall(lfs.dir, folder)
  if opened then
    for name in step, state do
      if name:sub(1, 1) ~= "." then
        names[#names + 1] = name
      end
    end
  end
  table.sort(names)
  return names
end

return files
