-- Checks that each name which the user gave is drawn, on the thing that it names. It shares no code with the engine.
local given = {}

-- How far a label's nearest letter may be from its feature. A range's lies at its foot, and a sea has no outline.
local REACH = { places = 48, sea = 110, bay = 50, range = 50, hills = 50, peak = 26 }
local USUAL_REACH, CAPITAL_REACH = 22, 70

local function distance_to_segment(x, y, a, b)
  local dx, dy = b[1] - a[1], b[2] - a[2]
  local t = math.max(0, math.min(1, ((x - a[1]) * dx + (y - a[2]) * dy) / (dx * dx + dy * dy + 1e-30)))
  return math.sqrt((a[1] + t * dx - x) ^ 2 + (a[2] + t * dy - y) ^ 2)
end

local function distance_to(feature, x, y)
  local outlines = feature.points and { feature.points } or feature.rings or { { { feature.x, feature.y } } }
  local least, inside = math.huge, false
  for _, outline in ipairs(outlines) do
    for index, b in ipairs(outline) do
      local a = outline[index - 1] or b
      least = math.min(least, distance_to_segment(x, y, a, b))
      if (a[2] > y) ~= (b[2] > y) and x < a[1] + (b[1] - a[1]) * (y - a[2]) / (b[2] - a[2]) then
        inside = not inside
      end
    end
  end
  return inside and not feature.points and 0 or least
end

local function gap_between(feature, label)
  local least = math.huge
  for _, g in ipairs(label.glyphs) do
    least = math.min(least, distance_to(feature, (g[1] + g[5]) / 2, (g[2] + g[6]) / 2))
  end
  return least
end

-- Capitals are compared by their unaccented letters, which is all that Lua can do.
local function folded(text)
  return (text:gsub("[\128-\255]", ""):upper())
end

-- What is wrong, and how many given names there are.
function given.broken(world, report)
  local problems, count, labels = {}, 0, {}
  for _, label in ipairs(report.labels) do
    labels[folded(label.text)] = labels[folded(label.text)] or {}
    table.insert(labels[folded(label.text)], label)
  end
  for _, list in ipairs { "places", "realms", "regions", "lakes", "rivers", "roads", "journeys" } do
    for _, feature in ipairs(world[list] or {}) do
      if feature.given then
        local gap = math.huge
        for _, label in ipairs(labels[folded(feature.name)] or {}) do
          gap = math.min(gap, gap_between(feature, label))
        end
        count = count + 1
        if gap > (feature.capital == true and CAPITAL_REACH or REACH[list] or REACH[feature.kind] or USUAL_REACH) then
          problems[#problems + 1] = ('"%s" of the %s is %.0f from its label'):format(feature.name, list, gap)
        end
      end
    end
  end
  return problems, count
end

return given
