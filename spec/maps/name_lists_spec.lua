local Folder = require "spec.support.folder"

local EIGHT = "Aldham,Brexley,Corfe,Dunmere,Elsing,Farrow,Gorley,Hatch"

describe("a list of names", function()
  local folder = Folder.for_each_spec()
  local COMMAND = "tolkien --seed 3 --set names=names.txt -o w.json"
  local function made(text)
    folder:write("names.txt", text)
    local said = folder:fmap(COMMAND).err
    return folder:json "w.json", said
  end
  local function given_in(list, kind)
    local names = {}
    for _, feature in ipairs(list) do
      if feature.given and (not kind or feature.kind == kind) then
        names[#names + 1] = feature.name
      end
    end
    return table.concat(names, "/")
  end

  for form, case in pairs {
    ["on one line"] = { EIGHT .. "\n", (EIGHT:gsub(",", "/")) },
    ["on wrapped lines"] = { 'Ash, Elm, Oak,\n"Corfe, Upper", Yew\n', "Ash/Elm/Oak/Corfe, Upper/Yew" },
    ["in a name base"] = { "Testish|5|11|lt|0.1|" .. EIGHT, (EIGHT:gsub(",", "/")) },
    ["in a spreadsheet"] = { 'Name,Population\nAldham,1200\n"Corfe, Upper",50\n', "Aldham/Corfe, Upper" },
    ["under a title"] = { "My world;\n\nId;Burg\n1;Aldham\n2;Corfe, Upper\n", "Aldham/Corfe, Upper" },
    ["that is one name with a comma"] = { "Corfe, Upper\n", "Corfe, Upper" },
    ["whose every name has a comma"] = { "Corfe, Upper\nCorfe, Lower\n", "Corfe, Upper/Corfe, Lower" },
    ["that holds a header's word"] = { 'Ash\nTown\nThe "Old" Gate\n', 'Ash/Town/The "Old" Gate' },
    ["in Windows-1250"] = { "\163\243d\159\nWroc\179aw\nPlze\242\nGy\245r\n", "Łódź/Wrocław/Plzeň/Győr" },
  } do
    it("is read " .. form, function()
      assert.equal(case[2], given_in(made(case[1]).places))
    end)
  end

  it("gives each name to its kind, and names what is left", function()
    local world, said = made(
      "Name,Type\nMirkholt,Woods\nThe Grey Water,sea\nSilverrun,river\nAldmark,kingdom\n"
        .. "Thornwick,castle\nOld Tooth,peak\nAldmark,city\n"
    )
    assert.same({ "Mirkholt", "The Grey Water", "Silverrun", "Aldmark", "Thornwick", "Aldmark" }, {
      given_in(world.regions, "forest"),
      given_in(world.regions, "sea"),
      given_in(world.rivers),
      given_in(world.realms),
      given_in(world.places, "castle"),
      given_in(world.places, "city"),
    })
    assert.equal('fmap: warning: names.txt: this map has nothing left to call "Old Tooth" (peak)\n', said)
  end)

  it("may have a column for each kind", function()
    local world = made "Towns,Rivers\nAldham,Silverrun\nBrexley,\n"
    assert.same({ "Aldham/Brexley", "Silverrun" }, { given_in(world.places), given_in(world.rivers) })
  end)

  it("goes by a name's own words when it has no kinds", function()
    local world = made "Mirk Forest\nThe Grey Sea\nAldham\n"
    assert.same(
      { "Mirk Forest", "The Grey Sea", "Aldham" },
      { given_in(world.regions, "forest"), given_in(world.regions, "sea"), given_in(world.places) }
    )
  end)

  it("that is too short to have a manner leaves the rest to the script", function()
    local world = made "Ash\nElm\nOak\nYew\n"
    assert.equal("Ash/Elm/Oak/Yew", given_in(world.places))
    for _, place in ipairs(world.places) do
      assert.not_matches(" ", place.name)
    end
  end)

  it("goes on with the start of one name and the end of another", function()
    local places = made(EIGHT).places
    for index = 9, #places do
      local name = places[index].name
      assert.matches(name:sub(1, 2), EIGHT)
      assert.matches(name:sub(-3) .. ",", EIGHT)
    end
    assert.is_true(#places > 16)
  end)

  for fault, case in pairs {
    ["an unknown kind"] = { "name,kind\nAsh,town\nElm,forrest\n", "names.txt:3:", 'did you mean "forest"' },
    ["a table with no header"] = { "Aldham,1200\nBrexley,300\n", "names.txt:1:", "looks like a table" },
    ["kinds with no header"] = { "Grey Water, sea\nMirkholt, forest\n", "names.txt:1:", "looks like a table" },
    ["a doubtful code page"] = { "Ash\nPlze\242\nP\248\237bram\n", "names.txt:2:", '"Plzeò" in', '"Plzeň" in' },
    ["a code page of DOS"] = { "Ash\nK\148ln\n", "names.txt:2:", "save the file as UTF-8" },
  } do
    it("is refused for " .. fault, function()
      folder:write("names.txt", case[1])
      folder:refuses(COMMAND, 1, table.unpack(case, 2))
    end)
  end
end)
