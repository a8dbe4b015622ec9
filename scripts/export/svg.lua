-- An SVG with a named layer for each of the style's, and labels that can be edited as text.
local fmap, line = require "fmap", require "fmap.line"
local markup = require "lib.markup"
local sheet = require "lib.sheet"

local attributes = markup.attributes

local UNITS = 50 -- of canvas:marks, to a map unit
local LONGEST_FILTERED = 2400
local BLENDS = { multiply = "multiply", screen = "screen", burn = "color-burn", darken = "darken", lighten = "lighten" }
local FULL_TEXT = "http://www.w3.org/TR/SVG11/feature#Text" -- a viewer without it cannot set text on a curve

local function matrix(m, scale)
  return ("matrix(%.7g %.7g %.7g %.7g %.7g %.7g)"):format(
    m[1] * scale,
    m[2] * scale,
    m[3] * scale,
    m[4] * scale,
    m[5] * scale,
    m[6] * scale
  )
end

local function image(png, width, height)
  return ('<image%s preserveAspectRatio="none" xlink:href="data:image/png;base64,%s"/>'):format(
    attributes("width", width, "height", height),
    fmap.base64(png)
  )
end

-- The id of a definition, which `describe` writes the first time.
local function defined(svg, thing, describe)
  if not svg.ids[thing] then
    svg.count = svg.count + 1
    svg.ids[thing] = "d" .. svg.count
    svg.definitions[#svg.definitions + 1] = describe(svg.ids[thing])
  end
  return svg.ids[thing]
end

local function paint_of(svg, mark)
  local paint = mark.paint
  local shared = defined(svg, paint, function(id)
    if paint.reduced then
      fmap.warn "an SVG holds tiles, a texture or a wash at 4096 pixels a side at most: a PNG has more detail"
    end
    if paint.png then
      local tag = '<pattern%s patternUnits="userSpaceOnUse">%s</pattern>'
      return tag:format(
        attributes("id", id, "width", paint.width, "height", paint.height),
        image(paint.png, paint.width, paint.height)
      )
    end
    local stops = {}
    for index, stop in ipairs(paint) do
      stops[index] = ("<stop%s/>"):format(
        attributes("offset", stop.at, "stop-color", stop.color, "stop-opacity", stop.alpha)
      )
    end
    return ('<linearGradient id="%s">%s</linearGradient>'):format(id, table.concat(stops))
  end)
  local placing = matrix(mark.matrix, UNITS)
  return "url(#"
    .. defined(svg, shared .. placing, function(id)
      -- Inkscape takes a linked gradient's stops, but not its ends.
      local tag = paint.png and '<pattern id="%s" xlink:href="#%s" patternTransform="%s"/>'
        or '<linearGradient id="%s" xlink:href="#%s" gradientUnits="userSpaceOnUse" x2="1" gradientTransform="%s"/>'
      return tag:format(id, shared, placing)
    end)
    .. ")"
end

local function path_of(svg, mark)
  local fill, blend = mark.paint and paint_of(svg, mark) or mark.color, BLENDS[mark.blend]
  local opacity = mark.alpha < 1 and (' fill-opacity="%.3g"'):format(mark.alpha) or ""
  return ('<path fill="%s"%s%s d="%s"/>'):format(
    fill,
    opacity,
    blend and (' style="mix-blend-mode:%s"'):format(blend) or "",
    mark.path
  )
end

local function clipped(svg, clip, element)
  while clip do
    local outline = clip.path
    local id = defined(svg, clip, function(id)
      return ('<clipPath id="%s"><path d="%s"/></clipPath>'):format(id, outline)
    end)
    element, clip = ('<g clip-path="url(#%s)">%s</g>'):format(id, element), clip.clip
  end
  return element
end

local function curve_of(svg, caption)
  return defined(svg, caption, function(id)
    local path, points = caption.line:offset(caption.drop), {}
    local x1, y1, dx1, dy1 = path:at(0)
    local x2, y2, dx2, dy2 = path:at(path:length())
    for index, x, y in line.join({ x1 - dx1 * 60, y1 - dy1 * 60 }, path, { x2 + dx2 * 60, y2 + dy2 * 60 }):each() do
      points[index] = ("%.2f %.2f"):format(x, y)
    end
    return ('<path id="%s" d="M%s"/>'):format(id, table.concat(points, " "))
  end)
end

-- A label on several rows is one text, so that it is found and edited whole.
local function spans_of(captions, x, y)
  local spans = {}
  for index, caption in ipairs(captions) do
    local drop = caption.drop + caption.line:nearest(x, y)
    spans[index] = ("<tspan%s>%s</tspan>"):format(attributes("x", 0, "y", drop), markup.escaped(caption.words))
  end
  return table.concat(spans, '<tspan x="0"> </tspan>')
end

local function text_of(svg, marks, captions)
  local caption, color, outlines = marks[1].caption, marks[1].color, {}
  local path, spacing, words = caption.line, caption.tracking * caption.size, markup.escaped(caption.words)
  local family, thickened = ("'%s', serif"):format(caption.font:gsub("['\\]", "")), caption.weight > 0
  local look = table.concat {
    attributes("font-family", family, "font-size", caption.size, "font-style", caption.slant),
    attributes("font-weight", caption.boldness, "letter-spacing", spacing, "text-anchor", "middle", "fill", color),
    attributes("stroke", thickened and color, "stroke-width", thickened and caption.weight),
    attributes("opacity", marks[1].alpha < 1 and marks[1].alpha),
  }
  local x, y, dx, dy = path:at(path:length() / 2)
  if line.new({ { path:get(1) }, { path:get(#path) } }):nearest(x, y) < 0.05 then
    local placing = ("%s translate(%.2f %.2f) rotate(%.2f)"):format(
      matrix(caption.matrix, UNITS),
      x,
      y,
      math.deg(math.atan(dy, dx))
    )
    words = captions[2] and spans_of(captions, x, y) or words
    return ("<text%s%s>%s</text>"):format(attributes("transform", placing, "y", caption.drop), look, words)
  end
  for index, mark in ipairs(marks) do
    outlines[index] = path_of(svg, mark)
  end
  local tag = '<switch><text%s%s><textPath xlink:href="#%s" startOffset="50%%">%s</textPath></text><g>%s</g></switch>'
  local placing = attributes("requiredFeatures", FULL_TEXT, "transform", matrix(caption.matrix, UNITS))
  return tag:format(placing, look, curve_of(svg, caption), words, table.concat(outlines))
end

-- The captions that start at a mark: its own, or all the rows of its label. And the mark after them.
local function captions_at(svg, marks, first)
  local captions, words, index = {}, {}, first
  local found, after = nil, nil
  while marks[index] and marks[index].caption and #captions < svg.most_rows do
    local caption = marks[index].caption
    captions[#captions + 1], words[#words + 1] = caption, caption.words
    while marks[index] and marks[index].caption == caption do
      index = index + 1
    end
    if not found or svg.blocks[table.concat(words, "\n")] then
      found, after = { table.unpack(captions) }, index
    end
  end
  return found, after or first + 1
end

local function note_blocks(svg, labels)
  svg.blocks, svg.most_rows = {}, 1
  for _, label in ipairs(labels) do
    local words = {}
    for index, row in ipairs(label.rows or {}) do
      words[index] = row.words
    end
    svg.blocks[table.concat(words, "\n")], svg.most_rows = true, math.max(svg.most_rows, #words)
  end
end

local function layers_of(svg, marks)
  local layers, index = {}, 1
  while marks[index] do
    local mark, captions, after = marks[index], captions_at(svg, marks, index)
    local group = table.move(marks, index, after - 1, 1, {})
    if #layers == 0 or layers[#layers].name ~= mark.layer then
      layers[#layers + 1] = { name = mark.layer }
    end
    table.insert(
      layers[#layers],
      clipped(svg, mark.clip, captions and text_of(svg, group, captions) or path_of(svg, mark))
    )
    index = after
  end
  return layers
end

local function opening(export)
  local world, recipe = export.world, export.recipe
  local width, height, box = sheet.points(recipe)
  local scale = math.max(world.width, world.height) * UNITS / math.max(box[3], box[4])
  local view = ("%.7g %.7g %.7g %.7g"):format(0 - box[1] * scale, 0 - box[2] * scale, width * scale, height * scale)
  local function length(points)
    return recipe.dpi and ("%.2fmm"):format(points / 72 * 25.4) or ("%.0f"):format(points * recipe.size[1] / box[3])
  end
  return '<?xml version="1.0" encoding="UTF-8"?>\n<svg xmlns="http://www.w3.org/2000/svg"'
    .. ' xmlns:xlink="http://www.w3.org/1999/xlink"'
    .. ' xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"'
    .. attributes("width", length(width), "height", length(height), "viewBox", view)
    .. (">\n<title>%s</title>\n<metadata>%s</metadata>\n"):format(markup.escaped(world.title or ""), export.stamp)
end

local function under_filters(canvas, recipe)
  local width, height = sheet.pixels(recipe, LONGEST_FILTERED)
  if math.max(table.unpack(recipe.size)) > LONGEST_FILTERED then
    local message = "an SVG holds what lies under a filter at %d pixels a side at most: it is %dx%d; a PDF has %dx%d"
    fmap.warn(message:format(LONGEST_FILTERED, width, height, table.unpack(recipe.size)))
  end
  return canvas:encode { width = width, height = height, filtered = true }
end

return fmap.exporter {
  name = "svg",
  run = function(export)
    local world, svg = export.world, { ids = {}, count = 0, definitions = {} }
    local canvas, layout = export.draw()
    note_blocks(svg, layout.labels)
    local marks, filtered = canvas:marks()
    local layers = layers_of(svg, marks)
    if filtered then
      local png = under_filters(canvas, export.recipe)
      table.insert(layers, 1, { name = "filtered", image(png, world.width * UNITS, world.height * UNITS) })
    end
    export.write(opening(export), "<defs>\n", table.concat(svg.definitions, "\n"), "\n</defs>\n")
    for _, layer in ipairs(layers) do
      export.write(
        '<g inkscape:groupmode="layer"',
        attributes("inkscape:label", layer.name),
        ">\n",
        table.concat(layer, "\n"),
        "\n</g>\n"
      )
    end
    export.write "</svg>\n"
  end,
}
