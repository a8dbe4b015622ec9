-- What users saved with a release opens whole.
local Editor = require "spec.support.editor"
local Folder = require "spec.support.folder"
local assert_kept = require "spec.compat.kept"
local found = require "spec.support.found"
local releases = require "spec.compat.releases"

local FEATURES = "land lakes rivers places roads canals bridges realms regions provinces peoples sea_routes journeys"

-- The file has a river's elevations and widths in its points, and Lua has them beside it.
local function split_points(river)
  river.levels, river.widths = {}, {}
  for index, point in ipairs(river.points) do
    river.points[index], river.levels[index], river.widths[index] = { point[1], point[2] }, point[3], point[4]
  end
end

-- A place that an edit deleted, and all the other edits.
local function deletion_in(edited)
  local places, others, place = found.by(edited.before.places, "id"), {}, nil
  for _, edit in ipairs(edited.edits) do
    if edit.deleted and places[edit.id] and not place then
      place = places[edit.id]
    else
      others[#others + 1] = edit
    end
  end
  return assert(place, "no edit deletes a place"), others
end

for _, release in ipairs(releases) do
  describe("a world saved by release " .. release.name, function()
    for _, name in ipairs(release:list(".", "%.json$")) do
      it("is whole when saved again, and as an exporter sees it: " .. name, function()
        local folder <close> = release:folder()
        folder:fmap(("%s -o again/%s -o seen.facts"):format(name, name))
        local old, seen = folder:json(name), folder:json "seen.facts"
        old.version, old.recipe.fmap = nil, nil
        assert_kept(old, folder:json("again/" .. name), name)
        for _, river in ipairs(old.rivers) do
          split_points(river)
        end
        for list in FEATURES:gmatch "%S+" do
          if old[list] then
            assert.equal(#old[list], #seen[list], list)
            assert_kept(old[list], seen[list], "world." .. list)
          end
        end
      end)

      if release:read(name):find '"edited":' then
        it("can have its edits taken back: " .. name, function()
          local folder <close> = Folder.new()
          folder:write("work/" .. name, release:read(name))
          local editor <close> = Editor.start(folder)
          local doc, edited = editor:open { name }, folder:json("work/" .. name).edited
          assert.same(edited.edits, doc.edits)

          local function saved_with(edits)
            doc.name, doc.edits = "fewer", edits
            editor:get("save", { doc = doc, overwrite = true })
            return folder:json "work/fewer.json"
          end

          local undone, others = deletion_in(edited)
          local places = found.by(saved_with(others).places, "id")
          assert.equal(undone.name, places[undone.id].name)
          for _, place in ipairs(folder:json("work/" .. name).places) do
            assert_kept({ name = place.name, x = place.x, y = place.y }, places[place.id], place.id)
          end

          local bare = saved_with {}
          for key, value in pairs(edited.before) do
            assert_kept(value, bare[key] or false, key)
            assert.equal(#(value or {}), #(bare[key] or {}), key)
          end
        end)
      end
    end
  end)
end

describe("a world from a newer format version", function()
  it("asks for a newer fmap, and is left as it was", function()
    local folder <close> = Folder.new()
    local text = '{ "format": "fmap-world", "version": 99, "all else": "may have changed" }'
    folder:write("a.json", text)
    folder:refuses("a.json -o a.json", 1, "a.json: this world is in format version 99: it needs a newer fmap")
    assert.equal(text, folder:read "a.json")
  end)
end)
