-- A user's copy of a release's scripts/ and styles/ keeps running: whole, by halves, and file by file.
-- shipped.tar.gz is that copy, and the cases in copies.lua load every module of it between them.
-- A case's `halves` says which of the two folders it can use alone, if not both.
-- What is the same as today's proves nothing, and is passed over. COPIES=whole runs the whole copy even so.
local Copy = require "spec.compat.copy"
local Folder = require "spec.support.folder"
local case = require "spec.compat.case"
local releases = require "spec.compat.releases"

-- A later release need not load a helper module of the same name. The engine runs only its own features and plugins.
local HELPERS = { "/lib/", "/init%.lua$", "/atlas/", "/import/", "/retouch/", "/zoom/", "/features/", "/plugins/" }

local function is_helper(path)
  for _, pattern in ipairs(HELPERS) do
    if path:find(pattern) then
      return path ~= "scripts/zoom/script.lua"
    end
  end
  return false
end

local function any_loaded(result, paths, folder)
  for _, path in ipairs(paths) do
    if path:find("^" .. folder) and Copy.loaded(result, path) then
      return true
    end
  end
  return false
end

-- Deals files into batches. Each is in two, and no other file is in both, so each old file still meets today's version
-- of every other. Then 13 runs do for 78 files. Three files or fewer get a batch each.
local function batches_of(paths)
  local batches, first, second = {}, 1, 2
  for index, path in ipairs(paths) do
    for _, number in ipairs(#paths > 3 and { first, second } or { index }) do
      batches[number] = batches[number] or {}
      table.insert(batches[number], path)
    end
    first = first + 1
    if first == second then
      first, second = 1, second + 1
    end
  end
  return batches
end

local function check_files(copy, given, paths)
  local used, missed = {}, {}
  for _, batch in ipairs(batches_of(paths)) do
    local result = copy:check_files(given, batch)
    for _, path in ipairs(batch) do
      if Copy.loaded(result, path) then
        used[path] = true
      else
        missed[path] = true
      end
    end
  end
  for _, path in ipairs(paths) do
    -- Another old file may have hidden it. If today's scripts and styles never reach it, the release's go beside it.
    if missed[path] and not (used[path] and Copy.loaded(copy:check_files(given, { path }), path)) then
      local result = copy:check_files(given, { path }, "beside")
      assert(Copy.loaded(result, path) or is_helper(path), "the copy was not used: " .. path)
    end
  end
end

for _, release in ipairs(releases) do
  describe("a user's copy of release " .. release.name, function()
    local cases, paths, changed = dofile(release.path .. "/copies.lua"), Copy.survey(release)
    if not changed[1] and os.getenv "COPIES" ~= "whole" then
      return
    end
    local copy, whole

    -- The number of the first case that loads a file when all of the copy is there.
    local function case_for(path)
      for index in ipairs(cases) do
        if Copy.loaded(whole[index].result, path) then
          return index
        end
      end
    end

    setup(function()
      copy, whole = Copy.new(release), {}
      for index, given in ipairs(cases) do
        local folder, result = copy:run(given, "cp -rl .copy/* .")
        whole[index] = { folder = folder, result = result }
      end
    end)
    teardown(function()
      copy:remove()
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

      it("runs with either half alone: fmap " .. given[1], function()
        for _, half in ipairs(given.halves or { "scripts", "styles" }) do
          if any_loaded(whole[index].result, changed, half) then
            local result = copy:check(given, ("cp -rl .copy/%s ."):format(half), half)
            assert(Copy.loaded(result, half), "the copy was not used: " .. half)
          end
        end
      end)

      it("runs with each file among today's: fmap " .. given[1], function()
        local own = {}
        for _, path in ipairs(Folder.SANITISED and {} or changed) do
          if (case_for(path) or 1) == index then
            own[#own + 1] = path
          end
        end
        check_files(copy, given, own)
      end)
    end
  end)
end
