rockspec_format = "3.0"
package = "fmap"
version = "dev-1"
source = { url = "git+file://." } -- `make rock` writes a copy with this checkout's address
description = {
  summary = "Draws fantasy maps from Lua scripts",
  detailed = [[
    The fmap command, and the modules fmap.grid, fmap.line, fmap.noise, fmap.flow, fmap.voronoi, fmap.wfc and
    fmap.raster, which `require "fmap"` gives in one table. Its C libraries, fonts and Lua libraries come from the
    system's packages: `make packages` installs them.
  ]],
  license = "MIT",
}
supported_platforms = { "linux" }
dependencies = { "lua >= 5.4, < 5.5" }
deploy = { wrap_bin_scripts = false }
build = {
  type = "make",
  build_target = "all",
  install_target = "install-rock",
  install_variables = { FMAP_HOME = "$(PREFIX)/home", BIN_FOLDER = "$(BINDIR)", LUA_FOLDER = "$(LIBDIR)" },
}
