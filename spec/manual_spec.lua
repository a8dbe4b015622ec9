local Folder = require "spec.support.folder"
local definitions = require "docs.reference.definitions"
local docs = require "spec.support.docs"

local function contents(path)
  local file <close> = assert(io.open(path))
  return file:read "a"
end

-- The functions of a module, or the methods of an object.
local function members_of(owner)
  local index = type(owner) == "userdata" and debug.getmetatable(owner).__index or owner
  return type(index) == "function" and select(2, debug.getupvalue(index, 1)) or index
end

describe("the reference", function()
  local CLASSES = { grid = "Grid", line = "Line", random = "Random", rules = "WfcRules" }
  local defined = {}
  for _, name in ipairs { "fmap", "grid", "line", "noise", "flow", "voronoi", "wfc", "raster" } do
    CLASSES[name == "fmap" and name or require("fmap." .. name)] = name == "fmap" and name or "fmap." .. name
    for _, class in ipairs(select(2, definitions.classes("engine/types/" .. name .. ".lua"))) do
      defined[class.name] = {}
      for _, member in ipairs(class) do
        defined[class.name][member.name] = member.type:find "^fun" and (member.private or member.about ~= "") or nil
      end
    end
  end

  it("defines and explains each C function and no other, and the specs of wrong arguments call each", function()
    local real, called = {}, {}
    for _, call in ipairs(require("spec.support.calls").list) do
      local kind = tostring(call.owner):match "^%a+"
      local class = CLASSES[call.owner] or CLASSES[kind] or kind:gsub("^%l", string.upper)
      real[class], called[class] = real[class] or {}, called[class] or {}
      called[class][call.name] = true
      for name in pairs(members_of(call.owner)) do
        real[class][name] = true
      end
    end
    for class, names in pairs(real) do
      assert.same(names, defined[class], class)
    end
    assert.same(real, called)
  end)

  it("defines and explains each function of the fmap module", function()
    local folder <close>, real = Folder.new(), {}
    folder:write("a.lua", 'for name in pairs(require "fmap") do print(name) end')
    for name in folder:fmap("a.lua").out:gmatch "%S+" do
      real[name] = true
    end
    assert.same(real, defined.fmap)
  end)

  it("is what `make reference` would write, and leaves no library function unexplained", function()
    local folder <close> = Folder.new()
    local making = [[mkdir -p docs engine/types; export INTO=$PWD; cd '%s'; "$FMAP" docs/reference/make.lua --trust]]
    assert.equal("", folder:shell(making:format(Folder.ROOT)).err)
    for _, path in ipairs {
      "docs/api.md",
      "engine/types/passes.lua",
      "engine/types/layers.lua",
      "engine/types/filters.lua",
    } do
      assert(contents(path) == folder:read(path), path .. " is out of date")
    end
    assert.is_nil(contents("docs/api.md"):match "\n| `[%w_.:]+%([^\n]*|  |\n")
  end)
end)

describe("the manual", function()
  local folder = Folder.for_each_spec()

  it("links only to what exists", function()
    for page in folder:shell(("cd '%s'; ls README.md docs/*.md"):format(Folder.ROOT)).out:gmatch "%S+" do
      for target, anchor in contents(page):gmatch "%]%(([^)#]+)#?([^)]*)%)" do
        local path = page:match "^(.-)[^/]*$" .. target
        assert(require("lfs").attributes(path), page .. " links to " .. target)
        assert(anchor == "" or contents(path):lower():gsub(" ", "-"):find("#-" .. anchor .. "\n", 1, true), anchor)
      end
    end
  end)

  it("has a man page with every option", function()
    local page = folder:shell(("groff -man -Tascii -P-cbou -ww -rLL=500n '%s/packaging/fmap.1'"):format(Folder.ROOT))
    assert.equal("", page.err)
    for option in (folder:fmap("--help").out .. folder:fmap("edit --help").out):gmatch "%-%-[%l-]+" do
      assert.is_truthy(page.out:find(option, 1, true), option)
    end
  end)

  for _, example in ipairs {
    { "README.md", "tolkien --style a.lua --size 200x150" },
    { "docs/scripts.md", "a.lua --size 200x150" },
    { "docs/voronoi.md", "a.lua" },
    { "docs/tilesets.md", "a.lua", section = "The solver in Lua" },
  } do
    it("has working Lua in " .. example[1], function()
      folder:write("a.lua", docs.blocks(example[1], "lua", example.section)[1])
      assert.matches("%w", folder:fmap(example[2]).out)
    end)
  end

  it("adds a kind of feature, a layer and an exporter as docs/extending.md says", function()
    local blocks = docs.blocks("docs/extending.md", "lua")
    for index, name in ipairs { "passes/wells", "oasis", "watered", "export/txt" } do
      folder:write(name .. ".lua", blocks[index])
    end
    local result = folder:shell(docs.as_script(docs.blocks("docs/extending.md", "sh")[1]))
    assert(result.status == 0, result.err)
    assert.matches("%u%S+ Well at %d+, %d+\n", folder:read "wells.txt")
  end)

  -- These draw at full size, which the sanitised build is too slow for.
  for _, page in
    ipairs(Folder.SANITISED and {} or { "README.md Use", "docs/voronoi.md", "docs/zoom.md", "docs/exports.md Print" })
  do
    it("has working commands in " .. page, function()
      local path, section = page:match "^(%S+) ?(.*)"
      local commands = table.concat(docs.blocks(path, "sh", section ~= "" and section or nil))
      local result = folder:shell(docs.as_script((commands:gsub("%./fmap", "fmap"):gsub("fmap edit[^\n]*", ""))))
      assert(result.status == 0 and result.out:find "%.png\n", result.err)
    end)
  end
end)
