local Editor = require "spec.support.editor"
local Folder = require "spec.support.folder"
local docs = require "spec.support.docs"
local npm = require "spec.support.npm"

if Folder.SANITISED then
  return
end

describe("the npm package", function()
  local installed, folder
  setup(function()
    installed = npm.install()
  end)
  teardown(function()
    installed:remove()
  end)
  before_each(function()
    folder = npm.folder(installed)
    folder:add_tiny_map()
  end)
  after_each(function()
    folder:remove()
  end)

  it("has no native code, install script or dependency, and has the licences of what it holds", function()
    local package = installed:json "node_modules/fmap/package.json"
    assert.same({}, { package.scripts, package.dependencies })
    assert.equal("", installed:tool "grep -rlaP '\\A\\x7fELF' node_modules/fmap; find node_modules -name '*.gyp'")
    for _, name in ipairs { "fmap", "harfbuzz", "lua5.4", "fonts-ebgaramond", "libjs-codemirror" } do
      assert.matches("Copyright", installed:read("node_modules/fmap/licences/" .. name .. ".txt"))
    end
  end)

  it("reads and writes names that are not ASCII", function()
    folder:shell "mkdir 'Mes cartes ü'; mv tiny.lua 'Mes cartes ü/île 北.lua'; mv flat.lua 'Mes cartes ü'"
    assert.equal(
      "地図/é😀.json\n",
      folder:fmap("'Mes cartes ü/île 北.lua' --seed Ærø -o 地図/é😀.json").out
    )
    assert.equal("Ærø", folder:json("地図/é😀.json").recipe.seed)
  end)

  it("writes all of its files or none, through links and with their permissions", function()
    folder:tool "mkdir out; echo earlier >out/a.json; chmod 640 out/a.json"
    folder:tool "ln -s out/a.json link.json; ln -s /dev/full b.png"
    folder:refuses("tiny.lua --seed 1 -o link.json -o b.png", 1, "cannot write b.png: No space left on device")
    assert.equal("a.json\nearlier\n", folder:tool "ls -A out; cat out/a.json")
    folder:fmap "tiny.lua --seed 1 -o link.json"
    assert.equal("fmap-world", folder:json("out/a.json").format)
    assert.equal("640\n", folder:tool "stat -c %a out/a.json")
  end)

  it("finishes its files before Ctrl-C ends it", function()
    local waiting = [[mkfifo pipe.png; exec 3<>pipe.png
      "$FMAP" tiny.lua -q --seed 1 --size 8000x8000 -o a.json -o pipe.png & fmap=$!
      head -c 1 <&3 >/dev/null; kill -INT $fmap; exec 4<pipe.png 3<&-; cat <&4 >/dev/null; wait $fmap; echo $?; ls -A]]
    assert.equal("130\na.json\nflat.lua\npipe.png\ntiny.lua\n", folder:tool("bash -mc '" .. waiting .. "'"))
  end)

  it("draws again when a watched file is saved, and leaves no scratch folder", function()
    local watching = [[mkdir tmp; TMPDIR=$PWD/tmp "$FMAP" tiny.lua --seed 1 --watch -o a.json >said & fmap=$!
      await() { for try in $(seq 600); do [ "$(wc -l <said)" = "$1" ] && break; sleep 0.05; done; }
      await 1; sed -i 's/default = 300/default = 222/; s/"island"/"isle"/' tiny.lua
      await 2; kill $fmap; wait; ls tmp; cat said]]
    assert.equal("a.json\na.json\n", folder:tool(watching))
    assert.matches("242", folder:read "a.json")
  end)

  it("serves the editor, to its owner alone", function()
    local editor <close> = Editor.start(folder, "../tiny.lua")
    assert.equal(200, editor:status(editor.url .. "codemirror/lib/codemirror.js"))
    assert.equal(403, editor:status("-H 'Host: elsewhere.test' " .. editor.url))
    local map, picture = editor:map(editor:open { "narnia" })
    assert.equal("narnia", map.style)
    assert.matches("^\137PNG", picture)
  end)

  it("makes maps for JavaScript, with types", function()
    installed:write(
      "game.js",
      [[
import assert from "node:assert/strict";
import fs from "node:fs";
import { makeMap } from "fmap";

const recipe = { seed: 7, set: { towns: 9, title: "A\\B", subtitle: undefined }, formats: ["png"] };
const [{ world, files, warnings }, other] = await Promise.all([
  makeMap({ ...recipe, size: [320, 240] }),
  makeMap({ script: "narnia", set: { title: "\u{10FFFD}" }, size: [80, 60], formats: ["png"] }),
]);
assert.deepEqual([world.title, world.places?.[0].x !== undefined, warnings], ["A\\B", true, [] ]);
assert.deepEqual(Object.keys(files).sort(), ["map.json", "map.png"]);
assert.equal(Buffer.from(files["map.png"]).readUInt32BE(16), 320);
assert.match(other.warnings[0], /^no .*font has/);
assert.ok(!fs.existsSync("map.png") && world.subtitle !== "undefined");
await assert.rejects(makeMap({ seed: NaN }), /"seed" must be a number or text/);
await assert.rejects(makeMap({ set: { twons: 3 } }), /did you mean "towns"/);
await assert.rejects(makeMap({ script: "loop.lua", signal: AbortSignal.timeout(300) }), { name: "TimeoutError" });
// @ts-expect-error
await assert.rejects(makeMap({ sede: 1 }), /unknown key "sede"/);]]
    )
    installed:write("loop.lua", "while true do end")
    installed:tool "node game.js"
    local check = "'%s/node_modules/.bin/tsc' --checkJs --noEmit --strict --skipLibCheck --module nodenext "
      .. "--typeRoots '%s/node_modules/@types' --types node game.js"
    installed:tool(check:format(Folder.ROOT, Folder.ROOT))
  end)

  it("runs the manual's example", function()
    installed:write("example.js", docs.blocks("docs/javascript.md", "js")[1])
    assert.matches("^%u[^\n]+ [%d.]+ [%d.]+\n", installed:tool "node example.js && pngcheck -q map.png && rm map.png")
  end)

  it("turns Windows paths into the engine's and back", function()
    folder:tool(("node '%s/spec/builds/windows.mjs'"):format(Folder.ROOT))
  end)
end)
