-- Journeys, and a kind that marches.lua declares.
return {
  title = "The Marches",
  across = "200 leagues",
  { kind = "town", name = "Ferrybridge", x = 720, y = 140 },
  { kind = "tower", name = "Spy's Roost", x = 240, y = 120, secret = true },
  { kind = "fire", name = "Stated Light", x = 450, y = 170 },
  { kind = "journey", name = "The tithe round", via = { "Ferrybridge", "Stated Light" } },
  { kind = "journey", name = "The spy's way", points = { { 240, 120 }, { 330, 130 } }, secret = true },
}
