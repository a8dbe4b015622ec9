-- The page's document, on its way in and out. page/engine.js gives its keys.
local json = require "runtime.files.json"
local stable = require "runtime.stable"

---@class Doc

local docs = {}

---@param given table
---@return Doc with an empty value for each key that it lacked
function docs.completed(given)
  local empty = { set = {}, style = "", hide = {}, name = "map", edits = {}, zooms = {}, pins = {}, typed = {} }
  return stable.merged(empty, given)
end

---Marks its tables that are objects in JSON, even when they are empty.
---@param doc Doc
---@return Doc
function docs.for_page(doc)
  for _, key in ipairs { "set", "pins", "typed" } do
    doc[key] = json.object(stable.merged(doc[key]))
  end
  for _, step in ipairs(doc.zooms) do
    step.set = json.object(step.set or {})
  end
  return doc
end

return docs
