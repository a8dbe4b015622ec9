-- Tells which code page a file that is not Unicode was saved in, by whether its words could be spelt so.
local host = require "fmap.host"

local code_page = { WESTERN = "Windows-1252" }

local MOST_WORDS = 2000 -- that are judged

-- Each language's accented letters. The last western one is that of invented names.
local WESTERN_ALPHABETS = {
  "àâæçèéêëîïôœùûüÿ",
  "áéíñóúü",
  "àáâãçéêíóôõú",
  "àáçèéíïìòóùúü",
  "äåæéöøüß",
  "áæðéíóöøúýþ",
  "äöšž",
  "áâäéêëíîïóôöúûü",
}
local CENTRAL_ALPHABETS = {
  "ąćęłńóśźż",
  "áčďéěíňóřšťúůýž",
  "áäčďéíľňóôšťúýž",
  "áéíóöőúüű",
  "čćđšž",
  "ăâîşţ",
  "äöüß",
}
local OTHERS = {
  { name = "Windows-1250", alphabets = CENTRAL_ALPHABETS },
  { name = "ISO-8859-2", alphabets = CENTRAL_ALPHABETS },
  { name = "Windows-1254", alphabets = { "âçğıİîöşûü" } },
  { name = "Windows-1257", alphabets = { "ąčęėįšųūž", "āčēģīķļņšūž" } },
}

-- What another code page's letters look like in Windows-1252: signs within a word, or capitals after small letters.
local LETTER = "[%a\192-\214\216-\246\248-\255]"
local GARBLED = {
  "[\128-\255][\128-\255][\128-\255]", -- western accents come one or two at a time
  "[\129\141\143\144\157]",
  LETTER .. "[\128-\132\134-\137\139\147\148\152\153\155\162-\172\174-\179\181\182\184-\190\215\247]" .. LETTER,
  "[\163\165\170\175\179\188\190]" .. LETTER .. LETTER,
  LETTER .. LETTER .. "[\161\177\179\182\185\188\190\191]",
  "%l[\138\140\142\159]",
}
local ODD = "\245[^e]" -- Portuguese has only "õe", and Hungarian's "ő" is the same byte

local function accented_words(bytes)
  local words = {}
  for position, word in bytes:gmatch "()([%a\128-\255]+)" do
    if word:find "[\128-\255]" then
      words[#words + 1] = { bytes = word, position = position }
    end
    if #words == MOST_WORDS then
      break
    end
  end
  return words
end

local function is_spelt_in(text, alphabets)
  for _, alphabet in ipairs(alphabets) do
    local known, fits = alphabet .. host.upper(alphabet) .. "‘’“”„–—…«»°\u{a0}", true
    for letter in text:gmatch "[\194-\244][\128-\191]*" do
      fits = fits and known:find(letter, 1, true) ~= nil
    end
    if fits then
      return true
    end
  end
  return false
end

local function fits(page, words)
  for _, word in ipairs(words) do
    local text = host.to_utf8(word.bytes, page.name)
    local is_other_script = #word.bytes > 2 and not word.bytes:find "%a"
    if not text or is_other_script or not is_spelt_in(text, page.alphabets) then
      return false
    end
  end
  return true
end

local function first_garbled(bytes)
  local first
  for _, pattern in ipairs(GARBLED) do
    local _, position = bytes:find(pattern)
    first = position and math.min(position, first or position) or first
  end
  return first
end

-- The other code pages in which every word could be spelt, less those that read the same as an earlier one.
local function rivals_of(words, sample)
  local rivals, seen = {}, { [host.to_utf8(sample, code_page.WESTERN) or ""] = true }
  for _, page in ipairs(OTHERS) do
    local reading = host.to_utf8(sample, page.name)
    if reading and not seen[reading] and fits(page, words) then
      rivals[#rivals + 1], seen[reading] = page.name, true
    end
  end
  return rivals
end

local function doubt_between(words, first, second)
  for _, word in ipairs(words) do
    local one, other = host.to_utf8(word.bytes, first), host.to_utf8(word.bytes, second)
    if one ~= other then
      return ('this could be "%s" in %s or "%s" in %s'):format(one, first, other, second), word.position
    end
  end
end

---@param bytes string that are not UTF-8
---@return string? name
---@return string? problem if there is no telling
---@return integer? position of the problem
function code_page.of(bytes)
  local unknown = "this is not UTF-8 or " .. code_page.WESTERN
  if bytes:find "[\195-\197][\128-\191]" then -- UTF-8 with a flaw
    return nil, unknown, select(2, utf8.len(bytes))
  end
  local words, garbled, parts = accented_words(bytes), first_garbled(bytes), {}
  for index, word in ipairs(words) do
    parts[index] = word.bytes
  end
  local sample = table.concat(parts, " ")
  local rivals = rivals_of(words, sample)
  if garbled and rivals[2] then
    return nil, doubt_between(words, rivals[1], rivals[2])
  elseif garbled then
    return rivals[1], unknown, garbled
  end
  local is_western = not sample:find(ODD) and is_spelt_in(host.to_utf8(sample, code_page.WESTERN), WESTERN_ALPHABETS)
  if rivals[1] and not is_western then
    return nil, doubt_between(words, code_page.WESTERN, rivals[1])
  end
  return code_page.WESTERN
end

return code_page
