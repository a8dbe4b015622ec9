-- Prints every public name, one a line. Run it from the repository's root, with fmap --trust.
local definitions = dofile "docs/reference/definitions.lua"
local fmap, style = require "fmap", require "runtime.sandbox.style"

local function each_file(folder, action)
  for _, name in ipairs(fmap.list_folder(folder)) do
    local _ = name:find "%.lua$" and action((name:gsub("%.lua$", "")), folder .. "/" .. name)
  end
end

local function say(owner, names)
  for name in pairs(names) do
    print(owner .. " " .. name)
  end
end

each_file("engine/types", function(_, path)
  for _, class in ipairs(select(2, definitions.classes(path))) do
    for _, member in ipairs(class) do
      say(class.name, { [member.name:gsub("%?$", "")] = not member.private or nil })
    end
  end
end)
for name in fmap.read_text("docs/api.md"):gmatch "\n| `(%a+[.:][%w_]+)%(" do
  print(name)
end
for _, family in ipairs { "symbols", "symbols.gothic", "symbols.storybook" } do
  each_file("styles/" .. family:gsub("%.", "/"), function(name, path)
    say(family .. "." .. name, definitions.is_private(path) and {} or require(family .. "." .. name))
  end)
end
each_file("styles", function(name, path)
  local look = style.shelf:from_file(path)
  say("style " .. name .. " palette", look.palette)
  for _, layer in ipairs(look.layers) do
    print(("style %s layer %s"):format(name, layer.name))
  end
end)
each_file("scripts", function(name, path)
  say("script " .. name, require("runtime.sandbox.script").shelf:from_file(path).params)
end)
for _, folder in ipairs { "export", "data/biomes", "data/languages", "data/plans" } do
  each_file("scripts/" .. folder, function(name)
    print(folder .. " " .. name)
  end)
end
