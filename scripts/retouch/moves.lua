-- How the places that players know of differ between two worlds.
local lists = require "retouch.lists"
local survey = require "lib.survey"

---@param before World
---@param after World
---@return { from: table?, to: table? }[] moves a place that went has no `to`, and one that came no `from`
return function(before, after)
  local olds, news, moves = survey.known_places(before), survey.known_places(after), {}
  local old_by_id, new_by_id = lists.by_id(olds), lists.by_id(news)
  for _, old in ipairs(olds) do
    local new = new_by_id[old.id]
    if not new or new.x ~= old.x or new.y ~= old.y or new.kind ~= old.kind then
      moves[#moves + 1] = { from = old, to = new }
    end
  end
  for _, new in ipairs(news) do
    moves[#moves + 1] = not old_by_id[new.id] and { to = new } or nil
  end
  return moves
end
