---A path as a Tiled file names it. With a colon in its first part, Tiled would take it for a URL.
---@param path string
---@return string
return function(path)
  local is_on_drive = path:find "^%u:/"
  if path:find "^[^/]*:" and not is_on_drive then
    return "./" .. path
  end
  return path
end
