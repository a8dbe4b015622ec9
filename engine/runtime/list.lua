-- `fmap list`: the scripts and styles that a bare name can mean here, each with its opening comment.
local errors = require "runtime.errors"
local files = require "runtime.files"
local finder = require "runtime.finder"

local function summary(path)
  local ok, text = pcall(files.read_text, path)
  return ok and text:match "^%-%-+ *([^%c]*)" or ""
end

---@param arguments string[]
return function(arguments)
  local usage = "usage: fmap list"
  if arguments[1] == "--help" or arguments[1] == "-h" then
    return print(usage)
  elseif arguments[1] then
    errors.usage(usage)
  end
  for _, kind in ipairs { "script", "style" } do
    for _, entry in ipairs(finder.catalogue(kind)) do
      local _, shipped = files.display_name(entry.path)
      print(("%-7s %-16s %-8s %s"):format(kind, entry.name, shipped and "shipped" or "local", summary(entry.path)))
    end
  end
end
