-- Honours edits on a finished world.
local fmap = require "fmap"

---@param world World is not changed
---@param edits Edit[]
---@param _ Random
---@param misfits { id: string, why: string }[] gets those that cannot be honoured
---@return table changes each key of the world that is now otherwise
return function(world, edits, _, misfits)
  local changes, by_id = {}, {}
  for _, found in ipairs(fmap.features(world)) do
    by_id[found.feature.id] = found
  end
  for _, edit in ipairs(edits) do
    local found = by_id[edit.id]
    if edit.ornament then
      changes.placed_ornaments = changes.placed_ornaments or {}
      table.insert(changes.placed_ornaments, edit)
    elseif found then
      changes[found.list] = changes[found.list] or fmap.merged(world[found.list])
      changes[found.list][found.index] = fmap.merged(found.feature, edit, { given = edit.name and true })
    else
      misfits[#misfits + 1] = { id = edit.id, why = "what it changes is not on this map" }
    end
  end
  return changes
end
