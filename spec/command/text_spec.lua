local Folder = require "spec.support.folder"

describe("a table's text", function()
  local folder
  before_each(function()
    folder = Folder.new()
    folder:write("a.lua", 'print(require("fmap").read_csv("a.csv", { name = "text" })[1].name)')
  end)
  after_each(function()
    folder:remove()
  end)

  for form, bytes in pairs { ["UTF-8"] = "Mo\u{eb}", ["loose accents"] = "Moe\u{308}", ["Windows-1252"] = "Mo\235" } do
    it("is the same in " .. form, function()
      folder:write("a.csv", "name\r\n" .. bytes)
      assert.equal("Moë\n", folder:fmap("a.lua").out)
    end)
  end

  for form, bytes in pairs { ["Windows-1251"] = "\205\224\237\232", ["broken UTF-8"] = "Mo\u{eb} \233" } do
    it("is refused in " .. form, function()
      folder:write("a.csv", "name\n" .. bytes)
      folder:refuses("a.lua", 1, "a.csv:2:", "save the file as UTF-8")
    end)
  end
end)

describe("a file that a parameter names", function()
  it("may be a pipe, and is called missing if it is mistyped", function()
    local folder <close> = Folder.new()
    folder:shell [[printf 'name\nQuillon\n' | "$FMAP" tolkien --seed 1 --set names=/dev/stdin -o a.csv]]
    assert.matches("Quillon", folder:read "a.csv")
    folder:refuses("tolkien --seed 1 --set names=nams.csv", 1, "nams.csv: No such file")
  end)
end)
