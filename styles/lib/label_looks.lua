-- The lettering for a feature's name: the style's for its kind, or that of its declaration.
local fmap, private = require "fmap", require "fmap.private"

local label_looks = {}

local SHAPE = { size = "number", color = "string", font = "string", tracking = "number" }
SHAPE.italic, SHAPE.bold, SHAPE.capitals = "boolean", "boolean", "boolean"
local RULE = { also = { "font", "tracking", "italic", "bold", "capitals" }, whole = { "size", "color" } }
local BY_FORM = { point = "place", line = "marsh", area = "desert" }

---Marks a look among a layer's options, so that a style can change one key of it.
---@param look table
---@return table look
function label_looks.option(look)
  return private.merging(look, RULE)
end

---@param look table
function label_looks.check(look)
  private.check_shape(look, SHAPE, "a label")
  if look.size and not (look.size >= 1 and look.size <= 200) then
    error '"size" in a label must be from 1 to 200'
  end
end

---@param about table a feature's declaration
---@param form "point"|"line"|"area"
---@param options table those of the labels layer
---@return table
function label_looks.of(about, form, options)
  local declared = type(about.label) == "table" and about.label or {}
  local base = options[declared.look or BY_FORM[form]]
  if not about.own and about.kinds[about.kind] and type(options[about.kind]) == "table" then
    base = options[about.kind]
  end
  local look = fmap.merged(base)
  for key in pairs(SHAPE) do
    if declared[key] ~= nil then
      look[key] = declared[key]
    end
  end
  local changes = fmap.merged(options.kinds[about.type], options.kinds[about.kind])
  if next(changes) then
    label_looks.check(changes)
  end
  return fmap.merged(look, changes)
end

return label_looks
