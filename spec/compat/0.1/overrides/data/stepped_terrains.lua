return {
  falloff = { { 0, 0 }, { 0.3, 0.28 }, { 0.6, 0.74 }, { 1, 1 } }, -- by nearness to the centre
  terrains = {
    { name = "lagoon", below = 7, height = 0.7, color = "#57aed6", wall = "#3a86b5", role = "sea" },
    { name = "shore", height = 0.22, color = "#f1dda4", wall = "#d0ac70", role = "plain" },
    { name = "turf", below = 30, height = 0.35, color = "#a2cb66", wall = "#a07c50", role = "plain" },
    { name = "hill", below = 45, height = 0.65, color = "#62a257", wall = "#87664a", role = "hills" },
    { name = "mountain", below = 101, height = 1.1, color = "#e6e2da", wall = "#8c8784", role = "mountain" },
  },
}
