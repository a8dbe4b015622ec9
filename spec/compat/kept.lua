-- Fails unless everything in the old value is in the new one, which may hold more.
local assert = require "luassert"

local function assert_kept(old, new, path)
  if type(old) == "table" and type(new) == "table" then
    for key, item in pairs(old) do
      assert_kept(item, new[key], path .. "." .. key)
    end
  elseif old ~= new then
    assert.equal(old, new, path)
  end
end

return assert_kept
