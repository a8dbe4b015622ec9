-- Words for the squares of an unbounded lattice. A square's word depends on nothing but the square, and no two in any
-- block of a given size have the same.
local Namer = require "lib.namer"
local forms = require("lib.wording").forms
local worded = require "lib.worded"

---@class WordPool
---@field words string[]
---@field taken table<string, boolean>
---@field language table
---@field random Random
local WordPool = {}
WordPool.__index = WordPool

local DRAWS, SPARE_SHARE = 700, 0.25

-- A spare takes the slot of a word that is in use, so that the others keep theirs.
local function without_taken(words, taken)
  local count, spares = #words - math.floor(#words * SPARE_SHARE), {}
  for index = #words, count + 1, -1 do
    spares[#spares + 1], words[index] = words[index], nil
  end
  for index, word in ipairs(words) do
    for try = 1, taken[word] and #spares or 0 do
      local place = (index + try) % #spares + 1
      if spares[place] and not taken[spares[place]] then
        words[index], spares[place] = spares[place], false
        break
      end
    end
  end
  return words
end

---@param language table
---@param examples string[]? names whose manner is followed instead, if it can be learnt
---@param taken table<string, boolean> words that are in use already
---@param random Random
---@return WordPool
function WordPool.new(language, examples, taken, random)
  local namer, words, seen = Namer.new(random:fork "pool", examples), {}, {}
  for draw = 1, DRAWS do
    local draft = { words = {}, mannered = namer.manner ~= nil, try = draw > #words * 3 + 20 and math.huge or 1 }
    local word = namer:fill("{word}", language, draft)
    if not (draft.clumsy or seen[word]) then
      words[#words + 1], seen[word] = word, true
    end
  end
  words[1] = words[1] or namer:make("place", language)
  return setmetatable(
    { words = without_taken(words, taken), taken = taken, language = language, random = random },
    WordPool
  )
end

---@param col integer
---@param row integer
---@param block { cols: integer, rows: integer }
---@return string
function WordPool:word(col, row, block)
  local count, twins = #self.words, forms.twin
  local rounds = math.min(math.ceil(block.cols * block.rows / count), #twins) -- a small language must repeat itself
  local slot = math.tointeger((col + row * block.cols) % (count * rounds))
  local word, round = self.words[slot % count + 1], slot // count
  if not Namer.is_decent(word) then
    return Namer.new(self.random:fork(slot)):make("place", self.language)
  elseif self.taken[word] and round == 0 then
    round = #twins
  end
  return round > 0 and worded(twins[round], word) or word
end

return WordPool
