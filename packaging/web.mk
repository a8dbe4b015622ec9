# The editor as a static site.

.PHONY: web

web: wasm
	@node packaging/web.mjs build/wasm build/web
