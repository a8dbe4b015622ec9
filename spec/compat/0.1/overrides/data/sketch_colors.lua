-- What is a forest in the shipped table is a marsh here.
return {
  { name = "sea", role = "sea", colors = "#3c78d8" },
  { name = "land", role = "plain", colors = "#6aa84f #ffd966" },
  { name = "mountain", role = "mountain", colors = "#8b4513" },
  { name = "marsh", colors = "#14501e" },
}
