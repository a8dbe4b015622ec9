-- Times commands against each other: interleaved in one run, by medians.
local noise = require "fmap.noise"

local measure = { FOLDER = "build/bench" }

local ROUNDS = tonumber(os.getenv "ROUNDS" or "") or 10
local SEEDS = 5

local function median(values)
  table.sort(values)
  return (values[(#values + 1) // 2] + values[#values // 2 + 1]) / 2
end

-- A command that prints "seconds: N" is judged by that, and any other by its whole process.
local function run_once(command)
  local timed = "s=$(date +%%s%%N); /usr/bin/time -f 'peak: %%M' %s 2>&1 && echo whole: $(($(date +%%s%%N) - s))"
  local pipe <close> = assert(io.popen(timed:format(command)))
  local said = pipe:read "a"
  local whole = assert(said:match "whole: (%d+)", command .. " failed:\n" .. said)
  return tonumber(said:match "seconds: (%S+)") or whole / 1e9, said:match "peak: (%d+)" / 1024
end

-- A virtual machine's periodic work would fall on the same command in every round, were their order fixed.
-- The first round is in order, since a command may read what an earlier one wrote.
local function turns(count, round)
  local order = {}
  for index = 1, count do
    order[index] = index
  end
  return round == 1 and order or noise.random(round):shuffled(order)
end

---In a command, $SEED counts from 1 to 5 with the rounds, and starts again.
---@param commands string[]
---@param rounds integer?
---@return { seconds: number, megabytes: number } ... one for each command
function measure.together(commands, rounds)
  local times, results = {}, {}
  for round = 1, math.min(rounds or ROUNDS, ROUNDS) do
    for _, index in ipairs(turns(#commands, round)) do
      local seconds, megabytes = run_once((commands[index]:gsub("%$SEED", (round - 1) % SEEDS + 1)))
      times[index], results[index] = times[index] or {}, results[index] or { megabytes = 0 }
      times[index][round], results[index].megabytes = seconds, math.max(results[index].megabytes, megabytes)
    end
  end
  for index, result in ipairs(results) do
    result.seconds = median(times[index])
  end
  return table.unpack(results)
end

local function report(name, figure, detail, goal, met)
  print(("%-50s %9s  %-22s goal %-8s %s"):format(name, figure, detail, goal, met and "met" or "MISSED"))
end

---Prints how many times the yardstick's time a result took.
function measure.at_most(name, result, yardstick, goal)
  local ratio, detail =
    result.seconds / yardstick.seconds, ("%.3f s / %.3f s"):format(result.seconds, yardstick.seconds)
  report(name, ("%.2f x"):format(ratio), detail, "<= " .. goal, ratio <= goal)
end

---Prints how many times faster than the yardstick a result was.
function measure.faster(name, result, yardstick, goal)
  local ratio, detail =
    yardstick.seconds / result.seconds, ("%.3f s / %.4f s"):format(yardstick.seconds, result.seconds)
  report(name, ("%.2f x"):format(ratio), detail, ">= " .. goal, ratio >= goal)
end

function measure.memory(name, result, goal)
  report(name .. ", memory", ("%.0f MB"):format(result.megabytes), "", "<= " .. goal, result.megabytes <= goal)
end

function measure.memory_ratio(name, result, yardstick, goal)
  local ratio, detail =
    result.megabytes / yardstick.megabytes, ("%.0f MB / %.0f MB"):format(result.megabytes, yardstick.megabytes)
  report(name .. ", memory", ("%.2f x"):format(ratio), detail, "<= " .. goal, ratio <= goal)
end

function measure.file_size(name, megabytes, goal)
  report(name, ("%.1f MB"):format(megabytes), "", "< " .. goal, megabytes < goal)
end

---Prints a figure that has no goal.
function measure.figure(name, figure, detail)
  print(("%-50s %9s  %s"):format(name, figure, detail))
end

---The command that draws a script's default map.
function measure.drawing(script, options)
  return ("./fmap %s --seed $SEED -q -o %s/map.png %s"):format(script, measure.FOLDER, options or "")
end

return measure
