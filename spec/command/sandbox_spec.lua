local Folder = require "spec.support.folder"

describe("the sandbox", function()
  local folder
  before_each(function()
    folder = Folder.new()
    folder:write("secret.txt", "hidden")
    folder:write("mod/note.txt", "shared")
    folder:shell "ln -s ../secret.txt mod/link.txt; ln -s .. mod/up"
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
    'io.open "mod/link.txt"',
    'io.open "mod/up/secret.txt"',
    'io.open "missing.txt"',
    'dofile "mod/up/secret.txt"',
    'require("fmap").list_folder ".."',
    'require("fmap").read_picture "../secret.txt"',
    'require("fmap").style { extends = "../secret.txt" }',
    'require("fmap").style { fonts = { body = "../secret.ttf" } }',
    'require "runtime.files"',
    "load \"return os.getenv 'HOME'\" ()",
    string.dump(function() end),
  } do
    it("forbids " .. (code:find "^\27" and "bytecode" or code), function()
      folder:refuses(script(code), 1, "mod/script.lua:", code:find "runtime" and "unknown module" or "--trust")
      assert.is_nil(folder:read "made")
    end)
  end

  it("lets a script read its own folder, and anything with --trust", function()
    assert.equal("shared\n", folder:fmap(script 'print(require("fmap").read_text "note.txt")').out)
    assert.equal("hidden\n", folder:fmap(script 'print(io.open("secret.txt"):read "a")' .. " --trust").out)
  end)

  it("hides the metatables and libraries that the runtime relies on", function()
    local code = [[
      local fmap, grid = require "fmap", require "fmap.grid"
      for _, value in ipairs { "", io.open "mod/note.txt", grid.new { cols = 1, rows = 1 }, fmap.style {} } do
        assert(type(getmetatable(value)) == "string")
      end
      assert(not (debug or pcall(require, "fmap.host") or pcall(function() return ("").dump(print) end)))
      assert(not load("\27Lua"))
      string.find, string.sub, table.insert, grid.new = print, print, print, print
      io.open "secret.txt"]]
    assert.equal("", folder:refuses(script(code), 1, "mod/script.lua:8", "--trust").out)
  end)

  it("refuses a path that is no plain text, which could change once it is checked", function()
    local code = 'io.open(setmetatable({}, { __tostring = function() return "mod/note.txt" end }))'
    folder:refuses(script(code), 1, "a path must be text")
    folder:refuses(script 'io.open "mod/note.txt\\0/../../secret.txt"', 1, "a path must be text")
  end)

  it("holds in a finaliser, and gives none a turn after the run", function()
    local code = [[
      local function spy() print(pcall(io.open, "secret.txt")) end
      setmetatable({}, { __gc = spy })
      collectgarbage()
      LAST = setmetatable({}, { __gc = function() print "late" end })]]
    assert.matches("^false\tthe sandbox forbids[^\n]*\n$", folder:fmap(script(code)).out)
  end)

  it("does not follow a link out of a folder to a module, a style or a tile", function()
    folder:write("away/evil.lua", 'print "ran"; return require("fmap").style {}')
    folder:write("work/a.lua", 'require "evil"')
    folder:shell "ln -s ../away/evil.lua work/evil.lua; mkdir work/set; ln -s ../../secret.txt work/set/a.png"
    for command, words in pairs {
      ["a.lua"] = "unknown module",
      ["tolkien --style evil"] = "unknown style",
      ["check set"] = "forbids",
    } do
      local result = folder:shell('cd work; "$FMAP" ' .. command)
      assert.same({ 1, "" }, { result.status, result.out })
      assert.matches(words, result.err)
    end
  end)

  it("lets a saved world's recipe name no folder, and set no option", function()
    folder:add_tiny_map()
    folder:write("evil.lua", 'print "ran"; os.execute "touch made"')
    folder:fmap "tiny.lua --seed 1 --size 40x30 -o mod/a.json"
    local world = folder:read "mod/a.json"
    for recipe, words in pairs {
      ['"style":"../evil.lua"'] = "the recipe's style",
      ['"style":"/etc/hostname"'] = "the recipe's style",
      ['"style":"flat.lua","script":"../made"'] = "the recipe's script",
      ['"style":"evil.lua","trust":true'] = "--trust",
    } do
      folder:write("mod/b.json", (world:gsub('"style":"flat.lua"', recipe)))
      folder:refuses("mod/b.json", 1, words)
    end
    folder:write("mod/b.json", (world:gsub('"seed":"1"', '"seed":"../../made"')))
    assert.equal("tiny-_._.._made.png\n", folder:fmap("mod/b.json").out)
    assert.is_nil(folder:read "made")
  end)

  for name, code in pairs {
    pcall = "while true do pcall(function() while true do end end) end",
    ["a coroutine"] = "coroutine.wrap(function() while true do end end)()",
    ["a finaliser"] = "setmetatable({}, { __gc = function() while true do end end }) collectgarbage()",
    ["a slow string pattern"] = 'string.find(("a"):rep(40), ("a*"):rep(30) .. "b")',
  } do
    it("stops a runaway in " .. name, function()
      folder:refuses(script(code) .. " --max-seconds 0.3", 1, "--max-seconds")
    end)
  end

  for name, hoard in pairs {
    Lua = '("x"):rep(1e6 + i)',
    ["the core"] = 'require("fmap.grid").new { cols = 999, rows = 999 }:copy()',
  } do
    it("counts the memory that " .. name .. " takes, even under pcall", function()
      local code = ("local kept = {} for i = 1, 100 do pcall(function() kept[i] = %s end) end"):format(hoard)
      folder:refuses(script(code) .. " --max-memory 30", 1, "--max-memory")
    end)
  end
end)
