-- Text as people really save it.
local errors = require "runtime.errors"
local files = require "runtime.files"
local host = require "fmap.host"
local limits = require "runtime.limits"
local progress = require "runtime.progress"
local signatures = require "runtime.files.signatures"

local text_file = {}

local MARKS = {
  { "\255\254\0\0", "UTF-32LE" },
  { "\0\0\254\255", "UTF-32BE" },
  { "\239\187\191", "UTF-8" },
  { "\255\254", "UTF-16LE" },
  { "\254\255", "UTF-16BE" },
}

-- In UTF-16 either about half of the bytes are zeros, or the rest are not UTF-8 text.
local function has_stray_zeros(bytes)
  local zeros = select(2, bytes:gsub("%z", ""))
  return zeros < #bytes / 4 and not bytes:find "[\1-\8\14-\25]" and utf8.len(bytes) ~= nil
end

local function encoding_of(bytes)
  for _, mark in ipairs(MARKS) do
    if bytes:sub(1, #mark[1]) == mark[1] then
      return mark[2], bytes:sub(#mark[1] + 1)
    end
  end
  local zero = bytes:find("\0", 1, true)
  if zero and has_stray_zeros(bytes) then
    return "UTF-8", bytes
  elseif zero then -- UTF-16 with no mark: a Latin letter's high byte is zero
    return zero % 2 == 0 and "UTF-16LE" or "UTF-16BE", bytes
  end
  return nil, bytes
end

local function refuse(path, format)
  local advice = format.advice or "give a plain text file here"
  files.reject(path, nil, ("cannot read the %s file: %s"):format(format.name, advice))
end

local function code_page_of(path, bytes)
  local code_page = require "runtime.files.code_page"
  local name, problem, position = code_page.of(bytes)
  if not name then
    files.reject(path, text_file.line_at(bytes, position), problem .. ": save the file as UTF-8")
  elseif name ~= code_page.WESTERN then
    progress.warn(("%s: this is not UTF-8, and is read as %s"):format(files.display_name(path), name))
  end
  return name
end

local function with_plain_newlines(text)
  if text:byte(-1) == 26 then -- old programs end a file with Ctrl-Z
    text = text:sub(1, -2)
  end
  return text:find("\r", 1, true) and text:gsub("\r\n?", "\n") or text
end

---A file's text as UTF-8 with plain newlines, from UTF-8, UTF-16, UTF-32 or a Latin code page. No check of the gate.
---@param path string
---@param most integer? bytes
---@return string
function text_file.read(path, most)
  return text_file.decode(path, files.read(path, most or limits.TEXT_BYTES))
end

---The same, from bytes that have been read.
---@param path string
---@param content string
---@return string
function text_file.decode(path, content)
  local encoding, bytes = encoding_of(content)
  if not encoding and utf8.len(bytes) then
    return with_plain_newlines(bytes)
  end
  local format = signatures.of(content)
  if format and (format.is_lettered or content:find "%z") then
    refuse(path, format)
  end
  encoding = encoding or code_page_of(path, bytes)
  local text = encoding == "UTF-8" and bytes or host.to_utf8(bytes, encoding)
  if not text or text:find("\0", 1, true) then
    local number = text and text_file.line_at(text, text:find("\0", 1, true))
    files.reject(path, number, "this is not a text file, or it is damaged: save it as UTF-8")
  end
  local valid, position = utf8.len(text)
  if not valid then
    errors.stop(
      ("%s:%d: this line is not UTF-8, as the file's mark says"):format(path, text_file.line_at(text, position))
    )
  end
  return with_plain_newlines(text)
end

---The data or code in a text, without the fence that a chat or a page put round it. Stops if it is a document instead.
---@param path string
---@param text string
---@return string
function text_file.unwrapped(path, text)
  local format = signatures.of(text)
  if format and format.is_lettered then
    refuse(path, format)
  elseif text:find "^%s*```" then
    return (text:gsub("```%a*", "", 1):gsub("```%s*$", ""))
  end
  return text
end

---@param text string
---@param position integer
---@return integer
function text_file.line_at(text, position)
  return select(2, text:sub(1, position - 1):gsub("\n", "")) + 1
end

return text_file
