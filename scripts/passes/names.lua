-- Names each feature that is declared to have a name, in the language of the people that live there.
local Namer = require "lib.namer"
local dealing = require "lib.dealing"
local fmap, private = require "fmap", require "fmap.private"
local realm_at = require "lib.realm_at"
local wording = require "lib.wording"

local NEIGHBORHOOD = 330 -- areas are few, and their names large, so they are all neighbours

local function loaded(language)
  return type(language) == "table" and language or require("data.languages." .. language)
end

-- Each people, with the language that it has or whose turn it is. Without peoples, realms take turns from the west.
local function speakers_of(world, languages)
  local speakers, peoples = {}, private.kinds(world).people and world.peoples or {}
  for index, group in ipairs(peoples[1] and peoples or world.realms or {}) do
    speakers[index] = { rings = group.rings, x = group.x, y = group.y, people = peoples[index] }
  end
  if not peoples[1] then
    table.sort(speakers, function(a, b)
      return a.x < b.x
    end)
  end
  for index, speaker in ipairs(speakers) do
    local language = speaker.people and speaker.people.language or index
    speaker.language = math.type(language) and languages[(language - 1) % #languages + 1] or language
  end
  return speakers
end

-- A lake's `kind` is its biome, so only a list that declares kinds is named by them.
local function form_key(about, language, namer)
  local has_forms = namer.forms[about.kind] or (language.forms or {})[about.kind] or wording.forms[about.kind]
  return has_forms and next(about.kinds) and about.kind or about.type
end

local function in_own_forms(namer, forms, language)
  local function word()
    return namer:make("place", fmap.merged(language, { forms = {} }))
  end
  local shuffled = namer.random:shuffled(forms)
  for round = 1, math.huge do
    for _, form in ipairs(shuffled) do
      local name = form:gsub("{word}", word) .. (round > 1 and " " .. round or "")
      if not namer.used[name] or form == "{word}" then
        namer:reserve(name)
        return name
      end
    end
  end
end

-- Each feature has its own stream, and avoids only the parts of its neighbours' names, so a change stays local.
local function invent(namer, found, language, random, made)
  local before = {}
  for _, other in ipairs(made) do
    local is_near = found.rings or math.abs(other.x - found.x) + math.abs(other.y - found.y) < NEIGHBORHOOD
    if other.list == found.list and is_near then
      for _, part in ipairs(other.parts) do
        before[part] = (before[part] or 0) + 1
      end
    end
  end
  namer.random, namer.uses = random, fmap.merged(before)
  local name
  if found.about.names == true then
    name = namer:make(form_key(found.about, language, namer), language)
  else
    name = in_own_forms(namer, wording.own_forms[found.about.kind] or found.about.names, language)
  end
  local parts = {}
  for part, count in pairs(namer.uses) do
    if count ~= before[part] then
      parts[#parts + 1] = part
    end
  end
  made[#made + 1] = { list = found.list, x = found.x, y = found.y, parts = parts }
  return name
end

-- A feature may have a name of the list already: from a landmark, or from the run before an edit.
local function deal_given(cards, all, unnamed, world)
  local holders, free, changes = {}, {}, {}
  for _, found in ipairs(all) do
    local name = found.feature.name
    if name then
      holders[name] = holders[name] or {}
      table.insert(holders[name], found)
    end
  end
  for _, card in ipairs(cards) do
    local holder = table.remove(holders[card.name] or {})
    if holder then
      changes[holder] = { given = true }
    else
      free[#free + 1] = card
    end
  end
  local names = dealing.deal(free, unnamed, world)
  for _, found in ipairs(unnamed) do
    changes[found] = names[found] and { name = names[found], given = true }
  end
  return changes
end

local function with_changes(world, all, changes)
  local lists = {}
  for _, declaration in pairs(private.kinds(world)) do
    if declaration.names and not declaration.own then
      lists[declaration.name] = fmap.merged(world[declaration.name])
    end
  end
  for _, found in ipairs(all) do
    if changes[found] then
      lists[found.list] = lists[found.list] or fmap.merged(world[found.list])
      lists[found.list][found.index] = fmap.merged(found.feature, changes[found])
    end
  end
  return lists
end

local function warn_of_unknown_kinds(world)
  local known = fmap.merged(require "data.name_forms", private.kinds(world))
  for _, declaration in pairs(private.kinds(world)) do
    known = fmap.merged(known, declaration.kinds)
  end
  for kind in pairs(wording.own_forms) do
    if not known[kind] then
      fmap.warn(('data/words.lua has forms for "%s", which is no kind of name on this map'):format(kind))
    end
  end
end

return fmap.pass {
  name = "names",
  needs = { "*" },
  gives = { "*", "title", "subtitle" },
  options = {
    languages = { "elder" }, -- files in data/languages, or tables like them; the first names the map and its seas
    forms = {}, -- by kind, as in data/name_forms.lua, for every language
  },
  run = function(world, options, random)
    local oldest = loaded(options.languages[1] or error '"languages" must list at least one')
    local all, cards = fmap.features(world), dealing.cards(world)
    local namer, unnamed, made = Namer.new(random, dealing.examples(cards, world)), {}, {}
    namer.forms = options.forms
    warn_of_unknown_kinds(world)
    for _, card in ipairs(cards) do
      namer.used[card.name] = true
    end
    for _, found in ipairs(all) do
      if found.feature.name then
        namer:reserve(found.feature.name)
      elseif found.about.names then
        unnamed[#unnamed + 1] = found
      end
    end
    local heading = { title = world.title or namer:make("title", oldest) }
    heading.subtitle = world.subtitle or namer:make("subtitle", oldest)
    local changes = deal_given(cards, all, unnamed, world)
    local speakers = speakers_of(world, options.languages)
    if namer.manner then -- a short list yields few new words, and the towns should have the best
      table.sort(unnamed, function(a, b)
        return a.about.order > b.about.order
      end)
    end
    for _, found in ipairs(unnamed) do
      local speaker = found.about.kind ~= "sea" and realm_at(speakers, found)
      local language = speaker and loaded(speaker.language) or oldest
      changes[found] = changes[found]
        or { name = invent(namer, found, language, random:fork(tostring(found.feature.id)), made) }
      if speaker and speaker.people == found.feature then
        changes[found].language = speaker.language
      end
    end
    return fmap.merged(with_changes(world, all, changes), heading)
  end,
}
