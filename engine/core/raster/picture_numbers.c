/* Samples that are written out as text, as in an Esri ASCII grid. */
#include <stdlib.h>

#include "picture_read.h"

static bool is_space(char letter) { return letter == ' ' || (letter >= '\t' && letter <= '\r'); }

size_t picture_numbers(const char **text, float *values, size_t count) {
  for (size_t found = 0;; found++) {
    while (is_space(**text)) ++*text;
    if (found == count) return found;
    char *end;
    double value = strtod(*text, &end);
    if (end == *text || (*end && !is_space(*end))) return found;
    values[found] = finite_sample(value);
    *text = end;
  }
}
