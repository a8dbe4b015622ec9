-- Homely names out of a fairy tale.
return {
  words = { "{root}{ending}" },
  parts = {
    root = [[Apple Bell Bramble Candle Clover Dapple Fair Foxglove Harp Hazel Honey Lark Merry
      Pipkin Plum Robin Silver Sorrel Thimble Wren]],
    ending = "bury combe dell down fold ford haven holt mead mere stow wick",
    quality = [[Singing Dreaming Golden Morning Whispering Dancing Laughing Shining Starlit Drowsy Moonlit Sleeping
      Sunlit Wishing Chiming Gentle Glad Humming Rosy Pearly Dappled Evening Wandering Hidden Enchanted Murmuring
      Smiling Twinkling Slumbering Amber Crystal Midsummer Bright Kindly Sighing Blithe Gleaming Dewy Lilac Opal]],
    heights = "Peaks Heights Mountains Spires Crowns Towers Tops Steeps",
    wood = "Wood Forest Grove Glades Bower Thicket Chase Boughs",
    water = "Sea Ocean Waters Main Deep Tides Waves Billows",
  },
  forms = {
    people = { "The {root}kin", "The {root} Folk", "The {root}lings" },
    province = { "{root}shire", "{root} Vale", "{root} Hundred" },
    range = { "The {quality} {heights}", "{word} {heights}" },
    forest = { "The {quality} {wood}", "{root} {wood}", "{word} {wood}" },
    river = { "{root} Water", "R. {root}" },
    lake = { "{root} Pool", "{root} Mere" },
    island = { "{root} Isle" },
    sea = { "The {quality} {water}", "The {word} {water}", "Sea of {word}" },
    title = { "{word}", "The Isles of {root}", "Fair {word}" },
    subtitle = { "a true chart for travellers", "and the seas toward the sunrise", "as the swallows tell of it" },
  },
}
