-- The words that fmap adds, in the language of the user's data/words.lua.
local common_forms = require "data.name_forms"
local fmap = require "fmap"
local worded = require "lib.worded"
local words = require "data.words"

local wording = {}

local function reject(problem, ...)
  fmap.reject("data/words.lua", nil, problem:format(...))
end

local function check_text(text, key)
  if type(text) ~= "string" or not utf8.len(text) then
    reject('"%s" must be text in quotes, saved as UTF-8', key)
  end
  local slot = text:gsub("{word}", ""):match "{.-}"
  if slot then
    reject('"%s" holds %s, but only {word} can be filled in', key, slot)
  end
end

-- A kind with one form may have it without braces.
local function checked_forms(given)
  if type(given) ~= "table" then
    reject '"forms" must be a table, such as { lake = { "Lac {word}" } }'
  end
  local forms = {}
  for kind, list in pairs(given) do
    forms[kind] = type(list) == "table" and list or { list }
    for index = 1, math.max(#forms[kind], 1) do
      check_text(forms[kind][index], "forms." .. kind)
    end
  end
  return forms
end

-- The kind whose usual names are made with these words, such as "Lake" or "a part of".
local function kind_named_with(phrase)
  phrase = phrase:gsub(" ?{word} ?", "")
  for kind, list in pairs(common_forms) do
    for _, form in ipairs(list) do
      local fixed = form:gsub(" ?{word} ?", " "):match "^ ?(.-) ?$"
      local is_part = phrase:find "^%u"
        and kind ~= "subtitle"
        and (" " .. fixed .. " "):find(" " .. phrase .. " ", 1, true)
      if fixed == phrase or is_part then
        return kind
      end
    end
  end
end

local function warn_if_misplaced(key, text)
  local kind = type(key) == "string" and kind_named_with(key)
  if not kind and text:find "{word}" and (common_forms[key] or key == "peak") then
    kind = key
  end
  if kind then
    local problem = 'data/words.lua: "%s" changes no name; write it in `forms`, as forms = { %s = { "%s" } }'
    fmap.warn(problem:format(key, kind, text:find "{word}" and text or text .. " {word}"))
  end
end

if type(words) ~= "table" then
  reject 'it must return a table, such as { W = "O" }'
end
for key, text in pairs(words) do
  if key ~= "forms" then
    check_text(text, key)
    if text ~= key then
      warn_if_misplaced(key, text)
    end
  end
end

---The user's forms of names, by kind.
---@type table<string, string[]>
wording.own_forms = checked_forms(words.forms or {})

---Those, and the usual ones for every other kind.
---@type table<string, string[]>
wording.forms = fmap.merged(common_forms, wording.own_forms)

---An English word or phrase as the map should show it.
---@param phrase string
---@param word string|integer? takes the place of {word}
---@return string
function wording.say(phrase, word)
  local said = phrase ~= "forms" and words[phrase] or phrase
  return word and worded(said, tostring(word)) or said
end

return wording
