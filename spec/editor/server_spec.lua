local Editor = require "spec.support.editor"
local Folder = require "spec.support.folder"
local found = require "spec.support.found"

describe("the editor's server", function()
  local folder
  before_each(function()
    folder = Folder.new()
    folder:add_tiny_map()
    folder:shell "mkdir work; cp tiny.lua flat.lua work"
  end)
  after_each(function()
    folder:remove()
  end)

  local function released(name)
    local file <close> = assert(io.open(("%s/spec/compat/0.1/%s"):format(Folder.ROOT, name), "rb"))
    return file:read "a"
  end

  it("serves its owner only, on whatever port it is reached by", function()
    local editor <close> = Editor.start(folder, "tiny.lua")
    local url, site, port = editor.url, editor.url:match "^(.*:(%d+))/"
    folder:shell "head -c 5000000 /dev/zero > big"
    for options, status in pairs {
      [url] = 200,
      ["-L " .. url:sub(1, -2)] = 200,
      ["-H 'Host: localhost' " .. url] = 200,
      ["-H 'Host: localhost:9' -H 'Origin: http://localhost:9' " .. url] = 200,
      [site .. "/"] = 403,
      [site .. "/0123/"] = 403,
      ["-H 'Host: elsewhere.test' " .. url] = 403,
      ["-H 'Origin: http://elsewhere.test' -d {} " .. url .. "start"] = 403,
      ["--path-as-is " .. url .. "../routes.lua"] = 404,
      ["--data-binary @big " .. url .. "map"] = 413,
      ["-d nonsense " .. url .. "map"] = 400,
    } do
      assert.equal(status, editor:status(options), options)
    end
    folder:refuses("edit --no-browser --port " .. port, 1, "Address already in use")
  end)

  it("keeps to the working folder", function()
    folder:shell "echo Secret > outside.txt; ln -s ../outside.txt work/link.txt"
    local editor <close> = Editor.start(folder, "tiny.lua")
    for _, doc in ipairs {
      { source = "../tiny.lua" },
      { source = "tiny.lua", set = { names = "../outside.txt" } },
      { source = "tiny.lua", set = { names = "link.txt" } },
      { source = "tiny.lua", style = "../flat.lua" },
      { source = "tiny.lua", typed = { ["../outside.txt"] = "" } },
    } do
      doc.seed = "1"
      assert.matches("only files in the working folder", editor:ask("map", { doc = doc, longest = 50 }).error)
    end
    assert.matches("only letters", editor:ask("save", { doc = { source = "tiny.lua", name = "../out" } }).error)
    assert.matches("no name for a file", editor:ask("bring", { path = "@0123456789abcdef/../a", offset = 0 }).error)
  end)

  it("has a draft after it is killed, unless that was saved", function()
    local first = Editor.start(folder, "tiny.lua")
    first:get("keep", { tab = "a", draft = "older", isSaved = false })
    first:get("keep", { tab = "b", draft = "newer", isSaved = false })
    first:kill()
    do
      local editor <close> = Editor.start(folder, "tiny.lua")
      assert.same(
        { "older", "newer" },
        { editor:get("start", { tab = "a" }).draft, editor:get("start", { tab = "c" }).draft }
      )
      editor:get("keep", { tab = "b", draft = "saved", isSaved = true })
      assert.equal("saved", editor:get("start", { tab = "b" }).draft)
    end
    local editor <close> = Editor.start(folder, "tiny.lua")
    assert.are_not.equal("saved", editor:get("start", { tab = "b" }).draft)
  end)

  it("reopens a saved world with its seed, parameters and edits, which outlast a slider", function()
    local editor <close> = Editor.start(folder)
    local doc = editor:open { "tolkien" }
    doc.seed, doc.set = "15", { towns = "9", names = editor:bring("mine.txt", "Alice\nBob\n") }
    local id = found.by(editor:map(doc).features, "kind").city.id
    doc.edits = { { id = id, name = "Renamed" } }
    local _, shown = editor:map(doc)
    assert.same({ "map.json", "mine.txt" }, editor:get("save", { doc = doc }).saved)
    assert.same({ "map.json" }, editor:get("save", { doc = doc }).existing)

    local again = editor:open { "map.json" }
    assert.same({ "15", { towns = "9", names = "mine.txt" }, doc.edits }, { again.seed, again.set, again.edits })
    assert.is_true(shown == select(2, editor:map(again)))
    again.set.towns = "12"
    assert.equal("Renamed", found.by(editor:map(again).features, "id")[id].name)
    again.set.towns, again.edits = "9", {}
    assert.are_not.equal("Renamed", found.by(editor:map(again).features, "id")[id].name)
  end)

  it("saves a zoom apart from its world, and keeps the secrets of the players' copy", function()
    local editor <close> = Editor.start(folder)
    local doc = editor:open { "tolkien" }
    doc.seed = "15"
    local town = found.by(editor:map(doc).features, "kind").town
    doc.zooms = { { into = town.id, name = "near", set = {}, edits = {} } }
    assert.same({ "near.json" }, editor:get("save", { doc = doc }).saved)

    local near = found.by(editor:map(doc).features, "id")[town.id]
    local journey = { id = "way", kind = "journey", points = { { near.x - 90, near.y }, { near.x, near.y } } }
    doc.zooms[1].edits = { { id = town.id, secret = true }, journey }
    local answer, svg = editor:get("export", { doc = doc, extension = ".svg", players = true })
    assert.equal("map-closer-players.svg", answer.files[1].name)
    assert.not_matches(">" .. town.name .. "<", svg, 1, true)
    assert.matches("title is left out.*a journey ends at", table.concat(answer.warnings))
  end)

  it("lists a misfit without a warning, and knows of a secret that is hidden", function()
    local editor <close> = Editor.start(folder)
    local doc = { source = "tolkien", seed = "15", hide = { "secrets" }, edits = { { id = "gone", name = "Nowhere" } } }
    local map = editor:map(doc)
    assert.same({ "gone", {}, true }, { map.misfits[1].id, map.warnings, map.hasSecrets })
    assert.same({}, found.all(map.features, "secret", true))
    assert.is_false(editor:map({ source = "tiny.lua", seed = "1" }).hasSecrets)
  end)

  it("draws a style that lacks a layer which was hidden in another", function()
    local editor <close> = Editor.start(folder)
    assert.equal(1000, editor:map({ source = "tiny.lua", seed = "1", style = "plain", hide = { "compass" } }).width)
  end)

  it("opens a world of the last release with its edits, and says when a slider would lose them", function()
    local editor <close> = Editor.start(folder)
    local doc = editor:open { editor:bring("old.json", released "edited.json") }
    assert.is_truthy(found.by(editor:map(doc).features, "name")["New Tower"])
    doc.set.towns = "5"
    assert.matches("made anew", editor:map(doc).warnings[1])
  end)

  it("names the line of a slip in typed code, runs it in the sandbox, and saves it beside the world", function()
    local editor <close> = Editor.start(folder)
    local file = editor:get("code", { doc = editor:open { "tiny.lua" }, subject = "script" })
    local doc = file.doc
    doc.typed[file.path] = "\n\nos.execute 'true'\n" .. file.text
    local answer = editor:ask("map", { doc = doc, longest = 50 })
    assert.same({ "tiny.lua", 3 }, { answer.path, answer.line })
    assert.matches("sandbox forbids", answer.error)

    doc.typed, doc.style = {}, "plain"
    file = editor:get("code", { doc = doc, subject = "style" })
    file.doc.typed[file.path] = folder:read "flat.lua"
    assert.same({ "map.json", "my-plain-style.lua" }, editor:get("save", { doc = file.doc }).saved)
    assert.equal(folder:read "flat.lua", folder:read "work/my-plain-style.lua")
    assert.equal("my-plain-style.lua", folder:json("work/map.json").recipe.style)
  end)

  it("stops a runaway script, and goes on", function()
    local editor <close> = Editor.start(folder, "--max-seconds " .. (Folder.SANITISED and 5 or 1))
    local doc = { source = "tiny.lua", seed = "1", typed = { ["tiny.lua"] = "\nwhile true do end" } }
    editor:map { source = "tiny.lua", seed = "1" }
    local answer = editor:ask("map", { doc = doc, longest = 50 })
    assert.same({ "tiny.lua", 2 }, { answer.path, answer.line })
    assert.matches("%(%-%-max%-seconds%)$", answer.error) -- and names no layer of the map before
    doc.typed = nil
    assert.equal(1000, editor:map(doc).width)
  end)

  it("says when a world's own style was not opened with it", function()
    folder:fmap "tiny.lua --seed 1 --style flat.lua -o far.json"
    folder:shell "rm work/flat.lua"
    local editor <close> = Editor.start(folder)
    local paths = { editor:bring("far.json", folder:read "far.json") }
    local alone = editor:get("open", { paths = paths }).choices[1]
    assert.equal("tolkien", alone.doc.style)
    assert.matches('far.json is drawn in the style tolkien, because its own, "flat.lua"', alone.lack, 1, true)
    paths[2] = editor:bring("flat.lua", folder:read "flat.lua")
    local together = editor:get("open", { paths = paths }).choices[1]
    assert.same({ paths[2] }, { together.doc.style, together.lack })
  end)

  it("exports a Tiled map with the brought or shipped tiles that it points to", function()
    local editor <close> = Editor.start(folder)
    local brought = {}
    for name in folder:shell(("cd %s/tilesets/islands; ls *.tsx *.png"):format(Folder.ROOT)).out:gmatch "%S+" do
      brought[name] = editor:bring(name, folder:shell(("cat %s/tilesets/islands/%s"):format(Folder.ROOT, name)).out)
    end
    for tileset, target in pairs {
      [brought["islands.tsx"]] = "islands.tsx",
      ["islands/islands.tsx"] = "islands/islands.tsx",
    } do
      local doc = { source = "tiles", seed = "1", set = { tileset = tileset, cols = "4", rows = "4" } }
      local answer, bytes = editor:get("export", { doc = doc, extension = ".tmx" })
      local sent = found.by(answer.files, "name")
      assert.same({ "map.tmx", target }, { answer.files[1].name, bytes:match 'source="(.-)"' })
      assert.is_truthy(sent[target] and sent[target:gsub("islands.tsx$", "sea.png")])
    end
  end)

  it("knows each kind of file", function()
    local editor <close> = Editor.start(folder)
    for name, expected in pairs {
      ["heights.png"] = { "sketch", "image" },
      ["landmarks.csv"] = { "tolkien", "landmarks" },
      ["names.txt"] = { "tolkien", "names" },
      ["pins.csv"] = { "tiles", "pins" },
      ["Paths.xml"] = { "tiles", "tileset" },
    } do
      local path = editor:bring(name, released(name))
      local doc = editor:open { path }
      assert.same({ expected[1], { [expected[2]] = path } }, { doc.source, doc.set })
    end
    assert.matches("does not read", editor:ask("open", { paths = { editor:bring("a.docx", "PK") } }).error)
  end)
end)
