-- Where a PDF's unseen text lies: one run through the middle of each label, level or upright, whichever is nearer.
-- Readers break a word at every change of baseline, so a run cannot follow a slope, a curve or a second row.
local fmap = require "fmap"

---@class PdfRun in map units
---@field words string
---@field x number with `y`, its middle
---@field y number
---@field length number
---@field size number
---@field drop number from its middle to its baseline
---@field rising integer 0 if it is level, 1 if it reads upwards and -1 if downwards

local MOST_ROWS = 4
local FARTHEST_ROW = 3 -- from the one before, in ems

local function tidied(words)
  return (words:gsub("[%c ]+", " "):gsub("^ ", ""):gsub(" $", ""))
end

local function run_of(caption)
  local path, m = caption.line, caption.matrix
  local middle, reach = path:length() / 2, math.min(path:length(), caption.width) / 2
  local x, y = path:at(middle)
  local x1, y1 = path:at(middle - reach)
  local x2, y2 = path:at(middle + reach)
  local dx, dy = 1, 0
  if reach > 0 then
    dx, dy = (x2 - x1) / (2 * reach), (y2 - y1) / (2 * reach)
  end
  dx, dy = m[1] * dx + m[3] * dy, m[2] * dx + m[4] * dy
  local scale = math.sqrt(math.abs(m[1] * m[4] - m[2] * m[3]))
  local run = { words = tidied(caption.words), size = caption.size * scale, drop = caption.drop * scale, rising = 0 }
  run.x, run.y = m[1] * x + m[3] * y + m[5], m[2] * x + m[4] * y + m[6]
  run.length = caption.width * math.max(math.abs(dx), math.abs(dy))
  -- The words of an upright run must be bound together, which a letter past U+FFFF does not allow.
  if math.abs(dy) > math.abs(dx) and not run.words:find "[\240-\244][\128-\191]+ " then
    run.rising = dy < 0 and 1 or -1
  end
  return run
end

-- Each name by itself, and by its capitals, in which a style may have set it.
local function spellings_of(names)
  local spellings = {}
  for _, name in ipairs(names) do
    spellings[fmap.upper(tidied(name))] = tidied(name)
  end
  for _, name in ipairs(names) do
    spellings[tidied(name)] = tidied(name)
  end
  return spellings
end

local function is_next_row(above, row)
  return row
    and math.sqrt((row.x - above.x) ^ 2 + (row.y - above.y) ^ 2) < FARTHEST_ROW * math.max(row.size, above.size)
end

-- The most rows from `first` on that spell one name, as one run; and the last of them.
local function joined(rows, first, spellings)
  local run, last = rows[first], first
  local words, length = run.words, run.length
  run.words = spellings[words] or words
  for index = first + 1, first + MOST_ROWS - 1 do
    local row = rows[index]
    if not is_next_row(rows[index - 1], row) then
      break
    end
    words, length = words .. " " .. row.words, math.max(length, row.length)
    if spellings[words] then
      local x, y = (rows[first].x + row.x) / 2, (rows[first].y + row.y) / 2
      run, last = fmap.merged(run, { words = spellings[words], length = length, x = x, y = y }), index
    end
  end
  return run, last
end

---@param captions table[] from canvas:marks
---@param names string[] what must be found whole, however it was broken into rows
---@return PdfRun[]
return function(captions, names)
  local rows, runs, spellings, index = {}, {}, spellings_of(names), 1
  for _, caption in ipairs(captions) do
    local row = run_of(caption)
    if row.size > 0 and row.size < math.huge and row.words ~= "" then
      rows[#rows + 1] = row
    end
  end
  while rows[index] do
    local run, last = joined(rows, index, spellings)
    runs[#runs + 1], index = run, last + 1
  end
  return runs
end
