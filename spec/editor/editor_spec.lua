local Folder = require "spec.support.folder"

local SCENES = [[contract brushes features labels touch tiles refusals history drafts saving random
  settings opening exporting code live scene exported]]

describe("the editor", function()
  local folder
  before_each(function()
    folder = Folder.new()
    folder:add_tiny_map()
  end)
  after_each(function()
    folder:remove()
  end)

  -- The sanitised build is too slow to drive a browser with.
  for scene in (Folder.SANITISED and "" or SCENES):gmatch "%a+" do
    it("plays the scene " .. scene, function()
      local result = folder:shell(("timeout 600 node %s/spec/editor/scenes.mjs %s"):format(Folder.ROOT, scene))
      assert(result.status == 0, result.err)
    end)
  end
end)
