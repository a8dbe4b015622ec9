-- What fmap says on stderr while it works: a bar on a terminal, and warnings.
local progress = { warnings = {}, count = 0 } -- the count includes repeats

local BAR_WIDTH = 24
local total, done, showing = nil, 0, false

---Shows a bar from now on.
---@param count integer how often `advance` will be called
function progress.start(count)
  total, done = count, 0
end

---@param name string what is starting
function progress.advance(name)
  if total then
    local filled = math.min(BAR_WIDTH * done // total, BAR_WIDTH)
    io.stderr:write(("\r\27[K[%s%s] %.40s"):format(("#"):rep(filled), ("."):rep(BAR_WIDTH - filled), name))
    done, showing = done + 1, true
  end
end

---Wipes the bar, so that other text can be written.
function progress.clear()
  if showing then
    io.stderr:write "\r\27[K"
    showing = false
  end
end

---Prints a warning once, and keeps it for the report.
---@param message string
function progress.warn(message)
  progress.count = progress.count + 1
  for _, said in ipairs(progress.warnings) do
    if said == message then
      return
    end
  end
  table.insert(progress.warnings, message)
  progress.clear()
  io.stderr:write("fmap: warning: ", message, "\n")
end

return progress
