-- Reads LuaLS annotations: classes of fields as in engine/types, and the functions of an ordinary module.
local definitions = {}

---@class Member
---@field name string
---@field type string
---@field about string
---@field private boolean?

local function lines_of(path)
  local file <close> = assert(io.open(path))
  return file:read("a"):gmatch "([^\n]*)\n"
end

local function joined(about, text)
  return about == "" and text or about .. " " .. text
end

---The summary of a definition file, and its classes in order.
---@param path string
---@return string
---@return { name: string, parent: string?, about: string, [integer]: Member }[]
function definitions.classes(path)
  local summary, classes, about = "", {}, ""
  for line in lines_of(path) do
    local class, parent = line:match "^%-%-%-@class ([%w.]+):? ?(%S*)"
    local field = line:match "^%-%-%-@field (.*)"
    if class then
      classes[#classes + 1] = { name = class, parent = parent ~= "" and parent or nil, about = about }
    elseif field and not field:find "^%[" then
      local name, rest = field:gsub("^private ", ""):match "^(%S+) (.*)"
      local member = { name = name, type = rest:gsub(" # .*", ""), about = rest:match " # (.*)" or about }
      member.private = field:find "^private " ~= nil
      table.insert(classes[#classes], member)
    end
    summary = line:match "^%-%- (.*)" or summary
    about = line:find "^%-%-%-[^@]" and joined(about, line:sub(4)) or ""
  end
  return summary, classes
end

---The summary of a module, and its annotated functions.
---@param path string
---@return string
---@return Member[]
function definitions.functions(path)
  local summary, members, about, kind = nil, {}, "", nil
  for line in lines_of(path) do
    summary = summary or line:match "^%-%- (.*)"
    local name, arguments = line:match "^function (%w+[.:][%w_]+)(%(.*%))"
    if not name and kind then
      name, arguments = line:match "^([%w_.]+) =", kind:match("^fun(%b())"):gsub(": %w+", "")
    end
    members[#members + 1] = name and about ~= "@private" and { name = name, type = arguments, about = about } or nil
    kind = line:match "^%-%-%-@type (fun.*)"
    about = line == "---@private" and "@private"
      or line:find "^%-%-%-[^@]" and joined(about, line:sub(4))
      or line:find "^%-%-%-@" and about
      or ""
  end
  return summary, members
end

---Whether a module's opening comment ends in `@private`, which keeps it out of the reference.
---@param path string
---@return boolean
function definitions.is_private(path)
  for line in lines_of(path) do
    if not line:find "^%-%- " then
      return line == "---@private"
    end
  end
  return false
end

return definitions
