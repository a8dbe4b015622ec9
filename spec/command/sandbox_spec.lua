local Folder = require "spec.support.folder"

describe("the sandbox", function()
  local folder
  before_each(function()
    folder = Folder.new()
    folder:write("secret.txt", "hidden")
    folder:write("mod/note.txt", "shared")
    folder:shell "ln -s ../secret.txt mod/link.txt"
  end)
  after_each(function()
    folder:remove()
  end)

  local function script(code)
    folder:write("mod/script.lua", code)
    return "mod/script.lua"
  end

  for _, code in ipairs {
    'os.execute "touch made"',
    'io.popen "touch made"',
    'io.open("made", "w")',
    'os.getenv "HOME"',
    'package.loadlib("a", "b")',
    'io.open "secret.txt"',
    'io.lines "mod/../secret.txt"',
    'require("fmap").read_text "link.txt"',
    'require "lfs"',
    "string.dump(print)",
    string.dump(function() end),
  } do
    it("forbids " .. (code:find "^\27" and "bytecode" or code), function()
      folder:refuses(script(code), 1, "mod/script.lua:", "--trust")
      assert.is_nil(folder:read "made")
    end)
  end

  it("lets a script read its own folder, and anything with --trust", function()
    assert.equal("shared\n", folder:fmap(script 'print(require("fmap").read_text "note.txt")').out)
    assert.equal("hidden\n", folder:fmap(script 'print(io.open("secret.txt"):read "a")' .. " --trust").out)
  end)

  for name, code in pairs {
    pcall = "while true do pcall(function() while true do end end) end",
    ["a coroutine"] = "coroutine.wrap(function() while true do end end)()",
    ["a finaliser"] = "setmetatable({}, { __gc = function() while true do end end }) collectgarbage()",
    ["a C call"] = 'string.find(("a"):rep(40), ("a*"):rep(30) .. "b")',
  } do
    it("stops a runaway in " .. name, function()
      folder:refuses(script(code) .. " --max-seconds 0.3", 1, "--max-seconds")
    end)
  end

  for name, hoard in pairs {
    Lua = '("x"):rep(1e6 + i)',
    ["the core"] = 'require("fmap.grid").new { cols = 999, rows = 999 }',
  } do
    it("counts the memory that " .. name .. " takes, even under pcall", function()
      local code = ("local kept = {} for i = 1, 100 do pcall(function() kept[i] = %s end) end"):format(hoard)
      folder:refuses(script(code) .. " --max-memory 30", 1, "--max-memory")
    end)
  end
end)
