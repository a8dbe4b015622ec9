# What is made from the source and kept in the repository.

.PHONY: reference tilesets gallery

reference: all
	./fmap docs/reference/make.lua --trust

tilesets: all
	lua5.4 docs/art/draw.lua $(or $(ONLY),hexes islands platformer town starter)

gallery: all
	./fmap tolkien --seed 502 --size 1280x960 -o docs/pictures/tolkien.jpg
	./fmap mistborn --seed 5 --size 1000x750 -o docs/pictures/mistborn.jpg
	./fmap narnia --seed 11 --size 1000x750 -o docs/pictures/narnia.jpg
	./fmap tolkien --seed 3 --set landmarks=scripts/starters/world.lua --size 1400x1050 -o docs/pictures/wendmark.jpg
	./fmap tolkien --seed 8801 --style book --size 1300x975 --gutter 5% -o docs/pictures/book.jpg
	@mkdir -p build/gallery
	for n in 1 2 3 4; do awk -v n=$$n '/^```/ { code = /lua/ && ++seen == n; next } code' docs/styles.md >build/gallery/$$n.lua; \
	  ./fmap tolkien --seed 15 --style build/gallery/$$n.lua --crop 1000,500,640,480 -o build/gallery/style-$$n.png; done
	montage build/gallery/style-*.png -tile 4x -geometry 400x300+2+0 -quality 80 docs/pictures/styles.jpg
	./fmap tolkien --seed 40 --set across=20miles --size 800x600 -o build/gallery/kind-1.png
	./fmap tolkien --seed 3 --set across=3000miles --set shape=continent --size 800x600 -o build/gallery/kind-2.png
	./fmap mistborn --seed 4 --set shape=archipelago --size 800x600 -o build/gallery/kind-3.png
	./fmap narnia --seed 5 --set shape=peninsula --set climate=dry --size 800x600 -o build/gallery/kind-4.png
	montage build/gallery/kind-*.png -tile 2x -geometry +2+2 -quality 78 docs/pictures/kinds.jpg
	./fmap polygon_island --seed 3 --size 1000x750 -o docs/pictures/atlas.jpg
	./fmap tolkien --seed 7 --style hexcrawl --size 1500x1125 -o docs/pictures/hexcrawl.jpg
	./fmap voronoi_tiles --seed 2 --size 800x600 -o docs/pictures/diorama.jpg
	./fmap tolkien --seed 8803 --size 1400x1050 -o build/gallery/zoom-0.json -o build/gallery/zoom-0.png
	n=0; for window in 180,288,200,150 430,330,200,150 400,300,200,150; do ./fmap build/gallery/zoom-$$n.json --zoom $$window \
	  -o build/gallery/zoom-$$((n += 1)).json -o build/gallery/zoom-$$n.png; done
	montage build/gallery/zoom-?.png -tile 2x -geometry 900x675+2+2 docs/pictures/zooms.jpg
	for set in islands platformer town; do \
	  ./fmap tiles --seed 1 --set tileset=$$set --set cols=20 --set rows=15 -o build/gallery/tiles-$$set.png; done
	montage build/gallery/tiles-*.png -tile 3x -geometry 600x450+2+0 -quality 85 docs/pictures/tilesets.jpg
	./fmap tiles --seed 3 --set tileset=islands/islands.tsx --set cols=32 --set rows=24 -o build/gallery/tiled-1.png
	./fmap tolkien --seed 7 --tiles islands/islands.tsx -o build/gallery/overworld.tmx
	QT_QPA_PLATFORM=offscreen tmxrasterizer build/gallery/overworld.tmx build/gallery/overworld.png
	convert build/gallery/overworld.png -crop 3072x2304+4096+256 +repage build/gallery/tiled-2.png
	montage build/gallery/tiled-*.png -tile 2x -geometry 800x600+2+0 -quality 85 docs/pictures/tiled.jpg
	mogrify -quality 78 docs/pictures/*.jpg
