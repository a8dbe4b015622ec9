-- `fmap edit`: serves the editor's page to its owner, until Ctrl-C.
local errors = require "runtime.errors"
local files = require "runtime.files"
local finder = require "runtime.sandbox.finder"
local host = require "fmap.host"
local options = require "runtime.command.options"

local USUAL_SECONDS = 30

local function new_token()
  return ("%016x%016x"):format(("I8I8"):unpack(host.random_bytes(16)))
end

local function parse(arguments)
  local parser = options.parser("fmap edit", "Opens the editor in your browser.")
  parser:argument("source", "A script, a saved world, or any file that fmap reads. Default: tolkien."):args "?"
  parser:option("--port", "Default: 0, which picks a free one."):argname "N"
  parser:flag("--no-browser", "Only print the URL.")
  parser:option("--task"):hidden(true)
  parser:flag("--once"):hidden(true)
  parser:option("--read-log"):hidden(true)
  options.add_shared(parser, "A script parameter to start with.")
  return options.run(parser, arguments)
end

---@param arguments string[]
return function(arguments)
  local given = parse(arguments)
  if given.help then
    return print(given.help)
  elseif given.task then
    return require "editor.task"(given)
  end
  local port = math.tointeger(tonumber(given.port or 0))
  if not port or port < 0 or port > 65535 then
    errors.usage(("--port %s: expected a whole number from 0 to 65535"):format(given.port))
  end
  given.source = given.source or "tolkien"
  if not files.is_file(given.source) then
    finder.script(given.source)
  end
  local server = require "fmap.server"
  local opened, problem = server.open(port)
  if not opened then
    errors.stop(("cannot listen on port %d: %s; choose another with --port"):format(port, problem))
  end
  local site = { token = new_token(), source = given.source, set = given.set }
  site.limits = {
    "--max-seconds",
    tostring(given.max_seconds or USUAL_SECONDS),
    "--max-memory",
    tostring(given.max_memory or 4096),
  }
  if given.trust then
    site.limits[#site.limits + 1] = "--trust"
  end
  local url = ("http://127.0.0.1:%d/%s/"):format(opened, site.token)
  local serve = require "editor.routes"(server, site)
  print(url)
  if not given.no_browser then
    host.browse(url)
  end
  serve()
end
