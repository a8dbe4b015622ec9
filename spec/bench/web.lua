-- The static site's first map, from the requests that a browser makes of a host on this machine.
local measure = require "spec.bench.measure"

local FIRST_MAP = "env FMAP_SITE=build/web node spec/bench/first_map.mjs "

for _, query in ipairs { "", "?script=narnia", "?script=mistborn" } do
  local pipe <close> = assert(io.popen(("%s'%s'"):format(FIRST_MAP, query)))
  local said, name = pipe:read "a", "Site before the first map" .. query:gsub(".*=", ", ")
  measure.file_size(name .. ", gzipped", assert(said:match "gzipped: (%d+)", said) / 1e6, 3)
  measure.figure(name .. ", as is", ("%.1f MB"):format(said:match "plain: (%d+)" / 1e6), said:match "requests: %d+")
end

local site, native =
  measure.together({ FIRST_MAP .. "'?script=tolkien&seed=15'", measure.drawing("tolkien", "--threads 1") }, 5)
measure.figure(
  "Site, from the address to the first map",
  ("%.2f s"):format(site.seconds),
  ("one thread: %.2f s"):format(native.seconds)
)
