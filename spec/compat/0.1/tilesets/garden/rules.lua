-- Inherits the lawn's pictures and rules, and changes some of them.
return {
  extends = "lawn",
  mirror = true,
  samples = 3,
  tolerance = 2,
  tiles = { bend = false, well = { weight = 1 } },
  allow = { { "grass", "east", "grass" } },
  subsets = { bare = { "grass" } },
  constraints = { { count = "we*", min = 2, max = 2 }, { connect = "path" } },
}
