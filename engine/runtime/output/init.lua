-- The files that a run writes: their names, and putting them on disk together.
local errors = require "runtime.errors"
local files = require "runtime.files"
local formats = require "runtime.output.formats"
local host = require "fmap.host"
local lfs = require "lfs"

local outputs = {}

local failure_path

---"png" or "jpeg", for a file that must be one of them.
---@param path string
---@return string
function outputs.picture_format(path)
  local extension = path:lower():match "%.(%a+)$"
  return ({ png = "png", jpg = "jpeg", jpeg = "jpeg" })[extension] or errors.stop(path .. ": expected .png or .jpg")
end

---What a command line asks for, checked before any work is done.
---@param options table
---@param stem string for the default name
---@param seed string
---@return { path: string, format: Format }[]
function outputs.plan(options, stem, seed)
  local plan, taken = {}, {}
  local safe_seed = seed:gsub("[%c/\\]", "_"):gsub("^%.", "_")
  local function add(pattern, format)
    local path = pattern:gsub("{seed}", { ["{seed}"] = safe_seed })
    if taken[path] and taken[path] ~= format.name then
      errors.usage(path .. " is named for both --out and --report")
    end
    if not taken[path] then
      plan[#plan + 1] = { path = path, format = format }
    end
    taken[path] = format.name
  end
  local usual = stem .. (options.zoom and "-{seed}-zoom.png" or "-{seed}.png")
  for _, pattern in ipairs(#options.out > 0 and options.out or { usual }) do
    add(pattern, formats.of(pattern))
  end
  if options.report then
    add(options.report, formats.REPORT)
  end
  if options.thumbnail then
    add(options.thumbnail, formats.THUMBNAIL)
  end
  failure_path = plan[1].path:gsub("%.[^./]*$", "") .. ".failed.png"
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
---@param contents { path: string, bytes: string|string[] }[]
function outputs.write(contents)
  for _, output in ipairs(contents) do
    make_folder(files.folder_of(output.path), output.path)
  end
  local written, path, problem = host.write_files(contents)
  if not written then
    errors.stop(("cannot write %s: %s"):format(path, problem))
  end
end

---Writes the picture of a failed solve beside the first output, and gives its path.
---@param bytes string
---@return string?
function outputs.write_failure(bytes)
  return failure_path and pcall(outputs.write, { { path = failure_path, bytes = bytes } }) and failure_path or nil
end

return outputs
