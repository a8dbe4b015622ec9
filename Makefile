# make         builds ./fmap and ./fmap.so, and installs nothing
# make run     installs what is missing, builds, and draws map.png (ARGS="--seed 7" adds options)
# make test    installs what is missing, builds, and runs the linters and the specs
# make bench   measures speed and memory

BUILD_PACKAGES := gcc libc6-dev pkg-config liblua5.4-dev libstb-dev libdeflate-dev libpng-dev libjpeg-dev zlib1g-dev libcgif-dev libcairo2-dev libmicrohttpd-dev \
  libpango1.0-dev libfontconfig-dev lua-argparse lua-dkjson lua-expat lua-filesystem fonts-ebgaramond \
  fonts-klaudia-berenika fonts-essays1743 fonts-isabella fonts-dejavu-core
TEST_PACKAGES := lua5.4 lua-busted lua-check clang-format clang-tidy pngcheck libjpeg-turbo-progs bsdutils \
  fonts-wqy-microhei fonts-noto-core fontconfig imagemagick tiled gdal-bin librsvg2-bin libxml2-utils \
  poppler-utils parallel chromium curl
BENCH_PACKAGES := lua5.4 time
NODE_PACKAGES := $(if $(shell command -v npm),,nodejs npm)

LIBRARIES := pangocairo pangoft2 fontconfig libpng libdeflate zlib libjpeg cgif
CFLAGS ?= -O3 -g
WARNINGS := -Wall -Wextra
# Every processor must round alike: no fused multiply-add and no fast-math. The last two flags change no value.
EXACT := -ffp-contract=off -fno-math-errno -fno-trapping-math
INCLUDES = -Iengine $(patsubst -I%,-isystem %,$(shell pkg-config --cflags lua5.4 stb $(LIBRARIES)))
LANGUAGE = -std=c11 -D_GNU_SOURCE $(INCLUDES)
COMPILE = $(CC) $(LANGUAGE) $(WARNINGS) $(EXACT) $(CFLAGS) -fPIC -fvisibility=hidden -pthread -MMD -MP
LINK = $(CC) $(CFLAGS) $(LDFLAGS) -pthread -Wl,--as-needed
LIBS = $(shell pkg-config --libs $(LIBRARIES)) -lm

# A second build, such as the sanitised one, sets both of these.
OBJECTS_IN ?= build/release
PRODUCTS_IN ?= .

MODULE_SOURCES := $(wildcard engine/core/*.c engine/bind/*.c)
HOST_SOURCES := $(wildcard engine/host/*.c)
WIDE_KERNELS := $(if $(findstring x86_64,$(shell $(CC) -dumpmachine 2>/dev/null)),avx2 avx512)
MODULE_OBJECTS := $(MODULE_SOURCES:%.c=$(OBJECTS_IN)/%.o) $(WIDE_KERNELS:%=$(OBJECTS_IN)/kernels_%.o)
HOST_OBJECTS := $(HOST_SOURCES:%.c=$(OBJECTS_IN)/%.o)
C_FILES := $(wildcard engine/*/*.[ch] spec/*/*.[ch])
JOBS := -j$(shell nproc)

.PHONY: all run test lint-lua lint-js lint-format lint-c types specs sanitised-specs bench tilesets gallery clean libraries-present

all: $(PRODUCTS_IN)/fmap $(PRODUCTS_IN)/fmap.so $(PRODUCTS_IN)/fmap_server.so

$(PRODUCTS_IN)/fmap: $(MODULE_OBJECTS) $(HOST_OBJECTS)
	@$(LINK) -o $@ $^ $(LIBS) $(shell pkg-config --libs lua5.4)

# One library holds every module, so they share a thread pool. Its threads outlive dlclose, hence nodelete.
$(PRODUCTS_IN)/fmap.so: $(MODULE_OBJECTS)
	@$(LINK) -shared -Wl,-z,nodelete -o $@ $^ $(LIBS)

$(PRODUCTS_IN)/fmap_server.so: $(OBJECTS_IN)/engine/editor/server.o
	@$(LINK) -shared -o $@ $^ $(shell pkg-config --libs libmicrohttpd)

$(OBJECTS_IN)/%.o: %.c Makefile | libraries-present
	@mkdir -p $(@D)
	@echo "cc $<"
	@$(COMPILE) -c -o $@ $<

# stb's JPEG writer shifts bits into an int's sign.
$(OBJECTS_IN)/engine/core/picture_write.o: EXACT += -fwrapv

ISA_FLAGS_avx2 := -mavx2
ISA_FLAGS_avx512 := -mavx512f
$(WIDE_KERNELS:%=$(OBJECTS_IN)/kernels_%.o): $(OBJECTS_IN)/kernels_%.o: engine/core/kernels.c Makefile | libraries-present
	@mkdir -p $(@D)
	@echo "cc $< ($*)"
	@$(COMPILE) -DISA=$* $(ISA_FLAGS_$*) -c -o $@ $<

libraries-present:
	@pkg-config --exists libmicrohttpd lua5.4 stb $(LIBRARIES) || \
	  { echo "Libraries are missing. 'make run' installs them: $(BUILD_PACKAGES)" >&2; exit 1; }

run:
	@.ci/install $(BUILD_PACKAGES)
	@$(MAKE) --no-print-directory $(JOBS) all
	./fmap scripts/tolkien.lua -o map.png $(ARGS)

test:
	@.ci/install $(BUILD_PACKAGES) $(TEST_PACKAGES) $(NODE_PACKAGES)
	@.ci/check all lint-lua lint-js lint-format lint-c types specs sanitised-specs

lint-lua:
	luacheck --quiet --no-color .

node_modules: package.json
	npm install --ignore-scripts
	@touch $@

lint-js: node_modules
	npx eslint .

lint-format:
	@clang-format --dry-run --Werror $(C_FILES)

lint-c: $(patsubst %,tidy/%,$(filter %.c,$(C_FILES)))
tidy/%:
	@report=$$(clang-tidy --quiet $* -- $(LANGUAGE) 2>&1) || { echo "$$report"; exit 1; }

types: node_modules
	npx tsc
	@$(CC) $(LANGUAGE) $(WARNINGS) -Werror -fsyntax-only $(wildcard engine/*/*.c)

# Debian's busted command may start Lua 5.1. ONLY=spec/core runs a part.
BUSTED = lua5.4 /usr/bin/busted $(ONLY)

specs: all node_modules
	@$(BUSTED)

SANITISERS := -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all
sanitised-specs:
	@$(MAKE) --no-print-directory all OBJECTS_IN=build/sanitised PRODUCTS_IN=build/sanitised CFLAGS="-O1 -g $(SANITISERS)"
	@FMAP_BUILD=build/sanitised LD_PRELOAD=$$($(CC) -print-file-name=libasan.so) ASAN_OPTIONS=detect_leaks=0 \
	  $(BUSTED) --cpath='build/sanitised/?.so'

build/bench/%: spec/bench/%.c
	@mkdir -p $(@D)
	$(CC) $(LANGUAGE) -O2 -o $@ $< -lm

bench:
	@.ci/install $(BUILD_PACKAGES) $(BENCH_PACKAGES) $(NODE_PACKAGES)
	@$(MAKE) --no-print-directory $(JOBS) all build/bench/stock_save build/bench/stock_perlin node_modules
	@for part in $(or $(ONLY),maps growth noise wfc voronoi exports editor); do lua5.4 spec/bench/$$part.lua || exit 1; done

tilesets: all
	lua5.4 docs/art/draw.lua $(or $(ONLY),hexes islands platformer town starter)

gallery: all
	./fmap tolkien --seed 15 --size 1280x960 -o docs/pictures/tolkien.jpg
	./fmap mistborn --seed 5 --size 1000x750 -o docs/pictures/mistborn.jpg
	./fmap narnia --seed 11 --size 1000x750 -o docs/pictures/narnia.jpg
	@mkdir -p build/gallery
	for n in 1 2 3 4; do awk -v n=$$n '/^```/ { code = /lua/ && ++seen == n; next } code' docs/styles.md >build/gallery/$$n.lua; \
	  ./fmap tolkien --seed 15 --style build/gallery/$$n.lua --crop 1000,500,640,480 -o build/gallery/style-$$n.png; done
	montage build/gallery/style-*.png -tile 4x -geometry 400x300+2+0 -quality 80 docs/pictures/styles.jpg
	./fmap polygon_island --seed 3 --size 1000x750 -o docs/pictures/atlas.jpg
	./fmap voronoi_tiles --seed 2 --size 800x600 -o docs/pictures/diorama.jpg
	for set in islands platformer town; do \
	  ./fmap tiles --seed 1 --set tileset=$$set --set cols=20 --set rows=15 -o build/gallery/tiles-$$set.png; done
	montage build/gallery/tiles-*.png -tile 3x -geometry 600x450+2+0 -quality 85 docs/pictures/tilesets.jpg
	mogrify -quality 78 docs/pictures/*.jpg

clean:
	rm -rf build node_modules fmap fmap.so fmap_server.so

-include $(MODULE_OBJECTS:.o=.d) $(HOST_OBJECTS:.o=.d)
