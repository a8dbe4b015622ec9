-- The names on an atlas's pages, each with its kind and the squares in which it lies.
local fmap = require "fmap"
local holds = require "lib.holds"
local sort_key = require "atlas.sort_key"
local squares = require "atlas.squares"
local wording = require "lib.wording"

local Index = {}
Index.__index = Index

local STEP = 3 -- between the spots of a line that are tried

---@return table
function Index.new()
  return setmetatable({ entries = {} }, Index)
end

local function middle_of(label)
  local left, top, right, bottom = label.boxes[(#label.boxes + 1) // 2]:bounds()
  return { (left + right) / 2, (top + bottom) / 2 }
end

-- A name may stand beside its feature, in another square. This is the feature's own spot that is nearest to it.
local function spot_of(found, near, is_shown)
  local lines = found.rings or { found.points }
  if holds(found, { x = near[1], y = near[2] }) then
    return near
  elseif not lines[1] and is_shown(found.x, found.y, 0) then
    return { found.x, found.y }
  end
  local best, least = near, math.huge
  for _, outline in ipairs(lines) do
    for _, x, y in outline:resample(STEP):each() do
      local away = (x - near[1]) ^ 2 + (y - near[2]) ^ 2
      if away < least and is_shown(x, y) then
        best, least = { x, y }, away
      end
    end
  end
  return best
end

local function is_subject(page, feature)
  return page.realm ~= nil and page.realm.id == feature.id
end

function Index:add(found, page, square)
  local name, kind = found.feature.name:gsub("%s+", " "), wording.say((found.about.kind:gsub("_", " ")))
  local key = table.concat({ sort_key(name), name, kind }, "\1")
  local entry = self.entries[key] or { name = name, kind = kind, key = key, references = {}, has = {} }
  local words, is_own_page = ("%d %s"):format(page.number, square), is_subject(page, found.feature)
  if not entry.has[words] then
    table.insert(entry.references, is_own_page and 1 or #entry.references + 1, { words = words, is_own = is_own_page })
  end
  self.entries[key], entry.has[words] = entry, true
end

---Takes the names that were drawn on a page.
---@param page table
---@param world World
---@param layout Layout
function Index:add_page(page, world, layout)
  local function is_shown(x, y, margin)
    return math.min(x, y, world.width - x, world.height - y) >= (margin or layout.margin)
  end
  local labels = {}
  for _, label in ipairs(layout.labels) do
    if label.id and label.boxes[1] then
      labels[label.id] = label
    end
  end
  for _, found in ipairs(fmap.features(world)) do
    local feature = found.feature
    local label = labels[feature.id]
    if feature.name and (label or is_subject(page, feature)) then -- which the title names
      local near = label and middle_of(label) or { world.width / 2, world.height / 2 }
      self:add(found, page, squares.at(world, layout, spot_of(found, near, is_shown)))
    end
  end
end

---@return { name: string, kind: string, key: string, references: { words: string, is_own: boolean }[] }[]
function Index:sorted()
  local entries = {}
  for _, entry in pairs(self.entries) do -- a script's `pairs` goes by the order of the keys
    entries[#entries + 1] = entry
  end
  return entries
end

return Index
