-- What one page draws: its operators, compressed as they pile up, and the resources that they name.
---@class PdfContent
---@field file PdfFile
---@field pending string[]
---@field size integer
---@field streams string[]
---@field names table<string, string>
---@field resources table<string, string[]>
local Content = {}
Content.__index = Content

local STREAM_BYTES = 1 << 20

---@param file PdfFile
---@return PdfContent
function Content.new(file)
  return setmetatable({ file = file, pending = {}, size = 0, streams = {}, names = {}, resources = {} }, Content)
end

local function flush(content)
  table.insert(content.streams, content.file:stream("", table.concat(content.pending, "\n")))
  content.pending, content.size = {}, 0
end

---@param operators string
function Content:add(operators)
  if self.size > STREAM_BYTES then
    flush(self)
  end
  self.pending[#self.pending + 1], self.size = operators, self.size + #operators
end

---The name by which operators use an object.
---@param kind string such as "XObject"
---@param reference string
---@return string
function Content:name(kind, reference)
  if not self.names[reference] then
    self.names[reference] = "/R" .. reference:match "%d+"
    self.resources[kind] = self.resources[kind] or {}
    table.insert(self.resources[kind], self.names[reference] .. " " .. reference)
  end
  return self.names[reference]
end

---@return string entries of the page's dictionary
function Content:finish()
  flush(self)
  local kinds = {}
  for kind, named in pairs(self.resources) do
    kinds[#kinds + 1] = ("/%s<<%s>>"):format(kind, table.concat(named, "\n"))
  end
  return ("/Contents[%s]/Resources<<%s>>"):format(table.concat(self.streams, " "), table.concat(kinds))
end

return Content
