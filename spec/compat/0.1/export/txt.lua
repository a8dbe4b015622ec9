return require("fmap").exporter {
  name = "gazetteer",
  run = function(export)
    for _, place in ipairs(export.world.places) do
      export.write(("%s: a %s at %.0f, %.0f\n"):format(place.name, place.kind, place.x, place.y))
    end
  end,
}
