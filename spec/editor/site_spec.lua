local Folder = require "spec.support.folder"
local play = require "spec.support.scenes"

local SCENES = [[arriving links returning offline runaway
  contract brushes features labels touch tiles refusals history settings opening exporting code scene]]

describe("the static site", function()
  play(it, SCENES, ("FMAP_SITE='%s/build/web'"):format(Folder.ROOT))
end)
