-- XML as a tree of { tag, attributes, line, text, child... }.
local files = require "runtime.files"
local host = require "fmap.host"
local limits = require "runtime.limits"
local text_file = require "runtime.files.text"

local xml = {}

---The root element. No check of the gate.
---@param path string
---@return table
function xml.read(path)
  local open, texts = { {} }, {}
  local function on_start(tag, attributes, line)
    local element = { tag = tag, attributes = attributes, line = line }
    if #open > limits.NESTING then
      files.reject(path, line, ("it is nested too deeply: the limit is %d levels"):format(limits.NESTING))
    end
    table.insert(open[#open], element)
    table.insert(open, element)
  end
  local function on_text(text)
    texts[#open] = texts[#open] or {}
    table.insert(texts[#open], text)
  end
  local function on_end()
    local text = table.concat(texts[#open] or {})
    texts[#open] = nil
    table.remove(open).text = text:find "%S" and text or nil
  end
  -- The text is UTF-8 by now, whatever its declaration says.
  local text = text_file.unwrapped(path, text_file.read(path)):gsub("^%s*<%?xml.-%?>", function(declaration)
    return (declaration:gsub("[^\n]", ""))
  end)
  local problem, line = host.parse_xml(text, on_start, on_text, on_end)
  if problem then
    files.reject(path, line, "this is not well-formed XML: " .. problem)
  end
  return open[1][1]
end

return xml
