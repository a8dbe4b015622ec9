-- Tiles' pictures: finding, reading, turning and comparing them.
local fmap = require "fmap"
local reading = require "lib.pictures.reading"

local pictures = { MOST_TILES = 32000 }

local MOST_PIXELS = 4096 * 4096

local CHANNELS = { "red", "green", "blue", "alpha" }

---The PNG files in a folder, by their names without the extension.
---@param folder string
---@return table<string, string>
function pictures.in_folder(folder)
  local paths, files = {}, fmap.list_folder(folder)
  if #files > pictures.MOST_TILES then
    fmap.reject(folder, nil, ("there are too many files: the limit is %d"):format(pictures.MOST_TILES))
  end
  for _, file in ipairs(files) do
    local name = file:match "^(.+)%.[pP][nN][gG]$"
    if name and (paths[name] or not utf8.len(name)) then
      fmap.reject(folder .. "/" .. file, nil, paths[name] and "two files have this name" or "its name is not UTF-8")
    elseif name then
      paths[name] = folder .. "/" .. file
    end
  end
  return paths
end

---A new picture, each of whose channels is `change` of the old one.
---@param picture table
---@param change fun(channel: Grid): Grid
---@return table
function pictures.map(picture, change)
  local result = {}
  for _, name in ipairs(CHANNELS) do
    result[name] = change(picture[name])
  end
  return result
end

---A picture with 8 bits a channel, and black behind its clear pixels.
---@param path string
---@param most_pixels integer?
---@return table
function pictures.read(path, most_pixels)
  local picture = reading(fmap.read_picture, path, most_pixels or MOST_PIXELS)
  local seen = picture.alpha:above(0.5 / 255)
  return pictures.map(picture, function(channel)
    return (channel * 255 + 0.5):floor() * seen / 255
  end)
end

---Reads pictures that must all have one size.
---@param paths string[]
---@return table[]
function pictures.read_alike(paths)
  local list, sizes, votes = {}, {}, {}
  local usual
  for index, path in ipairs(paths) do
    list[index] = pictures.read(path)
    local size = list[index].red.cols .. "x" .. list[index].red.rows
    sizes[index], votes[size] = size, (votes[size] or 0) + 1
    usual = (not usual or votes[size] > votes[sizes[usual]]) and index or usual
  end
  for index, size in ipairs(sizes) do
    if size ~= sizes[usual] then
      local other = paths[usual]:match "[^/]*$"
      fmap.reject(paths[index], nil, ("this tile is %s pixels, but %s is %s"):format(size, other, sizes[usual]))
    end
  end
  return list
end

---A square picture turned anticlockwise, then perhaps mirrored left to right.
---@param picture table
---@param quarters integer
---@param mirrored boolean
---@return table
function pictures.oriented(picture, quarters, mirrored)
  if quarters == 0 and not mirrored then
    return picture
  end
  local size, xs, ys = picture.red.cols, picture.red:coordinates()
  xs = mirrored and size - xs or xs
  for _ = 1, quarters do
    xs, ys = size - ys, xs
  end
  return pictures.map(picture, function(channel)
    return channel:pick(xs, ys)
  end)
end

---Whether two pictures of one size look the same. Smoothed edges may differ a little after a turn.
---@param a table
---@param b table
---@return boolean
function pictures.same(a, b)
  for _, name in ipairs(CHANNELS) do
    if (a[name] - b[name]):abs():peak() > 4.5 / 255 then
      return false
    end
  end
  return true
end

---A pixel's red, green, blue and alpha, from 0 to 255.
---@param picture table
---@param col integer
---@param row integer
---@return integer ...
function pictures.pixel(picture, col, row)
  local function byte(channel)
    return math.floor(channel:get(col, row) * 255 + 0.5)
  end
  return byte(picture.red), byte(picture.green), byte(picture.blue), byte(picture.alpha)
end

---A pixel as "#rrggbb", with its alpha added unless it is opaque.
---@param picture table
---@param col integer
---@param row integer
---@return string
function pictures.color_at(picture, col, row)
  return (("#%02x%02x%02x%02x"):format(pictures.pixel(picture, col, row)):gsub("^(#......)ff$", "%1"))
end

return pictures
