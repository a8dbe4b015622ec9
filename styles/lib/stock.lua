-- A map has thousands of trees, so a few dozen of each kind are drawn, and their marks are placed again and again.
local stock = { VARIETIES = 48 }

local admitted = setmetatable({}, { __mode = "k" })

---Declares that some symbols have no clip or lettering, and do not care where they stand.
---@param ... function
function stock.admit(...)
  for _, draw in ipairs { ... } do
    admitted[draw] = true
  end
end

---@param draw function
---@return boolean
function stock.admits(draw)
  return admitted[draw] == true
end

---A function that puts a symbol on (x, y), in the pen's present frame. Only the first of each kind and variety is
---drawn, by `draw(pen, ...)` on (0, 0), with the luck of its variety.
---@param pen Pen
---@return fun(kind: any, variety: integer, x: number, y: number, draw: function, ...: any)
function stock.new(pen)
  local canvas, random, kinds = pen.canvas, pen.random, {}
  return function(kind, variety, x, y, draw, ...)
    local drawn = kinds[kind] or {}
    if not drawn[variety] then
      local luck = pen.random
      pen.canvas, pen.random = canvas:offcut(), random:fork(variety)
      pen.canvas:reseed(pen.random)
      draw(pen, ...)
      kinds[kind], drawn[variety] = drawn, pen.canvas
      pen.canvas, pen.random = canvas, luck
    end
    canvas:paste(drawn[variety], x, y)
  end
end

return stock
