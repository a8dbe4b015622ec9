/** What to make. Each key is the command's option of that name, and paths start from the working folder. */
export interface Recipe {
  /** A script's name or path, a saved world, or a file to import. Default: `tolkien`. */
  script?: string;
  /** Default: a fresh one, which `world.recipe.seed` gives. */
  seed?: number | string;
  style?: string;
  /** The script's parameters. */
  set?: Record<string, number | string | boolean | undefined>;
  /** Pixels. Default: 2400 by 1800. */
  size?: [width: number, height: number];
  /** The files wanted besides the world, such as `png`, `svg`, `tmx` or `height.png`. */
  formats?: string[];
  /** Any other options, such as `["--zoom", "Eldmark"]`. */
  args?: string[];
  /** Stops the work. */
  signal?: AbortSignal;
}

/** In map units: the page's longer side is 1000, from the top left. */
export type Point = [x: number, y: number, ...more: number[]];

export interface Feature {
  id: string;
  name?: string;
  kind?: string;
  secret?: boolean;
  [key: string]: unknown;
}

export interface Place extends Feature {
  kind: string;
  x: number;
  y: number;
  /** Its realm's id. */
  realm?: string;
  population?: number;
}

export interface Line extends Feature {
  points: Point[];
}

export interface Area extends Feature {
  /** The outline, and then its holes. */
  rings: Point[][];
}

/** A saved world. docs/worlds.md describes each key; a script may leave out any list. */
export interface World {
  width: number;
  height: number;
  title?: string;
  recipe: { seed: number | string; [key: string]: unknown };
  scale: { km_per_unit: number; unit: string };
  land?: Area[];
  lakes?: Area[];
  realms?: Area[];
  rivers?: Line[];
  roads?: Line[];
  places?: Place[];
  regions?: Feature[];
  [key: string]: unknown;
}

export interface Made {
  world: World;
  /** By name: `map.json`, `map.FORMAT` for each format, and any that go with those. None is written to disk. */
  files: Record<string, Uint8Array>;
  warnings: string[];
}

/** Makes a map on a thread of its own. On bad input it rejects with the message that the command would print. */
export function makeMap(recipe?: Recipe): Promise<Made>;
