-- The command line of `fmap SCRIPT` and `fmap WORLD.json`.
local argparse = require "argparse"
local errors = require "runtime.errors"
local files = require "runtime.files"
local host = require "fmap.host"
local paper = require "runtime.command.paper"

local options = { MAX_SIDE = 100000 }

local MAX_PIXELS, MAX_ASPECT, MAX_SEED_BYTES = 400000000, 10, 200
local DEFAULT_MEGABYTES, MAX_SEEDS = 4096, 1000000
local MOST_BLEED, MAX_JPEG_SIDE = 50, 65500
local USAGE = [[
Usage: fmap SCRIPT [options]
       fmap WORLD.json [options]
       fmap FILE [options]    (an Azgaar export, GeoJSON or a Tiled file)
       fmap edit [SCRIPT|FILE]
       fmap check TILESET
       fmap new world|script|style|tileset NAME
       fmap list
       fmap info FILE]]

local function number_from(flag, low, high, whole)
  return function(text)
    local number = tonumber(text)
    number = whole and number and math.tointeger(number) or not whole and number
    if not (number and number >= low and number <= high) then
      local kind = whole and "a whole number" or "a number"
      errors.usage(("%s %s: expected %s from %s to %s"):format(flag, text, kind, low, high))
    end
    return number
  end
end

local function whole_numbers(text, pattern)
  local numbers = { text:match(pattern) }
  for index, digits in ipairs(numbers) do
    numbers[index] = math.tointeger(math.min(tonumber(digits), 1e9))
  end
  return numbers[1] and numbers
end

---Stops unless a picture can have this size.
---@param size integer[]
---@param text string the option that asked for it
---@return integer[] size
function options.check_size(size, text)
  local short, long = math.min(size[1], size[2]), math.max(size[1], size[2])
  if short < 1 or long > options.MAX_SIDE then
    errors.usage(("%s: each side must be from 1 to %d pixels"):format(text, options.MAX_SIDE))
  elseif long > MAX_ASPECT * short then
    errors.usage(("%s: one side may be at most %d times the other"):format(text, MAX_ASPECT))
  end
  return size
end

local function read_size(text)
  local size = whole_numbers(text, "^(%d+)[xX](%d+)$")
    or errors.usage(("--size %s: expected WIDTHxHEIGHT, such as 2400x1800"):format(text))
  return options.check_size(size, "--size " .. text)
end

-- Anything but numbers is a name.
local function window_from(flag)
  return function(text)
    if text:find "[^%d%s,.+-]" then
      return text
    end
    local box = { text:match "^([%d.]+), *([%d.]+), *([%d.]+), *([%d.]+)$" }
    for index = 1, 4 do
      local number = tonumber(box[index] or "")
      if not number or number > 1e6 or (index > 2 and number < 10) then
        local problem =
          "%s %s: expected a name, or X,Y,WIDTH,HEIGHT on the page in map units, with sides of at least 10"
        errors.usage(problem:format(flag, text))
      end
      box[index] = math.tointeger(number) or number
    end
    return box
  end
end

local function read_grid(text)
  local shape, pixels = text:match "^(%a+):?(%d*)$"
  if shape ~= "hex" and shape ~= "square" or (tonumber(pixels) or 100) < 8 or #pixels > 5 then
    errors.usage(("--grid %s: expected hex or square, perhaps with 8 or more pixels a cell, as in hex:70"):format(text))
  end
  return { shape = shape, pixels = tonumber(pixels) }
end

local function read_seeds(text)
  local range = { text:match "^(%-?%d+)%.%.(%-?%d+)$" }
  range = { math.tointeger(tonumber(range[1] or "")), math.tointeger(tonumber(range[2] or "")) }
  if not (range[1] and range[2] and range[1] <= range[2] and range[2] + 0.0 - range[1] < MAX_SEEDS) then
    errors.usage(("--seeds %s: expected FIRST..LAST, such as 1..12, and at most %d"):format(text, MAX_SEEDS))
  end
  return range
end

local function read_gutter(text)
  if not paper.gutter { gutter = text, size = { 1 } } then
    errors.usage(("--gutter %s: expected a width such as 4%% or 20mm"):format(text))
  end
  return text
end

local function read_bleed(text)
  if (paper.millimetres(text) or math.huge) > MOST_BLEED then
    errors.usage(("--bleed %s: expected a width such as 3mm or 0.125in, of at most %dmm"):format(text, MOST_BLEED))
  end
  return text
end

local function read_crop(text)
  return whole_numbers(text, "^(%d+), *(%d+), *(%d+), *(%d+)$")
    or errors.usage(("--crop %s: expected X,Y,WIDTH,HEIGHT in pixels"):format(text))
end

local function read_seed(text)
  if text == "" or #text > MAX_SEED_BYTES or not utf8.len(text) then
    errors.usage(("--seed: expected a number, or UTF-8 text of 1 to %d bytes"):format(MAX_SEED_BYTES))
  end
  return text
end

local function add_setting(result, key, text)
  local name, value = text:match "^([^=]+)=(.*)$"
  result[key][name or errors.usage(("--set %s: expected NAME=VALUE"):format(text))] = value
end

local function add_hidden(result, key, text)
  result[key] = result[key] or {}
  for name in text:gmatch "[^,%s]+" do
    table.insert(result[key], name)
  end
end

---A parser whose errors are usage errors.
---@param name string
---@param description string
---@return table
function options.parser(name, description)
  local parser = argparse(name, description):add_help(false)
  function parser.error(_, message)
    errors.usage((message:gsub("\nDid you mean (.*)%?", " (did you mean %1?)"):gsub("\n", " ")))
  end
  return parser
end

---Adds the options of every command that runs users' Lua.
---@param parser table
---@param settings string the help for --set
function options.add_shared(parser, settings)
  local function option(names, value, help, convert)
    return parser:option(names, help):argname(value):convert(convert)
  end
  option("--set", "KEY=VALUE", settings, tostring):count("*"):init({}):action(add_setting)
  option("--threads", "N", "Default: every core.", number_from("--threads", 1, 4096, true))
  option("--max-memory", "MB", "Stop a script that needs more. Default: 4096.", number_from("--max-memory", 1, 1 << 24))
  option("--max-seconds", "S", "Stop a script that takes longer.", number_from("--max-seconds", 0.001, 1 << 24))
  parser:flag("--trust", "Lift the script sandbox.")
  parser:flag("-h --help", "Print this.")
end

---Puts those options into effect.
---@param given table
---@param subject string what the messages about limits name
function options.apply_shared(given, subject)
  host.set_limits(subject, given.max_memory or DEFAULT_MEGABYTES, given.max_seconds)
  if given.threads then
    host.set_threads(given.threads)
  end
  if given.trust then
    files.allow_all()
  end
end

local function new_parser()
  local parser = options.parser("fmap", "Draws fantasy maps from Lua scripts.")
  parser:usage(USAGE)
  parser:argument("source", "A script's path or name, a saved world, or a file to import."):args "?"
  local function option(names, value, help)
    return parser:option(names, help):argname(value)
  end
  option("-o --out", "FILE", "Where to write; the extension picks the format. Repeatable."):count "*"
  option("--seed", "S", "A number or any text. Default: a fresh one."):convert(read_seed)
  option("--seeds", "A..B", "One map for each seed, on all cores."):convert(read_seeds)
  option("--contact-sheet", "FILE", "With --seeds, also show them all in one picture.")
  option("--style", "NAME|FILE", "Draw in this style.")
  option("--size", "WxH", "Pixels. Default: 2400x1800."):convert(read_size)
  option("--paper", "NAME", "Instead of --size: A0 to A6, letter, A2-portrait, 24x36in, 22x17.8cm...")
  option("--dpi", "N", "The resolution to record. Default with --paper: 300."):convert(
    number_from("--dpi", 1, 9600, true)
  )
  option("--gutter", "WIDTH", "Keep names and places out of the fold: 4% or 20mm."):convert(read_gutter)
  option("--bleed", "WIDTH", "Run the edge on by this much, for trimming: 3mm or 0.125in."):convert(read_bleed)
  option("--view", "NAME|X,Y,W,H", "A close-up of this part of the world, in map units."):convert(window_from "--view")
  option("--zoom", "NAME|X,Y,W,H", "A new world of this part, with more in it.")
    :convert(window_from "--zoom")
    :overwrite(false)
  option("--edits", "WORLD.json", "Make on this map the edits of a world that the editor saved.")
  parser:flag("--atlas", "With -o NAME.pdf: the map, a page for each realm, and an index.")
  option("--grid", "hex|square[:PIXELS]", "Lay a numbered grid over the map."):convert(read_grid)
  option("--tiles", "FILE", "With -o NAME.tmx: the world in this Tiled tileset's terrains.")
  option("--crop", "X,Y,W,H", "Only these pixels of the whole picture."):convert(read_crop)
  option("--hide", "LAYER,...", "Leave out layers, your own lists, or all `secrets`."):action(add_hidden)
  option("--report", "FILE", "Write what was drawn and how long it took, as JSON.")
  options.add_shared(parser, "A script parameter; `fmap SCRIPT --help` lists them. Repeatable.")
  parser:flag("--watch", "Draw again whenever a file that was read is saved.")
  parser:option("--thumbnail"):hidden(true)
  parser:option("--read-log"):hidden(true)
  parser:flag("-q --quiet", "Print only warnings and errors.")
  parser:flag("--version", "Print the version.")
  return parser
end

-- argparse would take the -5 of `--seed -5` for an option.
local function with_negatives_joined(arguments)
  local joined = {}
  for _, argument in ipairs(arguments) do
    if argument:find "^%-%d" and (joined[#joined] or ""):find "^%-%-[%w-]+$" then
      joined[#joined] = joined[#joined] .. "=" .. argument
    else
      joined[#joined + 1] = argument
    end
  end
  return joined
end

---The options given, with the help's text as `help` if that was asked for.
---@param parser table
---@param arguments string[]
---@return table
function options.run(parser, arguments)
  local result = parser:parse(with_negatives_joined(arguments))
  result.help = result.help and parser:get_help()
  return result
end

local function writes(result, extension)
  return (table.concat(result.out, "\n") .. "\n"):lower():find(extension .. "\n", 1, true)
end

---@param arguments string[]
---@return table
function options.parse(arguments)
  local result = options.run(new_parser(), arguments)
  if not (result.source or result.help or result.version) then
    errors.usage "name a script, as in `fmap tolkien`; `fmap --help` tells more"
  end
  if result.size and result.paper then
    errors.usage "--size and --paper cannot both be given"
  elseif result.contact_sheet and not result.seeds then
    errors.usage "--contact-sheet needs --seeds"
  elseif result.tiles and not writes(result, ".tmx") then
    errors.usage "--tiles needs -o NAME.tmx; to fill a grid by a tileset's rules, use `fmap tiles --set tileset=FILE`"
  elseif result.atlas and (result.view or result.crop) then
    errors.usage "--atlas starts from the whole map, so it takes no --view or --crop; for a book of a part, use --zoom"
  elseif result.atlas and not writes(result, ".pdf") then
    errors.usage "--atlas needs -o NAME.pdf"
  end
  result.arguments = arguments
  return result
end

---Stops unless the crop lies in the picture and the picture can be written.
---@param size integer[]
---@param crop integer[]?
---@param format string?
function options.check_picture(size, crop, format)
  local x, y, width, height = table.unpack(crop or { 0, 0, size[1], size[2] })
  if width < 1 or height < 1 or x + width > size[1] or y + height > size[2] then
    errors.usage(
      ("--crop %s: that is empty or leaves the %dx%d picture"):format(table.concat(crop, ","), size[1], size[2])
    )
  elseif width * height > MAX_PIXELS then
    errors.usage(("a picture has at most %d pixels: draw it in parts with --crop"):format(MAX_PIXELS))
  elseif format == "jpeg" and math.max(width, height) > MAX_JPEG_SIDE then
    errors.stop(("a JPEG has at most %d pixels a side: write a PNG, or parts with --crop"):format(MAX_JPEG_SIDE))
  end
end

return options
