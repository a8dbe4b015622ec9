-- Where a reader looks for a name: by its own word, whatever its case, accents and punctuation.
local fmap = require "fmap"
local decomposed = require("fmap.private").decomposed

local ACCENTS = { "\204[\128-\191]", "\205[\128-\175]" } -- U+0300 to U+036F
local PLAIN_LETTERS =
  { ["Æ"] = "AE", ["Œ"] = "OE", ["Ø"] = "O", ["Ð"] = "D", ["Đ"] = "D", ["Þ"] = "TH", ["Ł"] = "L" }
local QUOTES = "\226\128[\152-\159]" -- U+2018 to U+201F
local LEADING = { "THE ", "R%. ?", "RIVER ", "L%. ?", "LAKE ", "LOCH ", "MT%.? ", "MOUNT ", "CAPE " }
for kind in ("BAY GULF SEA ISLE MOUNTAINS HEIGHTS SANDS DESERT FOREST KINGDOM REALM DUCHY"):gmatch "%a+" do
  LEADING[#LEADING + 1] = kind .. " OF "
end
LEADING[#LEADING + 1] = "THE " -- again, for "Bay of the Whales"

---@param name string
---@return string
return function(name)
  local key = decomposed(fmap.upper(name)):gsub(utf8.charpattern, PLAIN_LETTERS):gsub(QUOTES, "")
  for _, accent in ipairs(ACCENTS) do
    key = key:gsub(accent, "")
  end
  key = key:gsub("%s+", " "):gsub("^ ", "")
  for _, words in ipairs(LEADING) do
    key = key:match("^" .. words .. "(.+)") or key
  end
  return (key:gsub("%-", " "):gsub("%p", ""):gsub("^ +", ""))
end
