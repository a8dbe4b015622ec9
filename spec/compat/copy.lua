-- A release's shipped.tar.gz, unpacked, and cases that are run with some of it in the user's folder.
local Folder = require "spec.support.folder"
local case = require "spec.compat.case"

local Copy = {}
Copy.__index = Copy

local UNPACK = [[mkdir .copy && tar -xzf shipped.tar.gz -C .copy && cd .copy && rm -r scripts/starters]]
-- Each Lua file is made to print its path, which tells a copy that ran from one that was passed over.
local MARK = [[find * -name '*.lua' | while read -r path; do sed -i "1s|^|print '<$path>' |" "$path"; done]]
local BESIDE = "for half in scripts styles; do install -D -t $half .copy/$half/*.lua; done"

-- Whether a run loaded a file of the copy, or any in a folder of it.
function Copy.loaded(result, path)
  return result.out:find("<" .. path, 1, true) ~= nil
end

-- The copy's Lua files, and those of them that today's tree lacks or has otherwise.
function Copy.survey(release)
  local folder <close>, all, changed = release:folder(), {}, {}
  for path in folder:tool(UNPACK .. " && find * -name '*.lua' | LC_ALL=C sort"):gmatch "%S+" do
    local today <close> = io.open(Folder.ROOT .. "/" .. path, "rb")
    all[#all + 1] = path
    if not today or today:read "a" ~= folder:read(".copy/" .. path) then
      changed[#changed + 1] = path
    end
  end
  return assert(all[1] and all, "shipped.tar.gz holds no Lua"), changed
end

function Copy.new(release)
  local source = release:folder()
  source:tool(UNPACK .. " && " .. MARK)
  return setmetatable({ source = source }, Copy)
end

function Copy:remove()
  self.source:remove()
end

-- Runs a case in a fresh folder, after a shell command that copies from .copy.
function Copy:run(given, copying)
  local folder = Folder.new()
  local link = ("cp -rl '%s'/* . && ln -s '%s/.copy' ."):format(self.source.path, self.source.path)
  folder:tool(("%s && mkdir -p %s && %s"):format(link, given.inside or ".", copying))
  return folder, case.run(given, folder)
end

-- The same, and fails unless all is as expected. `what` was copied, for the message.
function Copy:check(given, copying, what)
  local folder <close>, result = self:run(given, copying)
  local is_sound, problem = pcall(case.check, given, result, folder)
  assert(is_sound, ("with the release's %s: %s"):format(what, problem))
  return result
end

-- A script or a style stays in its folder, and a module goes to the working one. The web page's exporter reads files
-- of its own, which the sandbox allows only in the folder of the script.
local function copying(path, given)
  if path == "scripts/export/html.lua" then
    return [[(cd .copy && cp -r --parents scripts/tolkien.lua scripts/export/html.lua scripts/export/viewer "$OLDPWD")]]
  end
  local module = path:match "^%a+/(.+/.+)"
  return ("install -D .copy/%s %s"):format(path, module and (given.inside or ".") .. "/" .. module or path)
end

-- Checks a case with only these files, and perhaps the release's scripts and styles without their modules.
function Copy:check_files(given, paths, has_scripts_beside)
  local commands = {}
  for index, path in ipairs(paths) do
    commands[index] = copying(path, given)
  end
  if has_scripts_beside then
    commands[#commands + 1] = BESIDE
  end
  return self:check(given, table.concat(commands, " && "), table.concat(paths, ", "))
end

return Copy
