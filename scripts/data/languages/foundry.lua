-- The clipped official tongue of an empire of mills and ledgers.
return {
  words = { "{root}{ending}" },
  parts = {
    root = "Ald Bast Carv Corv Dres Esk Ferr Gault Hask Ketr Lorn Marr Nerr Orl Pell Quarr Rusk Sarn Tarv Ulm Varr Wex",
    ending = "ac aine ault en eux ick ier ion ost urne ane esse",
    grim = "Cinder Soot Slag Pewter Clinker Ember Tallow Gaunt Sallow Rust Iron Smoulder",
  },
  forms = {
    people = { "The {root}ians", "The {root}ites", "The {root}ese" },
    province = { "{root} District", "{root} Canton", "{root} Ward" },
    place = { "{word}", "{word}", "{word}", "{grim}gate", "{grim}wick" },
    range = { "The {grim} Teeth", "{word} Crags", "The {grim} Horns" },
    forest = { "{grim}wood", "{word} Thicket" },
    lake = { "{grim} Pool", "Lake {word}" },
    sea = { "The {grim} Sea", "The {word} Deep", "The Sea of {word}" },
    title = { "The {grim} Reach", "The {word} Crown", "Greater {word}", "The {word} Marches", "Imperial {word}" },
    subtitle = {
      "surveyed by order of the Assay",
      "with its canals, works & garrisons",
      "engraved for the Office of Tolls",
    },
  },
}
