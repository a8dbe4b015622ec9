-- The plain speech of farming country, in which a name says what is there.
return {
  words = { "{thing}{place}" },
  parts = {
    thing = [[Alder Apple Barley Brack Bram Cress Dun Elm Fallow Fern Gorse Hart Hazel Heron Lark Linden Marl Mill
      Nettle Oak Otter Pen Rook Rush Sedge Sorrel Tarn Thistle Withy Wren Yarrow]],
    place = "bury by combe cote croft den field garth holt hurst leigh stead stow thorpe wick worth",
    wild = [[Amber Black Briar Cold Crow Dim Elder Ever Grey Hollow Hush Raven Silver Swift Tangle Thorn Wander
      Whisper Winter Adder Badger Bitter Bleak Boar Cloud Dusk Eagle Ember Fox Frost Gloam Hawk Hoar Mist Moon Moss Owl
      Rain Rime Shadow Storm Thunder Weather Wind Wolf]],
    land = "mark march dale vale land moor wold reach fold garth",
    wood = "wood holt shaw weald hurst grove",
    woods = "Chase Forest Wood Weald Thicket",
    horns = "horns crags fells pikes tors spires",
    heights = "Mountains Fells Peaks Heights Crags",
  },
  forms = {
    people = { "The {thing}folk", "The {thing}ings", "The {thing}kin" },
    province = { "{thing}shire", "{thing}shire", "{thing} Riding" },
    realm = { "{thing}{land}", "{wild}{land}" },
    river = { "{wild}water", "{wild}rill", "{thing}bourne", "{wild}run" },
    forest = { "{wild}{wood}", "The {wild}{wood}", "{thing} {woods}", "{word} {woods}" },
    lake = { "{wild}mere", "{thing} Water" },
    range = { "The {wild} {heights}", "The {wild}{horns}", "{word} {heights}" },
    hills = { "{thing} Downs", "The {wild} Hills", "{thing} Wolds" },
    marsh = { "{thing} Fen", "The {wild}mire" },
    bay = { "{wild} Bay", "{thing} Sound" },
    island = { "{thing} Isle", "{wild}holm" },
  },
}
