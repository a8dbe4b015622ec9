-- Programs that were written for a release's npm package keep working. Each asserts what it relies on.
local npm = require "spec.support.npm"
local releases = require "spec.compat.releases"

for _, release in ipairs(releases) do
  for _, name in ipairs(release:list(".", "%.mjs$")) do
    describe("a program written for release " .. release.name, function()
      it("runs: node " .. name, function()
        local folder <close> = npm.install()
        folder:tool(("cp -r '%s/.' . && node %s"):format(release.path, name))
      end)
    end)
  end
end
