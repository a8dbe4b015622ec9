-- A PDF file's syntax: numbered objects, written as they come, and the table that finds them.
local raster = require "fmap.raster"

---@class PdfFile
---@field write fun(bytes: string)
---@field size integer
---@field offsets integer[]
---@field known table<string, string>
local File = {}
File.__index = File

---Numbers with spaces between them. A PDF has no exponents.
---@param ... number
---@return string
function File.numbers(...)
  local written = { ... }
  for index, number in ipairs(written) do
    local format = math.abs(number) < 1 and "%.8f" or "%.5f"
    written[index] = format:format(number):gsub("%.?0+$", "")
  end
  return table.concat(written, " ")
end

---Text as UTF-16, in hexadecimal.
---@param words string
---@return string
function File.utf16(words)
  local units = {}
  for _, code in utf8.codes(words) do
    if code < 0x10000 then
      units[#units + 1] = ("%04X"):format(code)
    else
      units[#units + 1] = ("%04X%04X"):format(0xD800 + (code - 0x10000 >> 10), 0xDC00 + (code & 0x3FF))
    end
  end
  return table.concat(units)
end

---A string for people to read, such as a title.
---@param words string
---@return string
function File.text(words)
  return "<FEFF" .. File.utf16(words) .. ">"
end

---@param write fun(bytes: string)
---@return PdfFile
function File.new(write)
  local self = setmetatable({ write = write, size = 0, offsets = {}, known = {} }, File)
  self:put "%PDF-1.7\n%\181\237\174\251\n"
  return self
end

---@param bytes string
function File:put(bytes)
  self.size = self.size + #bytes
  self.write(bytes)
end

---A reference to an object that is written later.
---@return string
function File:reserve()
  self.offsets[#self.offsets + 1] = 0
  return #self.offsets .. " 0 R"
end

local function begin(file, reference)
  reference = reference or file:reserve()
  local number = tonumber(reference:match "%d+")
  file.offsets[number] = file.size
  file:put(number .. " 0 obj\n")
  return reference
end

---Writes a dictionary.
---@param entries string
---@param reference string? from `reserve`
---@return string reference
function File:object(entries, reference)
  reference = begin(self, reference)
  self:put("<<" .. entries .. ">>\nendobj\n")
  return reference
end

---The same, but once only for the same entries.
---@param entries string
---@return string reference
function File:shared(entries)
  self.known[entries] = self.known[entries] or self:object(entries)
  return self.known[entries]
end

---Writes a stream that is already compressed. The list is emptied on the way, as it may be most of the memory in use.
---@param entries string
---@param parts string[]
---@return string reference
function File:deflated(entries, parts)
  local reference, length = begin(self), 0
  for _, part in ipairs(parts) do
    length = length + #part
  end
  self:put(("<<%s/Filter/FlateDecode/Length %d>>\nstream\n"):format(entries, length))
  for index = 1, #parts do
    self:put(parts[index])
    parts[index] = nil
  end
  self:put "\nendstream\nendobj\n"
  return reference
end

---@param entries string
---@param bytes string
---@return string reference
function File:stream(entries, bytes)
  return self:deflated(entries, { raster.deflate(bytes) })
end

---@param trailer string its entries
---@param comment string?
function File:finish(trailer, comment)
  local start, rows = self.size, { ("xref\n0 %d\n0000000000 65535 f \n"):format(#self.offsets + 1) }
  for number, offset in ipairs(self.offsets) do
    rows[number + 1] = ("%010d 00000 n \n"):format(offset)
  end
  self:put(table.concat(rows))
  self:put(("trailer\n<</Size %d%s>>\n"):format(#self.offsets + 1, trailer))
  if comment then
    self:put("%" .. comment .. "\n")
  end
  self:put(("startxref\n%d\n%%%%EOF\n"):format(start))
end

return File
