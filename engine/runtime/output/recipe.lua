-- The recipe: all that shapes a picture, and nothing of the machine or the moment that made it.
local errors = require "runtime.errors"
local files = require "runtime.files"
local paper = require "runtime.command.paper"
local stable = require "runtime.stable"

---@class Recipe
---@field fmap string the version
---@field script string a shipped name, or a file name
---@field seed string
---@field params table? those not at their defaults
---@field style string? a shipped name, or a file name; none for a style written inside the script
---@field size integer[]
---@field crop integer[]?
---@field hide string[]?
---@field paper string?
---@field dpi integer?
---@field margins integer[]? white pixels across and down, round a saved world on a sheet of another shape
---@field gutter string? as it was typed
---@field bleed string?
---@field view number[]?
---@field zoom number[]? the part that it is of the world that `parent` makes
---@field parent Recipe?
---@field edits string? the name of the saved world that holds them
---@field atlas boolean?
---@field grid { shape: string, pixels: integer? }?

local recipe = { VERSION = "0.2.0" }

---How a script or style is recorded: a shipped one by its name, a user's by its file name.
---@param path string
---@return string
function recipe.name_for(path)
  local name, shipped = files.name_of(path), select(2, files.display_name(path))
  return shipped and name:gsub("%.lua$", "") or name
end

---@param hidden any what `--hide` was given
---@return boolean
function recipe.hides_secrets(hidden)
  for _, name in ipairs(type(hidden) == "table" and hidden or {}) do
    if name == "secrets" then
      return true
    end
  end
  return false
end

---What a file may say of its making. With the whole recipe a player could make the secrets again.
---@param made_by Recipe
---@return table
function recipe.public(made_by)
  if recipe.hides_secrets(made_by.hide) then
    return { fmap = made_by.fmap, hide = { "secrets" } }
  end
  return made_by
end

local function is_name(value)
  return type(value) == "string" and value:find "^[^/%z]+$" ~= nil
end

local function table_of(is_item, count)
  return function(value)
    for key, item in pairs(type(value) == "table" and value or {}) do
      if not is_item(item) or (count and math.type(key) ~= "integer") then
        return false
      end
    end
    return type(value) == "table" and (count == nil or count == "any" or #value == count)
  end
end

local function is_pixels(value)
  return math.type(value) == "integer" and value >= 0 and value <= 100000
end

local function is_side(value)
  return is_pixels(value) and value > 0
end

local function is_plain(value)
  return type(value) ~= "table"
end

local function is_text(value)
  return type(value) == "string"
end

local REQUIRED = { fmap = is_text, script = is_name, seed = is_text, size = table_of(is_side, 2) }
local function is_measure(value)
  return math.type(value) ~= nil and value >= 0 and value <= 1000
end

local function is_grid(value)
  return type(value) == "table"
    and (value.shape == "hex" or value.shape == "square")
    and (value.pixels == nil or is_pixels(value.pixels) and value.pixels >= 8)
end

local function is_view(value)
  return table_of(is_measure, 4)(value) and value[3] >= 10 and value[4] >= 10
end

local OPTIONAL = {
  style = is_name,
  edits = is_name,
  params = table_of(is_plain),
  crop = table_of(is_pixels, 4),
  hide = table_of(is_text, "any"),
  paper = is_text,
  dpi = is_side,
  margins = table_of(is_pixels, 2),
  gutter = function(value)
    return paper.gutter { gutter = value, size = { 1 } }
  end,
  bleed = function(value)
    return (paper.millimetres(value) or math.huge) <= 50
  end,
  view = is_view,
  zoom = is_view,
  grid = is_grid,
  atlas = is_plain,
}

-- Other programs may save 2400 as 2400.0.
local function with_integers(value)
  if type(value) ~= "table" then
    return math.type(value) and math.tointeger(value) or value
  end
  local copy = {}
  for key, item in next, value do
    copy[key] = type(item) == "table" and item or with_integers(item)
  end
  return copy
end

---Checks a recipe from a file, which may be a stranger's: it names files, but never folders.
---@param value any
---@param path string
---@return Recipe
function recipe.check(value, path)
  if type(value) ~= "table" then
    errors.stop(path .. ": its recipe is missing")
  end
  local checked = {}
  for key, is_valid in stable.pairs(stable.merged(REQUIRED, OPTIONAL)) do
    checked[key] = with_integers(value[key])
    if (REQUIRED[key] or value[key] ~= nil) and not is_valid(checked[key]) then
      errors.stop(("%s: the recipe's %s is missing or damaged"):format(path, key))
    end
  end
  checked.parent = checked.zoom and recipe.check(value.parent, path)
  return checked
end

---A word as a shell takes it.
---@param word string
---@return string
function recipe.quoted(word)
  return word:find "^[%w_.,=:+%%-]+$" and word or "'" .. word:gsub("'", [['\'']]) .. "'"
end

---The shell command that makes the same picture.
---@param made_by Recipe
---@return string
function recipe.command(made_by)
  local words = { "fmap", recipe.quoted(made_by.script) }
  if made_by.parent then
    words =
      { recipe.command(made_by.parent), "-o parent.json && fmap parent.json --zoom", table.concat(made_by.zoom, ",") }
  end
  local function add(flag, value)
    words[#words + 1] = value and flag .. (value:find "^%-" and "=" or " ") .. recipe.quoted(value)
  end
  add("--seed", not made_by.parent and made_by.seed or nil)
  for name, value in stable.pairs(made_by.params or {}) do
    add("--set", name .. "=" .. tostring(value))
  end
  add("--edits", made_by.edits)
  add("--style", made_by.style)
  add(made_by.paper and "--paper" or "--size", made_by.paper or table.concat(made_by.size, "x"))
  add("--dpi", made_by.dpi and tostring(made_by.dpi))
  add("--gutter", made_by.gutter)
  add("--bleed", made_by.bleed)
  add("--view", made_by.view and table.concat(made_by.view, ","))
  add("--grid", made_by.grid and made_by.grid.shape .. (made_by.grid.pixels and ":" .. made_by.grid.pixels or ""))
  add("--crop", made_by.crop and table.concat(made_by.crop, ","))
  add("--hide", made_by.hide and table.concat(made_by.hide, ","))
  add("--atlas -o", made_by.atlas and "atlas.pdf" or nil)
  return table.concat(words, " ")
end

return recipe
