-- One map in the making: its recipe, its world, and its canvas once that is asked for.
local errors = require "runtime.errors"
local files = require "runtime.files"
local finder = require "runtime.sandbox.finder"
local hooks = require "runtime.sandbox.hooks"
local noise = require "fmap.noise"
local paper = require "runtime.command.paper"
local press = require "runtime.output.press"
local recipe = require "runtime.output.recipe"
local stable = require "runtime.stable"
local steps = require "runtime.sandbox.steps"
local style = require "runtime.sandbox.style"
local view = require "runtime.world.view"
local windows = require "runtime.world.windows"

local WIDEST_GUTTER = 0.3
local ZOOMED = 1.6 -- a zoomed world gets the symbols of a view that is this much closer
local GROUPS = { borders = { "frontiers", "provinces" } } -- words for `--hide` that stand for several layers

local function chosen_style(name, source)
  if not name then
    return source.own_style()
  end
  local path = finder.is_path(name) and files.is_file(name) and name
    or style.shelf:find((name:gsub("^styles/", ""):gsub("%.lua$", "")):match "^[^/]+$" or "")
    or errors.stop(finder.not_found("style", name))
  return style.shelf:from_file(path), path
end

-- Plugins add layers to any style: each before the first of some named ones, or else last.
local function with_added_layers(look, made_by, page)
  local layers, known = stable.merged(look.layers), press.layer_names(look)
  for _, hook in ipairs(hooks.all "add layer") do
    local handle, before = hook(made_by, known, page)
    if handle then
      local index = 1
      while layers[index] and not (before or {})[layers[index].name] do
        index = index + 1
      end
      table.insert(layers, index, steps.unwrap(handle, "layer"))
    end
  end
  return stable.merged(look, { layers = layers })
end

local function visible_layers(look, hidden)
  local names, own = stable.merged(hidden), press.layer_names(look)
  for _, word in ipairs(hidden) do
    local group = not own[word] and GROUPS[word] or {}
    table.move(group, 1, #group, #names + 1, names)
  end
  return press.visible_layers(look, names)
end

-- A world that was saved without its secrets shows them again only for `--hide ""`.
local function keeping_secrets(asked, saved)
  if asked and asked[1] and recipe.hides_secrets(saved) and not recipe.hides_secrets(asked) then
    return stable.merged(asked, { [#asked + 1] = "secrets" })
  end
  return asked
end

-- An atlas's later pages may lack what its first has, and the editor's style may have changed since a layer was hidden.
local function known_of(hidden, look, world, is_strict)
  local known, kept = stable.merged(GROUPS, press.layer_names(look), view.hideable(world)), {}
  for _, name in ipairs(hidden) do
    if known[name] then
      kept[#kept + 1] = name
    elseif is_strict then
      errors.usage("--hide: " .. errors.unknown("layer", name, known))
    end
  end
  return kept[1] and kept
end

---A job whose style is loaded, and whose `generate` has yet to be called.
---@param source Source
---@param options table
---@return Job
return function(source, options)
  local look, style_path = chosen_style(options.style, source)
  local asked = {
    crop = options.crop,
    hide = keeping_secrets(options.hide, source.recipe.hide),
    view = options.view,
    grid = options.grid,
  }
  asked.gutter, asked.bleed = options.gutter, options.bleed
  local made_by = stable.merged(source.recipe, { fmap = recipe.VERSION }, asked)
  made_by.style = style_path and recipe.name_for(style_path)
  look = with_added_layers(look, made_by, options.page)
  if made_by.crop and made_by.margins then
    errors.usage "--crop cannot cut a sheet with margins: give --size and --dpi instead of --paper"
  elseif made_by.crop and paper.bleed(made_by) > 0 then
    errors.usage "--crop cannot cut a picture that has --bleed"
  elseif (paper.gutter(made_by) or 0) > WIDEST_GUTTER then
    errors.usage(("--gutter %s: that is more than %.0f%% of the picture"):format(made_by.gutter, WIDEST_GUTTER * 100))
  end
  local job = { recipe = made_by, seconds = {}, style = look, layers = visible_layers(look, made_by.hide or {}) }
  job.tiles = options.tiles

  function job.generate()
    job.world, job.edited = source.make_world(job.seconds)
    made_by.hide = known_of(made_by.hide or {}, look, job.world, not (options.atlas or options.is_editor))
    job.told = view.told(job.world, made_by.hide or {})
    job.shown = job.told
    if made_by.view then
      made_by.view = windows.find(job.world, "--view", made_by.view)
      job.frame = view.frame(job.world, made_by.view, made_by.size)
      job.shown = view.close_up(job.told, job.frame, made_by.size)
    elseif made_by.zoom then -- to a style it is a close-up too, whose features run off the page
      job.shown = stable.merged(job.told, { zoom = ZOOMED, magnified = 1 })
    end
    job.shown = hooks.ask("make room", job.shown, made_by) or job.shown
  end

  local canvas, layout
  function job.draw()
    if not canvas then
      local millimetres = made_by.dpi and math.max(table.unpack(made_by.size)) / made_by.dpi * 25.4
      local drawn = hooks.ask("generalise", job.shown, millimetres) or job.shown
      local layers = {}
      for index, layer in ipairs(job.layers) do
        layers[index] = steps.suited(layer, drawn)
      end
      local random = noise.random(made_by.seed):fork "layers"
      canvas, layout = press.run(drawn, look, layers, random, job.seconds, millimetres)
    end
    return canvas, layout
  end
  return job
end
