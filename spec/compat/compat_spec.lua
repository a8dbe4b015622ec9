-- Scripts, styles, tilesets and command lines that were written for a release keep working.
-- A release's cases/ are command lines, each with what must come of it (see case.lua).
local Folder = require "spec.support.folder"
local case = require "spec.compat.case"
local contents = require "spec.compat.contents"
local expect = require "spec.compat.expect"
local releases = require "spec.compat.releases"

for _, release in ipairs(releases) do
  describe("what was made with release " .. release.name, function()
    -- The cases of one file share a folder, and a later one may read what an earlier one wrote.
    for _, file in ipairs(release:list("cases", "%.lua$")) do
      describe("(" .. file .. ")", function()
        local folder
        setup(function()
          folder = release:folder()
        end)
        teardown(function()
          folder:remove()
        end)

        for _, given in ipairs(dofile(release.path .. "/cases/" .. file)) do
          it("runs: fmap " .. given[1], function()
            case.check(given, case.run(given, folder), folder)
          end)
        end
      end)
    end

    it("has a case for each line of commands.txt", function()
      local commands = {}
      for command in io.lines(release.path .. "/commands.txt") do
        commands[#commands + 1] = { command }
      end
      expect.check(commands, dofile(release.path .. "/cases/commands.lua"), "cases/commands.lua")
    end)

    it("is drawn again by --watch when its style is saved", function()
      local folder <close> = release:folder()
      folder:shell [[drawn() { for try in $(seq 600); do grep -qs "$1" a.svg && break; sleep 0.1; done; }
        "$FMAP" hexes.json --style versts.lua --watch -o a.svg > log & watcher=$!
        drawn Versts; sed -i s/Versts/Furlongs/ versts.lua; drawn Furlongs; kill $watcher; wait]]
      expect.check({ "Furlongs" }, contents(folder, "a.svg").texts, "a.svg")
    end)

    it("opens in the editor", function()
      local folder <close> = release:folder()
      local result = folder:shell [["$FMAP" edit edited.json --no-browser --port 0 --max-seconds 60 > url & server=$!
        for try in $(seq 200); do [ -s url ] && break; sleep 0.05; done
        cat url; curl -sf --noproxy '*' "$(cat url)"; kill $server; wait]]
      assert.matches("^http://127%.0%.0%.1:%d+/%S+\n<!doctype html>", result.out:lower())
    end)

    it("finds every public name that it had", function()
      local folder <close> = release:folder()
      local now = folder:shell(("cd '%s' && \"$FMAP\" spec/compat/surface.lua --trust"):format(Folder.ROOT))
      for name in folder:read("surface.txt"):gmatch "[^\n]+" do
        assert(("\n" .. now.out):find("\n" .. name .. "\n", 1, true), name .. " is gone\n" .. now.err)
      end
    end)
  end)
end
