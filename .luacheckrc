std = "lua54"
max_line_length = 120
exclude_files = { "build", "node_modules" }
files["engine/types"] = { ignore = { "221" } } -- a definition has a type and no value
files["spec"] = { std = "+busted" }
