return {
  forms = {
    place = { "{word}-le-Vieux" },
    realm = { "Pays de {word}" },
    river = { "Rivière {word}" },
    sea = { "Mer de {word}" },
    subtitle = { "avec ses ports et ses routes" },
    window = { "Autour de {word}" },
    part = { "une partie de {word}" },
  },
  N = "Nord",
  Leagues = "Lieues",
  town = "bourg",
  Index = "Répertoire",
  ["Page {word}"] = "Feuille {word}",
}
