-- Raising errors, and tracing them to the line that the user should change.
local host = require "fmap.host"
local stable = require "runtime.stable"

local errors = { users_files = 0 } -- how often a file of the user's has been loaded

---@class Origin a place in a Lua file
---@field file string
---@field line integer

local sources = {} -- by file name: { text, shipped }
local failures = setmetatable({}, { __mode = "k" }) -- what each raised token stands for; scripts cannot forge one
local current_step, saved_world

local Token = {
  __metatable = "error",
  __tostring = function(token)
    return failures[token].message
  end,
}

local function raise(failure)
  local token = setmetatable({}, Token)
  failures[token] = failure
  error(token)
end

---Makes a loaded file known, so that errors can point into it.
---@param file string
---@param text string
---@param shipped boolean
function errors.add_source(file, text, shipped)
  sources[file] = { text = text, shipped = shipped }
  errors.users_files = errors.users_files + (shipped and 0 or 1)
end

---Whether a loaded file came with fmap.
---@param file string
---@return boolean
function errors.is_shipped_file(file)
  return sources[file] ~= nil and sources[file].shipped
end

---Whether a function of a script or style was written in such a file.
---@param action function
---@return boolean
function errors.is_shipped(action)
  return errors.is_shipped_file(debug.getinfo(action, "S").source:sub(2))
end

---The innermost running line of a user's file, and that of any script or style file.
---@return Origin? users
---@return Origin? any
local function running_lines()
  local any
  for level = 2, 250 do
    local frame = debug.getinfo(level, "Sl")
    if not frame then
      break
    end
    local file = frame.source:sub(2)
    if sources[file] and frame.currentline > 0 then
      local origin = { file = file, line = frame.currentline }
      any = any or origin
      if not sources[file].shipped then
        return origin, any
      end
    end
  end
  return nil, any
end

---Where the running call was written, for errors that show only later.
---@return Origin?
function errors.origin()
  local users, any = running_lines()
  return users or any or current_step and current_step.origin
end

---Whether the innermost running script or style is the user's, and not a shipped one that theirs extends.
---@return boolean
function errors.is_users_turn()
  local _, innermost = running_lines()
  if innermost then
    return not errors.is_shipped_file(innermost.file)
  end
  return current_step ~= nil and current_step.is_users == true
end

---Where the running pass or layer was last given options.
---@return Origin?
function errors.step_origin()
  return current_step and current_step.origin
end

---Names the pass or layer that is running; nil for none.
---@param step { title: string, origin: Origin?, is_users: boolean? }?
function errors.set_step(step)
  current_step = step
end

---Names the saved world in use. It is the likely cause when a shipped layer or exporter fails.
---@param path string?
function errors.set_saved_world(path)
  saved_world = path
end

---Stops for a mistake in a script or style.
---@param message string
---@param origin Origin? the running line by default
function errors.fail(message, origin)
  raise { message = message, origin = origin, status = 1, traced = true }
end

---Stops for bad input that is not Lua, or with a message that already names its place.
---@param message string
function errors.stop(message)
  raise { message = message, status = 1 }
end

---Stops because tile rules were not solved.
---@param message string
---@param picture string? a PNG file that shows why
function errors.unsolved(message, picture)
  raise { message = message, status = 3, picture = picture }
end

---Stops as another run of fmap did.
---@param message string
---@param status integer
function errors.pass_on(message, status)
  raise { message = message, status = status }
end

---Stops for a bad command line.
---@param message string
function errors.usage(message)
  raise { message = message, status = 2 }
end

---The words for a name that is not among the known ones.
---@param what string
---@param name any
---@param known table a list of names, or a table keyed by them
---@return string
function errors.unknown(what, name, known)
  local names = known[1] and known or stable.keys(known)
  local hint = host.suggest(tostring(name), table.concat(names, "\n") .. "\n")
  if hint == "" and #names > 0 and #names <= 24 then
    hint = (" (known: %s)"):format(table.concat(names, ", "))
  end
  return ('unknown %s "%s"%s'):format(what, tostring(name), hint)
end

---Fails unless `given` is a table whose keys are all among the known ones.
---@param given any
---@param known string[]
---@param owner string what the table describes
function errors.check_keys(given, known, owner)
  if type(given) ~= "table" then
    errors.fail(("%s needs a table, not %s"):format(owner, type(given)))
  end
  local allowed = {}
  for _, key in ipairs(known) do
    allowed[key] = true
  end
  for key in stable.pairs(given) do
    if not allowed[key] then
      errors.fail(errors.unknown("key", key, known) .. " in " .. owner)
    end
  end
end

---Fails unless each key of `given` is in `shape` and has the type that it gives.
---@param given any
---@param shape table<string, string> types, with | between alternatives
---@param owner string
function errors.check_shape(given, shape, owner)
  errors.check_keys(given, stable.keys(shape), owner)
  for key, value in stable.pairs(given) do
    if not shape[key]:find(type(value), 1, true) then
      errors.fail(('"%s" in %s must be a %s, not a %s'):format(key, owner, shape[key]:gsub("|", " or "), type(value)))
    end
  end
end

-- Lua gives a call that spans lines the line it opens on. A word from the call finds the real one.
local function narrowed(origin, word)
  local source = sources[origin.file]
  if not (word and source) then
    return origin.line
  end
  local escaped = word:gsub("%p", "%%%0")
  local number, depth = 0, 0
  for line in source.text:gmatch "([^\n]*)\n?" do
    number = number + 1
    if number >= origin.line then
      local code = line:gsub("%-%-.*", "")
      if code:find("%f[%w_]" .. escaped .. "%s*=") or code:find("[\"']" .. escaped .. "[\"']") then
        return number
      end
      depth = depth + select(2, code:gsub("[{(]", "")) - select(2, code:gsub("[})]", ""))
      if depth <= 0 then
        break
      end
    end
  end
  return origin.line
end

---"file:line" for the line of the call at `origin` that holds the word.
---@param origin Origin
---@param word string? a key or a quoted string
---@return string
function errors.place(origin, word)
  return ("%s:%d"):format(origin.file, narrowed(origin, word))
end

---A warning's words, after the file and line that the user should change.
---@param message string
---@return string
function errors.located(message)
  local origin = errors.origin()
  return origin and errors.place(origin, message:match '"([^"]+)"') .. ": " .. message or message
end

-- Splits Lua's "file:line: " off a message. A position in a user's file may be a dead coroutine's, so it is kept.
local function from_lua_error(value)
  local message = type(value) == "string" and value or ("the script raised a %s as an error"):format(type(value))
  local failure = { message = message, status = 1, traced = true }
  for _ = 1, 8 do
    local file, line, rest = failure.message:match "^([^\n]-):(%d+): (.*)$"
    if not (file and (sources[file] or file:find "%.lua$" or file:find "^%.%.%.")) then
      break
    end
    failure.message = rest
    if sources[file] and not sources[file].shipped then
      failure.origin = { file = file, line = tonumber(line) }
    end
  end
  return failure
end

---The message handler for a whole run.
---@param value any what was raised
---@return { text: string, status: integer, picture: string? }
function errors.explain(value)
  local failure = failures[value] or from_lua_error(value)
  local text = failure.message
  if failure.traced then
    local users, any = running_lines()
    local origin = failure.origin or users
    local configured = current_step and current_step.origin
    if not origin and configured and not sources[configured.file].shipped then
      origin = configured
      text = any and ("%s (in %s, %s:%d)"):format(text, current_step.title, any.file, any.line) or text
    end
    origin = origin or any or configured
    text = origin and errors.place(origin, failure.message:match '"([^"]+)"') .. ": " .. text or text
    if saved_world and current_step and (not origin or sources[origin.file].shipped) then
      text = ("%s: this world seems damaged, since %s failed on it (%s)"):format(saved_world, current_step.title, text)
    end
  end
  return { text = text, status = failure.status, picture = failure.picture }
end

return errors
