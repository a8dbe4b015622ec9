-- The editor's child process. It waits for a wish in the file STEM, and writes STEM.bytes and STEM.result.
-- With --once it answers one wish and returns: a browser's engine is then called again, and has kept its workshop.
local Workshop = require "editor.workshop"
local answer = require "editor.answers"
local command_line = require "runtime.command.options"
local files = require "runtime.files"
local host = require "fmap.host"
local json = require "runtime.files.json"
local outputs = require "runtime.output"
local paths = require "editor.paths"

local EXPORT_PATIENCE = 10 -- times the limit on a map

local workshop

local function take_wish(stem)
  local file <close> = io.open(stem, "rb")
  local text = file and os.remove(stem) and file:read "a"
  return text and json.decode(text, stem)
end

local function grant(given, wish)
  local stem, subject = given.task, files.name_of(tostring((wish.question.doc or {}).source or "fmap"))
  workshop = workshop or Workshop.new(stem .. "-pins.csv")
  command_line.apply_shared(given, subject)
  if wish.name == "export" then
    host.set_limits(subject, given.max_memory, given.max_seconds * EXPORT_PATIENCE)
  end
  paths.start(wish.store, wish.named)
  local result, bytes = answer(workshop, wish.name, wish.question)
  host.set_limits(subject, given.max_memory)
  outputs.write {
    { path = stem .. ".bytes", bytes = bytes },
    { path = stem .. ".result", bytes = json.encode(json.object(result)) },
  }
end

---@param given table the command line
return function(given)
  if given.once then
    collectgarbage()
    return grant(given, take_wish(given.task))
  end
  files.log_reads(given.read_log)
  while true do
    local wish = take_wish(given.task)
    if wish then
      grant(given, wish)
      collectgarbage()
    end
    host.sleep(0.002)
  end
end
