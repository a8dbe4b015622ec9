-- --seeds: a process for each seed, as many at once as there are cores.
local Child = require "runtime.command.child"
local errors = require "runtime.errors"
local files = require "runtime.files"
local host = require "fmap.host"
local line = require "fmap.line"
local outputs = require "runtime.output"
local progress = require "runtime.progress"
local raster = require "fmap.raster"

local OWN = { ["--seeds"] = true, ["--contact-sheet"] = true, ["--threads"] = true }
local MOST_ON_SHEET, GAP, CAPTION = 400, 8, 22

local function shared_arguments(arguments)
  local kept, skip = {}, false
  for _, argument in ipairs(arguments) do
    if not skip and not OWN[argument:match "^[^=]*"] then
      kept[#kept + 1] = argument
    end
    skip = not skip and OWN[argument]
  end
  return kept
end

local function check(options)
  if options.seed then
    errors.usage "--seed and --seeds cannot both be given"
  elseif options.contact_sheet and options.seeds[2] - options.seeds[1] >= MOST_ON_SHEET then
    errors.usage(("--contact-sheet holds at most %d seeds"):format(MOST_ON_SHEET))
  end
  for _, path in ipairs(table.move(options.out, 1, #options.out, options.report and 2 or 1, { options.report })) do
    if not path:find("{seed}", 1, true) and options.seeds[1] < options.seeds[2] then
      errors.usage(("%s: with --seeds, each file's name needs {seed}"):format(path))
    end
  end
end

local function contact_sheet(folder, first, last, format)
  local count, canvas, width, height = last - first + 1, nil, nil, nil
  local across = math.ceil(math.sqrt(count))
  for index = 0, count - 1 do
    local picture = assert(raster.decode(files.read(("%s/%d.png"):format(folder, first + index))))
    local cols, rows = picture.red.cols, picture.red.rows
    width, height = across * (cols + GAP) + GAP, math.ceil(count / across) * (rows + CAPTION) + GAP
    canvas = canvas or raster.canvas(width, height)
    local x, y = GAP + index % across * (cols + GAP), GAP + index // across * (rows + CAPTION)
    canvas:fill(line.box(x, y, cols, rows), raster.texture { picture = picture, x = x, y = y })
    canvas:text(
      raster.text(tostring(first + index), { size = 13 }),
      { x, y + rows + 10, x + cols, y + rows + 10 },
      "#000"
    )
  end
  return canvas:encode { width = width, height = height, format = format }
end

local function relay(child)
  local out, err = child:said()
  progress.clear()
  io.stdout:write(out)
  io.stderr:write(child.status == 0 and err or "")
  if child.status ~= 0 then
    errors.pass_on(
      ("seed %d: %s"):format(child.seed, err:match "fmap: ([^\n]*)\n$" or "it was stopped"),
      math.min(child.status, 3)
    )
  end
end

---@param options table
return function(options)
  check(options)
  local format = options.contact_sheet and outputs.picture_format(options.contact_sheet)
  local first, last = table.unpack(options.seeds)
  local folder, slots, running = host.scratch_folder(), options.threads or host.cores(), {}
  local function start(seed)
    local arguments = shared_arguments(options.arguments)
    table.insert(arguments, "--seed=" .. seed)
    table.insert(arguments, "--threads=" .. math.max(slots // (last - first + 1), 1))
    arguments[#arguments + 1] = format and ("--thumbnail=%s/%d.png"):format(folder, seed)
    running[seed] = Child.start(arguments, ("%s/%d"):format(folder, seed % slots), true)
    running[seed].seed = seed
  end
  if host.on_terminal() and not options.quiet then
    progress.start(last - first + 1)
  end
  for seed = first, math.min(last, first + slots - 1) do
    start(seed)
  end
  for seed = first, last do
    progress.advance("seed " .. seed)
    while not running[seed]:is_done() do
      host.sleep(0.005)
    end
    relay(running[seed])
    running[seed] = nil
    if seed + slots <= last then
      start(seed + slots)
    end
  end
  if format then
    host.set_stage "the contact sheet"
    outputs.write { { path = options.contact_sheet, bytes = contact_sheet(folder, first, last, format) } }
    io.stdout:write(options.quiet and "" or options.contact_sheet .. "\n")
  end
end
