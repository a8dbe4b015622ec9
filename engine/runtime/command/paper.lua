-- Sheets of paper, by name or by measure.
local errors = require "runtime.errors"

local paper = { USUAL_DPI = 300, SCREEN_DPI = 200 } -- the second is for a map with no --dpi or --paper

local MILLIMETRES = {
  a0 = { 1189, 841 },
  a1 = { 841, 594 },
  a2 = { 594, 420 },
  a3 = { 420, 297 },
  a4 = { 297, 210 },
  a5 = { 210, 148 },
  a6 = { 148, 105 },
  letter = { 279.4, 215.9 },
  legal = { 355.6, 215.9 },
  tabloid = { 431.8, 279.4 },
}
paper.NAMES = { "A6", "A5", "A4", "A3", "A2", "A1", "A0", "letter", "legal", "tabloid" }
local UNITS = { mm = 1, cm = 10, ["in"] = 25.4 }

---A sheet's width and height in pixels. A named one lies on its side, unless it is to be upright.
---@param name string such as "A2", "A2-portrait" or "24x36in"
---@param dpi integer
---@param upright boolean? when the name does not say
---@return integer[]
function paper.pixels(name, dpi, upright)
  local width, height, unit = name:lower():gsub(",", "."):match "^([%d.]+)x([%d.]+)(%a+)$"
  local sides = UNITS[unit] and tonumber(width) and tonumber(height) and { width * UNITS[unit], height * UNITS[unit] }
  if not sides then
    local kind, way = name:lower():match "^(%w*)[-: ]?(.*)$"
    sides = MILLIMETRES[kind]
    if not sides or not (way == "" or way == "portrait" or way == "landscape") then
      errors.usage(
        ("--paper %s: expected a name such as A2, letter or A2-portrait, or 24x36in or 22x17.8cm"):format(name)
      )
    end
    sides = (way == "portrait" or way == "" and upright) and { sides[2], sides[1] } or sides
  end
  return {
    math.floor(math.min(sides[1] / 25.4 * dpi + 0.5, 1e9)),
    math.floor(math.min(sides[2] / 25.4 * dpi + 0.5, 1e9)),
  }
end

---A length such as "3mm" or "0.125in", in millimetres; nil if the text is not one.
---@param text any
---@return number?
function paper.millimetres(text)
  if tonumber(text) == 0 then -- the same in any unit
    return 0
  end
  local digits, unit = tostring(text):lower():gsub(",", "."):match "^([%d.]+) ?(%a+)$"
  return UNITS[unit] and tonumber(digits) and tonumber(digits) * UNITS[unit] or nil
end

---The pixels that a recipe's bleed adds on each side.
---@param made_by Recipe
---@return integer
function paper.bleed(made_by)
  return math.floor((paper.millimetres(made_by.bleed) or 0) / 25.4 * (made_by.dpi or paper.SCREEN_DPI) + 0.5)
end

---The share of the picture's width that a recipe's gutter takes; nil if its text is no width.
---@param made_by { gutter: any, size: integer[], dpi: integer? }
---@return number?
function paper.gutter(made_by)
  local percent, length = tonumber(tostring(made_by.gutter):match "^([%d.]+) ?%%$"), paper.millimetres(made_by.gutter)
  return percent and percent / 100 or length and length / 25.4 * (made_by.dpi or paper.SCREEN_DPI) / made_by.size[1]
end

return paper
