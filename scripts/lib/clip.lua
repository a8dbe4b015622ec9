-- Cuts lines and rings to a box.
local line = require "fmap.line"

local clip = {}

---@class Box
---@field left number
---@field top number
---@field right number
---@field bottom number

---A page, and a margin round it.
---@param page { width: number, height: number }
---@param margin number
---@return Box
function clip.box(page, margin)
  return { left = -margin, top = -margin, right = page.width + margin, bottom = page.height + margin }
end

-- The edges that a line crosses, each as an axis, a limit and the side that is kept; nil if it lies wholly outside.
local function edges_across(path, box)
  local left, top, right, bottom = path:bounds()
  if right <= box.left or bottom <= box.top or left >= box.right or top >= box.bottom then
    return nil
  end
  local edges = {}
  edges[#edges + 1] = left < box.left and { 1, box.left, 1 } or nil
  edges[#edges + 1] = top < box.top and { 2, box.top, 1 } or nil
  edges[#edges + 1] = right > box.right and { 1, box.right, -1 } or nil
  edges[#edges + 1] = bottom > box.bottom and { 2, box.bottom, -1 } or nil
  return edges
end

local function numbers_of(path)
  local numbers = {}
  for index, x, y in path:each() do
    numbers[2 * index - 1], numbers[2 * index] = x, y
  end
  return numbers
end

-- Adds to `runs` each stretch on the inner side of an edge. A ring's are joined along it.
local function add_inner(runs, numbers, edge, is_ring)
  local axis, limit, side = table.unpack(edge)
  local run, count, before = nil, 0, nil
  for index = 0, #numbers - 2, 2 do
    local depth = (numbers[index + axis] - limit) * side
    local crosses = before and (depth >= 0) ~= (before >= 0)
    if not run and (crosses or depth >= 0) then
      run, count = {}, 0
      runs[#runs + 1] = run
    end
    if crosses then
      local share, x, y = before / (before - depth), numbers[index - 1], numbers[index]
      run[count + 1], run[count + 2] = x + (numbers[index + 1] - x) * share, y + (numbers[index + 2] - y) * share
      count = count + 2
    end
    if depth >= 0 then
      run[count + 1], run[count + 2], count = numbers[index + 1], numbers[index + 2], count + 2
    elseif not is_ring then
      run = nil
    end
    before = depth
  end
  if is_ring and run and (run[1] ~= run[count - 1] or run[2] ~= run[count]) then
    run[count + 1], run[count + 2] = run[1], run[2]
  end
end

local function inside(path, box, is_ring)
  local edges = edges_across(path, box)
  if not (edges and edges[1]) then
    return { edges and path }
  end
  local runs, lines = { numbers_of(path) }, {}
  for _, edge in ipairs(edges) do
    local inner = {}
    for _, run in ipairs(runs) do
      add_inner(inner, run, edge, is_ring)
    end
    runs = inner
  end
  for _, run in ipairs(runs) do
    local piece = #run > 2 and line.new(run)
    if piece and (is_ring and math.abs(piece:area()) or piece:length()) > 0.5 then
      lines[#lines + 1] = piece
    end
  end
  return lines
end

---The stretches of a line that lie in a box.
---@param path Line
---@param box Box
---@return Line[]
function clip.line(path, box)
  return inside(path, box, false)
end

---Rings round what lies in a box. They follow its edge where they would leave it.
---@param rings Line[]
---@param box Box
---@return Line[]
function clip.rings(rings, box)
  local kept = {}
  for _, ring in ipairs(rings) do
    kept[#kept + 1] = inside(ring, box, true)[1]
  end
  return kept
end

return clip
