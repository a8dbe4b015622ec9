-- Makes names that are new on this map, unlike each other, easy to say and fit to print.
local blocked = require "data.blocked_words"
local fmap = require "fmap"
local manner = require "lib.manner"
local wording = require "lib.wording"

---@class Namer
---@field random Random
---@field given string[] the user's names that are still free
---@field manner table? learnt from those
---@field forms table? by kind, those that suit the map in any language
---@field used table<string, boolean> names and words
---@field uses table<string, integer> by part of a name
---@field choices table<string, string[]> a language's lists, split
local Namer = {}
Namer.__index = Namer

local PLAIN = { ["â"] = "a", ["é"] = "e", ["ê"] = "e", ["ë"] = "e", ["î"] = "i", ["ø"] = "o", ["û"] = "u" }
local PICKY_TRIES, TRIES, LONGEST_WORD = 25, 60, 12

local function split(text)
  local words = {}
  for word in text:gmatch "%S+" do
    words[#words + 1] = word
  end
  return words
end

local function rot13(letter)
  return string.char((letter:byte() - 97 + 13) % 26 + 97)
end

local BLOCKED = split((blocked.obscene .. blocked.from_books):gsub("%l", rot13))

local function plain(text)
  return (text:gsub(utf8.charpattern, PLAIN):lower())
end

---Whether a name is free of blocked words, also when read across its spaces.
---@param name string
---@return boolean
function Namer.is_decent(name)
  local letters = plain(name):gsub("%A", "")
  for _, word in ipairs(BLOCKED) do
    if letters:find(word, 1, true) then
      return false
    end
  end
  return true
end

local function stutters(name)
  local letters = plain(name)
  return letters:find "(%a%a%a?)%a?%1" or letters:find "(%a)%1%1" or letters:find "([wyhkv])%1" or letters:find "tth"
end

local function is_graceful(word)
  local letters = plain(word)
  return #letters >= 5
    and #letters <= LONGEST_WORD
    and not stutters(word)
    and not letters:find "[^aeiouy][^aeiouy][^aeiouy][^aeiouy][^aeiouy]"
end

---@param random Random
---@param given string[]? the user's names, which go first
---@return Namer
function Namer.new(random, given)
  local self = setmetatable({ random = random, used = {}, uses = {}, given = {}, choices = {} }, Namer)
  for _, name in ipairs(given or {}) do
    self.given[#self.given + 1] = not self.used[name] and name or nil
    self.used[name] = true
  end
  self.manner = manner.learn(self.given)
  return self
end

---Keeps a name that a feature already has from going to another.
---@param name string?
function Namer:reserve(name)
  for index = name and #self.given or 0, 1, -1 do
    if self.given[index] == name then
      table.remove(self.given, index)
    end
  end
  self.used[name or ""] = true
end

-- Fills a pattern, and notes in `draft` each part and word that went into it.
function Namer:fill(pattern, language, draft)
  return (
    pattern:gsub("{(%w+)}", function(part)
      if part == "word" then
        local learnt, start
        if draft.mannered then
          learnt, start = manner.invent(self.manner, self.random, draft.try > PICKY_TRIES + 10)
          draft[#draft + 1] = start
        end
        local word = learnt or self:fill(self.random:pick(language.words), language, draft)
        draft.clumsy = draft.clumsy or (draft.mannered and not learnt) or not (learnt or is_graceful(word))
        draft.words[#draft.words + 1] = word
        return word
      end
      local text = fmap.choose(language.parts, part, "part of a name")
      self.choices[text] = self.choices[text] or split(text)
      draft[#draft + 1] = self.random:pick(self.choices[text])
      return draft[#draft]
    end)
  )
end

-- At first each part must be new to the map; then parts may repeat; at last a second word or a number is added.
function Namer:attempt(forms, language, try, mannered)
  local draft, pattern = { words = {}, mannered = mannered, try = try }, self.random:pick(forms)
  local name = self:fill(pattern, language, draft)
  if try > TRIES then
    name = try > 2 * TRIES and name .. " " .. try // TRIES or name .. " " .. self:fill("{word}", language, draft)
  end
  draft.clumsy = draft.clumsy or (draft[1] and not draft.words[1] and stutters(name))
  for _, word in ipairs(draft.words) do
    draft.clumsy = draft.clumsy or self.used[word]
  end
  for position, part in ipairs(draft) do
    local allowed = (position == 1 and 0 or 1) + try // 12
    draft.clumsy = draft.clumsy or (try <= PICKY_TRIES and (self.uses[part] or 0) > allowed)
  end
  if self.used[name] or (draft.clumsy and try <= TRIES) or (name ~= pattern and not Namer.is_decent(name)) then
    return nil
  end
  for _, part in ipairs(draft) do
    self.uses[part] = (self.uses[part] or 0) + 1
  end
  for _, word in ipairs(draft.words) do
    self.used[word] = true
  end
  return name
end

---A new name.
---@param kind string a key of data/name_forms.lua
---@param language table
---@return string
function Namer:make(kind, language)
  local suited = wording.own_forms[kind] or (self.forms or {})[kind]
  local common = suited or wording.forms[kind] or wording.forms.place
  for try = 1, self.manner and TRIES or 0 do
    local name = self:attempt(common, language, try, true)
    if name then
      self.used[name] = true
      return name
    end
  end
  for try = 1, 1000 * TRIES do -- also when the user's manner has no new word left
    local name = self:attempt(suited or (language.forms or {})[kind] or common, language, try)
    if name then
      self.used[name] = true
      return name
    end
  end
  error(("this language cannot make a decent name for a %s"):format(kind))
end

---The next of the user's names, or else a new one.
---@param kind string
---@param language table
---@return string
function Namer:take(kind, language)
  return table.remove(self.given, 1) or self:make(kind, language)
end

return Namer
