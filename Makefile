# make         builds ./fmap and ./fmap.so, and installs nothing
# make run     installs what is missing, builds, and draws map.png (ARGS="--seed 7" adds options)
# make test    installs what is missing, builds, and runs the linters and the specs
# docs/install.md and docs/architecture.md list the other targets.

RUN_PACKAGES := lua-argparse lua-cjson lua-dkjson lua-filesystem fonts-ebgaramond \
  fonts-klaudia-berenika fonts-essays1743 fonts-texgyre fonts-dejavu-core libjs-codemirror
BUILD_PACKAGES := $(RUN_PACKAGES) gcc libc6-dev pkg-config liblua5.4-dev libstb-dev libdeflate-dev libpng-dev \
  libjpeg-dev zlib1g-dev libzstd-dev libgif-dev libharfbuzz-dev libfribidi-dev libfontconfig-dev libmicrohttpd-dev \
  libtiff-dev libwebp-dev libexpat1-dev libutf8proc-dev musl-dev

# WITHOUT="tiff webp" builds without those readers.
LIBRARIES := harfbuzz fribidi fontconfig libpng libdeflate zlib libzstd libjpeg expat libutf8proc \
  $(if $(filter webp,$(WITHOUT)),,libwebp)
# libtiff is not linked: it is loaded by this name when a TIFF file is read.
LOADED_LIBRARIES := $(if $(filter tiff,$(WITHOUT)),,libtiff-4)
TIFF_LIBRARY := $(shell objdump -p "$$(pkg-config --variable=libdir libtiff-4)/libtiff.so" 2>/dev/null | sed -n 's/ *SONAME *//p')
READERS := -DTIFF_LIBRARY='"$(TIFF_LIBRARY)"' $(patsubst tiff,-DWITHOUT_TIFF,$(patsubst webp,-DWITHOUT_WEBP,$(WITHOUT)))
CFLAGS ?= -O3 -g
WARNINGS := -Wall -Wextra
# Every processor must round alike: no fused multiply-add and no fast-math. The last two flags change no value.
EXACT := -ffp-contract=off -fno-math-errno -fno-trapping-math
INCLUDES = -Iengine $(patsubst -I%,-isystem %,$(shell pkg-config --cflags lua5.4 stb $(LIBRARIES) $(LOADED_LIBRARIES)))
LANGUAGE = -std=c11 -D_GNU_SOURCE $(READERS) $(INCLUDES)
COMPILE = $(CC) $(LANGUAGE) $(WARNINGS) $(EXACT) $(CFLAGS) -fPIC -fvisibility=hidden -pthread -MMD -MP
LINK = $(CC) $(CFLAGS) $(LDFLAGS) -pthread -Wl,--as-needed
LIBS = $(shell pkg-config --libs $(LIBRARIES)) -lgif -lm -ldl

# A second build, such as the sanitised one, sets both of these.
OBJECTS_IN ?= build/release
PRODUCTS_IN ?= .

MODULE_SOURCES := $(filter-out $(WITHOUT:%=engine/core/raster/picture_%.c),$(wildcard engine/core/*/*.c engine/bind/*/*.c))
MODULE_SOURCES += engine/platform/linux/threads.c engine/platform/linux/fonts.c
HOST_SOURCES := $(filter-out $(MODULE_SOURCES) %/server.c,$(wildcard engine/host/*.c engine/platform/linux/*.c))
WIDE_KERNELS := $(if $(findstring x86_64,$(shell $(CC) -dumpmachine 2>/dev/null)),avx2 avx512)
MODULE_OBJECTS := $(MODULE_SOURCES:%.c=$(OBJECTS_IN)/%.o) $(WIDE_KERNELS:%=$(OBJECTS_IN)/kernels_%.o) build/mathematics.o
HOST_OBJECTS := $(HOST_SOURCES:%.c=$(OBJECTS_IN)/%.o)
JOBS := -j$(shell nproc)

.PHONY: all packages run clean libraries-present

all: $(PRODUCTS_IN)/fmap $(PRODUCTS_IN)/fmap.so $(PRODUCTS_IN)/fmap_server.so

$(PRODUCTS_IN)/fmap: $(MODULE_OBJECTS) $(HOST_OBJECTS)
	@$(LINK) -o $@ $^ $(LIBS) $(shell pkg-config --libs lua5.4)

# One library holds every module, so they share a thread pool. Its threads outlive dlclose, hence nodelete.
$(PRODUCTS_IN)/fmap.so: $(MODULE_OBJECTS)
	@$(LINK) -shared -Wl,-z,nodelete,-Bsymbolic-functions -o $@ $^ $(LIBS)

$(PRODUCTS_IN)/fmap_server.so: $(OBJECTS_IN)/engine/platform/linux/server.o
	@$(LINK) -shared -o $@ $^ $(shell pkg-config --libs libmicrohttpd)

$(OBJECTS_IN)/%.o: %.c Makefile | libraries-present
	@mkdir -p $(@D)
	@echo "cc $<"
	@$(COMPILE) -c -o $@ $<

# C libraries differ in the last bits of these, so every build takes musl's. Lua's `^` and `math` get them too.
MATHEMATICS := sin cos sincos tan asin acos atan atan2 exp log log2 log10 pow
build/mathematics.o: Makefile | libraries-present
	@mkdir -p $(@D)
	@$(LD) -r $(MATHEMATICS:%=-u %) -o $@ /usr/lib/*-linux-musl*/libc.a
	@objcopy $(MATHEMATICS:%=--keep-global-symbol=%) $@

# stb's JPEG writer shifts bits into an int's sign.
$(OBJECTS_IN)/engine/core/raster/picture_write.o: EXACT += -fwrapv

ISA_FLAGS_avx2 := -mavx2
ISA_FLAGS_avx512 := -mavx512f
$(WIDE_KERNELS:%=$(OBJECTS_IN)/kernels_%.o): $(OBJECTS_IN)/kernels_%.o: engine/core/base/kernels.c Makefile | libraries-present
	@mkdir -p $(@D)
	@echo "cc $< ($*)"
	@$(COMPILE) -DISA=$* $(ISA_FLAGS_$*) -c -o $@ $<

libraries-present:
	@pkg-config --exists libmicrohttpd lua5.4 stb $(LIBRARIES) $(LOADED_LIBRARIES) || \
	  { echo "Libraries are missing. 'make packages' installs them: $(BUILD_PACKAGES)" >&2; exit 1; }

packages:
	@.ci/install $(BUILD_PACKAGES)

run: packages
	@$(MAKE) --no-print-directory $(JOBS) all
	./fmap scripts/tolkien.lua -o map.png $(ARGS)

clean:
	rm -rf build node_modules fmap fmap.so fmap_server.so

include spec/checks.mk packaging/install.mk packaging/wasm.mk packaging/web.mk docs/docs.mk
-include $(MODULE_OBJECTS:.o=.d) $(HOST_OBJECTS:.o=.d)
