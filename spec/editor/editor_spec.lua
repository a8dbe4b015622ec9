local Folder = require "spec.support.folder"

describe("the editor", function()
  local folder
  before_each(function()
    folder = Folder.new()
    folder:add_tiny_map()
  end)
  after_each(function()
    folder:remove()
  end)

  -- The sanitised build is too slow to drive a browser with; the spec below runs its server.
  for scene in (Folder.SANITISED and "" or "map names facts tiles terrain scene live exported"):gmatch "%a+" do
    it("plays the scene " .. scene, function()
      local result = folder:shell(("timeout 150 node %s/spec/editor/scenes.mjs %s"):format(Folder.ROOT, scene))
      assert(result.status == 0, result.err)
    end)
  end
end)
