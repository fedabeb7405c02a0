/* A network as it is drawn: without the `line` switches that are only part of a link. */
#pragma once

#include "eg-line.h"

typedef struct
{
  EgNetwork *network; /* with a link for each span, open if either half is */
  guint *index;       /* by node of the whole network; EG_NONE for a line */
  GArray *lines;      /* of the EgSpans that have one, in the whole network */
} EgSkeleton;

EgSkeleton *eg_skeleton_new (const EgNetwork *whole);
void eg_skeleton_free (EgSkeleton *self);

/* Gives each node of @whole that has no position the one that it has in the skeleton, or the middle
 * of its span. */
void eg_skeleton_place (const EgSkeleton *self, EgNetwork *whole);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgSkeleton, eg_skeleton_free)
