-- A run of fmap in a process of its own, and the files that it read.
local files = require "runtime.files"
local host = require "fmap.host"

---@class Child
---@field status integer? once it has ended
local Child = {}
Child.__index = Child

---Starts fmap. With `capture`, its output goes to files beside the log.
---@param arguments string[]
---@param log string a scratch file, in which it lists what it reads
---@param capture boolean?
---@return Child
function Child.start(arguments, log, capture)
  assert(io.open(log, "w")):close()
  local all = table.move({ "--read-log", log }, 1, 2, #arguments + 1, table.move(arguments, 1, #arguments, 1, {}))
  return setmetatable(
    { log = log, id = host.spawn(all, capture and log .. ".out" or nil, capture and log .. ".err" or nil) },
    Child
  )
end

---Whether it has ended.
---@param stop boolean? end it now
---@return boolean
function Child:is_done(stop)
  self.status = self.status or host.reap(self.id, stop)
  return self.status ~= nil
end

---What a captured run wrote to stdout and to stderr.
---@return string
---@return string
function Child:said()
  return files.read(self.log .. ".out"), files.read(self.log .. ".err")
end

---Whether a file that it read is no longer as it was then.
---@return boolean
function Child:is_stale()
  for stamp, path in files.read(self.log):gmatch "([^\t%z]*)\t([^%z]*)%z" do
    if host.stamp(path) ~= stamp then
      return true
    end
  end
  return false
end

return Child
