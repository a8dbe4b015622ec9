-- Makes the fields agree with the shores as they came out, and cuts a valley for each river that was drawn.
local Shores = require "retouch.shores"
local Window = require "retouch.window"
local biomes = require "retouch.biomes"
local lists = require "retouch.lists"

local FLOOR, VALLEY = 0.2, 13 -- the highest that a valley's floor lies, and its reach
local SHALLOW = 0.003

local function match_shores(changes, world, job)
  local shores, before = Shores.of(world), Shores.of(job.base)
  local painted = world._dry or before:dry()
  local old_lakes = job.keep("old lakes", function()
    return before:ashore() - before:dry()
  end)
  local unmatched = (shores:dry() - painted):abs():max(old_lakes:above(shores:ashore()))
  for _, ring in ipairs(unmatched:contours(0.5)) do
    local window = Window.new(world.page, { ring:bounds() }, 0)
    local differs, dry, ashore = window:read(unmatched), window:read(shores:dry()), window:read(shores:ashore())
    local sea = differs * (1 - ashore)
    biomes.lay(window, changes, world, "sea", sea)
    biomes.lay(window, changes, world, "lake", differs * (ashore - dry))
    biomes.lay(window, changes, world, "grass", differs * dry)
    window:change(changes, world, "elevation", function(elevation)
      return elevation:mix(elevation:min(-SHALLOW), sea):mix(elevation:max(SHALLOW), differs * ashore)
    end)
  end
end

local function level_lake(changes, world, lake)
  local window = Window.new(world.page, lists.box(lake.rings[1]), 2)
  window:change(changes, world, "elevation", function(elevation)
    return elevation:mix(lake.level or SHALLOW, window:filled(lake.rings))
  end)
end

local function cut_valley(changes, world, course)
  local window = Window.new(world.page, lists.box(course), VALLEY)
  window:change(changes, world, "elevation", function(elevation)
    return elevation:mix(elevation:min(FLOOR), window:distance_to(course):step(VALLEY, 3))
  end)
end

return {
  needs = {
    "land",
    "lakes",
    "_dry",
    "_courses",
    "elevation",
    "biome",
    "wild_biome",
    "biomes",
    "forest",
    "wild_forest",
  },
  run = function(world, _, job)
    local changes = {}
    for _, course in ipairs(world._courses or {}) do
      if select(3, (world.elevation or world.page):along(course)) > FLOOR then
        cut_valley(changes, world, course)
      end
    end
    if world.land ~= job.base.land or world.lakes ~= job.base.lakes or world._dry then
      match_shores(changes, world, job)
      local olds = lists.by_id(job.base.lakes)
      for _, lake in ipairs(world.lakes) do
        if not olds[lake.id] or olds[lake.id].level ~= lake.level then
          level_lake(changes, world, lake)
        end
      end
    end
    return changes
  end,
}
