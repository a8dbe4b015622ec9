-- Decides all that is new, and names it, on sheets that reach past the page.
local Bend = require "zoom.bend"
local Lens = require "zoom.lens"
local Tongues = require "zoom.tongues"
local find_sites = require "zoom.sites"
local find_streams = require "zoom.streams"
local fmap, line = require "fmap", require "fmap.line"
local forms = require("lib.wording").forms
local new_ids = require "lib.ids"
local worded = require "lib.worded"

local UNFIXED = { bridges = true, regions = true } -- their points are not things that stand on the ground
local LISTS = { place = "places", knoll = "regions", copse = "regions" }

local function fixed_spots(lens)
  local spots = {}
  for _, found in ipairs(lens.features) do
    if not (found.rings or found.points or UNFIXED[found.list]) then
      spots[#spots + 1] = line.new({ found.x, found.y }):move(lens.frame)
    end
  end
  return spots
end

-- A stream is called after the square that it rises in.
local function streams_on_page(streams, bend, tongues, random)
  local kept, risen, lens, new_id = {}, {}, tongues.lens, new_ids("rivers", random)
  for _, stream in ipairs(streams) do
    local square = ("%d %d"):format((stream.x + lens.x) // tongues.side, (stream.y + lens.y) // tongues.side)
    risen[square] = (risen[square] or random:fork(square):integer(1, #forms.stream)) + 1
    stream.pieces = bend:line(stream.points, true, 2.2)
    if stream.pieces[1] then
      stream.name = worded(forms.stream[risen[square] % #forms.stream + 1], tongues:word(stream))
      stream.id, kept[#kept + 1] = new_id(stream.key, select(2, lens:octave(1000, 3))), stream
    end
  end
  return kept
end

-- A zoom that is barely closer than its parent's has the same squares.
local function only_new(list, lens)
  local is_old, new = {}, {}
  for _, found in ipairs(lens.features) do
    is_old[tostring(found.feature.id)] = true
  end
  for _, item in ipairs(list) do
    new[#new + 1] = not is_old[item.id] and item or nil
  end
  return new
end

return fmap.pass {
  name = "plan",
  needs = { "zooming", "window" },
  gives = { "zooming" },
  options = {
    side = 108, -- at most, of a square that may hold one place, knoll or copse
    chances = { coastal = 0.9, frequented = 0.62, remote = 0.42 }, -- of a place; the second is by a town or a road
  },
  run = function(world, options, random)
    local lens = Lens.new(world)
    local spots, side, octave = fixed_spots(lens), lens:octave(options.side, 3)
    local bend, tongues = Bend.new(lens, spots, random:fork "bend"), Tongues.new(lens, side, random:fork(octave))
    local streams = find_streams(lens, spots, random:fork "streams")
    local sites = find_sites(lens, spots, streams, options, random:fork "sites")
    for _, site in ipairs(sites) do
      site.word, site.id = tongues:word(site), new_ids(LISTS[site.kind], random)(site.key)
      site.x, site.y = bend:point(site.x, site.y)
    end
    local plan = { lens = lens, bend = bend, side = side, sites = only_new(sites, lens) }
    plan.streams = only_new(streams_on_page(streams, bend, tongues, random), lens)
    return { zooming = fmap.merged(world.zooming, plan) }
  end,
}
