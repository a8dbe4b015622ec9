-- A Tiled project keeps its maps, tilesets and pictures in different folders. Naming a file opens those that it uses.
local files = require "runtime.files"
local host = require "fmap.host"
local json = require "runtime.files.json"
local text_file = require "runtime.files.text"

local references = {}

local FORMATS = { tmx = "xml", tsx = "xml", tmj = "json", tsj = "json", json = "json" }
local DEEPEST = 16
local PICTURES = { png = true, jpg = true, jpeg = true, webp = true, tif = true, tiff = true }

local function extension_of(path)
  return path:lower():match "%.(%a+)$" or ""
end

local function tree_of(path)
  if FORMATS[extension_of(path)] == "json" then
    return json.decode(text_file.read(path), path)
  end
  return require("runtime.files.xml").read(path)
end

local function collect(node, found)
  for key, value in next, node do
    if type(value) == "table" then
      collect(value, found)
    elseif type(value) == "string" and (key == "source" or key == "image") then
      found[value:gsub("\\", "/")] = true
    end
  end
  return found
end

local function is_tileset(tree)
  return type(tree) == "table"
    and (tree.tag == "tileset" or tree.type == "tileset" or tree.tilewidth and not tree.layers)
end

local function follow(path, tree, is_named)
  for reference in pairs(collect(tree, {})) do
    local target = reference:find "^/" and reference or files.folder_of(path) .. "/" .. reference
    local extension = files.is_file(target) and extension_of(host.real_path(target) or "")
    if PICTURES[extension] then
      files.allow(target)
    elseif is_named and FORMATS[extension] then
      local ok, inner = pcall(tree_of, target)
      if ok and is_tileset(inner) then
        files.allow(target)
        follow(target, inner, false)
      end
    end
  end
end

local function follow_named(path)
  local ok, tree = pcall(tree_of, path)
  if ok and (is_tileset(tree) or type(tree) == "table" and (tree.tag == "map" or tree.tilewidth)) then
    files.allow(path)
    follow(path, tree, true)
  end
end

-- The word is read from the text, so that no code of the tileset's chooses it. Tiled files may lie anywhere.
local function follow_extends(path, depth)
  local ok, text = pcall(text_file.read, path)
  local name = ok and depth > 0 and text:match "%f[%w_]extends%s*=%s*[\"']([^\"'\n]+)"
  local folder = files.folder_of(path)
  local candidates = name and { name:find "^/" and name or folder .. "/" .. name, folder .. "/../" .. name }
  for _, target in ipairs(candidates or {}) do
    if FORMATS[extension_of(target)] and files.is_file(target) then
      return follow_named(target)
    elseif PICTURES[extension_of(target)] and files.is_within(target, ".") then
      return files.allow(target)
    elseif
      files.is_file(target .. "/rules.lua")
      and files.is_within(target, ".")
      and not files.is_within(".", target)
    then
      files.allow(target)
      return follow_extends(target .. "/rules.lua", depth - 1)
    end
  end
end

---Lets scripts read what a Tiled file refers to, or a rules file extends. Faults are left for their readers to name.
---@param path string
function references.allow(path)
  if files.is_file(path .. "/rules.lua") then
    follow_extends(path .. "/rules.lua", DEEPEST)
  elseif extension_of(path) == "lua" then
    follow_extends(path, DEEPEST)
  elseif FORMATS[extension_of(path)] and files.is_file(path) then
    follow_named(path)
  end
end

return references
