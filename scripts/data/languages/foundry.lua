-- The clipped official tongue of an empire of mills and ledgers.
return {
  words = { "{root}{ending}" },
  parts = {
    root = "Ald Bast Carv Corv Dres Esk Ferr Gault Hask Ketr Lorn Marr Nerr Orl Pell Quarr Rusk Sarn Tarv Ulm Varr Wex",
    ending = "ac aine ault en eux ick ier ion ost urne ane esse",
    domain = "avia ony ary mont ance oria andy ence ium enne ard esk",
    grim = "Cinder Soot Slag Pewter Clinker Ember Tallow Gaunt Sallow Rust Iron Smoulder",
    bleak = [[Cinder Soot Slag Pewter Clinker Ember Tallow Gaunt Sallow Rust Iron Brine Pitch Tar Flint Lead Char Coke
      Dross Smoke Sulphur Bitter Blight Scald Grit Shale Bleak Wither Furnace Anvil Brass Lye Pyre Murk Dun Scour
      Nitre Slate Cobalt Quench]],
    crags = "Teeth Horns Crags Spires Tusks Scarps Stacks Ridges Spines Barrens Heights Wall",
    scrub = "Wood Thicket Scrub Brake Stand Briars Tangle Timber Thorns Snags",
    water = "Sea Deep Main Gulf Waters Expanse Ocean Sound",
  },
  forms = {
    people = { "The {root}ians", "The {root}ites", "The {root}ese" },
    province = { "{root} District", "{root} Canton", "{root} Ward" },
    place = { "{word}", "{word}", "{word}", "{grim}gate", "{grim}wick" },
    realm = { "{word}", "{root}{domain}", "{word} March" },
    range = { "The {bleak} {crags}", "{word} {crags}" },
    forest = { "{bleak} {scrub}", "{word} {scrub}" },
    lake = { "{grim} Pool", "Lake {word}" },
    sea = { "The {bleak} {water}", "The {word} {water}", "The {word} {water}", "The Sea of {word}" },
    title = { "The {grim} Reach", "The {word} Crown", "Greater {word}", "The {word} Marches", "Imperial {word}" },
    subtitle = {
      "surveyed by order of the Assay",
      "with its canals, works & garrisons",
      "engraved for the Office of Tolls",
    },
  },
}
