/* Every face that is known: users' files, the shipped fonts and, only once those fall short, the system's. */
#pragma once

#include "face.h"

typedef struct {
  int count;
  Face **faces;
} Faces;

/* Hold the lock while calling the rest, or opening a face. */
void catalogue_lock(void);
void catalogue_unlock(void);

/* The caller frees these lists. A family that is added or shipped takes no faces from the system. */
Faces catalogue_family(const char *name);
Faces catalogue_from(FaceSource source);
