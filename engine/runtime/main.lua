-- The fmap command: picks a subcommand, and turns any error into one message and an exit status.
local home, arguments = ...

-- The runtime and its libraries never come from the working folder.
local function absolute_only(search_path)
  return (search_path:gsub("%./[^;]*;?", ""))
end
if not package.loaded["runtime.errors"] then -- a browser runs many commands in one Lua state
  local own = ("@/engine/?.lua;@/engine/?/init.lua;@/libraries/?.lua;"):gsub("@", { ["@"] = home })
  package.path, package.cpath = own .. absolute_only(package.path), absolute_only(package.cpath)
end

local errors = require "runtime.errors"
local files = require "runtime.files"
local progress = require "runtime.progress"

local SUBCOMMANDS = { check = true, edit = true, info = true, list = true, new = true }

local function run()
  files.set_home(home)
  if arguments[1] == "help" and not pcall(require("runtime.sandbox.finder").script, "help") then
    arguments = { arguments[2] or "--help", arguments[2] and "--help" }
  end
  if SUBCOMMANDS[arguments[1]] then
    return require("runtime.command." .. arguments[1])(table.move(arguments, 2, #arguments, 1, {}))
  end
  return require "runtime.command.draw"(require("runtime.command.options").parse(arguments))
end

local ok, problem = xpcall(run, errors.explain)
progress.clear()
if ok then
  return 0
end
if type(problem) ~= "table" then -- Lua skips the handler when memory runs out
  problem = { text = tostring(problem), status = 1 }
end
local shown = problem.picture and require("runtime.output").write_failure(problem.picture)
io.stderr:write("fmap: ", problem.text, shown and "; see " .. shown or "", "\n")
return problem.status
