-- Deals the names of the user's list to the features that they suit.
local fmap, private = require "fmap", require "fmap.private"
local kind_words = require "data.kind_words"

local dealing = {}

local MOST_RIVERS, SHORTEST_RIVER = 6, 120 -- for names of no kind: each is drawn, and more would crowd the map

---@class Card
---@field name string
---@field kind string? nil if anything may take it
---@field is_guess boolean? the kind comes from the wording, so a town may still take it

local function known_words(world)
  local known = {}
  for kind, words in pairs(kind_words.synonyms) do
    for word in words:gmatch "%S+" do
      known[word] = kind
    end
  end
  for kind in pairs(private.kinds(world)) do
    known[kind] = kind
  end
  return known
end

local function stated_kind(known, stated)
  local word = stated.kind:lower():gsub("[%s-]", "")
  local kind = known[stated.kind] or known[word] or known[word:gsub("s$", "")]
  if not kind then
    fmap.reject(stated.file, stated.line, fmap.unknown(known, stated.kind:lower(), "kind"))
  end
  return kind
end

local function worded_kind(name)
  local words = name:lower():gsub("^the ", "")
  for _, form in ipairs(kind_words.forms) do
    for index = 2, #form do
      if words:find(form[index]) then
        return form[1]
      end
    end
  end
end

local function card_of(name, stated, known)
  if stated and stated.kind ~= "" then
    return { name = name, kind = stated_kind(known, stated) }
  end
  local guess = worded_kind(name)
  return { name = name, kind = guess or stated and "place", is_guess = guess ~= nil }
end

---The user's names in order, each once for each kind that it is for.
---@param world World
---@return Card[]
function dealing.cards(world)
  local cards, seen, known = {}, {}, world.given_names and known_words(world)
  for _, name in ipairs(world.given_names or {}) do
    for _, stated in ipairs(not seen[name] and ((world.given_kinds or {})[name] or { false }) or {}) do
      local card = card_of(name, stated, known)
      local key = name .. "\n" .. (card.kind or "")
      if not seen[key] then
        cards[#cards + 1], seen[key] = card, true
      end
    end
    seen[name] = true
  end
  return cards
end

---The names that new ones should sound like: "The Grey Sea" would teach English, and not the user's language.
---@param cards Card[]
---@param world World
---@return string[]
function dealing.examples(cards, world)
  local names, lists = {}, private.kinds(world)
  for _, card in ipairs(cards) do
    local is_of_place = not card.kind or lists[card.kind] and lists[card.kind].name == "places"
    if is_of_place and not card.name:find " .* .* " then
      names[#names + 1] = card.name
    end
  end
  return names
end

local function is_of_kind(found, card)
  return found.about.kind == card.kind or found.about.type == card.kind
end

-- Who may take a name, the best suited first. Each round deals what the earlier ones left.
local function rounds_for(world)
  local lists, rivers = private.kinds(world), 0
  local function as_any_place(found, card)
    return found.list == "places" and card.kind and not card.is_guess and (lists[card.kind] or {}).name == "places"
  end
  local function as_anything(found, card)
    if card.kind then
      return card.is_guess and found.list == "places"
    elseif found.list == "rivers" and found.points:length() > SHORTEST_RIVER then
      rivers = rivers + 1
      return rivers <= MOST_RIVERS
    end
    return found.list ~= "rivers" and not found.about.own and found.about.label
  end
  local function as_its_very_kind(found, card)
    return found.about.kind == card.kind
  end
  return { as_its_very_kind, is_of_kind, as_any_place, as_anything }
end

-- The last lists come first, which are the towns and realms.
local function in_turn(unnamed)
  local queue = fmap.merged(unnamed)
  table.sort(queue, function(a, b)
    if a.list == "rivers" and b.list == "rivers" then
      return a.points:length() > SHORTEST_RIVER and b.points:length() <= SHORTEST_RIVER
    end
    return a.about.order > b.about.order
  end)
  return queue
end

---@param cards Card[] those that no feature has yet
---@param unnamed Found[]
---@param world World
---@return table<Found, string>
function dealing.deal(cards, unnamed, world)
  local names, dealt, queue = {}, {}, in_turn(unnamed)
  for _, may_take in ipairs(cards[1] and rounds_for(world) or {}) do
    local is_spent = {} -- by kind
    for _, card in ipairs(cards) do
      local kind = (card.kind or "") .. (card.is_guess and "?" or "")
      for _, found in ipairs((dealt[card] or is_spent[kind]) and {} or queue) do
        if not names[found] and may_take(found, card) then
          names[found], dealt[card] = card.name, true
          break
        end
      end
      is_spent[kind] = is_spent[kind] or not dealt[card]
    end
  end
  return names
end

return dealing
