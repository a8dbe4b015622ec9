-- A fault in a picture is blamed on that file, and not on the line of the script that read it.
local fmap = require "fmap"

---@param read fun(path: string, most_pixels: integer?): table
---@param path string
---@param most_pixels integer?
---@return table
return function(read, path, most_pixels)
  local ok, result = pcall(read, path, most_pixels)
  if ok then
    return result
  end
  local problem = tostring(result)
  if problem:find("cannot read " .. path .. ":", 1, true) == 1 then -- it is missing, and named already
    error(result, 0)
  end
  fmap.reject(path, nil, (problem:gsub('^(cannot read the [%w ]+ file) ".-":', "%1:")))
end
