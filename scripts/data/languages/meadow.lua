-- Homely names out of a fairy tale.
return {
  words = { "{root}{ending}" },
  parts = {
    root = [[Apple Bell Bramble Candle Clover Dapple Fair Foxglove Harp Hazel Honey Lark Merry
      Pipkin Plum Robin Silver Sorrel Thimble Wren]],
    ending = "bury combe dell down fold ford haven holt mead mere stow wick",
    quality = "Singing Dreaming Golden Morning Whispering Dancing Laughing Shining Starlit",
  },
  forms = {
    people = { "The {root}kin", "The {root} Folk", "The {root}lings" },
    province = { "{root}shire", "{root} Vale", "{root} Hundred" },
    range = { "The {quality} Peaks", "{root} Heights" },
    forest = { "The {quality} Wood", "{root} Wood" },
    river = { "{root} Water", "R. {root}" },
    lake = { "{root} Pool", "{root} Mere" },
    island = { "{root} Isle" },
    sea = { "The {quality} Sea" },
    title = { "{word}", "The Isles of {root}", "Fair {word}" },
    subtitle = { "a true chart for travellers", "and the seas toward the sunrise", "as the swallows tell of it" },
  },
}
