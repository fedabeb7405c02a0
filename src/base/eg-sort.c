#include "eg-sort.h"

static int
compare_weights (gconstpointer a, gconstpointer b, gpointer user_data)
{
  const double *weights = user_data;
  double first = weights[*(const guint *) a], second = weights[*(const guint *) b];

  return (first < second) - (first > second);
}

void
eg_sort_by_weight (GArray *indices, const double *weights)
{
  g_array_sort_with_data (indices, compare_weights, (gpointer) weights);
}
