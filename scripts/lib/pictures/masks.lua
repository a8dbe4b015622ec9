-- Tools for finding shapes in a picture.
local masks = {}

---@param mask Grid
---@return boolean
function masks.any(mask)
  return mask:peak() > 0.5
end

---@param mask Grid
---@param reach number
---@return Grid
function masks.grown(mask, reach)
  return mask:distance():below(reach + 0.01)
end

---The joined parts of a mask that pass a test.
---@param mask Grid
---@param keeps fun(part: table): boolean
---@return Grid
function masks.parts_where(mask, keeps)
  local numbers, parts = mask:components()
  local kept = {}
  for number, part in ipairs(parts) do
    kept[number] = keeps(part) and 1 or 0
  end
  return numbers:lookup(kept)
end

---The joined parts of a mask that overlap another.
---@param mask Grid
---@param other Grid
---@return Grid
function masks.parts_touching(mask, other)
  local numbers, kept = mask:components(), {}
  for _, ring in ipairs((mask * other):contours(0.9)) do
    kept[math.floor(numbers:get(numbers:cell_at(ring:get(1))))] = true
  end
  local list = {}
  for number = 1, numbers:peak() do
    list[number] = kept[number] and 1 or 0
  end
  return numbers:lookup(list)
end

---Whether a part, as `components` gives it, reaches the edge of its grid.
---@param part table
---@param like Grid
---@return boolean
function masks.at_edge(part, like)
  local right, bottom = like.cols * like.cell - part.right, like.rows * like.cell - part.bottom
  return math.min(part.left, part.top, right, bottom) < like.cell
end

---How far each cell is from the edge of its grid.
---@param like Grid
---@return Grid
function masks.inset(like)
  local xs, ys = like:coordinates()
  return xs:min(ys):min(like.cols * like.cell - xs):min(like.rows * like.cell - ys)
end

-- Steps of 1, 2 and 4 cells each way reach 7 cells.
local function spread(field, choose)
  for _, axis in ipairs { "x", "y" } do
    for _, cells in ipairs { 1, 2, 4 } do
      local step = cells * field.cell
      field = choose(choose(field, field:resample { [axis] = step }), field:resample { [axis] = -step })
    end
  end
  return field
end

---A field without its dips that are under 15 cells wide. Unlike a blur, this leaves a shadow's edge where it is.
---@param field Grid
---@return Grid
function masks.without_grooves(field)
  return spread(spread(field, field.max), field.min)
end

---A field with its gaps filled from round about, the nearest values first.
---@param weighted Grid the field times `known`
---@param known Grid from 0 where there is no value to 1
---@return Grid
function masks.filled_in(weighted, known)
  local result = weighted * 0 + weighted:mean() / math.max(known:mean(), 1e-9)
  for _, reach in ipairs { 150, 40, 12, 4, 0 } do
    local weight = known:blur(reach)
    result = result:mix(weighted:blur(reach) / weight:max(1e-3), weight:step(0.01, 0.2))
  end
  return result
end

---Where a picture is blue, from the palest to the darkest, or half blended with green.
---@param picture { red: Grid, green: Grid, blue: Grid }
---@return Grid
function masks.blue(picture)
  return picture.blue:above((picture.red + 0.1):max(picture.green * 0.85))
end

---Where a picture has next to no colour.
---@param picture { red: Grid, green: Grid, blue: Grid }
---@return Grid
function masks.grey(picture)
  local red, green, blue = picture.red, picture.green, picture.blue
  return (red:max(green):max(blue) - red:min(green):min(blue)):below(0.14)
end

---The blue lines of a picture, which may be too thin to colour a whole cell of the page.
---@param picture { red: Grid, green: Grid, blue: Grid }
---@param blue Grid a mask like the picture
---@param page Grid
---@return Grid mask like the page
function masks.thin_blue(picture, blue, page)
  local warmth = picture.red - picture.blue
  return ((masks.without_grooves(warmth) - warmth):above(0.12) * blue):resample({ like = page }):above(0.1)
end

return masks
