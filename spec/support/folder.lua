-- A scratch folder to run the fmap command in, as a user would.
local dkjson = require "dkjson"
local lfs = require "lfs"

local Folder = { ROOT = lfs.currentdir() }
Folder.__index = Folder
Folder.COMMAND = ("%s/%s/fmap"):format(Folder.ROOT, os.getenv "FMAP_BUILD" or ".")
Folder.SANITISED = os.getenv "FMAP_BUILD" ~= nil

local SETTINGS = "unset LD_PRELOAD; export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99 "
  .. ("LSAN_OPTIONS=print_suppressions=0:suppressions=%s/spec/support/leaks.txt; "):format(Folder.ROOT)

-- `files` are texts by name, which it starts with.
function Folder.new(files)
  local path = os.tmpname()
  os.remove(path)
  assert(lfs.mkdir(path))
  local folder = setmetatable({ path = path }, Folder)
  for name, text in pairs(files or {}) do
    folder:write(name, text)
  end
  return folder
end

-- A folder that is new for each spec of the block that calls this, and then given to `prepare`.
function Folder.for_each_spec(prepare)
  local busted, folder = require "busted", setmetatable({}, Folder)
  busted.before_each(function()
    folder.path = Folder.new().path
    if prepare then
      prepare(folder)
    end
  end)
  busted.after_each(function()
    folder:remove()
  end)
  return folder
end

function Folder:remove()
  os.execute(("rm -rf '%s' '%s.stderr'"):format(self.path, self.path))
end
Folder.__close = Folder.remove

local function read(path)
  local file <close> = io.open(path, "rb")
  return file and file:read "a"
end

function Folder:read(name)
  return read(self.path .. "/" .. name)
end

function Folder:json(name)
  local text = assert(self:read(name), name .. " was not written")
  return (assert(dkjson.decode(text)))
end

function Folder:write(name, text)
  local path = self.path
  for part in name:gmatch "([^/]+)/" do
    path = path .. "/" .. part
    lfs.mkdir(path)
  end
  local file <close> = assert(io.open(self.path .. "/" .. name, "wb"))
  file:write(text)
end

-- Runs a shell command in which $FMAP is the command under test.
function Folder:shell(command)
  local whole = ("%s export FMAP='%s'; cd '%s' && { %s\n} 2>'%s.stderr'"):format(
    SETTINGS,
    self.COMMAND,
    self.path,
    command,
    self.path
  )
  local pipe = assert(io.popen(whole))
  local out = pipe:read "a"
  local _, how, status = pipe:close()
  return { out = out, err = read(self.path .. ".stderr"), status = how == "exit" and status or 128 + status }
end

-- Runs a shell command, which must succeed, and gives what it printed.
function Folder:tool(command)
  local result = self:shell(command)
  assert(result.status == 0, command .. "\n" .. result.out .. result.err)
  return result.out
end

function Folder:run(arguments)
  return self:shell('"$FMAP" ' .. arguments)
end

-- Runs fmap, which must succeed.
function Folder:fmap(arguments)
  local result = self:run(arguments)
  assert(result.status == 0, ("fmap %s: status %d\n%s"):format(arguments, result.status, result.err))
  return result
end

-- Runs fmap, which must fail with this status and one line that holds each of the fragments.
function Folder:refuses(arguments, status, ...)
  local result = self:run(arguments)
  local context = ("fmap %s: status %d\n%s"):format(arguments, result.status, result.err)
  assert(result.status == status and result.err:find "^fmap: [^\n]+\n$", context)
  for _, fragment in ipairs { ... } do
    assert(result.err:find(fragment, 1, true), ("%s\nlacks: %s"):format(context, fragment))
  end
  return result
end

-- A script whose world is one square island, and a style that only fills it: for specs that need no real map.
function Folder:add_tiny_map()
  self:write(
    "tiny.lua",
    [[
-- A square island.
local fmap, line = require "fmap", require "fmap.line"
return fmap.map {
  style = "flat",
  params = { side = { default = 300, min = 10, max = 700, help = "of the island" }, round = { default = false } },
  passes = function(p)
    return { fmap.pass { name = "island", gives = { "land" }, run = function(_, _, random)
      return { land = { { rings = { line.box(random(10, 40), 20, p.side, p.side) } } } }
    end } }
  end,
}]]
  )
  self:write(
    "flat.lua",
    [[
-- Just the land.
local fmap = require "fmap"
return fmap.style {
  palette = { ink = "#123456" },
  layers = { fmap.layer { name = "land", paint = function(map)
    map.canvas:fill(map.world.land[1].rings, map.palette.ink)
  end } },
}]]
  )
end

return Folder
