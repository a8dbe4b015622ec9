-- New words in the manner of a list of names: each letter is one that followed the last two somewhere in the list.
local fmap = require "fmap"

local manner = {}

local START, END = "^", "$"

---@param names string[]
---@return table? model nil if there is too little to learn from
function manner.learn(names)
  local model = { after = {}, known = {}, shortest = math.huge, longest = 0, count = 0 }
  for word in table.concat(names, " "):gmatch "[%a\128-\255'][%a\128-\255'-]*" do
    if utf8.len(word) > 1 and not word:find "^%l" then
      local before, last = START, START
      for letter in (word .. END):gmatch(utf8.charpattern) do
        for _, context in ipairs { before .. " " .. last, last } do
          model.after[context] = model.after[context] or {}
          table.insert(model.after[context], letter)
        end
        before, last = last, letter
      end
      model.known[word], model.count = true, model.count + 1
      model.shortest, model.longest = math.min(model.shortest, utf8.len(word)), math.max(model.longest, utf8.len(word))
    end
  end
  return model.count >= 4 and model or nil
end

---A word that is not in the list, or nil if this try gave none.
---@param model table
---@param random Random
---@return string?
function manner.invent(model, random)
  local looseness = math.min(0.5, 4 / model.count + 0.03) -- a short list needs freer joins to give anything new
  for _ = 1, 20 do
    local letters, before, last = {}, START, START
    while last ~= END and #letters <= model.longest do
      local choices = not random:chance(looseness) and model.after[before .. " " .. last] or model.after[last]
      before, last = last, random:pick(choices)
      letters[#letters + 1] = last ~= END and last or nil
    end
    local word = table.concat(letters)
    local lumpy = fmap.upper(word):find "[B-DF-HJ-NP-TV-XZ][B-DF-HJ-NP-TV-XZ][B-DF-HJ-NP-TV-XZ][B-DF-HJ-NP-TV-XZ]"
      or word:find "(%a)%1%1"
    if
      last == END
      and #letters >= math.max(model.shortest, math.min(4, model.longest))
      and not model.known[word]
      and not lumpy
    then
      return word
    end
  end
end

return manner
