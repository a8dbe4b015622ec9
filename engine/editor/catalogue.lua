-- What the page can choose from.
local files = require "runtime.files"
local finder = require "runtime.sandbox.finder"
local formats = require "runtime.output.formats"
local paper = require "runtime.command.paper"

local MOST_FILES = 200
local OPENED = " json geojson csv txt tsx tsj tmx tmj png jpg jpeg webp tif tiff asc hgt r16 raw ttf otf "

local function names_of(kind)
  local names, seen = {}, {}
  for _, entry in ipairs(finder.catalogue(kind)) do
    names[#names + 1], seen[entry.name] = not seen[entry.name] and entry.name or nil, true
  end
  return names
end

local function openable()
  local names = {}
  for _, name in ipairs(files.list ".") do
    local extension = name:lower():match "%.(%w+)$" or "?"
    if #names < MOST_FILES and files.is_file(name) and files.is_within(name, ".") then
      local is_data = extension == "lua" and not finder.kind_of(name)
      names[#names + 1] = (is_data or OPENED:find(" " .. extension .. " ", 1, true)) and name or nil
    end
  end
  return names
end

---@return table
return function()
  local catalogue = { scripts = names_of "script", styles = names_of "style", files = openable() }
  catalogue.formats, catalogue.papers = formats.extensions(), paper.NAMES
  return catalogue
end
