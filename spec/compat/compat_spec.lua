-- Scripts, styles, tilesets and command lines that were written for a release keep working.
-- A release's cases/ are command lines, each with what must come of it (see case.lua).
local Folder = require "spec.support.folder"
local case = require "spec.compat.case"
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

    it("finds every public name that it had", function()
      local folder <close> = release:folder()
      local now = folder:shell(("cd '%s' && \"$FMAP\" spec/compat/surface.lua --trust"):format(Folder.ROOT))
      for name in folder:read("surface.txt"):gmatch "[^\n]+" do
        assert(("\n" .. now.out):find("\n" .. name .. "\n", 1, true), name .. " is gone\n" .. now.err)
      end
    end)
  end)
end
