-- `fmap SCRIPT`, `fmap WORLD.json` and `fmap FILE`: from a source, through a world and a canvas, to files.
local command_line = require "runtime.command.options"
local edits = require "runtime.world.edits"
local errors = require "runtime.errors"
local files = require "runtime.files"
local host = require "fmap.host"
local new_job = require "runtime.output.job"
local opening = require "runtime.command.opening"
local outputs = require "runtime.output"
local params = require "runtime.sandbox.params"
local progress = require "runtime.progress"
local recipe = require "runtime.output.recipe"
local sources = require "runtime.command.sources"
local stable = require "runtime.stable"
local steps = require "runtime.sandbox.steps"

local function count_steps(source, layers, plan)
  local count = source.steps + #layers + #plan
  for _, layer in ipairs(layers) do
    count = count + (layer.place and 1 or 0)
  end
  return count
end

local function encode_all(plan, job)
  local contents = {}
  for _, output in ipairs(plan) do
    local format = output.format
    if format.drawn then
      job.draw() -- apart, so that each layer is timed as itself
    end
    local step, others = { kind = "output", name = format.name, title = "writing " .. format.name }, nil
    steps.perform(step, job.seconds, function()
      output.bytes, others = format.encode(job, output.path)
    end)
    contents[#contents + 1] = output
    for path, bytes in stable.pairs(others or {}) do
      contents[#contents + 1] = { path = path, bytes = bytes }
    end
  end
  return contents
end

-- A world or a table may be saved over itself, but art and other programs' files would be lost.
local function may_replace(path)
  local name = path:lower()
  return name:find "%.csv$" or name:find "%.json$" and not opening.reader_of(path)
end

local function check_spares_art(contents)
  for _, output in ipairs(contents) do
    if files.was_read(output.path) and not may_replace(output.path) then
      errors.stop(("%s is one of the files that this map is made from: give --out another name"):format(output.path))
    end
  end
end

-- The pages of an atlas do not come this way, and so get no warning.
local function zoomed(options, is_saved)
  local source = require("runtime.command.zoom").source(options, is_saved)
  if source and source.recipe and type(options.zoom) == "string" then
    local make_world = source.make_world
    function source.make_world(...)
      local made = make_world(...)
      require("runtime.world.windows").warn_if_wide(options.zoom, source.recipe)
      return made
    end
  end
  return source
end

local function make(source, options)
  local job = new_job(source, options)
  local made_by = job.recipe
  local plan = outputs.plan(options, made_by.script:gsub("%.lua$", ""), made_by.seed)
  for _, output in ipairs(plan) do
    if options.atlas and output.path:lower():find "%.pdf$" then
      output.format = require "runtime.command.atlas"(source, options, job)
    end
    if output.format.is_picture or made_by.crop then
      command_line.check_picture(made_by.size, made_by.crop, output.format.name)
    end
    if output.format.is_picture and source.size_warning then
      progress.warn(source.size_warning)
    end
  end
  if host.on_terminal() and not options.quiet then
    progress.start(count_steps(source, job.layers, plan))
  end
  job.generate()
  edits.warn_of_misfits(job.edited)
  local contents = encode_all(plan, job)
  progress.clear()
  check_spares_art(contents)
  outputs.write(contents)
  if not options.out[1] and recipe.hides_secrets(made_by.hide) then
    progress.warn(plan[1].path .. " has its seed in its name, and that makes the secrets again: rename it for players")
  end
  return contents
end

-- Each map is then made by a process of its own, and only the first would get what a pipe holds.
local function check_no_pipes(options)
  local named = stable.merged(options.set, { options.source, options.edits or "", options.style or "" })
  for _, path in stable.pairs(named) do
    if files.is_pipe(path) then
      local flag = options.watch and "--watch" or "--seeds"
      errors.usage(("%s reads %s many times, so it cannot be a pipe: save it as a file"):format(flag, path))
    end
  end
end

---@param options table
return function(options)
  if options.version then
    return print(("fmap %s (%s kernels)"):format(recipe.VERSION, host.instruction_set()))
  elseif not options.source then
    return print(options.help)
  end
  if options.read_log then
    files.log_reads(options.read_log)
    files.note_read(options.source)
    files.note_read(options.style or options.source)
  end
  local subject, has_children = options.source, options.watch or options.seeds
  if has_children then
    check_no_pipes(options)
  end
  command_line.apply_shared(options, subject)
  local is_saved = opening.resolve(options)
  if not is_saved then
    opening.refuse_data(options.source)
  end
  if has_children then
    command_line.apply_shared(stable.merged(options, { max_seconds = 0 }), subject) -- each has its own time
  end
  if options.watch and not options.help then
    return require "runtime.command.watch"(options.arguments, not (options.seed or is_saved) and sources.fresh_seed())
  elseif options.seeds and not options.help then
    return is_saved and errors.usage "--seeds cannot change a saved world" or require "runtime.command.batch"(options)
  end
  if options.tiles then
    require("runtime.sandbox.tilesets").allow(options.tiles)
  end
  local source
  if options.zoom then
    source = zoomed(options, is_saved)
  else
    source = (is_saved and require("runtime.command.saved_source").read or sources.script)(options)
  end
  if options.help then
    return print(options.help .. (source and "\n\n" .. params.help(source.params) or ""))
  elseif not source then
    return (options.out[1] or options.report) and errors.stop(options.source .. ": it returns no map to write")
  end
  local written = make(options.edits and sources.edited_by(source, options.edits) or source, options)
  if not (options.quiet or options.seed or is_saved) then
    io.stderr:write("seed: ", source.recipe.seed, "\n")
  end
  for _, output in ipairs(options.quiet and {} or written) do
    io.stdout:write(output.path ~= options.thumbnail and output.path .. "\n" or "")
  end
end
