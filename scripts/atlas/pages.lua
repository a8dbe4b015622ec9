-- Which maps an atlas has: the whole, and then each realm, or else each ninth that has land.
local line = require "fmap.line"
local sort_key = require "atlas.sort_key"
local survey = require "lib.survey"
local wording = require "lib.wording"

local NINTHS = {
  { "The North-west", "The North", "The North-east" },
  { "The West", "The Middle", "The East" },
  { "The South-west", "The South", "The South-east" },
}
local SHARE = 0.38 -- of the world's width: over a third, so that no frame hides what lies between two pages

local function realm_pages(world)
  local pages = {}
  for _, realm in ipairs(world.realms or {}) do
    pages[#pages + 1] = { zoom = realm.id, title = realm.name, realm = realm }
  end
  table.sort(pages, function(a, b)
    return sort_key(a.title or "") < sort_key(b.title or "")
  end)
  return pages
end

local function grid_pages(world)
  local pages, land = {}, survey.land(world)
  local width, height = world.width * SHARE, world.height * SHARE
  for row, titles in ipairs(NINTHS) do
    for column, title in ipairs(titles) do
      local box = { (world.width - width) * (column - 1) / 2, (world.height - height) * (row - 1) / 2, width, height }
      if (land * (land * 0):fill(line.box(table.unpack(box)))):peak() > 0 then
        pages[#pages + 1] = { zoom = box, title = wording.say(title) }
      end
    end
  end
  return pages
end

---@param world World
---@param window_of fun(zoom: string|number[]): number[]
---@return table[] pages each with its `number`; the first has the others as `parts`, and they their `window` on it
return function(world, window_of)
  local parts = realm_pages(world)
  if not parts[1] then
    parts = grid_pages(world)
  end
  local pages = { { number = 1, parts = parts } }
  for index, page in ipairs(parts) do
    page.number, page.window, pages[index + 1] = index + 1, window_of(page.zoom), page
  end
  return pages
end
