return require("fmap").exporter {
  name = "list of wells",
  run = function(export)
    for _, x, y in export.world.wells:each() do
      export.write(("well at %.0f, %.0f\n"):format(x, y))
    end
  end,
}
