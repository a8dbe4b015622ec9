-- Stops for a description that cannot hold, naming the statements that clash and by how much.
local fmap = require "fmap"
local kinds = require "lib.description.kinds"
local landmarks = require "lib.landmarks"
local placing = require "lib.description.placing"
local private = require "fmap.private"

local clash = {}

local FORGIVEN, MOST_STATEMENTS = 2.5, 10

local function title_of(entry)
  return ('"%s"%s'):format(entry.name or entry.kind, entry.line and (" (line %d)"):format(entry.line) or "")
end

---A length in the world's own unit.
---@param world World
---@param units number
---@return string
function clash.in_words(world, units)
  local length = units * private.per_map_unit(world.scale)
  return ("%s %s"):format((length < 10 and "%.2g" or "%.0f"):format(length), world.scale.unit)
end

-- A rule, and all that bears on those of its entries that were free to move; and all their misses.
local function statements(worst, rules)
  local lines, seen, queue, total = {}, {}, { worst.entry, worst.other }, 0
  local function add(key, entry, words)
    total = total + (key.measure and placing.miss(key) or 0)
    lines[#lines + 1] = not seen[key] and ("%s is %s"):format(title_of(entry), words) or nil
    seen[key] = true
  end
  add(worst, worst.entry, worst.words)
  for _, entry in ipairs(queue) do
    if entry.is_fixed and rules[entry] then
      add(entry, entry, entry.is_drawn and "where its points are" or ("at %g, %g"):format(entry.x, entry.y))
    end
    for _, rule in ipairs(entry.is_fixed and {} or rules[entry]) do
      if not seen[rule] then
        queue[#queue + 1] = rule.other and (rule.entry == entry and rule.other or rule.entry)
        add(rule, rule.entry, rule.words)
      end
    end
  end
  return table.concat(lines, "; ", 1, math.min(#lines, MOST_STATEMENTS)), total
end

---The rule of an entry's own that is missed by most, if any is, and by how much.
---@param entry Entry
---@param rules table<Entry, Rule[]>
---@return Rule?
---@return number
function clash.worst(entry, rules)
  local worst, most = nil, FORGIVEN
  for _, rule in ipairs(rules[entry]) do
    local miss = placing.miss(rule)
    if miss > most then
      worst, most = rule, miss
    end
  end
  return worst, most
end

---@param world World
---@param worst Rule
---@param rules table<Entry, Rule[]>
---@param entries Entry[]
function clash.stop(world, worst, rules, entries)
  local entry, lines, miss = worst.entry, statements(worst, rules)
  local amount = ("%s (%.0f map units)"):format(clash.in_words(world, miss), miss)
  if worst.is_footing and entry.is_fixed then
    local whose = ""
    for _, sea in ipairs(entries) do
      whose = sea.is_drawn
          and kinds.of(sea).ground == "sea"
          and sea.rings[1]:contains(entry.x, entry.y)
          and " " .. title_of(sea)
        or whose
    end
    landmarks.reject(entry, ("at %g, %g is in the sea%s, by %s"):format(entry.x, entry.y, whose, amount))
  end
  local message = ("these cannot all hold, and miss by %s: %s"):format(amount, lines)
  if entry.file then
    fmap.reject(entry.file, entry.line, message)
  end
  error(message)
end

return clash
