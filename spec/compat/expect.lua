-- Compares what fmap made with what a release promised. A later release may add, so an expected table names only some
-- of the keys, and an expected list only some of the items, in any order. The functions here ask for something else.
local dkjson = require "dkjson"

local expect = {}

local Test = {}

local function shown(value)
  if getmetatable(value) == Test then
    return value.words
  end
  local text = dkjson.encode(value, {
    exception = function()
      return '"..."'
    end,
  })
  return text:sub(1, 900)
end

local function test(words, holds)
  return setmetatable({ words = words, holds = holds }, Test)
end

local problem_with

local function position_of(wanted, list, taken)
  for index, item in ipairs(list) do
    if not taken[index] and not problem_with(wanted, item, "") then
      return index
    end
  end
end

local function problem_in_table(wanted, found, path)
  local taken = {}
  for key, item in pairs(wanted) do
    if type(key) == "number" then
      local index = position_of(item, found, taken)
      if not index then
        return ("%s lacks %s: it has %s"):format(path, shown(item), shown(found))
      end
      taken[index] = true
    else
      local problem = problem_with(item, found[key], path .. " > " .. key)
      if problem then
        return problem
      end
    end
  end
end

function problem_with(wanted, found, path)
  if getmetatable(wanted) == Test then
    if found ~= nil and wanted.holds(found) then
      return nil
    end
  elseif type(wanted) == "table" and type(found) == "table" then
    return problem_in_table(wanted, found, path)
  elseif wanted == found then
    return nil
  end
  return ("%s should be %s, not %s"):format(path, shown(wanted), shown(found))
end

-- Fails with the first difference.
function expect.check(wanted, found, path)
  local problem = problem_with(wanted, found, path)
  if problem then
    error(problem, 0)
  end
end

function expect.at_least(least)
  return test("at least " .. least, function(number)
    return number >= least
  end)
end

function expect.at_most(most)
  return test("at most " .. most, function(number)
    return number <= most
  end)
end

function expect.near(middle, slack)
  return test(("within %g of %g"):format(slack, middle), function(number)
    return math.abs(number - middle) <= slack
  end)
end

function expect.matching(pattern)
  return test("text that matches " .. pattern, function(text)
    return text:find(pattern)
  end)
end

-- Text that holds each of these, as they are written.
function expect.containing(fragments)
  return test("text with " .. shown(fragments), function(text)
    for _, fragment in ipairs(fragments) do
      if not text:find(fragment, 1, true) then
        return false
      end
    end
    return true
  end)
end

-- These items in this order, and no others.
function expect.exactly(items)
  return test("exactly " .. shown(items), function(list)
    for index, item in ipairs(items) do
      if problem_with(item, list[index], "") then
        return false
      end
    end
    return #list == #items
  end)
end

-- A list of this length, with these among its items.
function expect.count(length, items)
  return test(("%d items, with %s"):format(length, shown(items or {})), function(list)
    return #list == length and not problem_with(items or {}, list, "")
  end)
end

-- A list that is not empty, and whose items are all like this one.
function expect.each(wanted)
  return test("all like " .. shown(wanted), function(list)
    for _, item in ipairs(list) do
      if problem_with(wanted, item, "") then
        return false
      end
    end
    return #list > 0
  end)
end

-- A list with none of the first items, and all of the second.
function expect.without(unwanted, items)
  return test(("without %s, but with %s"):format(shown(unwanted), shown(items)), function(list)
    for _, item in ipairs(unwanted) do
      if position_of(item, list, {}) then
        return false
      end
    end
    return not problem_with(items, list, "")
  end)
end

local function lower(text)
  return (text:lower():gsub("\195([\128-\158])", function(byte) -- the capitals of Latin-1
    return "\195" .. string.char(byte:byte() + 32)
  end))
end

-- A list of texts with these among them. Letter case is the style's to choose.
function expect.words(texts)
  local wanted = {}
  for index, text in ipairs(texts) do
    wanted[index] = test(shown(text) .. " in any letter case", function(found)
      return lower(found) == lower(text)
    end)
  end
  return wanted
end

-- A picture of this size that is not blank.
function expect.picture(size)
  return { size = size, shades = expect.at_least(2) }
end

return expect
