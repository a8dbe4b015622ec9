-- Stands each ornament and creature at its own place, or where `world.placed_ornaments` says, and records it.
-- All find their own places as if none had been moved, so that moving one disturbs no other.
local fmap, line, noise, raster = require "fmap", require "fmap.line", require "fmap.noise", require "fmap.raster"
local on_page = require "lib.on_page"
local survey = require "lib.survey"

local movable = {}

local RIM = 5 -- of a box, which is bare, so that two may overlap there
local GIVING_WAY = 190 -- the farthest that one steps aside

---@class Movable
---@field ornament string its name in an edit
---@field title string its name in the editor
---@field width number with `height`, at a scale of 1
---@field height number
---@field air number what it claims round itself
---@field is_round boolean? it fills only the ellipse within its box

---@param frame { x: number, y: number, scale: number }
---@param width number
---@param height number
---@return Line
function movable.box(frame, width, height)
  width, height = width * frame.scale, height * frame.scale
  return line.box(frame.x - width / 2, frame.y - height / 2, width, height)
end

---@param thing Movable
---@param frame { x: number, y: number, scale: number }
---@return Line
function movable.outline(thing, frame)
  if thing.is_round then
    return line.ellipse(frame.x, frame.y, thing.width * frame.scale / 2, thing.height * frame.scale / 2)
  end
  return movable.box(frame, thing.width, thing.height)
end

---What the user did to an ornament, if anything.
---@param map Map
---@param ornament string
---@return { x: number?, y: number?, deleted: boolean? }?
function movable.edit_of(map, ornament)
  local edits, last = map.world.placed_ornaments, nil
  for _, edit in ipairs(type(edits) == "table" and edits or {}) do
    if
      type(edit) == "table"
      and edit.ornament == ornament
      and (edit.deleted or math.type(edit.x) and math.type(edit.y))
    then
      last = edit
    end
  end
  return last
end

-- `vacated` is the room that ornaments have left, `gained` what they took instead, and `moved` all that they now cover.
local function changes_of(map)
  local kept, page = map.layout.kept, map.world.page
  kept.moves = kept.moves or { vacated = page:copy(), gained = page:copy(), moved = page:copy() }
  return kept.moves
end

---What would be taken if no ornament had been moved.
---@param map Map
---@return Grid
function movable.taken_at_home(map)
  local changes = map.layout.kept.moves
  return changes and (map.layout.taken - changes.gained):max(changes.vacated) or map.layout.taken
end

---Keeps names and other ornaments off some room, but not peaks and trees.
---@param map Map
---@param outline Line
---@param air number
function movable.vacate(map, outline, air)
  changes_of(map).vacated:fill(outline, map.layout.BARRED):stamp(outline, air, map.layout.BARRED)
end

local function clear_of_moved(map, thing, home)
  local changes, layout = map.layout.kept.moves, map.layout
  local search = { length = thing.width * home.scale, height = thing.height * home.scale }
  local body =
    { length = math.max(search.length - 2 * RIM, 1), height = math.max(search.height - 2 * RIM, 1), tries = 1 }
  if not changes or raster.fit(fmap.merged(body, { costs = { changes.moved }, around = { home.x, home.y } })) then
    return home
  end
  local away = map.world.page:distance_to { home.x, home.y }
  search.around = noise.scatter { within = away:below(GIVING_WAY), first = -away, gap = 3, step = 4 }
  local bars = survey.inset(map.world):below(layout.margin) * layout.BARRED + layout.taken
  local shore = survey.shore(map.world)
  local other_ground = (shore * shore:at(home.x, home.y)):below(0) * 400
  search.costs, search.tries, search.patience = { bars, changes.moved, other_ground }, #search.around, 100
  local strip = #search.around > 0 and raster.fit(search)
  if not strip then
    return home
  end
  local x, y = strip:at(strip:length() / 2)
  return { x = x, y = y, scale = home.scale }
end

local function frame_for(map, thing, home)
  local edit = movable.edit_of(map, thing.ornament)
  if not edit then
    return clear_of_moved(map, thing, home)
  elseif not edit.deleted then
    local shift = on_page(map, movable.outline(thing, fmap.merged(home, { x = edit.x, y = edit.y })):bounds())
    return { x = edit.x + shift.x, y = edit.y + shift.y, scale = home.scale }
  end
end

---Claims an ornament's room. One that the user has not touched gives way to any greater one that was moved on to it.
---@param map Map
---@param thing Movable
---@param home { x: number, y: number, scale: number } its own place
---@return { x: number, y: number, scale: number }? frame `home` itself if it stays there, or nil if it is removed
function movable.stand(map, thing, home)
  local layout, frame = map.layout, frame_for(map, thing, home)
  if frame ~= home then
    movable.vacate(map, movable.outline(thing, home), thing.air)
  end
  if not frame then
    return nil
  end
  local outline, before = movable.outline(thing, frame), frame ~= home and layout.taken:copy()
  layout:claim_area(outline, thing.air)
  if before then
    local changes = changes_of(map)
    changes.gained = changes.gained + layout.taken - before
    changes.moved:fill(outline, layout.BARRED):stamp(outline, RIM, 0)
  end
  table.insert(layout.ornaments, { ornament = thing.ornament, title = thing.title, box = { outline:bounds() } })
  return frame
end

return movable
