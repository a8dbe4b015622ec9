-- Rivers, from source to mouth.
return require("fmap").feature {
  name = "rivers",
  order = 2,
  has = { points = "line", levels = "table", widths = "table", ends = "string" },
  words = { ends = { sea = true, lake = true, river = true, edge = true } },
  hidden_by = false,
  names = true,
  label = { way = "river", turn = 16, look = "river", report = "river" },
  fault = function(river)
    if #river.levels ~= #river.points or #river.widths ~= #river.points then
      return "needs a level and a width for each of its points"
    end
  end,
}
