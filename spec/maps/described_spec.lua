local Folder = require "spec.support.folder"
local descriptions = require "spec.support.descriptions"
local rules = require "spec.support.rules"

local SCRIPTS = { "tolkien", "narnia", "mistborn", "hex_wfc", "polygon_island" }
local FIRST = tonumber(os.getenv "FIRST_SEED" or "") or 1

describe("a random description that can hold", function()
  for seed = FIRST, FIRST + (tonumber(os.getenv "SEEDS" or "") or #SCRIPTS) - 1 do
    local script = SCRIPTS[(seed - 1) % #SCRIPTS + 1]
    it(("comes out as stated in %s, on seed %d"):format(script, seed), function()
      local folder <close> = Folder.new()
      local list = descriptions.random(seed)
      folder:write("a.lua", descriptions.as_lua(list))
      folder:fmap(
        ("%s --seed %d --set landmarks=a.lua --size 400x300 -o w.json -o a.png --report r.json"):format(script, seed)
      )
      local world, report = folder:json "w.json", folder:json "r.json"
      assert.same(
        { {}, {}, {} },
        { descriptions.unmet(list, world, report), rules.broken(world, report), report.warnings }
      )
    end)
  end
end)
