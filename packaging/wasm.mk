# The engine as WebAssembly, and the npm package. emscripten.mk compiles it, once the sources that it names are here.

WASM_PACKAGES := emscripten cmake dpkg-dev fontconfig
WASM_SOURCES := lua5.4 lua-filesystem lua-cjson musl zlib libdeflate libzstd libpng1.6 libjpeg-turbo libwebp tiff giflib \
  expat utf8proc harfbuzz fribidi
WASM_HOME := build/wasm/home
CODEMIRROR := /usr/share/javascript/codemirror
# Whose work is in the build, besides those sources: the C and C++ libraries are Emscripten's.
CREDITED := $(filter fonts-%,$(RUN_PACKAGES)) lua-argparse lua-dkjson libjs-codemirror libstb-dev emscripten

.PHONY: wasm wasm-packages wasm-home npm

wasm: wasm-home
	@$(MAKE) --no-print-directory $(if $(findstring jobserver,$(MAKEFLAGS)),,$(JOBS)) -s -f packaging/emscripten.mk \
	  EXACT="$(EXACT)" MATHEMATICS="$(MATHEMATICS)"

wasm-packages:
	@.ci/install $(BUILD_PACKAGES) $(WASM_PACKAGES) $(NODE_PACKAGES)
	@$(if $(filter-out $(notdir $(wildcard build/wasm/sources/*)),$(WASM_SOURCES)),packaging/sources build/wasm/sources $(WASM_SOURCES))

# All that the engine reads, with what the native command takes from the system.
wasm-home: wasm-packages
	@rm -rf $(WASM_HOME)
	@mkdir -p $(addprefix $(WASM_HOME)/,libraries licences engine/editor/page/codemirror)
	@cp -r --parents $(SHIPPED) $(WASM_HOME)
	@cp /usr/share/lua/5.4/argparse.lua /usr/share/lua/5.4/dkjson.lua $(WASM_HOME)/libraries
	@cd $(CODEMIRROR) && cp -L --parents lib/codemirror.js lib/codemirror.css mode/lua/lua.js \
	  $(CURDIR)/$(WASM_HOME)/engine/editor/page/codemirror
	@packaging/fonts $(WASM_HOME)/fonts
	@packaging/licences $(WASM_HOME)/licences $(CREDITED:%=/usr/share/doc/%) $(WASM_SOURCES:%=build/wasm/sources/%/debian)

npm: wasm
	@rm -rf build/npm
	@cp -r $(WASM_HOME) build/npm
	@cp -r --parents engine/wasm README.md LICENSE docs/*.md build/npm
	@cp build/wasm/fmap.wasm build/npm/engine/wasm
	@sed 's/@VERSION@/$(VERSION)/' packaging/package.json >build/npm/package.json
	@npm pack --silent --pack-destination build ./build/npm
