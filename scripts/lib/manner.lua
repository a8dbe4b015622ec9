-- New words in the manner of a list of names: the start of one, and the end of another.
local fmap = require "fmap"

local manner = {}

local VOWELS =
  "AEIOUYÀÁÂÃÄÅÆĀĂĄÈÉÊËĒĖĘĚÌÍÎÏĪĮÒÓÔÕÖØŌŐŒÙÚÛÜŪŮŰŲÝАЕЁИІЇЄОУЫЭЮЯΑΆΕΈΗΉΙΊΟΌΥΎΩΏ"
local ONSETS = " TH CH SH PH KH BR CR DR FR GR TR SZ CZ RZ ST " -- two letters that open a syllable together
local FEWEST_WORDS, FEWEST_ENDINGS, LONGEST_WORD = 4, 3, 14

local function is_vowel(letter)
  local is_syllable = #letter > 2 -- as in Chinese, Japanese and Korean
  return is_syllable or VOWELS:find(fmap.upper(letter), 1, true) ~= nil
end

-- A break comes before the consonant that leads to each vowel but the first.
local function syllables_of(word)
  local letters, syllables, from, has_vowel = {}, {}, 1, false
  for letter in word:gmatch(utf8.charpattern) do
    letters[#letters + 1] = letter
  end
  for index, letter in ipairs(letters) do
    local is_silent = letter == "e" and index == #letters
    if is_vowel(letter) and not is_silent then
      local start = #letter > 2 and index or not is_vowel(letters[index - 1] or "a") and index - 1
      if has_vowel and start then
        local pair = fmap.upper(" " .. letters[start - 1] .. letters[start] .. " ")
        start = ONSETS:find(pair, 1, true) and start - 1 or start
        syllables[#syllables + 1], from = table.concat(letters, "", from, start - 1), start
      end
      has_vowel = true
    end
  end
  syllables[#syllables + 1] = table.concat(letters, "", from)
  return syllables
end

---@param names string[]
---@return table? model nil if there is too little to learn from
function manner.learn(names)
  local model, endings = { starts = {}, middles = {}, ends = {}, known = {}, longest = 0 }, {}
  for word in table.concat(names, " "):gmatch "[%a\128-\255][%a\128-\255']*" do
    local length = utf8.len(word)
    local is_plain = not word:find "^%l" and not word:find "'s$" and not word:find "’s$" and word ~= "The"
    if length > 1 and length <= LONGEST_WORD and is_plain and not model.known[word] then
      local syllables = syllables_of(word)
      model.known[word], model.longest = true, math.max(model.longest, length)
      table.insert(model.starts, syllables[1])
      for index = 2, #syllables do
        table.insert(model.ends, table.concat(syllables, "", index))
        table.insert(model.middles, syllables[index])
        endings[#endings + 1] = index == #syllables and syllables[index] or nil
      end
    end
  end
  if #model.starts >= FEWEST_WORDS and #endings >= FEWEST_ENDINGS then
    return model
  end
end

---A word that is not in the list, or nil if this try gave none.
---@param model table
---@param random Random
---@param is_long boolean? with a syllable more, for when the short ones are used up
---@return string? word
---@return string? start its first syllable
function manner.invent(model, random, is_long)
  for _ = 1, 20 do
    local start, ending = random:pick(model.starts), random:pick(model.ends)
    local middle = is_long and random:pick(model.middles) or ""
    local word = start .. middle .. ending
    local is_lumpy = word:find "(%a)%1%1" or word:find "([hkvwxy])%1" or is_long and ending:find(middle, 1, true)
    if not (model.known[word] or is_lumpy) and utf8.len(word) <= model.longest + 3 then
      return word, start
    end
  end
end

return manner
