-- XML as a tree of { tag, attributes, line, text, child... }.
local files = require "runtime.files"
local limits = require "runtime.limits"
local lxp = require "lxp"
local text_file = require "runtime.files.text"

local xml = {}

---The root element. No check of the gate.
---@param path string
---@return table
function xml.read(path)
  local open, texts = { {} }, {}
  local parser = lxp.new {
    StartElement = function(parser, tag, attributes)
      local element = { tag = tag, attributes = attributes, line = parser:pos() }
      if #open > limits.NESTING then
        files.reject(path, element.line, ("it is nested too deeply: the limit is %d levels"):format(limits.NESTING))
      end
      table.insert(open[#open], element)
      table.insert(open, element)
    end,
    CharacterData = function(_, text)
      texts[#open] = texts[#open] or {}
      table.insert(texts[#open], text)
    end,
    EndElement = function()
      local text = table.concat(texts[#open] or {})
      texts[#open] = nil
      table.remove(open).text = text:find "%S" and text or nil
    end,
  }
  -- The text is UTF-8 by now, whatever its declaration says.
  local text = text_file.read(path):gsub("^%s*<%?xml.-%?>", function(declaration)
    return (declaration:gsub("[^\n]", ""))
  end)
  local ok, problem, line = parser:parse(text)
  if ok then
    ok, problem, line = parser:parse()
  end
  if not ok then
    files.reject(path, line, "this is not well-formed XML: " .. problem)
  end
  parser:close()
  return open[1][1]
end

return xml
