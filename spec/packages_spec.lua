local Folder = require "spec.support.folder"

local MAKE = ("env -u MAKEFLAGS make -s -C '%s' "):format(Folder.ROOT)

-- Packages are made from the plain build, so the sanitised run has nothing to add.
local _ = Folder.SANITISED
  or describe("installed", function()
    local folder
    before_each(function()
      folder = Folder.new()
    end)
    after_each(function()
      folder:remove()
    end)

    local function run(command)
      local result = folder:shell("set -e; " .. command)
      assert(result.status == 0, result.out .. result.err)
      return result.out
    end

    local function assert_works(prefix)
      run(([[mkdir elsewhere; cd elsewhere; ../%s/bin/fmap narnia --seed 1 --size 200x150 -o theirs.png
      "$FMAP" narnia --seed 1 --size 200x150 -o ours.png; cmp ours.png theirs.png]]):format(prefix))
      local loading =
        [[LUA_CPATH='%s/lib/lua/5.4/?.so' lua5.4 -e 'print(require("fmap.noise").field { cols = 3, rows = 2 }.cols)']]
      assert.equal("3\n", run(loading:format(prefix)))
      local whole = [[LUA_CPATH='%s/lib/lua/5.4/?.so' lua5.4 -e 'local fmap, names = require "fmap", {}
        for name, module in pairs(fmap) do names[#names + 1] = module == require("fmap." .. name) and name end
        table.sort(names) print(table.concat(names, " "))']]
      assert.equal("flow grid line noise raster voronoi wfc\n", run(whole:format(prefix)))
    end

    it("by make, fmap works, completes its words, serves its editor, and is removed whole", function()
      run(MAKE .. 'install "DESTDIR=$PWD/a root" PREFIX=/opt; ln -s "a root/opt" opt')
      assert_works "opt"
      folder:write(
        "complete",
        [[source opt/share/bash-completion/completions/fmap
      COMP_WORDS=(opt/bin/fmap "$@") COMP_CWORD=$#; _fmap opt/bin/fmap "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
      echo "${COMPREPLY[*]}"]]
      )
      local words = "for words in nar 'tolkien --sty' 'tolkien --style mi' 'tolkien --set tow' 'check to' 'edit --no'"
      assert.equal(
        "narnia\n--style\nmistborn\ntowns=\ntown\n--no-browser\n",
        run(words .. "; do bash complete $words; done")
      )
      assert.matches(
        "<title>fmap editor",
        run [[opt/bin/fmap edit --no-browser >url & server=$!
      for try in $(seq 200); do [ -s url ] && break; sleep 0.05; done; curl -s --noproxy '*' $(cat url); kill $server]]
      )
      assert.equal("", run(MAKE .. 'uninstall "DESTDIR=$PWD/a root" PREFIX=/opt; find "a root" ! -type d'))
    end)

    it("from the .deb, fmap works, and the package names what it needs and passes lintian", function()
      run(MAKE .. ("deb; dpkg-deb -x '%s'/build/fmap_*.deb ."):format(Folder.ROOT))
      assert_works "usr"
      local needs = run(("dpkg-deb -f '%s'/build/fmap_*.deb Depends"):format(Folder.ROOT))
      for _, package in ipairs {
        "liblua5.4-0",
        "libmicrohttpd",
        "libtiff",
        "libwebp",
        "libharfbuzz",
        "libfribidi",
        "libutf8proc",
        "libgif",
        "libexpat",
        "lua-argparse",
        "fonts-ebgaramond",
      } do
        assert.is_truthy(needs:find(package, 1, true), package)
      end
      assert.matches("stb_image_write.*musl.*Sun Microsystems", folder:read "usr/share/doc/fmap/copyright")
      run(("lintian --fail-on error,warning '%s'/build/fmap_*.deb"):format(Folder.ROOT))
    end)

    it("by LuaRocks from a git URL, fmap works", function()
      run(([[mkdir source; parts='Makefile fmap-dev-1.rockspec docs engine packaging scripts spec styles tilesets'
      tar -c -C '%s' $parts | tar -x -C source
      cd source; git init -q; git add .; git -c user.name=spec -c user.email=spec@localhost commit -qm all
      unset MAKEFLAGS; make -s rock
      MAKEFLAGS="-j$(nproc) CFLAGS=-O1" luarocks --lua-version 5.4 --tree ../rocks install build/fmap-dev-1.rockspec
      cd ..; rm -rf source]]):format(Folder.ROOT))
      assert_works "rocks"
    end)
  end)
