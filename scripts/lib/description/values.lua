-- Yes, no and counts, as people and their spreadsheets spell them.
local values = {}

local TRUTHS = {}
for word in ("true t yes y x wahr vrai verdadero vero verdadeiro waar ja oui ✓ ✔"):gmatch "%S+" do
  TRUTHS[word] = true
end
for word in ("false f no n falsch faux falso onwaar nein nee non none null n/a -"):gmatch "%S+" do
  TRUTHS[word] = false
end

---@param value any
---@return boolean? nil if it says neither
function values.truth(value)
  local word = tostring(value or false):lower():match "%S+.*" or "false"
  local number = tonumber(word)
  if number == 0 or number == 1 then
    return number == 1
  end
  return TRUTHS[word:match "^.*%S"]
end

---A text without the spaces or apostrophes that part the thousands of a number at its start.
---@param text string
---@return string
function values.closed_up(text)
  local plain = text:gsub("\u{a0}", " "):gsub("\u{202f}", " "):gsub("\u{2009}", " "):gsub("’", "'")
  local first, groups, rest = plain:match "^ *([1-9]%d?%d?)([ '][%d ']*%d)(.*)"
  if first and groups:gsub("[ ']%d%d%d", "") == "" then
    return first .. groups:gsub("[ ']", "") .. rest
  end
  return plain
end

---A number of things, perhaps written with its thousands apart.
---@param value any
---@return number?
function values.count(value)
  if type(value) ~= "string" then
    return math.type(value) and value
  end
  local text = values.closed_up(value)
  local first, mark, groups = text:match "^([1-9]%d?%d?)%f[,.]([,.])([%d,.]*)$"
  if first then
    local whole = (mark .. groups):gsub((mark == "," and "%." or ",") .. "0+$", "")
    if whole:gsub("%" .. mark .. "%d%d%d", "") == "" then
      return tonumber(first .. whole:gsub("%p", ""))
    end
  end
  return tonumber((text:gsub(",", ".")))
end

return values
