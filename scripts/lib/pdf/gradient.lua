-- A gradient of canvas:marks as a PDF's shadings: one for its colours, and one for its alphas.
local numbers = require("lib.pdf.file").numbers

local gradient = {}

---@param color string such as "#ff8000"
---@return string
function gradient.rgb(color)
  local value = tonumber(color:sub(2), 16)
  return ("%.4f %.4f %.4f"):format((value >> 16) / 255, (value >> 8 & 255) / 255, (value & 255) / 255)
end

local function shading(file, stops, space, value_of)
  -- A level stretch at each end keeps the end's own value beyond it, also where two stops coincide.
  local from, to = stops[1].at - 0.01, stops[#stops].at + 0.01
  local pieces, bounds = {}, {}
  for index = 0, #stops do
    local first, second = stops[index] or stops[1], stops[index + 1] or stops[index]
    if first == second or second.at - first.at > 1e-4 then
      pieces[#pieces + 1] = ("<</FunctionType 2/Domain[0 1]/N 1/C0[%s]/C1[%s]>>"):format(
        value_of(first),
        value_of(second)
      )
      bounds[#bounds + 1] = index < #stops and numbers(second.at) or nil
    end
  end
  local domain = numbers(from, to)
  local ramp = "<</FunctionType 3/Domain[%s]/Functions[%s]/Bounds[%s]/Encode[%s]>>"
  ramp = ramp:format(domain, table.concat(pieces), table.concat(bounds, " "), ("0 1 "):rep(#pieces))
  local entries = "/ShadingType 2/ColorSpace/%s/Coords[%s]/Domain[%s]/Extend[true true]/Function%s"
  return file:shared(entries:format(space, numbers(from, 0, to, 0), domain, ramp))
end

---@param file PdfFile
---@param stops table[]
---@return string reference
function gradient.colors(file, stops)
  return shading(file, stops, "DeviceRGB", function(stop)
    return gradient.rgb(stop.color)
  end)
end

---The graphics state that masks a mark with its gradient's alphas, or nil if they are all opaque.
---@param file PdfFile
---@param mark table
---@param matrix string
---@return string? reference
function gradient.mask(file, mark, matrix)
  local faintest = 1
  for _, stop in ipairs(mark.paint) do
    faintest = math.min(faintest, stop.alpha)
  end
  if faintest == 1 then
    return nil
  end
  local alphas = shading(file, mark.paint, "DeviceGray", function(stop)
    return numbers(stop.alpha * mark.alpha) -- and not as `ca`, which MuPDF would apply to the mask too
  end)
  local entries =
    "/Type/XObject/Subtype/Form/BBox[%s]/Group<</S/Transparency/CS/DeviceGray>>/Resources<</Shading<</A %s>>>>"
  local form = file:stream(entries:format(mark.box, alphas), matrix .. " cm /A sh")
  return file:object(("/ca 1/SMask<</S/Luminosity/G %s>>"):format(form))
end

return gradient
