#include "eg-forest-walk.h"

#include "eg-forests.h"
#include "eg-short-plans.h"
#include "eg-switching.h"

#define MOST_STEPS 2000
#define PATIENCE 60 /* exchanges without gain before a worse forest is taken */

/* The best plan so far, with the links that tie the grids together. */
static guint8 *
get_first_forest (const EgShortlist *list)
{
  const EgConfiguration *configuration = eg_shortlist_get_best (list)->flow->configuration;
  guint8 *forest = eg_plan_new (list->tied);

  for (guint i = 0; i < configuration->n_links; i++)
    forest[i] = configuration->directions[i] != EG_DIRECTION_NONE;
  eg_forest_complete (list->tied, forest);
  return forest;
}

/* It also moves to forests that are only as good: most exchanges change no load, and a better
 * forest may be several of them away. */
void
eg_forest_walk (EgShortlist *list)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (EgResult) start = eg_result_ref (eg_shortlist_get_best (list));
  g_autoptr (EgResult) current = eg_result_ref (start);
  g_autoptr (EgResult) best = eg_result_ref (start);
  g_autofree guint8 *forest = get_first_forest (list);
  guint n_steps = MIN (list->n_trials, MOST_STEPS), n_without_gain = 0;

  list->batch.step = 0.3 / n_steps;
  for (guint i = 0; i < n_steps && list->batch.stop == EG_STOP_NONE; i++)
    {
      g_autofree guint8 *next = g_memdup2 (forest, list->tied->links->len + 1);

      if (i > 0)
        eg_forest_exchange (list->tied, next, random);

      g_autoptr (EgResult) result = eg_switching_solve_forest (list->network, next, &list->batch);
      int order = eg_switching_compare (result, current);
      n_without_gain = order < 0 ? 0 : n_without_gain + 1;
      if (order > 0 && n_without_gain < PATIENCE)
        continue;
      n_without_gain *= order <= 0;
      if (eg_switching_compare (result, best) < 0)
        {
          eg_result_unref (best);
          best = eg_result_ref (result);
        }
      eg_result_unref (current);
      current = g_steal_pointer (&result);
      g_free (forest);
      forest = g_steal_pointer (&next);
    }
  list->batch.step = 0;
  if (best == start)
    return;
  eg_shortlist_offer (list, best);
  eg_short_plans_trim (list, best);
}
