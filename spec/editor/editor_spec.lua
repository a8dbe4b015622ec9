local play = require "spec.support.scenes"

local SCENES = "contract features labels history drafts tabs saving random settings fonts live exported"
local FURTHER = "brushes touch tiles refusals opening exporting code scene"

describe("the editor", function()
  play(it, SCENES, FURTHER)
end)
