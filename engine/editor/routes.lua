-- What the editor's server answers. Maps are made by child processes, and a newer request on a channel ends the older.
local Worker = require "editor.worker"
local dkjson = require "dkjson"
local files = require "runtime.files"
local finder = require "runtime.sandbox.finder"
local host = require "fmap.host"
local json = require "runtime.files.json"
local lfs = require "lfs"
local outputs = require "runtime.output"

local TYPES = { html = "text/html; charset=utf-8", js = "text/javascript", css = "text/css" }
local CHANNELS = { "preview", "detail", "solver", "mesh", "export" }
local SAVED = { [".json"] = true, [".pins.csv"] = true, [".sketch.png"] = true }
local POLICY = "default-src 'self'; img-src 'self' data: blob:; frame-ancestors 'none'"
local LONGEST_WAIT = 20 -- seconds, before a page that waits for a change must ask again

local server, site
local workers, watchers, told_of_change = {}, {}, false

local function respond(request, status, body, kind)
  local headers = { ["Content-Type"] = kind or "text/plain; charset=utf-8", ["Cache-Control"] = "no-store" }
  headers["Content-Security-Policy"], headers["Referrer-Policy"] = POLICY, "no-referrer"
  headers["X-Content-Type-Options"] = "nosniff"
  server.respond(request.handle, status, headers, body)
end

-- JSON, after its length, and then any bytes that go with it.
local function reply(request, text, bytes)
  respond(
    request,
    200,
    ("<s4"):pack(type(text) == "table" and json.encode(text) or text) .. (bytes or ""),
    "application/octet-stream"
  )
end

local function names_of(kind, first)
  local names, seen = { first }, { [first or ""] = true }
  for _, entry in ipairs(finder.catalogue(kind)) do
    names[#names + 1], seen[entry.name] = not seen[entry.name] and entry.name or nil, true
  end
  return names, seen
end

local function contents(path)
  return files.is_file(path) and files.read(path) or nil
end

local function start(request, channel, wish)
  local _, scripts = names_of("script", site.source)
  local _, styles = names_of "style"
  if not (scripts[wish.source] and wish.source ~= "" and styles[wish.style or ""]) then
    return reply(request, { error = "that script or style is not in the working or shipped folders" })
  elseif workers[channel].request then
    reply(workers[channel].request, { cancelled = true })
  end
  wish.channel, wish.named = channel, site.set
  workers[channel]:start(request, wish)
  told_of_change = told_of_change and channel ~= "preview"
end

-- Writes what the last export made into the working folder.
local function save(request, wish)
  local saved, existing = {}, {}
  for ending in pairs(type(wish.name) == "string" and wish.name:find "^%w[%w_-]*$" and SAVED or {}) do
    local bytes, mode =
      contents(host.scratch_folder() .. "/saved" .. ending), lfs.symlinkattributes(wish.name .. ending, "mode")
    if bytes and mode and mode ~= "file" then
      return reply(request, { error = wish.name .. ending .. " is not a plain file: choose another name" })
    end
    saved[#saved + 1] = bytes and { path = wish.name .. ending, bytes = bytes }
    existing[#existing + 1] = bytes and mode and wish.name .. ending
  end
  if not saved[1] then
    return reply(request, { error = "a name has only letters, digits, - and _" })
  elseif existing[1] and not wish.overwrite then
    return reply(request, { existing = existing })
  end
  outputs.write(saved)
  reply(request, { saved = #saved })
end

local function route(request)
  local token, name = request.path:match "^/(%x+)/([%w._]*)$"
  local own = request.host == "127.0.0.1:" .. site.port or request.host == "localhost:" .. site.port
  if not own or token ~= site.token or (request.origin and request.origin ~= "http://" .. request.host) then
    return respond(request, 403, "Use the URL that `fmap edit` printed.\n")
  elseif not request.body then
    return respond(request, 413, "The request is too large.\n")
  elseif request.method == "GET" then
    name = name == "" and "index.html" or name
    local kind = TYPES[name:match "^%w+%.(%a+)$"]
    local page = kind and contents(files.shipped "engine/editor/page/" .. name)
    return respond(request, page and 200 or 404, page or "There is no such file.\n", page and kind)
  end
  local parsed, wish = pcall(dkjson.decode, request.body, 1, nil, nil, nil)
  if request.method ~= "POST" or not parsed or type(wish) ~= "table" then
    respond(request, 400, "Expected a POST of JSON.\n")
  elseif workers[name] then
    start(request, name, wish)
  elseif name == "catalogue" then
    reply(
      request,
      { scripts = names_of("script", site.source), styles = names_of "style", set = json.object(site.set) }
    )
  elseif name == "changes" then
    watchers[request] = host.clock() + LONGEST_WAIT
  elseif name == "save" then
    save(request, wish)
  else
    respond(request, 404, "There is no such request.\n")
  end
end

local function wake_watchers()
  local changed = next(watchers) and not told_of_change and workers.preview:is_stale()
  told_of_change = told_of_change or changed
  for request, deadline in pairs(watchers) do
    if changed or host.clock() > deadline then
      watchers[request] = nil
      reply(request, { changed = changed or false })
    end
  end
end

-- Returns whether any work is still under way.
local function answer_finished()
  local busy = false
  for _, worker in pairs(workers) do
    local request, description, bytes = worker:collect()
    if request then
      reply(request, description, bytes)
    end
    busy = busy or worker.request ~= nil
  end
  return busy
end

---Serves for ever.
---@param library table fmap_server.so
---@param settings { port: integer, token: string, source: string, set: table, limits: string[] }
return function(library, settings)
  server, site = library, settings
  for _, channel in ipairs(CHANNELS) do
    workers[channel] = Worker.new(channel, site.limits)
  end
  local next_glance = 0
  while true do
    local request = server.next(answer_finished() and 1 or 100)
    local ok, problem = pcall(request and route or type, request or false)
    if not ok then
      reply(request, { error = tostring(problem) })
    end
    if host.clock() > next_glance then
      wake_watchers()
      next_glance = host.clock() + 0.15
    end
  end
end
