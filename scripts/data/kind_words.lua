-- How a list of names says what each name is for.
return {
  -- Other words for a kind of feature, in a `kind` column.
  synonyms = {
    place = "settlement burg location port harbour harbor",
    city = "cities capital",
    mill = "watermill",
    castle = "fort fortress keep citadel stronghold",
    realm = "kingdom country countries nation empire state duchy",
    sea = "ocean",
    bay = "gulf",
    island = "isle",
    range = "mountains mountainrange",
    peak = "mountain mount",
    hills = "hill downs",
    forest = "wood woodland jungle",
    marsh = "marshes swamp fen bog",
    desert = "waste wasteland",
    lake = "mere",
    river = "stream",
  },
  -- What a name itself says: Lua patterns, the first that fits, for the name in small letters and without "the".
  forms = {
    { "sea", "^sea of ", " sea$", " ocean$" },
    { "bay", "^bay of ", "^gulf of " },
    { "realm", "^kingdom of ", "^realm of ", "^duchy of ", " empire$" },
    { "island", "^isle of ", " isle$" },
    { "range", "^mountains of ", " mountains$", " peaks$" },
    { "forest", "^forest of ", " forest$", " woods$" },
    { "hills", " hills$" },
    { "marsh", " marsh$", " marshes$", " swamp$" },
    { "desert", "^desert of ", " desert$" },
    { "lake", "^lake ", " lake$" },
    { "river", "^river ", " river$" },
  },
}
