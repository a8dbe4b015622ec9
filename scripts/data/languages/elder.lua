-- An old, flowing tongue of long vowels and soft endings.
-- A name is one of the `words`, with each {part} replaced by one of that part's choices.
-- `forms` may replace those of data/name_forms.lua.
return {
  words = { "{root}{ending}", "{root}{ending}", "{root}{link}{ending}" },
  parts = {
    root = [[Ael Anv Aur Cael Corv Elv Esk Ev Fael Hesp Lum Maer Mer Nev Oen Orv Rhen Sael Sev Sulv Tarv Tev
      Thal Uld Vael Ylv Ysm]],
    link = "ar el and in ess",
    ending = "ane eth ia ora ûn orn ië oth ir ond ael essa ath ys ion êl",
    mood = [[Sundown Pale Unsailed Grey Restless Glimmering Sleepless Wintry Silent Hungry Starless Outer Wan Hoary
      Lonely Wrathful Drowning Gleaming Twilit Uncharted Sighing Bitter Glassy Leaden Moonlit Boundless Sullen
      Fathomless Heaving Forsaken Misty Wailing Darkling Gull’s Widow’s Mariner’s Farthest Sunless Roaring Dolorous]],
    water = "Sea Ocean Main Deep Waters Reach Gulf Tides",
  },
  forms = {
    sea = { "Sea of {word}", "The {word} Sea", "The {word} Deep", "The {mood} {water}" },
    people = { "The {root}ithim", "The {root}ari", "The {root}ennath" },
    province = { "{root}ienor", "{root}alad", "{root}uvar" },
  },
}
