-- A fault in a picture is blamed on that file, and not on the line of the script that read it.
local fmap = require "fmap"

---@param read fun(path: string): table
---@param path string
---@return table
return function(read, path)
  local ok, result = pcall(read, path)
  if not ok then
    fmap.reject(path, nil, (tostring(result):gsub('^(cannot read the [%w ]+ file) ".-":', "%1:")))
  end
  return result
end
