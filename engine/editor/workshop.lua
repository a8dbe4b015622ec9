-- Turns the page's document into a job, and keeps each stage for as long as its inputs stay the same.
local assets = require "editor.assets"
local edits = require "runtime.world.edits"
local errors = require "runtime.errors"
local files = require "runtime.files"
local host = require "fmap.host"
local json = require "runtime.files.json"
local new_job = require "runtime.output.job"
local new_memory = require "editor.memory"
local origin = require "editor.origin"
local outputs = require "runtime.output"
local paths = require "editor.paths"
local pins = require "editor.pins"
local progress = require "runtime.progress"
local stable = require "runtime.stable"
local zoom = require "runtime.command.zoom"

---@class Workshop
---@field pins_path string
---@field stages table<string, table> by name: `inputs`, `result` and `warnings`
---@field whole table? the last world that was finished, before any zoom
---@field params table? those that the last source declared
local Workshop = {}
Workshop.__index = Workshop

---@param pins_path string a scratch file
---@return Workshop
function Workshop.new(pins_path)
  outputs.write { { path = pins_path, bytes = "" } }
  return setmetatable({ pins_path = pins_path, stages = {} }, Workshop)
end

-- A result is new only if it was made anew, so a later stage can have it among its inputs.
function Workshop:stage(name, inputs, make)
  local kept, is_same = self.stages[name], self.stages[name] ~= nil
  for index, input in ipairs(inputs) do
    is_same = is_same and kept.inputs[index] == input
  end
  if not is_same then
    local earlier = progress.warnings
    self.stages[name], progress.warnings = nil, {}
    kept = { inputs = inputs, result = make(), warnings = progress.warnings }
    self.stages[name], progress.warnings = kept, earlier
  end
  table.move(kept.warnings, 1, #kept.warnings, #progress.warnings + 1, progress.warnings)
  return kept.result
end

---Forgets the sandbox, which an error may have left in any state.
function Workshop:recover()
  self.stages.source, self.stages.job = nil, nil
  errors.set_step(nil)
end

---Has the pins and the typed text read in place of their files.
---@param doc Doc
function Workshop:stand_in(doc)
  local texts = { [host.real_path(self.pins_path)] = pins.as_csv(doc.pins) }
  for path, text in pairs(doc.typed) do
    local real = host.real_path(paths.real(path))
    if real and not select(2, files.display_name(real)) then
      texts[real] = text
    end
  end
  files.stand_in(texts)
end

local function typed_apart_from_style(doc)
  local typed = stable.merged(doc.typed)
  typed[doc.style] = nil
  return typed
end

---The document's source, in a sandbox of its own if anything but its edits has changed.
---@param doc Doc
---@param runs_every_pass boolean?
---@return Source
---@return string inputs all that its world depends on
function Workshop:source(doc, runs_every_pass)
  local unseen = json.encode { doc.source, doc.seed, doc.set.names or "", doc.pins, typed_apart_from_style(doc) }
  local inputs = unseen .. json.encode(doc.set)
  self:stand_in(doc)
  return self:stage("source", { inputs, doc.style, doc.typed[doc.style] or "" }, function()
    assets.borrow_fonts(doc)
    self.params = nil
    return origin.of(doc, self.pins_path, function(declared)
      self.params = declared
    end, not runs_every_pass and new_memory(unseen) or nil)
  end),
    inputs
end

-- A source whose world is there already.
local function holding(source, made)
  return stable.merged(source, {
    recipe = stable.merged(made.recipe),
    make_world = function()
      return made.world, made.edited
    end,
  })
end

local function made_by(source)
  local world, edited = source.make_world {}
  return { world = world, edited = edited, recipe = source.recipe }
end

function Workshop:edited(level, plain, list, name)
  return self:stage("edits " .. level, { plain, json.encode(list), name }, function()
    local made = { recipe = stable.merged(plain.recipe) }
    made.world, made.edited = edits.applied(plain.world, plain.edited, edits.checked(list, name), made.recipe.seed, {})
    made.recipe.edits = made.edited and name .. ".json"
    if made.recipe.params and made.recipe.params.pins == files.name_of(self.pins_path) then
      made.recipe.params = stable.merged(made.recipe.params, { pins = name .. pins.ENDING })
    end
    return made
  end)
end

---A source with the document's edits and zooms, whose world is made.
---@param doc Doc
---@return Source
function Workshop:finished(doc)
  if self.has_users_layers then -- they may remember the last map, as they cannot on the command line
    self.stages.source = nil
  end
  local source, inputs = self:source(doc)
  local made = self:stage("world", { inputs }, function()
    return made_by(source)
  end)
  made.recipe.hide = nil -- the document has them
  made = self:edited(0, made, doc.edits, doc.name)
  self.whole = made.world
  for level, step in ipairs(doc.zooms) do
    local above = holding(source, made)
    made = self:stage("zoom " .. level, { made, json.encode { step.into, step.set } }, function()
      return made_by(zoom.into(above, { source = doc.source, zoom = step.into }, step.set or {}))
    end)
    made = self:edited(level, made, step.edits or {}, step.name or doc.name)
  end
  return holding(source, made)
end

---What the files of the map that is shown are called.
---@param doc Doc
---@return string
function Workshop.name_of(doc)
  return (doc.zooms[#doc.zooms] or doc).name or doc.name
end

---The options by which a job draws the document.
---@param doc Doc
---@return table
function Workshop.options_for(doc)
  local style = doc.style ~= "" and paths.real(doc.style) or nil
  return { source = doc.source, style = style, hide = doc.hide, set = {}, is_editor = true }
end

---The document's map, drawn.
---@param doc Doc
---@return Job
---@return Source
function Workshop:job(doc)
  local drawn = self:stage("job", { json.encode(doc) }, function()
    local source = self:finished(doc)
    host.set_stage "the style" -- here it is loaded after the passes
    local loaded, job = errors.users_files, new_job(source, Workshop.options_for(doc))
    job.generate()
    job.draw()
    self.has_users_layers = errors.users_files > loaded or not job.recipe.style
    return { job = job, source = source }
  end)
  return drawn.job, drawn.source
end

return Workshop
