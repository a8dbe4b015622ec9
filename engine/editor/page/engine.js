// All that the page knows of the engine: `ask`, and the shapes of what it takes and gives.
import { send } from "./transport.js";

/**
 * @typedef {[number, number]} Point in map units
 * @typedef {{angle?: number, bend?: number, size?: number, tracking?: number, rows?: number}} Lettering
 *   `angle` is in degrees clockwise; `bend` is how many degrees the line turns clockwise from its start to its end;
 *   `size` is a multiple of the style's; `tracking` is in ems
 *
 * @typedef {object} Edit docs/worlds.md says what each key does. There is one edit for an id
 * @property {string} id
 * @property {string} [brush]
 * @property {number} [radius]
 * @property {Point[]} [points]
 * @property {string} [kind]
 * @property {string} [name]
 * @property {number} [x]
 * @property {number} [y]
 * @property {Point} [shift]
 * @property {boolean} [secret]
 * @property {boolean} [deleted]
 * @property {Point | false} [label]
 * @property {Lettering} [lettering]
 * @property {string} [ornament]
 *
 * @typedef {object} Zoom
 * @property {string | number[]} into a feature's id, or x, y, width and height
 * @property {string} name of the files that it is saved in
 * @property {Record<string, string>} set its title and subtitle
 * @property {Edit[]} edits
 *
 * @typedef {object} Doc all that makes a map. A path lies in the working folder, or is `@FOLDER/NAME` if it was brought
 * @property {string} source a script's name or path, or a saved world's path
 * @property {string} seed
 * @property {Record<string, string>} set the parameters, as `--set` takes them
 * @property {string} style a name or a path; empty for the source's own
 * @property {string[]} hide
 * @property {string} name of the files that it is saved in
 * @property {Edit[]} edits
 * @property {Zoom[]} zooms each into the map before it; the last is the one shown
 * @property {Record<string, {name: string, variant: number}>} pins tiles, by "col,row"
 * @property {Record<string, string>} typed by path, the text that stands in for a file
 *
 * @typedef {"point" | "line" | "area"} Form
 * @typedef {object} Feature
 * @property {string} id
 * @property {string} kind
 * @property {Form} form
 * @property {number} x
 * @property {number} y
 * @property {string} [name]
 * @property {boolean} [secret]
 * @property {boolean} [isFixed] it cannot be moved
 * @property {boolean} [isGround] a landmass or a natural region: deleting it would take only its name
 * @property {number[][]} [outline] its line or its rings, coarsely, each as x, y, x, y...
 *
 * @typedef {Required<Lettering> & {id: string, name: string, x: number, y: number, length: number, height: number}} Label
 *   as an arc whose middle is at x, y
 * @typedef {{ornament: string, title: string, box: number[]}} Ornament `box` is left, top, right and bottom
 *
 * @typedef {object} Drawn
 * @property {number} width
 * @property {number} height
 * @property {number[]} part x, y, width and height of what the picture in `bytes` shows
 * @property {any[]} params as the script declares them, with `name` and `whole`
 * @property {boolean} isFinished a saved world that cannot be made again, so its seed is fixed
 * @property {boolean} hasSecrets also if they are hidden, or lie outside the zoom
 * @property {string} [title]
 * @property {string} command
 * @property {string} style
 * @property {string[]} layers
 * @property {string[]} warnings
 * @property {{id: string, why: string}[]} misfits the edits of the map shown that are not honoured
 * @property {string[]} tools those that apply: each brush, and river, road, border, journey, place, label, zoom, tiles,
 *   solver and mesh
 * @property {{kind: string, form: Form}[]} kinds what can be added
 * @property {Feature[]} features
 * @property {number[][][]} land each landmass's `outline`, since a realm's runs on through the sea
 * @property {Label[]} labels
 * @property {Ornament[]} ornaments
 * @property {string[]} code the subjects that `code` has a file for: style, script, description and rules
 * @property {any} [tiling]
 * @property {any} [window] of an endless world
 * @property {any} [inset]
 *
 * @typedef {object} Export
 * @property {string} extension
 * @property {number} [longest] pixels
 * @property {string} [paper]
 * @property {number} [dpi]
 * @property {string} [grid] as `--grid` takes it, and so with `gutter` and `bleed`
 * @property {string} [gutter]
 * @property {string} [bleed]
 * @property {boolean} [players] without the secrets
 * @property {boolean} [atlas]
 * @property {string} [tiles] the path for `--tiles`
 *
 * @typedef {{title: string, doc: Doc, caution?: string, lack?: string, note?: string}} Choice
 *   `caution` is of what it does to the open map, and `lack` of what could not be opened. `note` is of files that were put
 *   beside the style
 * @typedef {{name: string, size: number}[]} Parcel the files in `bytes`; the others serve the first
 *
 * @typedef {object} Catalogue
 * @property {string[]} scripts
 * @property {string[]} styles
 * @property {string[]} formats
 * @property {string[]} papers
 * @property {string[]} [files] those of the working folder that may be opened; the site has no such folder
 * @property {string[]} [pictures] a URL for each map of the gallery
 * @property {{source: string, set: Record<string, string>} | Doc} first the map that was asked for
 *
 * @typedef {object} Requests each one's question and answer
 * @property {[{tab: string}, Catalogue & {draft?: string, tab?: string}]} start
 *   `draft` is what this tab kept, or else the newest unsaved one. Another `tab` is for other work than the tab's last
 * @property {[{tab: string, draft: string, isSaved: boolean, isTouched: boolean}, {}]} keep
 * @property {[{}, {drafts: {tab: string, draft: string, when: number}[]}]} drafts all that are unsaved; `when` is in seconds
 * @property {[{path: string, offset: number, size: number}, {}]} bring takes bytes; FOLDER is 16 hexadecimal digits of the page's choice
 * @property {[{paths: string[], set?: Record<string, string>, doc?: Doc}, {choices: Choice[]}]} open
 *   what some files, or a script's name, could mean, the likeliest first. A style or a list of names changes `doc`
 * @property {[{doc: Doc, longest: number}, Drawn]} map
 * @property {[{doc: Doc, longest: number, part: number[]}, {part: number[]}]} detail
 * @property {[{doc: Doc, longest: number}, {}]} thumbnail
 * @property {[{doc: Doc, id: string}, {part: number[]}]} frame what a zoom into a feature would show
 * @property {[{doc: Doc}, {pictureAt: number}]} mesh a GLB file, and from `pictureAt` the styled picture that it wears
 * @property {[{doc: Doc, steps: number}, any]} solver
 * @property {[{doc: Doc} & Export, {files: Parcel, warnings: string[]}]} export
 * @property {[{doc: Doc, overwrite?: boolean}, {saved?: string[], existing?: string[], files?: Parcel}]} save
 *   where there is no working folder, it gives `files` to download
 * @property {[{doc: Doc, subject: string}, {path: string, text: string, doc: Doc}]} code
 *   for a shipped file, or none, `doc` uses a copy or a starter; take it when the text is first changed
 * @property {[{}, {changed: boolean}]} changes waits until a file that the map was made from is saved
 *
 * @typedef {object} Outcome
 * @property {ArrayBuffer} bytes
 * @property {string} [error] then nothing else is there, but perhaps `params`, and the `path` and `line` at fault
 * @property {string} [path]
 * @property {number} [line]
 * @property {boolean} [cancelled] a newer request of the same kind took its place; a `map` also cancels a `detail`
 *   and a `thumbnail`
 * @property {boolean} [isStopped] the engine cannot be reached
 */

/**
 * @template {keyof Requests} Name
 * @param {Name} name
 * @param {Requests[Name][0]} question
 * @param {BlobPart} [bytes] at most 2 MB
 * @returns {Promise<Requests[Name][1] & Outcome>}
 */
export const ask = (name, question, bytes = "") => send(name, question, bytes);
