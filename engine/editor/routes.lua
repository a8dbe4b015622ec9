-- What the editor's server answers. Maps are made by child processes.
local Drafts = require "editor.drafts"
local Worker = require "editor.worker"
local catalogue = require "editor.catalogue"
local dkjson = require "dkjson"
local files = require "runtime.files"
local host = require "fmap.host"
local json = require "runtime.files.json"
local paths = require "editor.paths"
local stable = require "runtime.stable"

local TYPES = { html = "text/html; charset=utf-8", js = "text/javascript", css = "text/css", svg = "image/svg+xml" }
local CODEMIRROR = { "/usr/share/javascript/codemirror/", "/usr/share/nodejs/codemirror/" }
local OWN_HOSTS = { ["127.0.0.1"] = true, localhost = true, ["[::1]"] = true }
local POLICY = "default-src 'self'; img-src 'self' data: blob:; frame-ancestors 'none'"
local LONGEST_WAIT = 20 -- seconds, before a page that waits for a change must ask again
local WORKERS = { map = "main", detail = "main", save = "main", mesh = "main", open = "aside", code = "aside" }
WORKERS.frame, WORKERS.solver, WORKERS.thumbnail, WORKERS.export = "main", "aside", "thumbnails", "export"

local server, site, drafts
local workers, watchers, told_of_change = {}, {}, false

local function respond(request, status, body, headers)
  local usual = { ["Content-Type"] = "text/plain; charset=utf-8", ["Cache-Control"] = "no-store" }
  usual["Content-Security-Policy"], usual["Referrer-Policy"] = POLICY, "no-referrer"
  usual["X-Content-Type-Options"] = "nosniff"
  server.respond(request.handle, status, stable.merged(usual, headers), body)
end

local function reply(request, result, bytes)
  local text = type(result) == "table" and json.encode(json.object(result)) or result
  respond(request, 200, ("<s4"):pack(text) .. (bytes or ""), { ["Content-Type"] = "application/octet-stream" })
end

local function subject_of(doc)
  return json.encode(type(doc) == "table" and { doc.source, doc.seed, doc.set, doc.style, doc.typed, doc.pins } or {})
end

local function send_to_worker(request, name, question)
  local wish = json.encode { name = name, question = question, store = drafts.files, named = site.named }
  local errand = { name = name, wish = wish, subject = subject_of(question.doc) }
  function errand.reply(result, bytes)
    reply(request, result, bytes)
  end
  if name == "map" then
    workers.thumbnails:abandon() -- it would slow the redraw
  end
  workers[WORKERS[name]]:add(errand)
  told_of_change = told_of_change and name ~= "map"
end

local OWN = {}

function OWN.start(question)
  local first = { source = site.source, set = json.object(site.set) }
  return stable.merged(catalogue(), { first = first, draft = drafts:find(question.tab) })
end

function OWN.drafts()
  return { drafts = drafts:all() }
end

function OWN.keep(question)
  drafts:keep(question.tab, tostring(question.draft), question.isSaved == true)
  return {}
end

function OWN.bring(question, bytes)
  Drafts.bring(tostring(question.path), question.offset, bytes)
  return {}
end

local function post(request, name)
  local is_whole, text, rest = pcall(string.unpack, "<s4", request.body)
  local is_parsed, question = pcall(dkjson.decode, is_whole and text or "", 1, nil, nil, nil)
  if not is_parsed or type(question) ~= "table" then
    respond(request, 400, "Expected JSON, after its length.\n")
  elseif WORKERS[name] then
    send_to_worker(request, name, question)
  elseif OWN[name] then
    reply(request, OWN[name](question, request.body:sub(rest)))
  elseif name == "changes" then
    watchers[request] = host.clock() + LONGEST_WAIT
  else
    respond(request, 404, "There is no such request.\n")
  end
end

local function get(request, name)
  local kind, in_library = TYPES[name:match "^[%w/_-]+%.(%a+)$"], name:match "^codemirror/(.*)"
  for _, folder in ipairs(kind and (in_library and CODEMIRROR or { files.shipped "engine/editor/page/" }) or {}) do
    local path = folder .. (in_library or name)
    if files.is_file(path) then
      return respond(request, 200, files.read(path), { ["Content-Type"] = kind })
    end
  end
  respond(request, 404, "There is no such file.\n")
end

-- Any port will do, since the user may have forwarded it.
local function is_owners(request, token)
  local is_own_host = OWN_HOSTS[(request.host or ""):lower():gsub(":%d+$", "")]
  return is_own_host and token == site.token and (not request.origin or request.origin == "http://" .. request.host)
end

local function route(request)
  local token, slash, name = request.path:match "^/(%x+)(/?)(.*)$"
  if not is_owners(request, token) or slash == "" and name ~= "" then
    respond(request, 403, "Use the URL that `fmap edit` printed.\n")
  elseif slash == "" then
    respond(request, 308, "", { Location = token .. "/" })
  elseif not request.body then
    respond(request, 413, "The request is too large.\n")
  elseif request.method == "POST" then
    post(request, name)
  else
    get(request, name == "" and "index.html" or name)
  end
end

local function wake_watchers()
  local changed = next(watchers) and not told_of_change and workers.main:is_stale()
  told_of_change = told_of_change or changed
  for request, deadline in pairs(watchers) do
    if changed or host.clock() > deadline then
      watchers[request] = nil
      reply(request, { changed = changed or false })
    end
  end
end

local function serve_one(milliseconds)
  local request = server.next(milliseconds)
  if request then
    local ok, problem = pcall(route, request)
    if not ok then
      reply(request, paths.blamed(tostring(problem)))
    end
  end
end

---Prepares to serve.
---@param library table fmap_server.so
---@param settings { token: string, source: string, set: table, limits: string[] }
---@return fun() serve for ever
return function(library, settings)
  server, site = library, settings
  drafts, site.named = Drafts.new(json.encode { site.source, site.set }), { site.source }
  for _, value in stable.pairs(site.set) do
    table.insert(site.named, value)
  end
  paths.start(drafts.files, site.named)
  for _, name in pairs(WORKERS) do
    workers[name] = Worker.new(name, site.limits)
  end
  return function()
    local next_glance = 0
    while true do
      local is_busy = false
      for _, worker in pairs(workers) do
        is_busy = worker:advance() or is_busy
      end
      serve_one(is_busy and 1 or 100)
      if host.clock() > next_glance then
        wake_watchers()
        next_glance = host.clock() + 0.15
      end
    end
  end
end
