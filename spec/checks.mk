# Linters, specs, the fuzzer and the benchmarks.

TEST_PACKAGES := lua5.4 lua-busted lua-check clang-format clang-tidy shellcheck pngcheck libjpeg-turbo-progs bsdutils \
  fonts-wqy-microhei fonts-noto-core fontconfig imagemagick tiled gdal-bin librsvg2-bin inkscape libxml2-utils \
  poppler-utils qpdf mupdf-tools parallel chromium curl strace dpkg-dev lintian luarocks git groff-base unzip
FUZZ_PACKAGES := clang libclang-rt-dev
BENCH_PACKAGES := lua5.4 time chromium
NODE_PACKAGES := $(if $(shell command -v npm),,nodejs npm)
C_FILES := $(wildcard engine/*/*.[ch] engine/*/*/*.[ch] spec/*/*.[ch])

.PHONY: test quick quick-specs lint-lua lint-js lint-shell lint-format lint-c types specs sanitised-specs races fuzz bench

test:
	@.ci/install $(BUILD_PACKAGES) $(TEST_PACKAGES) $(WASM_PACKAGES) $(NODE_PACKAGES)
	@.ci/check all npm web lint-lua lint-js lint-shell lint-format lint-c types specs sanitised-specs races

quick:
	@.ci/install $(BUILD_PACKAGES) $(TEST_PACKAGES)
	@.ci/check all lint-lua quick-specs

quick-specs: all
	@ONLY="spec/core spec/command $(patsubst %,spec/%_spec.lua,maps/tolkien maps/island compat/worlds tiles/rules \
	  exports/pdf editor/server)" .ci/specs

lint-lua:
	luacheck --quiet --no-color .

node_modules: package.json
	npm install --ignore-scripts
	@touch $@

lint-js: node_modules
	npx eslint .

lint-shell:
	shellcheck --shell=bash .ci/* $(addprefix packaging/,deb fonts licences sources fmap.bash)

lint-format:
	@clang-format --dry-run --Werror $(C_FILES)

lint-c: $(patsubst %,tidy/%,$(filter %.c,$(C_FILES)))
tidy/%:
	@report=$$(clang-tidy --quiet $* -- $(LANGUAGE) 2>&1) || { echo "$$report"; exit 1; }

types: node_modules
	npx tsc
	npx tsc -p packaging
	@$(CC) $(LANGUAGE) $(WARNINGS) -Werror -fsyntax-only $(filter engine/%.c,$(C_FILES))

build/starve.so: spec/robust/starve.c
	@mkdir -p $(@D)
	@$(CC) $(LANGUAGE) -shared -fPIC -o $@ $<

# ONLY=spec/core runs a part.
specs: all npm web node_modules build/starve.so
	@.ci/specs

# $(call variant,NAME,FLAGS,TARGET) builds in build/NAME.
variant = $(MAKE) --no-print-directory $(if $(findstring jobserver,$(MAKEFLAGS)),,$(JOBS)) $(3) OBJECTS_IN=build/$(1) PRODUCTS_IN=build/$(1) CFLAGS="-O1 -g $(2)"

SANITISERS := -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all
# These reach every part of the C. ONLY=spec runs all.
SANITISED_SPECS := spec/core spec/command spec/robust $(patsubst %,spec/%_spec.lua,pictures/formats maps/island \
  maps/lettering tiles/rules tiles/examples tiles/faulty_files exports/pdf)
sanitised-specs: node_modules build/starve.so
	@+$(call variant,sanitised,$(SANITISERS),all)
	@FMAP_BUILD=build/sanitised LD_PRELOAD=$$($(CC) -print-file-name=libasan.so) ASAN_OPTIONS=detect_leaks=0 \
	  ONLY="$(or $(ONLY),$(SANITISED_SPECS))" .ci/specs --cpath='build/sanitised/?.so'

# Between them, these maps use every job that the thread pool is given.
races:
	@+$(call variant,races,-fsanitize=thread,build/races/fmap)
	@for map in tolkien "polygon_island --style sketchbook"; do \
	  TSAN_OPTIONS="halt_on_error=1 ignore_noninstrumented_modules=1" setarch -R build/races/fmap $$map --seed 1 \
	  --size 600x450 --threads 4 -q -o build/races/map.png || exit 1; done

$(PRODUCTS_IN)/fuzzer: $(MODULE_OBJECTS) $(filter-out %/main.o,$(HOST_OBJECTS)) $(OBJECTS_IN)/spec/fuzz/fuzz.o
	@$(LINK) -fsanitize=fuzzer -o $@ $^ $(LIBS) $(shell pkg-config --libs lua5.4)

# An empty list is a null pointer and a count of 0, whose sum clang objects to, though it is harmless.
FUZZ_FLAGS := -fsanitize=fuzzer-no-link -fno-sanitize=pointer-overflow
SECONDS ?= 60
fuzz:
	@.ci/install $(BUILD_PACKAGES) $(FUZZ_PACKAGES)
	@+$(call variant,fuzz,$(SANITISERS) $(FUZZ_FLAGS),build/fuzz/fuzzer CC=clang)
	@for target in $(or $(ONLY),csv description names azgaar geojson world recipe picture raw hgt asc tiff xml tmx tmj font curve voronoi wfc); do \
	  corpus=build/fuzz/$$target; mkdir -p $$corpus; echo "== $$target"; \
	  TMPDIR=/dev/shm FUZZ_TARGET=$$target FUZZ_CORPUS=$$corpus build/fuzz/fuzzer $$corpus -max_total_time=$(SECONDS) -timeout=10 \
	    -artifact_prefix=$$corpus- >$$corpus.log 2>&1 || { tail -n 40 $$corpus.log; exit 1; }; tail -n 1 $$corpus.log; done

build/bench/%: spec/bench/%.c
	@mkdir -p $(@D)
	@$(CC) $(LANGUAGE) -O3 -o $@ $< -lm

bench:
	@.ci/install $(BUILD_PACKAGES) $(BENCH_PACKAGES) $(NODE_PACKAGES)
	@$(MAKE) --no-print-directory -s $(JOBS) all npm web build/bench/stock_save build/bench/stock_perlin node_modules
	@for part in $(or $(ONLY),maps zooms growth noise wfc voronoi exports editor portable web); do lua5.4 spec/bench/$$part.lua || exit 1; done
