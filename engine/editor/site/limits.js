// What a script may use. A phone ends the whole page, not the Worker, when memory runs short.

export const SECONDS = 30;
export const MEGABYTES = globalThis.matchMedia?.("(pointer: coarse)").matches ? 512 : 1536;
