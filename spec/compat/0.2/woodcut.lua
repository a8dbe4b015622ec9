-- A coloured style, printed in one ink.
return require("fmap").style { extends = "narnia", press = { line = 0.3, text = 7, sheet = 200 } }
