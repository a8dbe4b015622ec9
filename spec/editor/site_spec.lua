local Folder = require "spec.support.folder"
local play = require "spec.support.scenes"

local SCENES =
  "arriving links returning offline runaway contract brushes touch tiles refusals opening exporting code scene"
local FURTHER = "features labels history settings fonts"

describe("the static site", function()
  play(it, SCENES, FURTHER, ("FMAP_SITE='%s/build/web'"):format(Folder.ROOT))
end)
