-- Gives a function that tries one input on the target in FUZZ_TARGET, and raises for a finding.
-- A refusal is right only if it is in words that name the input's file.
package.path = "./engine/?.lua;./engine/?/init.lua;" .. package.path
local errors, files = require "runtime.errors", require "runtime.files"

files.set_home "."
require("runtime.sandbox.api").start(0)

local name, folder = os.getenv "FUZZ_TARGET", require("fmap.host").scratch_folder()
local target = dofile("spec/fuzz/targets.lua")[name]
local path = folder .. "/" .. (target.file or "input")
files.allow(folder)

local function write(to, bytes)
  local file <close> = assert(io.open(to, "wb"))
  file:write(bytes)
end

for number, seed in ipairs(os.getenv "FUZZ_CORPUS" and target.seeds() or {}) do
  write(("%s/seed-%d"):format(os.getenv "FUZZ_CORPUS", number), seed)
end
for file, bytes in pairs(target.beside or {}) do
  write(folder .. "/" .. file, bytes)
end

return function(input)
  write(path, input)
  local ok, problem = xpcall(target.try, errors.explain, input, path)
  local text = not ok and (type(problem) == "table" and problem.text or problem)
  if
    text and not (text:find(folder, 1, true) and not text:find "attempt to %a+ a" and not text:find "bad argument #")
  then
    error(text, 0)
  end
end
