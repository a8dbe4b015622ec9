-- Extends a preset with every form of entry in `passes`, and every way to declare a parameter.
local fmap, passes = require "fmap", require "passes"

local ports = fmap.feature { name = "places", kinds = { wharf = { look = { shape = "diamond", fill = "#fe00fe" } } } }

local home = fmap.pass {
  name = "home",
  gives = { "facts" },
  run = function(world)
    return {
      facts = {
        { kind = "city", name = "Varrowmere", x = world.width / 2, y = world.height / 2 },
        { kind = "ruin", name = "Smugglers' Stair", x = 660, y = 160, secret = true },
        { kind = "village", name = "Nettlecombe", x = 380, y = 170, given = false },
      },
    }
  end,
}

local function noting(name)
  return fmap.pass {
    name = name,
    needs = { "tithe?" },
    gives = { "tithe" },
    options = { words = name },
    run = function(world, options)
      return { tithe = (world.tithe and world.tithe .. ", " or "") .. options.words }
    end,
  }
end

local wharves = fmap.pass {
  name = "wharves",
  needs = { "places" },
  gives = { ports },
  run = function(world)
    return { places = { { kind = "wharf", name = "Tarry Steps", x = 590, y = 130 }, table.unpack(world.places) } }
  end,
}

return fmap.map {
  extends = "tolkien",
  params = {
    towns = { default = 5 },
    land = false,
    keepers = { default = 2, min = 1, max = 9, help = "at the old beacon" },
    motto = { default = "", optional = true },
  },
  passes = function(p)
    return {
      rivers = { lakes = 0 },
      roads = { prices = { forest = 9 } },
      farmland = false,
      sea_routes = noting "in place",
      { home, before = "landmarks" },
      { wharves, before = "clearings" },
      { noting "first", noting "second", after = "coastline" },
      { passes.beacons { keepers = p.keepers }, after = "roads" },
      noting "last" { words = p.motto or "no motto" },
    }
  end,
}
