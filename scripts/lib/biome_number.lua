---The number of the first biome with a cover. One is added to the list if there is none.
---@param biomes { name: string, cover: string? }[]
---@param cover string
---@param name string for a new one
---@return integer
return function(biomes, cover, name)
  for number, biome in ipairs(biomes) do
    if biome.cover == cover then
      return number
    end
  end
  table.insert(biomes, { name = name, cover = cover })
  return #biomes
end
