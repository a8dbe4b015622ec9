local Folder = require "spec.support.folder"

describe("a table's header", function()
  local folder
  before_each(function()
    folder = Folder.new()
    folder:write(
      "a.lua",
      [[
local fmap = require "fmap"
local columns = { name = "text?", kind = "text?", x2 = "number?", secret = "text?" }
local rows, headers = fmap.read_csv("a.csv", columns, nil, {
  aliases = { name = { "town", "place name" }, kind = { "type" } },
  warn_unused = true,
})
fmap.warn(fmap.json { rows, headers })]]
    )
  end)
  after_each(function()
    folder:remove()
  end)
  local function read(text)
    folder:write("a.csv", text)
    local said = folder:fmap("a.lua").err
    local found = require("dkjson").decode(said:match "warning: (%[.*)")
    return found[1], found[2], said:match "warning: (a%.csv[^\n]*)"
  end

  it("is matched without case, spaces or punctuation", function()
    local rows, headers, warning = read "Place_Name,TYPE,X 2,Secret?\nAsh,city,5,yes\n"
    assert.same({ { name = "Ash", kind = "city", x2 = 5, secret = "yes", line = 2 } }, rows)
    assert.same({ name = "Place_Name", kind = "TYPE", x2 = "X 2", secret = "Secret?" }, headers)
    assert.is_nil(warning)
  end)

  it("prefers a column's own name, and names the unused columns that hold data", function()
    local rows, _, warning = read "Town,Name,Empty,Population,\nAsh,Elm,,5,x\n"
    assert.equal("Elm", rows[1].name)
    assert.matches('a.csv:1: the columns "Town", "Population", number 5 are not used', warning, 1, true)
  end)

  it("is not the title above it, whatever the separator", function()
    assert.same({ { name = "Ash", kind = "town", line = 3 } }, (read "Town;\nName;Type\nAsh;town\n"))
    assert.same({ { name = "Ash, Upper", line = 2 } }, (read "Name;\nAsh, Upper;\n"))
  end)

  it("must be there, and name a column once", function()
    folder:write("a.csv", "Highkeep,town,300,400\n")
    folder:refuses("a.lua", 1, "a.csv:1:", "any of the columns kind, name, secret, x2")
    folder:write("a.csv", "Secret?,secret!\nyes,no\n")
    folder:refuses("a.lua", 1, "a.csv:1:", "two columns are named")
  end)

  it("of a pins file may use the usual words", function()
    folder:write("pins.csv", "Column,Row,Terrain,Varient\n2,3,water,1\n")
    local said = folder:fmap("hex_wfc --seed 1 --set pins=pins.csv -o a.csv").err
    assert.matches('the column "Varient" is not used', said, 1, true)
  end)
end)
