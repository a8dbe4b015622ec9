-- Warns of words in a saved world that styles will not know, as after an edit by hand.
local errors = require "runtime.errors"
local kinds = require "runtime.world.kinds"
local progress = require "runtime.progress"
local stable = require "runtime.stable"

-- Users have kinds of their own, so a kind is taken for a slip only if it is a known one in other letters.
local function is_slip(key, word, known)
  if type(word) ~= "string" or known[word] then
    return false
  end
  return key ~= "kind" or known[word:lower()] ~= nil
end

local function check_list(list, name, key, known, path)
  local seen = {}
  for index, feature in ipairs(list) do
    local word = feature[key]
    if is_slip(key, word, known) and not seen[word] then
      seen[word] = true
      progress.warn(
        ("%s: the world's %s.%d.%s: %s"):format(path, name, index, key, errors.unknown("word", word, known))
      )
    end
  end
end

---@param settled table
---@param path string
return function(settled, path)
  for name, declaration in stable.pairs(kinds.of(settled)) do
    for key, known in stable.pairs(stable.merged({ kind = declaration.kinds }, declaration.words)) do
      check_list(not declaration.internal and settled[name] or {}, name, key, known, path)
    end
  end
end
