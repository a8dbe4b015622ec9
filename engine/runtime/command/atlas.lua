-- `--atlas`: a format whose exporter, a plugin's, may draw any number of pages from one world.
local errors = require "runtime.errors"
local formats = require "runtime.output.formats"
local hooks = require "runtime.sandbox.hooks"
local new_job = require "runtime.output.job"
local noise = require "fmap.noise"
local press = require "runtime.output.press"
local recipe = require "runtime.output.recipe"
local stable = require "runtime.stable"
local steps = require "runtime.sandbox.steps"
local view = require "runtime.world.view"
local windows = require "runtime.world.windows"
local world = require "runtime.world"
local zoom = require "runtime.command.zoom"

local function sheet_of(made_by)
  local margins = made_by.margins or { 0, 0 }
  return { made_by.size[1] + margins[1], made_by.size[2] + margins[2] }
end

-- What the exporter finds in `export.atlas`.
local function tools_for(source, options, whole)
  local atlas, sheet = {}, sheet_of(whole.recipe)
  local made = stable.merged(source, {
    make_world = function()
      return whole.world
    end,
  })

  -- The box that a zoom by an id or a box will show.
  function atlas.window(wanted)
    local frame = view.frame(whole.world, windows.find(whole.world, "--atlas", wanted), sheet)
    local width, height = world.page_size(sheet)
    return { frame.x, frame.y, width / frame.scale, height / frame.scale }
  end

  -- The whole map, or the page's `zoom` with its `title`. Plugins that add layers are given the page.
  function atlas.map(page)
    collectgarbage() -- the last page, before this one needs the room
    local asked = { source = options.source, style = options.style, hide = options.hide, grid = options.grid }
    asked.gutter, asked.bleed = whole.recipe.gutter, whole.recipe.bleed
    asked.page, asked.zoom, asked.size, asked.atlas = page, page.zoom, sheet, page.zoom ~= nil
    local job = new_job(page.zoom and zoom.into(made, asked, { title = page.title }) or made, asked)
    job.seconds = whole.seconds
    job.generate()
    local canvas, layout = job.draw()
    return { canvas = canvas, layout = layout, world = job.shown, recipe = stable.merged(job.recipe) }
  end

  -- A page with no map: some of the style's layers by name, under and over a layer of the caller's.
  function atlas.sheet(under, handle, over, number)
    local layers = {}
    local function add(names)
      for _, layer in ipairs(whole.layers) do
        layers[#layers + 1] = names[layer.name] and layer or nil
      end
    end
    add(under)
    layers[#layers + 1] = steps.unwrap(handle, "layer")
    add(over)
    local random = noise.random(whole.recipe.seed):fork(number)
    local canvas = press.run(whole.shown, whole.style, layers, random, whole.seconds)
    return { canvas = canvas, recipe = stable.merged(whole.recipe) }
  end
  return atlas
end

---@param source Source
---@param options table
---@param whole Job that of the whole map, which need not have its world yet
---@return Format
return function(source, options, whole)
  if whole.recipe.view or whole.recipe.crop then
    errors.usage(("--atlas starts from the whole map, but %s was saved with --view or --crop"):format(options.source))
  end
  local exporter = steps.unwrap(hooks.ask "atlas", "exporter")
  local format = formats.exported(exporter, { atlas = tools_for(source, options, whole) })
  local function encode(job, path)
    if not (job.world.elevation or job.world.land[1]) then
      errors.stop(options.source .. ": --atlas needs a world with ground to zoom into")
    end
    local made_by = stable.merged(job.recipe, { atlas = true, hide = options.hide or source.recipe.hide })
    if recipe.hides_secrets(job.recipe.hide) then -- also those that a saved world keeps, whatever else is hidden
      made_by.hide = job.recipe.hide
    end
    return format.encode(stable.merged(job, { recipe = made_by }), path)
  end
  return { name = format.name, encode = encode }
end
