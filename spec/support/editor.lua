-- A running `fmap edit`, and requests to it as the page makes them.
local dkjson = require "dkjson"

local Editor = {}
Editor.__index = Editor

local START = [[mkdir -p work; : > url; export XDG_STATE_HOME="$PWD/state"
  env -C %s "$FMAP" edit --no-browser %s > url 2> said & echo $!
  for try in $(seq 600); do [ -s url ] && break; sleep 0.05; done; cat url]]

-- It runs in `work`, inside the folder, unless it is told where.
function Editor.start(folder, arguments, inside)
  local id, url = folder:shell(START:format(inside or "work", arguments or "")).out:match "^(%d+)\n(%S+)"
  return setmetatable({ folder = folder, id = assert(id, "the editor did not start"), url = url }, Editor)
end

function Editor:kill()
  self.folder:shell("kill -9 " .. self.id)
end

function Editor:__close()
  self.folder:shell("kill " .. self.id)
end

function Editor:status(options)
  return tonumber(self.folder:shell("curl -s --noproxy '*' -o /dev/null -w '%{http_code}' " .. options).out)
end

function Editor:ask(name, question, bytes)
  self.folder:write("question", ("<s4"):pack(dkjson.encode(question)) .. (bytes or ""))
  self.folder:shell(("curl -s --noproxy '*' -m 120 --data-binary @question -o answer %s%s"):format(self.url, name))
  local answer = self.folder:read "answer"
  local text, rest = ("<s4"):unpack(answer)
  return dkjson.decode(text), answer:sub(rest)
end

-- The same, for one that must succeed.
function Editor:get(name, question, bytes)
  local answer, picture = self:ask(name, question, bytes)
  assert(not answer.error, answer.error)
  return answer, picture
end

function Editor:open(paths, doc)
  return self:get("open", { paths = paths, doc = doc }).choices[1].doc
end

function Editor:map(doc)
  return self:get("map", { doc = doc, longest = 200 })
end

function Editor:bring(name, bytes)
  local path = "@0123456789abcdef/" .. name
  self:get("bring", { path = path, offset = 0 }, bytes:sub(1, 5))
  for offset = 5, #bytes - 1, 2 << 20 do
    self:get("bring", { path = path, offset = offset }, bytes:sub(offset + 1, offset + (2 << 20)))
  end
  return path
end

return Editor
