-- Lua as people paste it from a page or type it in a word processor.
local errors = require "runtime.errors"
local text_file = require "runtime.files.text"

local lua_file = {}

local CURLY_QUOTES = { ["“"] = true, ["”"] = true, ["„"] = true, ["‘"] = true, ["’"] = true }

local function with_plain_spaces(text)
  return (text:gsub("\u{a0}", " "):gsub("\u{202f}", " "):gsub("\u{200b}", ""):gsub("\u{feff}", ""))
end

local function line_numbered(text, wanted)
  local number = 0
  for line in text:gmatch "([^\n]*)\n?" do
    number = number + 1
    if number == wanted then
      return line
    end
  end
  return ""
end

-- Lua names only the first byte of a letter that it does not expect.
local function explained(problem, text)
  local number, start, byte = problem:match "^:(%d+): (.*) near '<\\([12]%d%d)>'$"
  if problem:find "unexpected symbol near '{'$" and text:gsub("%-%-[^\n]*", ""):find "^%s*{" then
    return problem .. ": write `return` before it"
  elseif not number or tonumber(byte) < 128 then
    return problem
  end
  local code = line_numbered(text, tonumber(number)):gsub('"[^"]*"', ""):gsub("'[^']*'", "")
  local letter = code:match(string.char(tonumber(byte)) .. "[\128-\191]*")
  if CURLY_QUOTES[letter] then
    return (':%s: %s is a curly quote: write a straight one, as in "this"'):format(number, letter)
  end
  return letter and (":%s: %s near '%s'"):format(number, start, letter) or problem
end

---@param path string
---@param name string for messages
---@param bytes string
---@param env table
---@return function
---@return string text
function lua_file.load(path, name, bytes, env)
  local text = text_file.decode(path, bytes):gsub("^#[^\n]*", "", 1)
  local chunk, problem = load(text, "@" .. name, "t", env)
  if type(problem) == "string" then
    text = with_plain_spaces(text_file.unwrapped(path, text))
    chunk, problem = load(text, "@" .. name, "t", env)
  end
  if type(problem) == "table" then -- only an overflow of the parser's stack reaches the run's error handler
    errors.stop(name .. ": it is nested too deeply: the limit is about 190 levels")
  elseif not chunk then
    errors.stop(name .. explained(problem:match ":%d+: .*" or ": " .. problem, text))
  end
  return chunk, text
end

return lua_file
