-- The ground as one round of placing sees it, on a coarse grid, and the room that is left on it.
local grid, line = require "fmap.grid", require "fmap.line"
local kinds = require "lib.description.kinds"
local margins = require "lib.margins"
local outlines = require "lib.description.outlines"
local rules = require "lib.description.rules"
local shapes = require "lib.shapes"

---@class Site
---@field world World
---@field xs Grid
---@field ys Grid
---@field inland Grid the distance from the coast, negative at sea
---@field stated_land Grid? the same, for the coasts that the user gave
---@field is_given boolean? all of the coast is the user's
---@field inside Grid the distance from the margin
---@field elevation Grid
---@field mainland Grid a mask
---@field islets Grid another, of the small lands that lie wholly on the page
---@field room table<string, Grid> by group, the distance from the nearest of what is placed
---@field depths table<Entry, Grid>
local Site = {}
Site.__index = Site

local CELL, LEAST_MAINLAND = 5, 26000

---The entries of one group keep apart.
---@param entry Entry
---@return "sea"|"realm"|"ground"|"place"
function Site.group_of(entry)
  local kind = kinds.of(entry)
  if kind.ground == "sea" or entry.kind == "island" then
    return "sea"
  elseif entry.kind == "realm" or entry.kind == "land" then
    return "realm"
  end
  return kind.size == 0 and kind.form == "point" and "place" or "ground"
end

---@param world World
---@param coast Coast
---@return Site
function Site.new(world, coast)
  local layout = grid.new { like = world.page, cell = CELL }
  local self = { world = world, is_given = coast.is_given, depths = {}, room = {} }
  self.xs, self.ys = layout:coordinates()
  self.inland, self.stated_land = coast.inland:resample { like = layout }, coast.stated_land
  self.inside, self.elevation =
    margins.depth(world):resample { like = layout }, world.elevation:resample { like = layout }
  self.mainland = shapes.without_specks(self.inland:above(0), LEAST_MAINLAND)
  local numbers, parts = (self.inland:above(0) - self.mainland):components()
  for index, part in ipairs(parts) do
    parts[index] = math.min(part.left, part.top, world.width - part.right, world.height - part.bottom) > 20 and 1 or 0
  end
  self.islets = numbers:lookup(parts, 0)
  for _, group in ipairs { "sea", "island", "realm", "ground", "place" } do
    self.room[group] = layout + 1000
  end
  return setmetatable(self, Site)
end

---A field's values at some positions.
---@param field Grid
---@param xs Grid
---@param ys Grid
---@return Grid
function Site:read(field, xs, ys)
  if xs == self.xs then
    return field:resample { like = xs }
  end
  local own_xs, own_ys = xs:coordinates()
  return field:warp(xs - own_xs, ys - own_ys)
end

---How deep each spot lies in an entry that has a position: negative outside it.
---@param entry Entry
---@return Grid
function Site:depth_of(entry)
  if entry.rings then
    self.depths[entry] = self.depths[entry] or outlines.depth(self.world, { entry }, self.xs)
    return self.depths[entry]
  end
  local radius = kinds.of(entry).form == "route" and 0 or rules.radius(entry)
  return radius - self.xs:distance_to(entry.points or { entry.x, entry.y })
end

---Takes the room of some entries that have positions.
---@param entries Entry[]
function Site:claim(entries)
  local spots = {}
  for _, entry in ipairs(entries) do
    local group = Site.group_of(entry)
    if group == "place" and not (entry.points or entry.rings) then
      spots[#spots + 1] = line.new { entry.x, entry.y }
    elseif entry.kind ~= "journey" and not (entry.kind == "land" and entry.is_drawn) then
      self.room[group] = self.room[group]:min(-self:depth_of(entry))
      if entry.kind == "island" and not (entry.rings and math.abs(entry.rings[1]:area()) > LEAST_MAINLAND) then
        self.room.island = self.room.island:min(-self:depth_of(entry))
      end
    end
  end
  self.room.place = spots[1] and self.room.place:min(self.xs:distance_to(spots)) or self.room.place
end

return Site
