-- Text and numbers for XML and HTML.
local markup = {}

local ENTITIES = { ["<"] = "&lt;", [">"] = "&gt;", ["&"] = "&amp;", ['"'] = "&quot;", ["'"] = "&#39;" }

---Text that stays text in an element or an attribute. XML has no way to write most control characters.
---@param text string
---@return string
function markup.escaped(text)
  return (text:gsub("%c", " "):gsub("\239\191[\190\191]", " "):gsub("[<>&\"']", ENTITIES))
end

---A tag's attributes, from names and values in turn. A value of nil or false leaves its name out.
---@param ... any
---@return string
function markup.attributes(...)
  local list, parts = table.pack(...), {}
  for index = 1, list.n, 2 do
    local value = list[index + 1]
    value = type(value) == "number" and ("%.7g"):format(value) or value and markup.escaped(value)
    parts[#parts + 1] = value and (' %s="%s"'):format(list[index], value) or nil
  end
  return table.concat(parts)
end

return markup
