-- Natural features that deserve a name, and free labels.
return require("fmap").feature {
  name = "regions",
  order = 7,
  has = { kind = "string", x = "number", y = "number" },
  hidden_by = false,
  names = true,
  label = { turn = 14, look = "desert", report = "region", if_declared = true },
  kinds = {
    peak = { label = { way = "peak", turn = 5, report = "range", shown_by = "mountains" } },
    range = { label = { way = "range", turn = 6, report = "range", shown_by = "mountains" } },
    sea = { label = { way = "sea", turn = 7, report = "sea" } },
    bay = { label = { way = "bay", turn = 8, report = "sea" } },
    hills = { label = { way = "range", turn = 9, report = "range", shown_by = "mountains" } },
    forest = { label = { way = "forest", turn = 10, report = "forest", shown_by = "forests" } },
    marsh = { label = { way = "waste", turn = 11 } },
    desert = { label = { way = "waste", turn = 12 } },
    island = { label = { way = "island", turn = 13 } },
    land = { label = { way = "realm", turn = 3.5, look = "realm", color = "ink" } },
    label = { label = { way = "level" }, names = false },
  },
}
