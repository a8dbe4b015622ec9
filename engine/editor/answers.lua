-- The engine's answer to each request that needs a map. page/engine.js gives their shapes.
local Workshop = require "editor.workshop"
local assets = require "editor.assets"
local code = require "editor.code"
local command_line = require "runtime.command.options"
local describe = require "editor.describe"
local docs = require "editor.docs"
local errors = require "runtime.errors"
local files = require "runtime.files"
local formats = require "runtime.output.formats"
local hooks = require "runtime.sandbox.hooks"
local host = require "fmap.host"
local new_job = require "runtime.output.job"
local parcels = require "editor.parcels"
local paths = require "editor.paths"
local progress = require "runtime.progress"
local saved_source = require "runtime.command.saved_source"
local saving = require "editor.saving"
local stable = require "runtime.stable"
local view = require "runtime.world.view"
local windows = require "runtime.world.windows"

local LONGEST_PREVIEW, MOST_PIXELS, MOST_STORED, TEXTURE = 60000, 30000000, 700000, 2048
local FILE_NAME = "^[%w\128-\255][%w\128-\255_' -]*$"
local UNWORN = { "cartouche", "compass", "scale", "legend", "border", "inset" } -- layers that are no part of the ground

local function size_of(world, longest)
  local scale = longest / math.max(world.width, world.height)
  return math.max(math.floor(world.width * scale + 0.5), 1), math.max(math.floor(world.height * scale + 0.5), 1), scale
end

local function picture_of(job, longest, part)
  local width, height, scale = size_of(job.shown, math.min(longest, LONGEST_PREVIEW))
  part = part or { 0, 0, job.shown.width, job.shown.height }
  local left = math.max(0, math.min(math.floor(part[1] * scale), width - 1))
  local top = math.max(0, math.min(math.floor(part[2] * scale), height - 1))
  local across = math.min(math.ceil(part[3] * scale) + 1, width - left)
  local down = math.min(math.ceil(part[4] * scale) + 1, height - top)
  if across * down > MOST_PIXELS then
    errors.stop "the preview is too large"
  end
  local file = { width = width, height = height, crop = { left, top, across, down } }
  file.stored = across * down <= MOST_STORED -- to pack and unpack it would take longer than to send it
  local bytes = job.draw():encode(file)
  return bytes, { left / scale, top / scale, across / scale, down / scale }
end

local function warnings()
  local said, seen = {}, {}
  for _, message in ipairs(progress.warnings) do
    if not seen[message] then
      said[#said + 1], seen[message] = paths.worded(message), true
    end
  end
  return said
end

local ANSWERS = {}

function ANSWERS.map(workshop, question)
  local job, source = workshop:job(question.doc)
  local map, bytes, part = describe.map(job, question.doc, workshop.params), picture_of(job, question.longest)
  map.part, map.warnings, map.isFinished = part, warnings(), source.is_finished or false
  map.hasSecrets = describe.has_secrets(workshop.whole)
  map.code = code.subjects(question.doc, job, workshop.params)
  return map, bytes
end

function ANSWERS.detail(workshop, question)
  local bytes, part = picture_of(workshop:job(question.doc), question.longest, question.part)
  return { part = part }, bytes
end
ANSWERS.thumbnail = ANSWERS.detail

function ANSWERS.frame(workshop, question)
  local job = workshop:job(question.doc)
  local frame = view.frame(job.world, windows.find(job.world, "zoom", question.id), job.recipe.size)
  return { part = { frame.x, frame.y, job.world.width / frame.scale, job.world.height / frame.scale } }
end

function ANSWERS.mesh(workshop, question)
  local doc, own = question.doc, workshop:job(question.doc)
  local mesh, hidden = parcels.joined(formats.of("a.glb").encode(own, "a.glb")), stable.merged(doc.hide)
  for _, layer in ipairs(own.layers) do
    for _, name in ipairs(UNWORN) do
      hidden[#hidden + 1] = layer.name == name and name or nil
    end
  end
  local bare = workshop:job(stable.merged(doc, { hide = hidden }))
  return { pictureAt = #mesh }, mesh .. picture_of(bare, TEXTURE)
end

function ANSWERS.solver(workshop, question)
  workshop:recover()
  local source, state = workshop:source(question.doc, true), nil
  hooks.ask("pause solver", question.steps, function(tileset, solver, status)
    state = describe.solver(tileset, solver, status)
    errors.stop "the solver is paused"
  end)
  local _, problem = xpcall(source.make_world, errors.explain, {})
  workshop:recover()
  return state or errors.stop(problem and problem.text or "this script solves no tiles")
end

-- The page's choices go through the command line's own checks.
local function export_options(question, world)
  local doc = question.doc
  local name = Workshop.name_of(doc)
  if question.players and question.extension == ".json" then
    errors.stop "a saved world holds its secrets, so it has no players' version"
  elseif question.players then -- a zoom may be named for a secret
    name = doc.name .. (doc.zooms[1] and "-closer" or "") .. "-players"
  end
  local words = { "map", "-o", name .. question.extension }
  local size = question.longest and ("%dx%d"):format(size_of(world, question.longest))
  local values = { size = not question.paper and size or nil, tiles = question.tiles and paths.real(question.tiles) }
  for _, option in ipairs { "size", "paper", "dpi", "grid", "gutter", "bleed", "tiles" } do
    local value = values[option] or question[option]
    words[#words + 1] = value and value ~= "" and ("--%s=%s"):format(option, value) or nil
  end
  words[#words + 1] = question.atlas and "--atlas" or nil
  local options = stable.merged(command_line.parse(words), Workshop.options_for(question.doc))
  if question.players then
    options.hide = stable.merged(options.hide, { [#options.hide + 1] = "secrets" })
  end
  return options
end

-- A download cannot point into fmap's own folders, so the brought or shipped files that it uses go with it.
local function take_along(parcel, file)
  local real = host.real_path(file)
  local folder, name = paths.brought(paths.named(real))
  local tileset, within = files.display_name(real):match "^tilesets/([^/]+)/(.+)$"
  if folder and not parcel[name] then
    parcels.add_folder(parcel, folder, "")
  elseif tileset and files.is_within(real, files.shipped "tilesets") then
    name = tileset .. "/" .. within
    parcels.add_folder(parcel, files.shipped("tilesets/" .. tileset), tileset .. "/")
  end
  return name or files.relative(file, ".")
end

function ANSWERS.export(workshop, question)
  local source = workshop:finished(question.doc)
  local world = source.make_world()
  local options = export_options(question, world)
  local name, used = options.out[1], {}
  saved_source.resize(options, world, source.recipe)
  if options.tiles then
    require("runtime.sandbox.tilesets").allow(options.tiles)
  end
  local job = new_job(source, options)
  function job.path_to(file)
    return take_along(used, file)
  end
  local format = options.atlas and require "runtime.command.atlas"(source, options, job) or formats.of(name)
  if format.is_picture then
    command_line.check_picture(job.recipe.size)
  end
  job.generate()
  local bytes, others = format.encode(job, name)
  local listed, packed = parcels.packed(stable.merged(used, others, { [name] = bytes }), name)
  workshop:recover()
  return { files = listed, warnings = warnings() }, packed
end

function ANSWERS.save(workshop, question)
  local doc, job = question.doc, workshop:job(question.doc)
  local name = Workshop.name_of(doc) .. ".json"
  local parcel = saving.parcel(doc, name, formats.of("a.json").encode(job))
  if question.isDownload then
    local listed, packed = parcels.packed(parcel, name)
    return { files = listed }, packed
  end
  return saving.write(doc, name, parcel, question.overwrite)
end

function ANSWERS.catalogue()
  return require "editor.catalogue"()
end

local function open_for_style(workshop, question)
  local untyped = stable.merged(question.doc, { typed = {} })
  workshop:stand_in(untyped)
  local style = ANSWERS.code(workshop, { doc = untyped, subject = "style" })
  local doc, note = assets.add(question.paths, question.doc, style)
  return { choices = { { title = "For the style", doc = docs.for_page(doc), note = note } } }
end

function ANSWERS.open(workshop, question)
  workshop:recover()
  if question.doc and assets.are_for_style(question.paths, question.doc) then
    return open_for_style(workshop, question)
  end
  workshop:stand_in(question.doc or { pins = {}, typed = {} })
  return { choices = require "editor.openings"(question.paths, question.set, question.doc) }
end

function ANSWERS.code(workshop, question)
  local untyped = stable.merged(question.doc, { typed = {} })
  local function find_job()
    return new_job((workshop:source(untyped)), Workshop.options_for(untyped))
  end
  local function find_params()
    pcall(workshop.source, workshop, untyped)
    return workshop.params or {}
  end
  local file = code.file(question.doc, question.subject, find_job, find_params)
  workshop:recover()
  return file
end

local function answer(workshop, name, question)
  if question.doc then
    question.doc = docs.completed(question.doc)
    if not (question.doc.name:find(FILE_NAME) and Workshop.name_of(question.doc):find(FILE_NAME)) then
      errors.stop "a name has only letters, digits, spaces, ', - and _"
    end
  end
  return ANSWERS[name](workshop, question)
end

---@param workshop Workshop
---@param name string
---@param question table
---@return table result
---@return string bytes
return function(workshop, name, question)
  progress.warnings = {}
  local ok, result, bytes = xpcall(answer, errors.explain, workshop, name, question)
  if not ok then
    workshop:recover()
    result = paths.blamed(type(result) == "table" and result.text or tostring(result))
  end
  if name == "map" and workshop.params then
    result.params = describe.params(workshop.params)
  end
  return result, bytes or ""
end
