-- A spec for each of some scenes of spec/editor, which are played in Chromium.
local Folder = require "spec.support.folder"

-- Each scene is played on the server or the site. SCENES=all plays the `further` ones too, so that most are on both.
return function(it, names, further, environment)
  if os.getenv "SCENES" == "all" then
    names = names .. " " .. further
  end
  -- The sanitised build is too slow to drive a browser with.
  for scene in (Folder.SANITISED and "" or names):gmatch "%a+" do
    it("plays the scene " .. scene, function()
      local folder <close> = Folder.new()
      folder:add_tiny_map()
      local command = "%s timeout 600 node %s/spec/editor/scenes.mjs %s"
      local result = folder:shell(command:format(environment or "", Folder.ROOT, scene))
      assert(result.status == 0, result.err)
    end)
  end
end
