-- What the editor and the site of a release kept, or handed out, is still the same document.
-- In a release's editor/, link.json and draft.json are what link.txt and the draft in state/ stood for.
local Editor = require "spec.support.editor"
local Folder = require "spec.support.folder"
local assert_kept = require "spec.compat.kept"
local dkjson = require "dkjson"
local found = require "spec.support.found"
local releases = require "spec.compat.releases"

-- Drafts are filed by the command line and the working folder, and only the root is the same on every machine.
local DRAFTED = { arguments = "tolkien --set towns=4", inside = "/" }

local function page_reads(folder, subject, address)
  return (dkjson.decode(folder:tool(("node '%s/spec/compat/page.mjs' %s '%s'"):format(Folder.ROOT, subject, address))))
end

local function assert_drawn(editor, doc)
  local map = editor:map(doc)
  local features, zoom = found.by(map.features, "id"), doc.zooms[#doc.zooms]
  assert.equal(zoom.set.title, map.title)
  for _, edit in ipairs(doc.edits) do
    assert.equal(edit.name, edit.name and features[edit.id].name)
  end
  for _, edit in ipairs(zoom.edits) do
    assert.equal(edit.secret, features[edit.id].secret)
  end
end

for _, release in ipairs(releases) do
  describe("the editor", function()
    it("opens on a world of release " .. release.name, function()
      local folder <close>, name = Folder.new(), release:list(".", "%.json$")[1]
      folder:write("work/" .. name, release:read(name))
      local editor <close> = Editor.start(folder, name)
      assert.matches("^<!doctype html>", folder:tool("curl -sf --noproxy '*' " .. editor.url):lower())
      assert.equal(name, editor:get("start", { tab = "a" }).first.source)
    end)

    if release:read "editor/link.txt" then
      it("reads a link of release " .. release.name, function()
        local folder <close> = release:folder()
        local link = page_reads(folder, "link", folder:read("editor/link.txt"):match "%S+")
        assert_kept(folder:json "editor/link.json", link, "link")
        assert.same({}, link.unknown)
      end)

      it("restores a draft of release " .. release.name .. ", with its steps, and draws it", function()
        local folder <close> = release:folder()
        folder:tool "mv editor/state ."
        local editor <close> = Editor.start(folder, DRAFTED.arguments, DRAFTED.inside)
        local draft = page_reads(folder, "draft", editor.url)
        assert_kept(folder:json "editor/draft.json", draft, "draft")
        assert_drawn(editor, draft.docs[draft.at + 1])
      end)
    end
  end)
end
