-- The files that a run writes: their formats, their names, and putting them on disk together.
local errors = require "runtime.errors"
local files = require "runtime.files"
local host = require "fmap.host"
local json = require "runtime.json"
local lfs = require "lfs"
local progress = require "runtime.progress"

local outputs = {}

---@class Job what a run has made
---@field recipe Recipe
---@field world table
---@field canvas userdata?
---@field layout Layout?
---@field seconds table<string, number>

local function picture(format)
  local function encode(job)
    local size, note = job.recipe.size, json.encode(job.recipe)
    return job.canvas:encode { format = format, width = size[1], height = size[2], crop = job.recipe.crop, note = note }
  end
  return { name = format, drawn = true, encode = encode }
end

local function encode_world(job)
  return require("runtime.world_file").encode(job.world, job.recipe)
end

local function encode_report(job)
  local report = { seed = job.recipe.seed, seconds = json.object {}, labels = {}, symbols = {} }
  report.warnings, report.dropped = progress.warnings, job.layout.dropped
  for name, seconds in pairs(job.seconds) do
    report.seconds[name] = math.floor(seconds * 1e5 + 0.5) / 1e5
  end
  for index, label in ipairs(job.layout.labels) do
    local glyphs = {}
    for letter, box in ipairs(label.boxes) do
      glyphs[letter] = {}
      for corner, x, y in box:rounded():each() do
        glyphs[letter][2 * corner - 1], glyphs[letter][2 * corner] = x, y
      end
    end
    report.labels[index] = { text = label.text, kind = label.kind, glyphs = glyphs }
  end
  for index, symbol in ipairs(job.layout.symbols) do
    report.symbols[index] =
      { kind = symbol.kind, x = (symbol.x * 100 + 0.5) // 1 / 100, y = (symbol.y * 100 + 0.5) // 1 / 100 }
  end
  return json.encode(report) .. "\n"
end

local FORMATS = {
  [".png"] = picture "png",
  [".jpg"] = picture "jpeg",
  [".jpeg"] = picture "jpeg",
  [".json"] = { name = "json", encode = encode_world },
}
local REPORT = { name = "report", drawn = true, encode = encode_report }

local function format_for(path)
  local name = files.name_of(path):lower()
  local extension = name:match "%.height%.png$" or name:match "%.biomes%.png$" or name:match "%.[^.]*$" or ""
  return FORMATS[extension] or errors.stop(path .. ": " .. errors.unknown("extension", extension, FORMATS))
end

---What a command line asks for, checked before any work is done.
---@param options table
---@param stem string for the default name
---@param seed string
---@return { path: string, format: { name: string, drawn: boolean?, encode: fun(job: Job): string } }[]
function outputs.plan(options, stem, seed)
  local plan, formats = {}, {}
  local safe_seed = seed:gsub("[%c/\\]", "_"):gsub("^%.", "_")
  local function add(pattern, format)
    local path = pattern:gsub("{seed}", { ["{seed}"] = safe_seed })
    if formats[path] and formats[path] ~= format then
      errors.usage(path .. " is named for both --out and --report")
    end
    plan[#plan + 1] = not formats[path] and { path = path, format = format } or nil
    formats[path] = format
  end
  for _, pattern in ipairs(#options.out > 0 and options.out or { stem .. "-{seed}.png" }) do
    add(pattern, format_for(pattern))
  end
  if options.report then
    add(options.report, REPORT)
  end
  return plan
end

local function make_folder(folder, path)
  if lfs.attributes(folder, "mode") or folder == files.folder_of(folder) then
    return
  end
  make_folder(files.folder_of(folder), path)
  local made, problem = lfs.mkdir(folder)
  if not made and lfs.attributes(folder, "mode") ~= "directory" then -- a parallel job may have just made it
    errors.stop(("cannot write %s: %s"):format(path, problem))
  end
end

---Writes every file, or stops and leaves them all as they were.
---@param contents { path: string, bytes: string }[]
function outputs.write(contents)
  for _, output in ipairs(contents) do
    make_folder(files.folder_of(output.path), output.path)
  end
  local written, path, problem = host.write_files(contents)
  if not written then
    errors.stop(("cannot write %s: %s"):format(path, problem))
  end
end

return outputs
