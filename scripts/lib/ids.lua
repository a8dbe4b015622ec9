-- Ids for features that are known by other features, as a realm is by its capital. The rest get theirs by position.

---A maker of ids for one list. Each depends only on the stream and on the keys that it is given.
---@param list string
---@param random Random
---@return fun(...: any): string
return function(list, random)
  local taken = {}
  return function(...)
    local stream = random:fork "ids"
    for index = 1, select("#", ...) do
      stream = stream:fork(tostring((select(index, ...))))
    end
    local id
    repeat
      id = ("%s-%07x"):format(list, stream:integer(0, 0xfffffff))
    until not taken[id]
    taken[id] = true
    return id
  end
end
