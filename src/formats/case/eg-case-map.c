#include "eg-case-map.h"

#include <math.h>

#define LARGEST_REGION_DEGREES 5
#define BRANCH_LENGTH 400
#define LEAST_DISTANCE 20
#define JOINT_RATIO 20 /* a branch this many times shorter than the mean is only a joint */

void
eg_case_project_degrees (EgNetwork *network)
{
  double south = -INFINITY, north = INFINITY, widest = 0;

  for (guint i = 0; i < network->nodes->len; i++)
    if (eg_network_node (network, i)->placed)
      {
        south = fmax (south, eg_network_node (network, i)->y);
        north = fmin (north, eg_network_node (network, i)->y);
        widest = fmax (widest, fabs (eg_network_node (network, i)->x));
      }
  if (south - north > LARGEST_REGION_DEGREES || fabs (north) < 2 * LARGEST_REGION_DEGREES ||
      fabs (north) > 80 || widest > 360)
    return;
  for (guint i = 0; i < network->nodes->len; i++)
    eg_network_node (network, i)->x *= cos (north * G_PI / 180);
}

/* NAN unless both ends are placed. */
static double
measure (const EgNetwork *network, const EgCaseBranch *branch)
{
  const EgNode *from = eg_network_node (network, branch->from);
  const EgNode *to = eg_network_node (network, branch->to);

  return from->placed && to->placed ? hypot (from->x - to->x, from->y - to->y) : NAN;
}

static int
compare_lengths (gconstpointer a, gconstpointer b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

/* The median of those that are more than joints, or 0 if no branch has a length. @origin is set to
 * where the first one starts. */
static double
find_usual_length (const EgNetwork *network, const GArray *branches, EgPoint *origin)
{
  g_autoptr (GArray) lengths = g_array_new (FALSE, FALSE, sizeof (double));
  double sum = 0;
  guint n_joints = 0;

  for (guint i = 0; i < branches->len; i++)
    {
      const EgCaseBranch *branch = eg_case_branch_at (branches, i);
      double length = branch->is_dropped ? NAN : measure (network, branch);

      if (!(length >= 1e-9))
        continue;
      if (lengths->len == 0)
        *origin = eg_network_locate (network, branch->from);
      g_array_append_val (lengths, length);
      sum += length;
    }
  if (lengths->len == 0)
    return 0;
  g_array_sort (lengths, compare_lengths);
  while (g_array_index (lengths, double, n_joints) * JOINT_RATIO < sum / lengths->len)
    n_joints++;
  return g_array_index (lengths, double, (n_joints + lengths->len) / 2);
}

static void
release_hidden_buses (EgNetwork *network, const GArray *branches)
{
  g_autofree guint8 *is_hidden = g_new0 (guint8, network->nodes->len + 1);

  for (guint i = 0; i < branches->len; i++)
    {
      const EgCaseBranch *branch = eg_case_branch_at (branches, i);

      if (!branch->is_dropped && measure (network, branch) < LEAST_DISTANCE)
        is_hidden[MAX (branch->from, branch->to)] = TRUE;
    }
  for (guint i = 0; i < network->nodes->len; i++)
    eg_network_node (network, i)->placed &= !is_hidden[i];
}

void
eg_case_scale_positions (EgNetwork *network, const GArray *branches)
{
  EgPoint origin = { 0 };
  double usual = find_usual_length (network, branches, &origin);
  double scale = usual > 0 ? BRANCH_LENGTH / usual : 0;

  for (guint i = 0; i < network->nodes->len; i++)
    {
      EgNode *node = eg_network_node (network, i);

      node->x = round ((node->x - origin.x) * scale) + 0.0;
      node->y = round ((node->y - origin.y) * scale) + 0.0;
      node->placed =
          node->placed && scale > 0 && fmax (fabs (node->x), fabs (node->y)) < EG_MAX_COORDINATE;
    }
  release_hidden_buses (network, branches);
}
