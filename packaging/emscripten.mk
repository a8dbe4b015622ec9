# Compiles build/wasm/fmap.wasm, from the engine and from Debian's sources of its libraries. `make wasm` runs this.

FROM := build/wasm/sources
OBJECTS := build/wasm/objects
export NODE_PATH := /usr/share/nodejs
COMMON := $(EXACT) -msimd128 -mbulk-memory -mnontrapping-fptoint -msign-ext -sSUPPORT_LONGJMP=wasm

# Each library: its folder, its files there, and its flags. Those that a map waits for are built for speed.
LIBRARIES := lua lfs cjson musl zlib deflate zstd png jpeg webp tiff gif expat utf8proc harfbuzz fribidi
lua.folder := lua5.4/src
lua.files := $(filter-out %/lua.c %/luac.c,$(wildcard $(FROM)/lua5.4/src/*.c))
lua.flags := -O3
lfs.folder := lua-filesystem/src
cjson.folder := lua-cjson
cjson.files := $(addprefix $(FROM)/lua-cjson/,lua_cjson.c strbuf.c fpconv.c)
musl.folder := musl/src/math
musl.files := $(patsubst %,$(FROM)/musl/src/math/%.c,$(MATHEMATICS) __sin __cos __tan __rem_pio2 __rem_pio2_large \
  exp_data log_data log2_data pow_data)
musl.flags := -O3 -fno-builtin -I$(FROM)/musl/src/internal -I$(FROM)/musl/arch/generic -Dhidden=
zlib.folder := zlib
zlib.files := $(filter-out $(wildcard $(FROM)/zlib/gz*),$(wildcard $(FROM)/zlib/*.c))
zlib.flags := -O3
deflate.folder := libdeflate
deflate.files := $(wildcard $(FROM)/libdeflate/lib/*.c)
deflate.flags := -O2
zstd.folder := libzstd/lib
zstd.files := $(wildcard $(patsubst %,$(FROM)/libzstd/lib/%/*.c,common decompress))
zstd.flags := -Oz -DZSTD_NO_INLINE -DZSTD_STRIP_ERROR_STRINGS
png.folder := libpng1.6
png.files := $(filter-out %/pngtest.c,$(wildcard $(FROM)/libpng1.6/png*.c))
jpeg.folder := libjpeg-turbo
jpeg.files := $(filter-out %ext.c %565.c %/jpegtran.c %/jcstest.c %/jstdhuff.c,$(wildcard $(FROM)/libjpeg-turbo/j*.c))
webp.folder := libwebp/src
webp.files := $(wildcard $(patsubst %,$(FROM)/libwebp/src/%/*.c,dec dsp utils))
webp.flags := -I$(FROM)/libwebp
tiff.folder := tiff/libtiff
tiff.files := $(filter-out %_win32.c,$(wildcard $(FROM)/tiff/libtiff/tif_*.c))
gif.folder := giflib
gif.files := $(addprefix $(FROM)/giflib/,egif_lib.c gif_hash.c gifalloc.c openbsd-reallocarray.c)
expat.folder := expat/expat/lib
expat.flags := -DXML_POOR_ENTROPY
utf8proc.folder := utf8proc
utf8proc.files := $(FROM)/utf8proc/utf8proc.c
harfbuzz.folder := harfbuzz/src
harfbuzz.files := $(FROM)/harfbuzz/src/harfbuzz.cc
harfbuzz.flags := -fno-exceptions -fno-rtti -fno-threadsafe-statics -DHB_NO_MT -DHB_NO_MMAP -DHB_NO_GETENV -DHB_NO_SETLOCALE
fribidi.folder := fribidi/lib
fribidi.flags := -DHAVE_STDLIB_H -DHAVE_STRING_H -DHAVE_STRINGIZE -DSTDC_HEADERS

INCLUDES := $(foreach name,$(filter-out musl,$(LIBRARIES)),-isystem $(FROM)/$($(name).folder)) \
  $(addprefix -isystem $(OBJECTS)/,headers libjpeg-turbo tiff/libtiff)

ENGINE := $(patsubst %.c,$(OBJECTS)/%.o,$(wildcard engine/core/*/*.c engine/bind/*/*.c engine/host/*.c engine/platform/wasm/*.c))

# engine/wasm/engine.js supplies what is left undefined, and fails to start if it knows no such name.
build/wasm/fmap.wasm: $(ENGINE) $(LIBRARIES:%=$(OBJECTS)/%.a)
	@echo "link $@"
	emcc -O2 $(COMMON) -o $@ $^ --no-entry -sSTANDALONE_WASM -sEXPORTED_FUNCTIONS=_run,_malloc,_free -sTOTAL_STACK=8MB \
	  -sINITIAL_MEMORY=128MB -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=4GB -sERROR_ON_UNDEFINED_SYMBOLS=0 -sWARN_ON_UNDEFINED_SYMBOLS=0

$(OBJECTS)/engine/%.o: engine/%.c packaging/emscripten.mk | $(OBJECTS)/headers
	mkdir -p $(@D)
	@echo "emcc $<"
	emcc -O3 -std=c11 -Wall -Wextra -D_GNU_SOURCE -D_Thread_local= -fwrapv -Iengine $(INCLUDES) $(COMMON) -MMD -MP -c -o $@ $<

$(OBJECTS)/%.a: packaging/emscripten.mk | $(OBJECTS)/headers
	@echo "emcc $($*.folder)"
	rm -rf $(OBJECTS)/$*.parts
	mkdir $(OBJECTS)/$*.parts
	cd $(OBJECTS)/$*.parts && emcc -Os -w -DNDEBUG $(COMMON) $(subst build/,$(CURDIR)/build/,$($*.flags) $(INCLUDES) \
	  -c $(or $($*.files),$(wildcard $(FROM)/$($*.folder)/*.c)))
	rm -f $@
	emar rcs $@ $(OBJECTS)/$*.parts/*.o

# The libraries' settings. CMake works out those of the two that need more than a copy.
CONFIGURE = cmake -S $(FROM)/$(1) -B $(OBJECTS)/$(1) -DCMAKE_SYSTEM_NAME=Generic -DCMAKE_SYSTEM_PROCESSOR=wasm32 \
  -DCMAKE_C_COMPILER=emcc -DCMAKE_CXX_COMPILER=em++ -DCMAKE_AR=$(shell command -v emar) -DBUILD_SHARED_LIBS=0 \
  -DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY $(2) \
  >$(OBJECTS)/$(1).log 2>&1 || { cat $(OBJECTS)/$(1).log; exit 1; }
$(OBJECTS)/headers:
	mkdir -p $@.new
	$(call CONFIGURE,libjpeg-turbo,-DENABLE_SHARED=0 -DWITH_SIMD=0 -DWITH_TURBOJPEG=0)
	$(call CONFIGURE,tiff,$(patsubst %,-D%=0,tiff-tools tiff-tests tiff-contrib tiff-docs cxx zlib libdeflate jpeg \
	  old-jpeg jbig lerc lzma zstd webp))
	printf '#define %s_SUPPORT 1\n' ZIP JPEG ZSTD >>$(OBJECTS)/tiff/libtiff/tiffconf.h
	echo '#define DEB_HOST_MULTIARCH "wasm"' >$@.new/lua5.4-deb-multiarch.h
	printf '#define %s\n' 'BYTEORDER 1234' 'XML_DTD 1' 'XML_GE 1' 'XML_CONTEXT_BYTES 1024' >$@.new/expat_config.h
	cp $(FROM)/libpng1.6/scripts/pnglibconf.h.prebuilt $@.new/pnglibconf.h
	cp /usr/include/fribidi/fribidi-config.h /usr/include/stb/stb_image_write.h $@.new
	mv $@.new $@

-include $(ENGINE:.o=.d)
