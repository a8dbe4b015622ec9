-- --watch: draws again whenever a file that the last run read is saved. An error only ends that run.
local Child = require "runtime.command.child"
local host = require "fmap.host"

local GLANCE = 0.1 -- seconds

---@param arguments string[] the whole command line
---@param seed string? to add, so that every run draws the same world
return function(arguments, seed)
  local again = seed and { "--seed", seed } or {}
  for _, argument in ipairs(arguments) do
    if argument ~= "--watch" then
      again[#again + 1] = argument
    end
  end
  local log = host.scratch_folder() .. "/read"
  io.stderr:write(seed and "seed: " .. seed .. "\n" or "", "Watching for changes. Ctrl-C stops.\n")
  while true do
    local child = Child.start(again, log)
    repeat
      host.sleep(GLANCE)
      child:is_done()
    until child:is_stale()
    child:is_done(true)
    host.sleep(GLANCE) -- an editor may save in several steps
  end
end
