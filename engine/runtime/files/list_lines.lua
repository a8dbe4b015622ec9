-- The lines of a list as people write one: perhaps under headings, with bullets or numbers.
local BULLETS = { "^%s*[-*+]%s+", "^%s*•%s*", "^%s*–%s+", "^%s*%d+[.)]%s+" }
local BREAKS = { "\v", "\f", "\u{2028}", "\u{2029}" } -- a word processor's, within a line of the file
local COMMAS = { "，", "、", "،" }

---@class ListLine
---@field text string
---@field number integer
---@field heading string? the last one above it

local function replaced(text, marks, plain)
  for _, mark in ipairs(marks) do
    text = text:gsub(mark, plain)
  end
  return text
end

local function without_bullet(text)
  for _, bullet in ipairs(BULLETS) do
    local after = text:match(bullet .. "()")
    if after then
      return text:sub(after)
    end
  end
end

-- One line in a plain list may well be "1. Legion".
local function drop_bullets(lines)
  local count = 0
  for _, line in ipairs(lines) do
    count = count + (without_bullet(line.text) and 1 or 0)
  end
  for _, line in ipairs(count > #lines / 2 and lines or {}) do
    line.text = without_bullet(line.text) or line.text
  end
end

local function is_dressing(words)
  return not words:find "[^%s|:=*_-]" or words:find "^```" or words:find '^"?sep=."?$'
end

---@param text string
---@return ListLine[] those that hold names
return function(text)
  local lines, number, heading = {}, 0, nil
  for whole in replaced(text, COMMAS, ","):gmatch "([^\n]*)\n?" do
    number = number + 1
    for words in replaced(whole, BREAKS, "\n"):gmatch "[^\n]+" do
      local title = words:match "^#+%s(.*)" or words:match "^([^,;|\t]+):%s*$"
      if title then
        heading = title
      elseif not is_dressing(words) then
        lines[#lines + 1] = { text = words, number = number, heading = heading }
      end
    end
  end
  drop_bullets(lines)
  return lines
end
