#pragma once

#include "base.h"

/* Each gives the length of what it wrote, which is at most `length / 3 * 4 + 4`, or `length / 4 * 3 + 3`. */
size_t base64_encode(char *text, const void *bytes, size_t length);
size_t base64_decode(void *bytes, const char *text, size_t length); /* skips what is not base64 */
