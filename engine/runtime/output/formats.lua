-- What a run can write: the built-in formats, and the exporters in export/.
local errors = require "runtime.errors"
local files = require "runtime.files"
local finder = require "runtime.sandbox.finder"
local hooks = require "runtime.sandbox.hooks"
local json = require "runtime.files.json"
local line = require "fmap.line"
local modules = require "runtime.sandbox.modules"
local paper = require "runtime.command.paper"
local progress = require "runtime.progress"
local recipe = require "runtime.output.recipe"
local stable = require "runtime.stable"
local steps = require "runtime.sandbox.steps"

local formats = {}

---@class Job what a run has made
---@field recipe Recipe
---@field world table
---@field edited Edited?
---@field told table the same without its hidden features
---@field shown table that, or a close-up of it
---@field frame { x: number, y: number, scale: number }? where a close-up lies
---@field draw fun(): Canvas, Layout the canvas and the layout, made once
---@field seconds table
---@field tiles string? the file that --tiles names

---@class Format
---@field name string
---@field drawn boolean? it needs the style's picture
---@field encode fun(job: Job, path: string): string|string[], table? the bytes, and those of other files by their paths

local function picture(format)
  local function encode(job)
    local made_by = job.recipe
    local options = { format = format, width = made_by.size[1], height = made_by.size[2] }
    options.note = json.encode(recipe.public(made_by))
    options.crop, options.dpi, options.margins, options.parts = made_by.crop, made_by.dpi, made_by.margins, true
    if made_by.bleed then
      local margins, bleed = made_by.margins or { 0, 0 }, paper.bleed(made_by)
      options.margins, options.bleed = { margins[1] + 2 * bleed, margins[2] + 2 * bleed }, bleed
    end
    return job.draw():encode(options)
  end
  return { name = format, drawn = true, is_picture = true, encode = encode }
end

local function encode_thumbnail(job)
  local scale = 480 / math.max(job.shown.width, job.shown.height)
  return job.draw():encode { width = math.ceil(job.shown.width * scale), height = math.ceil(job.shown.height * scale) }
end

local function encode_world(job)
  return require("runtime.world.file").encode(job.world, job.recipe, job.edited)
end

local function encode_report(job)
  local _, layout = job.draw()
  local frame = job.frame or { x = 0, y = 0, scale = 1 }
  local back = { x = frame.x, y = frame.y, scale = 1 / frame.scale } -- positions are the world's, also in a close-up
  local report = { seed = recipe.public(job.recipe).seed, seconds = json.object {}, labels = {}, symbols = {} }
  report.warnings, report.dropped = progress.warnings, layout.dropped
  for name, spent in pairs(job.seconds) do
    local is_shared = next(spent, (next(spent))) ~= nil
    for kind, seconds in pairs(spent) do
      report.seconds[is_shared and ("%s (%s)"):format(name, kind) or name] = math.floor(seconds * 1e5 + 0.5) / 1e5
    end
  end
  for index, label in ipairs(layout.labels) do
    local glyphs = {}
    for letter, box in ipairs(label.boxes) do
      glyphs[letter] = {}
      for corner, x, y in box:move(back):round():each() do
        glyphs[letter][2 * corner - 1], glyphs[letter][2 * corner] = x, y
      end
    end
    report.labels[index] = { text = label.text, kind = label.kind, glyphs = glyphs }
  end
  for index, symbol in ipairs(layout.symbols) do
    local x, y = line.new({ symbol.x, symbol.y }):move(back):round():get(1)
    report.symbols[index] = { kind = symbol.kind, x = x, y = y }
  end
  return json.encode(report) .. "\n"
end

formats.THUMBNAIL = { name = "thumbnail", drawn = true, encode = encode_thumbnail }
formats.REPORT = { name = "report", drawn = true, encode = encode_report }

local BUILT_IN = {
  [".png"] = picture "png",
  [".jpg"] = picture "jpeg",
  [".jpeg"] = picture "jpeg",
  [".json"] = { name = "json", encode = encode_world },
}

-- A user's copy of release 0.1's export/pdf.lua calls canvas:pdf, which a plugin answers.
local function with_pdf_method(canvas, layout)
  debug.getmetatable(canvas).__index.pdf = function(...)
    return hooks.ask("canvas:pdf", ...)
  end
  return canvas, layout
end

---@param exporter Step
---@param more table? further fields of its `export`
---@return Format
function formats.exported(exporter, more)
  local function encode(job, path)
    local parts, others, stem = {}, {}, path:gsub("%.[^./]*$", "")
    local export = { world = job.shown, recipe = stable.merged(job.recipe) }
    export.note = json.encode(recipe.public(job.recipe))
    export.stamp = "fmap-recipe:"
      .. export.note:gsub(".", function(letter)
        return ("%02x"):format(letter:byte())
      end)
    export.tiles = job.tiles
    function export.draw()
      return with_pdf_method(job.draw())
    end
    function export.path_to(file) -- from the output, for one that the world names
      if files.may_read(file) and job.path_to then -- the editor's, whose files are downloaded
        return job.path_to(file)
      elseif files.may_read(file) then
        return files.relative(file, files.folder_of(path))
      elseif not files.is_file(file) then -- the user is told, but of any other file a script may learn nothing
        local problem = "%s refers to %s, which is not there: run fmap in the folder where the world was made"
        progress.warn(problem:format(path, file))
      end
      return file:find "^/" and file or files.relative("./.", files.folder_of(path)):gsub("%.$", "") .. file
    end
    function export.write(...)
      parts[#parts + 1] = table.concat { ... }
    end
    function export.write_picture(label, bytes) -- the only other file that it may write
      if type(label) ~= "string" or not label:find "^%a+$" or type(bytes) ~= "string" then
        errors.fail "write_picture needs a label of letters, and a PNG file's bytes"
      end
      others[("%s.%s.png"):format(stem, label)] = bytes
      return files.name_of(("%s.%s.png"):format(stem, label))
    end
    errors.set_step(exporter)
    exporter.run(stable.merged(export, more))
    return parts, others
  end
  return { name = exporter.name, encode = encode }
end

local function exporter_for(extension)
  local name = "export." .. extension:sub(2):gsub("%.", "_")
  local path = extension:find "^%.[%w.]+$" and finder.module(name)
  return path
    and formats.exported(
      steps.unwrap(modules.require(name), "exporter")
        or errors.stop(files.display_name(path) .. ": an exporter must end with `return fmap.exporter { ... }`")
    )
end

---@return string[]
function formats.extensions()
  local known = stable.merged(BUILT_IN)
  for _, module in ipairs(finder.modules_in "export") do
    known["." .. module:gsub("_", ".")] = true
  end
  return stable.keys(known)
end

---The format that a file's name asks for. A double extension, as in .height.png, is tried first.
---@param path string
---@return Format
function formats.of(path)
  local name = files.name_of(path):lower()
  local extension = name:match "%.[^.]*$" or ""
  local format = exporter_for(name:match "%.[^.]*%.[^.]*$" or "") or BUILT_IN[extension] or exporter_for(extension)
  if not format then
    errors.stop(path .. ": " .. errors.unknown("extension", extension, formats.extensions()))
  end
  return format
end

return formats
