-- The npm package, installed in a scratch folder as a user would install it.
local Folder = require "spec.support.folder"

local npm = { COMMAND = "node_modules/.bin/fmap" }

function npm.install()
  local folder = Folder.new()
  folder:write("package.json", '{ "type": "module" }')
  local result = folder:shell(("npm install --offline --no-audit --no-fund '%s'/build/fmap-*.tgz"):format(Folder.ROOT))
  assert(result.status == 0, result.err)
  return folder
end

-- A scratch folder whose $FMAP is that package's command.
function npm.folder(installed)
  local folder = Folder.new()
  folder.COMMAND = installed.path .. "/" .. npm.COMMAND
  return folder
end

return npm
