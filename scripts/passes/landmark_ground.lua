-- Places what a description left open, and shapes the ground to it: coasts, ranges, hollows, knolls and valleys.
local fmap = require "fmap"

local USUAL_TOLERANCE = 20

local function entries_of(world)
  local kinds, list, described = require "lib.description.kinds", {}, world.description or {}
  for _, mark in ipairs(world.landmarks) do
    local entry = fmap.merged(mark, { is_fixed = true, is_fact = true, is_drawn = mark.x2 and mark.kind == "range" })
    entry.points = entry.is_drawn and require("fmap.line").new { mark.x, mark.y, mark.x2, mark.y2 } or nil
    list[#list + 1] = entry
  end
  for _, entry in ipairs(described.entries or {}) do
    list[#list + 1] = fmap.merged(entry)
  end
  for _, mark in ipairs(world.painted_marks or {}) do
    local entry =
      fmap.merged(mark, { is_painted = true, either_way = true, is_drawn = true, is_fixed = true, tolerance = 0 })
    entry.x, entry.y = require("lib.description.outlines").heart(world, entry)
    list[#list + 1] = fmap.merged(entry, { is_optional = true })
  end
  for _, entry in ipairs(list) do
    local kind = kinds.of(entry)
    entry.tolerance = entry.tolerance or described.tolerance or USUAL_TOLERANCE
    entry.id = entry.id or ("%ss-%.0fx%.0f"):format(entry.kind, entry.x * 100, entry.y * 100)
    if entry.kind == "range" or entry.kind == "peak" or entry.kind == "lake" then
      entry.size = entry.size or kind.size
    end
  end
  return list
end

return fmap.pass {
  name = "landmark_ground",
  needs = {
    "landmarks",
    "elevation",
    "description?",
    "painted_marks?",
    "coast_is_given?",
    "rainfall?",
    "terrain?",
    "terrains?",
    "page_margin?",
  },
  gives = { "elevation", "landmarks", "facts?", "description?", "painted_marks?" },
  run = function(world, _, random)
    if not (world.landmarks[1] or world.description or (world.painted_marks or {})[1]) then
      return { elevation = world.elevation, landmarks = {} }
    end
    local made = require "lib.description.shaping"(world, entries_of(world), random)
    local marks, facts = require "lib.description.results"(made)
    local used_up = { description = world.description and {}, painted_marks = world.painted_marks and {} }
    return fmap.merged(used_up, { elevation = made.elevation, landmarks = marks, facts = facts })
  end,
}
