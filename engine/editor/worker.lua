-- A child process and the requests that wait for it. It stays warm between them, so that it need not start afresh.
local Child = require "runtime.command.child"
local files = require "runtime.files"
local host = require "fmap.host"
local json = require "runtime.files.json"
local outputs = require "runtime.output"
local paths = require "editor.paths"

---@class Errand
---@field name string
---@field wish string for the child, in JSON
---@field subject string all of its document but the edits
---@field reply? fun(result: table|string, bytes: string?) nil once it is cancelled

---@class Worker
---@field waiting Errand[]
---@field running Errand?
local Worker = {}
Worker.__index = Worker

local LONGEST_IDLE = 1800 -- seconds
local PATIENCE = 0.6 -- with a cancelled request, before the child is ended, and all that it remembers
local CANCELS = { map = "detail" } -- besides its own kind

---@param name string
---@param limits string[] options for the child
---@return Worker
function Worker.new(name, limits)
  return setmetatable({ stem = host.scratch_folder() .. "/" .. name, limits = limits, waiting = {} }, Worker)
end

function Worker:take(ending)
  if files.is_file(self.stem .. ending) then
    local bytes = files.read(self.stem .. ending)
    os.remove(self.stem .. ending)
    return bytes
  end
end

---Whether a file that its maps were made from has been saved since.
---@return boolean
function Worker:is_stale()
  return self.is_behind or self.child ~= nil and self.child:is_stale()
end

function Worker:stop()
  self.child:is_done(true)
  self.child, self.running = nil, nil
end

local function cancel(errand, newer)
  if errand.reply and (errand.name == newer.name or errand.name == CANCELS[newer.name]) then
    errand.reply { cancelled = true }
    errand.reply = nil
  end
  return errand.reply == nil
end

---Cancels all that it has been asked, and stops work on it at once.
function Worker:abandon()
  self.waiting[#self.waiting + 1] = self.running
  for _, errand in ipairs(self.waiting) do
    cancel(errand, errand)
  end
  self.waiting = {}
  if self.running then
    self:stop()
  end
end

---@param errand Errand
function Worker:add(errand)
  local kept = {}
  for _, earlier in ipairs(self.waiting) do
    kept[#kept + 1] = not cancel(earlier, errand) and earlier or nil
  end
  if self.running then
    cancel(self.running, errand)
  end
  kept[#kept + 1], self.waiting = errand, kept
end

function Worker:start_next()
  self.is_behind = self:is_stale() and self.waiting[1].name ~= "map" -- a new child would hide the change
  if self.child and (self.child:is_done() or self.child:is_stale()) then
    self:stop()
  end
  self.running, self.started = table.remove(self.waiting, 1), host.clock()
  os.remove(self.stem .. ".result")
  outputs.write { { path = self.stem, bytes = self.running.wish } }
  local arguments = table.move(self.limits, 1, #self.limits, 4, { "edit", "--task", self.stem })
  self.child = self.child or Child.start(arguments, self.stem .. ".log", true)
end

function Worker:finish_running()
  local errand, has_ended = self.running, self.child:is_done()
  local result, next_one = self:take ".result", self.waiting[1]
  if result or has_ended then
    local _, said = self.child:said()
    local bytes = self:take ".bytes"
    self.running = nil
    if errand.reply then
      errand.reply(
        result or json.encode(paths.blamed(said:match "fmap: ([^\n]*)\n$" or "fmap stopped unexpectedly")),
        bytes
      )
    end
  elseif not errand.reply and next_one and next_one.subject ~= errand.subject then
    if host.clock() > self.started + PATIENCE then
      self:stop()
    end
  end
end

---Answers what is finished, and starts what is next.
---@return boolean is_busy
function Worker:advance()
  if self.running then
    self:finish_running()
  end
  if not self.running and self.waiting[1] then
    self:start_next()
  elseif not self.running and self.child and host.clock() > self.started + LONGEST_IDLE then
    self.child:is_done(true) -- its log still tells what to watch
  end
  return self.running ~= nil
end

return Worker
