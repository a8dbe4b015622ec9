-- Your world, in words. Draw it with:  fmap tolkien --set landmarks=started.lua
-- Say as much or as little as you know: fmap finds the places, shapes the land to fit, and invents the rest.
-- Another --seed gives another country of which all this is true. Keep the seed, and a new entry changes little else.
return {
  title = "Wendmark",
  across = "500 miles", -- the ground that the page's longer side covers

  -- `at` is a part of the page: north, northeast, east and so on, or middle.
  { kind = "sea", name = "The Sounding Sea", at = "west" },
  { kind = "range", name = "The Harrows", at = "northeast" },
  { kind = "forest", name = "Owlwood", at = "southeast" },
  { kind = "lake", name = "Still Mere", at = "north" },

  -- Numbers are in map units: 0, 0 is the top left, and the longer side is 1000. `points` draws a line or an outline.
  { kind = "city", name = "Wendham", x = 520, y = 390 },
  { kind = "marsh", name = "The Sallows", points = { { 400, 520 }, { 500, 500 }, { 520, 580 }, { 420, 600 } } },

  -- One thing can be placed by another: so far from it, on it, or within it.
  { kind = "castle", name = "Harrowgate", from = "Wendham", toward = "northeast", distance = "90 miles" },
  { kind = "town", name = "Saltby", on = "coast", within = "Wendmark" },
  { kind = "village", name = "Eelford", on = "Wend" },
  { kind = "ruin", name = "The Owl's Court", within = "Owlwood", secret = true }, -- `--hide secrets` leaves it out
  { kind = "island", name = "Gannet Holm", within = "The Sounding Sea" },
  { kind = "tower", name = "Last Light", within = "Gannet Holm" },

  -- Rivers, roads and journeys run `from`, `via` and `to` other entries.
  { kind = "river", name = "Wend", from = "The Harrows", via = { "Wendham" }, to = "The Sounding Sea" },
  { kind = "road", name = "The Salt Road", from = "Saltby", to = "Wendham" },
  { kind = "journey", name = "Maud's errand", via = { "Harrowgate", "Wendham", "Saltby", "Last Light" } },

  -- A realm's borders follow rivers and ridges, unless you give it `points`.
  { kind = "realm", name = "Wendmark", capital = "Wendham" },

  -- The other kinds are land, bay, peak, hills, desert and label.
}
