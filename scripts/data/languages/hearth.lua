-- The plain speech of farming country, in which a name says what is there.
return {
  words = { "{thing}{place}" },
  parts = {
    thing = [[Alder Apple Barley Brack Bram Cress Dun Elm Fallow Fern Gorse Hart Hazel Heron Lark Linden Marl Mill
      Nettle Oak Otter Pen Rook Rush Sedge Sorrel Tarn Thistle Withy Wren Yarrow]],
    place = "bury by combe cote croft den field garth holt hurst leigh stead stow thorpe wick worth",
    wild = [[Amber Black Briar Cold Crow Dim Elder Ever Grey Hollow Hush Raven Silver Swift Tangle Thorn Wander
      Whisper Winter]],
  },
  forms = {
    people = { "The {thing}folk", "The {thing}ings", "The {thing}kin" },
    province = { "{thing}shire", "{thing}shire", "{thing} Riding" },
    realm = { "{thing}mark", "{wild}march", "{thing}dale", "{wild}vale" },
    river = { "{wild}water", "{wild}rill", "{thing}bourne", "{wild}run" },
    forest = { "{wild}wood", "The {wild}holt", "{thing} Chase" },
    lake = { "{wild}mere", "{thing} Water" },
    range = { "The {wild} Mountains", "The {wild}horns", "{wild} Fells" },
    hills = { "{thing} Downs", "The {wild} Hills", "{thing} Wolds" },
    marsh = { "{thing} Fen", "The {wild}mire" },
    bay = { "{wild} Bay", "{thing} Sound" },
    island = { "{thing} Isle", "{wild}holm" },
  },
}
