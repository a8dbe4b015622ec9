# Installing and packaging. The command finds its Lua files above its real path, so bin/fmap is a link.

PREFIX ?= /usr/local
FMAP_HOME ?= $(PREFIX)/lib/fmap
BIN_FOLDER ?= $(PREFIX)/bin
LUA_FOLDER ?= $(PREFIX)/lib/lua/5.4
MANUAL_FOLDER = $(PREFIX)/share/doc/fmap
MAN_PAGE = $(PREFIX)/share/man/man1/fmap.1
COMPLETION = $(PREFIX)/share/bash-completion/completions/fmap
VERSION = $(shell sed -n 's/.*VERSION = "\(.*\)".*/\1/p' engine/runtime/output/recipe.lua)
SHIPPED = scripts styles tilesets engine/runtime engine/types engine/editor/page $(wildcard engine/editor/*.lua)

.PHONY: install install-home install-rock uninstall deb rock

install-home: all
	rm -rf $(foreach folder,engine scripts styles tilesets,"$(DESTDIR)$(FMAP_HOME)/$(folder)")
	install -d "$(DESTDIR)$(FMAP_HOME)" "$(DESTDIR)$(BIN_FOLDER)" "$(DESTDIR)$(LUA_FOLDER)"
	tar -c --mode=u=rwX,go=rX $(SHIPPED) | tar -xp --no-same-owner -C "$(DESTDIR)$(FMAP_HOME)"
	chmod 755 "$(DESTDIR)$(FMAP_HOME)/engine" "$(DESTDIR)$(FMAP_HOME)/engine/editor"
	install -s $(PRODUCTS_IN)/fmap "$(DESTDIR)$(FMAP_HOME)"
	install -s -m 644 $(PRODUCTS_IN)/fmap_server.so "$(DESTDIR)$(FMAP_HOME)"
	install -s -m 644 $(PRODUCTS_IN)/fmap.so "$(DESTDIR)$(LUA_FOLDER)"

install: install-home
	ln -sfr "$(DESTDIR)$(FMAP_HOME)/fmap" "$(DESTDIR)$(BIN_FOLDER)/fmap"
	install -D -m 644 packaging/fmap.1 "$(DESTDIR)$(MAN_PAGE)"
	install -D -m 644 packaging/fmap.bash "$(DESTDIR)$(COMPLETION)"
	install -D -m 644 -t "$(DESTDIR)$(MANUAL_FOLDER)" README.md LICENSE
	install -D -m 644 -t "$(DESTDIR)$(MANUAL_FOLDER)/docs" docs/*.md
	install -D -m 644 -t "$(DESTDIR)$(MANUAL_FOLDER)/docs/pictures" docs/pictures/*
	ln -sfr $(foreach folder,engine scripts styles tilesets,"$(DESTDIR)$(FMAP_HOME)/$(folder)") "$(DESTDIR)$(MANUAL_FOLDER)"

# LuaRocks copies what is in bin, so there it is a script.
install-rock: install-home
	printf '#!/bin/sh\nexec "%s/fmap" "$$@"\n' "$(FMAP_HOME)" >"$(BIN_FOLDER)/fmap"
	chmod 755 "$(BIN_FOLDER)/fmap"

uninstall:
	rm -rf "$(DESTDIR)$(FMAP_HOME)" "$(DESTDIR)$(MANUAL_FOLDER)"
	rm -f "$(DESTDIR)$(BIN_FOLDER)/fmap" "$(DESTDIR)$(LUA_FOLDER)/fmap.so" "$(DESTDIR)$(MAN_PAGE)" "$(DESTDIR)$(COMPLETION)"

deb:
	@.ci/install $(BUILD_PACKAGES) dpkg-dev
	rm -rf build/deb
	mkdir -p build/deb
	@$(MAKE) --no-print-directory $(JOBS) install DESTDIR=build/deb/root PREFIX=/usr \
	  PRODUCTS_IN=build/deb LDFLAGS="$(LDFLAGS) -Wl,-z,relro,-z,now"
	packaging/deb build/deb $(VERSION) $(RUN_PACKAGES) $(subst .so.,,$(TIFF_LIBRARY))

rock:
	@mkdir -p build
	sed 's|"git+file://\."|"git+file://$(CURDIR)"|' fmap-dev-1.rockspec >build/fmap-dev-1.rockspec
	@echo "Install the last commit with: luarocks --lua-version 5.4 install build/fmap-dev-1.rockspec"
