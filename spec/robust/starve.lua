-- Fails each allocation of each C function in turn, and prints how many there were. Run it with fmap --trust.
local root = os.getenv "ROOT"
local starve = assert(package.loadlib(root .. "/build/starve.so", "luaopen_starve"))()

local failures = 0
for _, call in ipairs(dofile(root .. "/spec/support/calls.lua").list) do
  for allowed = 0, math.huge do
    starve(allowed)
    local ok, problem = call.make()
    if not starve() then
      assert(ok, problem)
      break
    end
    failures = failures + 1
    assert(ok or problem:find "memory" or problem:find "stack overflow", ("%s: %s"):format(call.title, problem))
  end
end
collectgarbage()
print(failures)
