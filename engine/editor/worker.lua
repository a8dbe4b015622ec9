-- The child process that serves one channel. After a picture it waits, warm, for another wish of the same kind.
local Child = require "runtime.command.child"
local files = require "runtime.files"
local host = require "fmap.host"
local json = require "runtime.files.json"
local outputs = require "runtime.output"

---@class Worker
---@field request table? the one that it is working on
local Worker = {}
Worker.__index = Worker

local LONGEST_IDLE = 300 -- seconds

---@param channel string
---@param limits string[] options for the child
---@return Worker
function Worker.new(channel, limits)
  return setmetatable({ stem = host.scratch_folder() .. "/" .. channel, limits = limits }, Worker)
end

function Worker:contents(ending)
  return files.is_file(self.stem .. ending) and files.read(self.stem .. ending) or nil
end

---Whether a file that its last map was made from has been saved since.
---@return boolean
function Worker:is_stale()
  return self.child ~= nil and self.child:is_stale()
end

---Ends the child.
function Worker:stop()
  self.request, self.child = nil, self.child and self.child:is_done(true) and nil
end

---Starts on a wish, and drops any earlier one.
---@param request table
---@param wish table
function Worker:start(request, wish)
  local kind = json.encode { wish.source, wish.style or "", wish.uploads }
  if self.child and (self.request or kind ~= self.kind or self.child:is_done() or self:is_stale()) then
    self:stop()
  end
  for _, ending in ipairs { ".params", ".result", ".bytes" } do
    os.remove(self.stem .. ending)
  end
  outputs.write { { path = self.stem, bytes = json.encode(wish) } }
  local arguments = table.move(self.limits, 1, #self.limits, 4, { "edit", "--task", self.stem })
  self.request, self.kind, self.started = request, wish.longest and kind, host.clock()
  self.child = self.child or Child.start(arguments, self.stem .. ".log", true)
end

---The answer to its request, once there is one.
---@return table? request
---@return string? description in JSON
---@return string? bytes
function Worker:collect()
  local request, ended = self.request, self.child and self.child:is_done()
  local result = request and self:contents ".result"
  if self.child and not request and host.clock() > self.started + LONGEST_IDLE then
    self.child:is_done(true)
  elseif request and (result or ended) then
    local _, said = self.child:said()
    result = result or json.encode { error = said:match "fmap: ([^\n]*)\n$" or "fmap stopped unexpectedly" }
    self.request = nil
    return request, ('{"params":%s,%s'):format(self:contents ".params" or "null", result:sub(2)), self:contents ".bytes"
  end
end

return Worker
