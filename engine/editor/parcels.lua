-- Sets of files, as bytes by path: read from a folder, and packed for the page.
local files = require "runtime.files"
local stable = require "runtime.stable"

local parcels = {}

---Adds every file in and below a folder.
---@param parcel table<string, string>
---@param folder string
---@param prefix string before each one's path within the folder
---@return table<string, string> parcel
function parcels.add_folder(parcel, folder, prefix)
  for _, name in ipairs(files.list(folder)) do
    if files.is_file(folder .. "/" .. name) then
      parcel[prefix .. name] = files.read(folder .. "/" .. name)
    else
      parcels.add_folder(parcel, folder .. "/" .. name, prefix .. name .. "/")
    end
  end
  return parcel
end

---@param content string|string[] as a format gives it
---@return string
function parcels.joined(content)
  if type(content) == "table" then
    return table.concat(content)
  end
  return content
end

---@param parcel table<string, string|string[]>
---@param first string the path of the file that the others serve
---@return { name: string, size: integer }[]
---@return string bytes of each, in that order
function parcels.packed(parcel, first)
  local listed, parts = {}, {}
  for path, content in stable.pairs(parcel) do
    local bytes, place = parcels.joined(content), #parts + 1
    if path == first then
      place = 1
    end
    table.insert(parts, place, bytes)
    table.insert(listed, place, { name = path, size = #bytes })
  end
  return listed, table.concat(parts)
end

return parcels
