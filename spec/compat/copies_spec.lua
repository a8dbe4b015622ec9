-- A user's copy of a release's scripts/ and styles/ keeps running: whole, by halves, and file by file.
-- shipped.tar.gz is that copy, and the cases in copies.lua load every module of it between them.
-- A case's `halves` says which of the two folders it can use alone, if not both.
local Folder = require "spec.support.folder"
local case = require "spec.compat.case"
local releases = require "spec.compat.releases"

-- Each Lua file is made to print its path, which tells a copy that ran from one that was passed over.
local UNPACK = [[mkdir .copy && tar -xzf shipped.tar.gz -C .copy && cd .copy && rm -r scripts/starters]]
local MARK = [[find * -name '*.lua' | while read -r path; do sed -i "1s|^|print '<$path>' |" "$path"; done]]
local BESIDE = " && for half in scripts styles; do install -D -t $half .copy/$half/*.lua; done"

local function loaded(result, path)
  return result.out:find("<" .. path, 1, true) ~= nil
end

-- The copy's Lua files, and those of them that today's tree lacks or has otherwise.
local function survey(release)
  local folder <close>, all, changed = release:folder(), {}, {}
  local compare = [[ && for path in $(find * -name '*.lua' | sort); do cmp -s $path '%s/'$path; echo $path $?; done]]
  for path, status in folder:shell(UNPACK .. compare:format(Folder.ROOT)).out:gmatch "(%S+) (%d)" do
    all[#all + 1] = path
    changed[#changed + 1] = status ~= "0" and path or nil
  end
  return assert(all[1] and all, "shipped.tar.gz cannot be read"), changed
end

-- A script or a style stays in its folder, and a module goes to the working one. The web page's exporter reads files
-- of its own, which the sandbox allows only in the folder of the script.
local function copying(path, given)
  if path == "scripts/export/html.lua" then
    return [[cd .copy && cp -r --parents scripts/tolkien.lua scripts/export/html.lua scripts/export/viewer "$OLDPWD"]]
  end
  local module = path:match "^%a+/(.+/.+)"
  return ("install -D .copy/%s %s"):format(path, module and (given.inside or ".") .. "/" .. module or path)
end

-- A later release need not load a helper module of the same name.
local function is_helper(path)
  return path:find "/lib/" or path:find "/init%.lua$"
end

for _, release in ipairs(releases) do
  describe("a user's copy of release " .. release.name, function()
    local cases, paths, changed = dofile(release.path .. "/copies.lua"), survey(release)
    local source, whole

    -- Runs a case in a fresh folder, after a shell command that copies from .copy.
    local function run(given, copy)
      local folder = Folder.new()
      local link = ("cp -rl '%s'/* . && ln -s '%s/.copy' ."):format(source.path, source.path)
      local made = folder:shell(("%s && mkdir -p %s && %s"):format(link, given.inside or ".", copy))
      assert(made.status == 0, made.err)
      return folder, case.run(given, folder)
    end

    local function check(given, copy)
      local folder <close>, result = run(given, copy)
      case.check(given, result, folder)
      return result
    end

    -- The first case that loads a file when all of the copy is there.
    local function case_for(path)
      for index, given in ipairs(cases) do
        if loaded(whole[index].result, path) then
          return given
        end
      end
    end

    setup(function()
      source, whole = release:folder(), {}
      source:shell(UNPACK .. " && " .. MARK)
      for index, given in ipairs(cases) do
        local folder, result = run(given, "cp -rl .copy/* .")
        whole[index] = { folder = folder, result = result }
      end
    end)
    teardown(function()
      source:remove()
      for _, done in ipairs(whole) do
        done.folder:remove()
      end
    end)

    it("is all loaded by the cases", function()
      for _, path in ipairs(paths) do
        assert(case_for(path) or is_helper(path), "no case loads " .. path)
      end
    end)

    for index, given in ipairs(cases) do
      it("runs whole: fmap " .. given[1], function()
        case.check(given, whole[index].result, whole[index].folder)
      end)

      for _, half in ipairs(given.halves or { "scripts", "styles" }) do
        it(("runs with only its %s: fmap %s"):format(half, given[1]), function()
          assert(loaded(check(given, ("cp -rl .copy/%s ."):format(half)), half), "the copy was not used")
        end)
      end
    end

    for _, path in ipairs(Folder.SANITISED and {} or changed) do
      it("runs with only its " .. path, function()
        local given = case_for(path) or cases[1]
        local copy = copying(path, given)
        -- If today's scripts and styles do not reach it, the release's own are put beside it.
        local used = loaded(check(given, copy), path) or loaded(check(given, copy .. BESIDE), path)
        assert(used or is_helper(path), "the copy was not used")
      end)
    end
  end)
end
