---A form of name, with a word in its place.
---@param form string such as "{word} Brook"
---@param word string
---@return string
return function(form, word)
  return (form:gsub("{word}", { ["{word}"] = word }))
end
