#pragma once

#include <glib.h>

/* Sorts @indices, an array of guint, by their @weights from the largest. Equal ones keep their
 * order. */
void eg_sort_by_weight (GArray *indices, const double *weights);
