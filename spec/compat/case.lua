-- A case is a command line and what must come of it:
--   [1]        the arguments to fmap
--   NAME.EXT   what that file holds: contents.lua gives the facts, and expect.lua compares them
--   out, err   what is printed. A warning is no break, so few cases name `err`
--   status     0 unless given
--   inside     a folder to run in
--   prepare    a shell command to run first
--   halves     see copies_spec.lua
local contents = require "spec.compat.contents"
local expect = require "spec.compat.expect"

local case = {}

local SETTINGS = { true, status = true, inside = true, prepare = true, halves = true }

local function is_file_name(key)
  return type(key) == "string" and key:find "%."
end

-- Runs a case. What it should write is removed first, so that an earlier run's file cannot pass for it.
function case.run(given, folder)
  local inside = given.inside or "."
  for key in pairs(given) do
    if is_file_name(key) then
      os.remove(("%s/%s/%s"):format(folder.path, inside, key))
    end
  end
  return folder:shell(('cd %s && %s && "$FMAP" %s'):format(inside, given.prepare or "true", given[1]))
end

-- Fails unless the result of that run, and the files that it left in the folder, are as expected.
function case.check(given, result, folder)
  local title, checked = "fmap " .. given[1], 0
  assert(result.status == (given.status or 0), ("%s: status %d\n%s"):format(title, result.status, result.err))
  for key, wanted in pairs(given) do
    if key == "out" or key == "err" then
      expect.check(wanted, result[key], title .. ": " .. key)
      checked = checked + 1
    elseif is_file_name(key) then
      expect.check(wanted, contents(folder, (given.inside or ".") .. "/" .. key), title .. ": " .. key)
      checked = checked + 1
    else
      assert(SETTINGS[key], title .. ": unknown key " .. key)
    end
  end
  assert(checked > 0, title .. ": nothing is expected of it")
end

return case
