local play = require "spec.support.scenes"

local SCENES = [[contract brushes features labels touch tiles refusals history drafts saving random
  settings opening exporting code live scene exported]]

describe("the editor", function()
  play(it, SCENES)
end)
