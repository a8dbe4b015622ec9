-- A hard northern tongue of short words and clashing consonants.
return {
  words = { "{root}{ending}" },
  parts = {
    root = [[Brann Drak Frey Gjal Grim Hald Hrol Jarn Kald Kveld Mork Norr Ragn Skar Skjol Snor Stav Svar Thrum
      Tor Ulf Varg Vind Yst]],
    ending = "a by dal fell gard heim holm mark nes rik sund stad vik voll øy und ast",
    crag = "tinds fjells horns tops kamms hammars skards",
    wood = "skog ved lund holt myrk hult",
  },
  forms = {
    people = { "The {root}ings", "The {root}ungar", "The {root}folk" },
    province = { "{root}fylke", "{root}land", "{root}herad" },
    bay = { "{root}fjord", "{word} Firth" },
    range = { "{word} Fells", "The {root}{crag}", "Teeth of {word}", "{word} Crags" },
    forest = { "{root}{wood}", "{word} Forest", "{word} Pines" },
    lake = { "{root}vatn", "Lake {word}" },
    river = { "{root}elv", "R. {word}" },
  },
}
