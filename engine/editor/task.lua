-- The editor's child process. For a wish in the file STEM it writes STEM.params, perhaps STEM.bytes, and STEM.result.
local command_line = require "runtime.command.options"
local describe = require "editor.describe"
local errors = require "runtime.errors"
local files = require "runtime.files"
local formats = require "runtime.output.formats"
local hooks = require "runtime.sandbox.hooks"
local host = require "fmap.host"
local json = require "runtime.files.json"
local new_job = require "runtime.output.job"
local new_memory = require "editor.memory"
local outputs = require "runtime.output"
local progress = require "runtime.progress"
local sources = require "runtime.command.sources"
local stable = require "runtime.stable"

local UPLOADS = { pins = ".pins.csv", image = ".sketch.png" }
local LONGEST_PREVIEW, MOST_PIXELS = 60000, 30000000

local uploaded = {} -- a child gets only wishes with the same uploads

local function write(path, bytes)
  outputs.write { { path = path, bytes = bytes } }
end

local function from_hex(text)
  return (text:gsub("%x%x", function(digits)
    return string.char(tonumber(digits, 16))
  end))
end

-- The page may name only files in the working and shipped folders, or those that the command line named.
local function settings_for(wish, stem, declared)
  write(stem .. ".params", json.encode(describe.params(declared)))
  local settings = {}
  for name, param in pairs(declared) do
    local text = wish.set[name] ~= nil and tostring(wish.set[name]) or nil
    local inside = text and (text == wish.named[name] or not text:find "^/" and not text:find "%.%.")
    if
      param.file
      and text
      and not (inside and (text == wish.named[name] or not host.real_path(text) or files.is_within(text, ".")))
    then
      errors.stop(("%s: the editor reads only files in the working folder"):format(text))
    end
    settings[name] = text
    if UPLOADS[name] and wish.uploads[name] then
      settings[name] = stem .. "-upload" .. UPLOADS[name]
      if not uploaded[name] then
        write(settings[name], from_hex(wish.uploads[name]))
        uploaded[name] = true
      end
    end
  end
  return settings
end

local function job_for(wish, stem)
  local saved = wish.source:lower():find "%.json$"
  local options =
    { source = wish.source, style = wish.style, hide = wish.hide[1] and wish.hide, edits = wish.edits, set = {} }
  options.seed = not saved and wish.seed or nil
  function options.settings_for(declared)
    options.set = settings_for(wish, stem, declared)
  end
  function options.memory()
    return new_memory(json.encode { options.seed, options.set.names })
  end
  progress.warnings = {}
  local job = new_job((saved and sources.saved_world or sources.script)(options), options)
  for name, ending in pairs(UPLOADS) do
    if wish.uploads[name] and (job.recipe.params or {})[name] then
      job.recipe.params[name] = wish.name .. ending
    end
  end
  return job
end

local TASKS = {}

function TASKS.preview(job, wish)
  if not job.world then
    job.generate()
  end
  local canvas, world = job.draw(), job.shown
  local scale = math.min(wish.longest, LONGEST_PREVIEW) / math.max(world.width, world.height)
  local width, height =
    math.max(math.floor(world.width * scale + 0.5), 1), math.max(math.floor(world.height * scale + 0.5), 1)
  local part = wish.part or { 0, 0, world.width, world.height }
  local left, top =
    math.max(0, math.min(part[1] * scale // 1, width - 1)), math.max(0, math.min(part[2] * scale // 1, height - 1))
  local crop = {
    left,
    top,
    math.min(math.ceil(part[3] * scale) + 1, width - left),
    math.min(math.ceil(part[4] * scale) + 1, height - top),
  }
  assert(crop[3] * crop[4] <= MOST_PIXELS, "the preview is too large")
  local result = wish.part and {} or describe.map(job)
  result.part = { left / scale, top / scale, crop[3] / scale, crop[4] / scale }
  return result, canvas:encode { width = width, height = height, crop = crop }
end
TASKS.detail = TASKS.preview

function TASKS.solver(job, wish, stem)
  hooks.ask("pause solver", wish.steps, function(tileset, solver, status)
    write(stem .. ".result", json.encode(describe.solver(tileset, solver, status)))
    os.exit(0)
  end)
  job.generate()
  errors.stop "this script solves no tiles"
end

function TASKS.export(job, wish, stem)
  job.generate()
  local name, listed, parts = wish.name .. wish.extension, {}, {}
  local bytes, others = formats.of(name).encode(job, name)
  for path, content in stable.pairs(stable.merged(others, { [name] = bytes })) do
    parts[#parts + 1] = type(content) == "table" and table.concat(content) or content
    listed[#parts] = { name = path, size = #parts[#parts] }
  end
  for parameter, ending in pairs(wish.extension == ".json" and UPLOADS or {}) do
    local path = files.folder_of(stem) .. "/saved"
    write(path .. ".json", bytes)
    os.remove(path .. ending)
    if wish.uploads[parameter] then
      write(path .. ending, from_hex(wish.uploads[parameter]))
    end
  end
  return { files = listed }, table.concat(parts)
end
TASKS.mesh = TASKS.export

local function take_wish(stem)
  local file <close> = io.open(stem, "rb")
  local text = file and os.remove(stem) and file:read "a"
  return text and stable.merged({ set = {}, hide = {}, uploads = {}, name = "map" }, json.decode(text, stem))
end

---@param given table the command line
return function(given)
  local stem, job, made_for = given.task, nil, nil
  files.log_reads(given.read_log)
  repeat
    local wish = take_wish(stem)
    if wish then
      command_line.apply_shared(given, wish.source)
      local map = json.encode(stable.merged(wish, { longest = 0, part = 0 })) -- a zoom needs only new pixels
      job, made_for = wish.part and map == made_for and job or job_for(wish, stem), map
      local result, bytes = TASKS[wish.channel](job, wish, stem)
      host.set_limits(wish.source, given.max_memory)
      outputs.write {
        { path = stem .. ".bytes", bytes = bytes },
        { path = stem .. ".result", bytes = json.encode(result) },
      }
      collectgarbage()
    end
    host.sleep(0.002)
  until wish and not wish.longest -- only a picture is followed by others
end
