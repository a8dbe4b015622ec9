return { sea = "#000080", lake = "#0000ff", fell = "#808080" }
