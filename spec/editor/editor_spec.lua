local Folder = require "spec.support.folder"

describe("the editor", function()
  local folder
  before_each(function()
    folder = Folder.new()
    folder:add_tiny_map()
  end)
  after_each(function()
    folder:remove()
  end)

  -- The sanitised build is too slow to drive a browser with; the spec below runs its server.
  for scene in (Folder.SANITISED and "" or "map names facts tiles terrain scene live exported"):gmatch "%a+" do
    it("plays the scene " .. scene, function()
      local result = folder:shell(("timeout 150 node %s/spec/editor/scenes.mjs %s"):format(Folder.ROOT, scene))
      assert(result.status == 0, result.err)
    end)
  end

  it("serves its owner only, and says when its port is busy", function()
    local result = folder:shell [[mkdir work; cp tiny.lua flat.lua work; echo Secret > outside.txt
      cd work; ln -s ../outside.txt link.txt
      "$FMAP" edit tiny.lua --no-browser > url & server=$!
      for try in $(seq 200); do [ -s url ] && break; sleep 0.05; done
      url=$(cat url); site=${url%/*/}
      status() { curl -s --noproxy '*' -o /dev/null -w '%{http_code} ' "$@"; }
      status $url; status $site/; status $site/0123/; status -H 'Host: elsewhere.test' $url
      status -H 'Origin: http://elsewhere.test' -d {} ${url}catalogue; status --path-as-is ${url}../routes.lua
      head -c 5000000 /dev/zero > big; status --data-binary @big ${url}preview; status -d nonsense ${url}preview; echo
      for wish in '"source":"../tiny.lua"' '"source":"tiny.lua","set":{"names":"../outside.txt"}' \
        '"source":"tiny.lua","set":{"names":"link.txt"}' '"source":"tiny.lua","style":"../flat.lua"'; do
        curl -s --noproxy '*' -d "{$wish,\"longest\":50}" ${url}preview | grep -ac '"error".*working'
      done
      curl -s --noproxy '*' -d '{"name":"../out"}' ${url}save | grep -ac 'only letters'
      "$FMAP" edit --no-browser --port ${site##*:}; echo $?; kill $server]]
    assert.equal("200 403 403 403 403 403 413 400 \n1\n1\n1\n1\n1\n1\n", result.out)
    assert.matches("cannot listen on port %d+: Address already in use", result.err)
  end)
end)
