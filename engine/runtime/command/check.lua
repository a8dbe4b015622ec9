-- `fmap check TILESET`: explains a tileset. A plugin does the explaining, in the sandbox.
local api = require "runtime.sandbox.api"
local errors = require "runtime.errors"
local hooks = require "runtime.sandbox.hooks"
local host = require "fmap.host"
local options = require "runtime.command.options"
local outputs = require "runtime.output"
local tilesets = require "runtime.sandbox.tilesets"

local SETTINGS = { samples = tonumber, tolerance = tonumber, subset = tostring, hex = tostring, tile_size = tostring }
SETTINGS.n, SETTINGS.spacing, SETTINGS.margin = tonumber, tonumber, tonumber

---@param arguments string[]
return function(arguments)
  local parser = options.parser("fmap check", "Names a tileset's problems, and sums it up.")
  parser:argument("tileset", "A name, a folder, a sheet, a Tiled file or an XML file."):args "?"
  parser:option("-o --out", "Write a contact sheet: .png or .jpg."):argname "FILE"
  parser:flag("--all", "List every tile, socket and missing tile.")
  options.add_shared(parser, "As for `fmap tiles`, or hex=true for a bare folder of masks.")
  local given = options.run(parser, arguments)
  if given.help then
    return print(given.help)
  elseif not given.tileset then
    errors.usage "usage: fmap check TILESET [-o FILE]"
  end
  local settings = {}
  for name, text in pairs(given.set) do
    local convert = SETTINGS[name] or errors.usage(errors.unknown("parameter", name, SETTINGS))
    settings[name] = convert(text) or errors.usage(("--set %s=%s: expected a number"):format(name, text))
  end
  settings.hex = settings.hex == "true"
  local format = given.out and outputs.picture_format(given.out)
  options.apply_shared(given, given.tileset)
  tilesets.allow(given.tileset)
  api.start(0)
  host.set_stage "checking"
  local review = hooks.ask("review tileset", given.tileset, settings, given.all)
  print(review.text)
  if format then
    local canvas, width, height = review.draw()
    outputs.write { { path = given.out, bytes = canvas:encode { width = width, height = height, format = format } } }
    print(given.out)
  end
  review.try()
end
