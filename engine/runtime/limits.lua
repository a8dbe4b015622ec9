-- How large a user's files may be. docs/limits.md lists these, and those that the core and the scripts set.
local MEGABYTE = 1 << 20

return {
  LUA_BYTES = 16 * MEGABYTE,
  TEXT_BYTES = 64 * MEGABYTE, -- also for a pipe or a device, whose size shows only by reading it
  JSON_BYTES = 256 * MEGABYTE,
  FILE_BYTES = 512 * MEGABYTE,
  NESTING = 100,
  STROKE_POINTS = 20000,
  NAME_BYTES = 1000,
}
