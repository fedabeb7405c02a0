#include "eg-running.h"

static gboolean
do_all_run (const EgOrientation *trial)
{
  return eg_orientation_is_feasible (trial) && mpq_sgn (trial->min_load) > 0;
}

/* Exactly: is there a feasible orientation in which every source with a floor gives something? */
static EgOutcome
fit_running (EgSearch *search)
{
  EG_RATIONAL (small_load);
  EG_RATIONAL (zero);
  EG_RATIONAL (one);

  mpq_set_ui (one, 1, 1);
  mpq_set_ui (small_load, 1, 1024);
  search->grain = 0.5;

  /* Doubles cannot ask for "more than 0", so they prove nothing here. But with a small floor
   * they most often find such an orientation, and cheaply. */
  if (eg_search_fit_window (search, EG_PRECISION_ROUNDED, (EgLimit){ small_load, FALSE },
                            (EgLimit){ one, FALSE }, TRUE) == EG_OUTCOME_FITS &&
      do_all_run (&search->trial))
    return EG_OUTCOME_FITS;
  while (TRUE)
    {
      EgOutcome outcome = eg_search_fit_window (search, EG_PRECISION_EXACT, (EgLimit){ zero, TRUE },
                                                (EgLimit){ one, FALSE }, TRUE);

      if (outcome != EG_OUTCOME_FITS || search->grain == 0 || do_all_run (&search->trial))
        return outcome;
      search->grain = search->grain > 1e-9 ? search->grain / 16 : 0;
    }
}

gboolean
eg_running_is_impossible (EgSearch *search)
{
  for (guint i = 0; i < search->tree->n_vertices; i++)
    if (search->tree->vertices[i].has_floor)
      return fit_running (search) == EG_OUTCOME_NONE;
  return FALSE;
}

static int
compare_vertices (gconstpointer first, gconstpointer second)
{
  const EgVertex *a = *(EgVertex *const *) first, *b = *(EgVertex *const *) second;
  int order = mpq_cmp (b->production, a->production);

  return order != 0 ? order : (a->node > b->node) - (a->node < b->node);
}

static void
set_floors (const GPtrArray *sources, guint first, guint n_sources, gboolean has_floor)
{
  for (guint i = first; i < first + n_sources; i++)
    ((EgVertex *) sources->pdata[i])->has_floor = has_floor;
}

/* Gives @sources their floors in order, and lists in @idle those with which nothing fits. If a
 * whole group can run, each of its sources would have been kept in turn. So one pass tries a
 * group, which doubles after a success and is one source again after a failure. */
static void
keep_those_that_run (EgSearch *search, const GPtrArray *sources, GArray *idle)
{
  for (guint next = 0, group_size = 1; next < sources->len;)
    {
      group_size = MIN (group_size, sources->len - next);
      set_floors (sources, next, group_size, TRUE);
      eg_budget_advance (search->budget, (double) next / sources->len);

      EgOutcome outcome = fit_running (search);
      if (outcome == EG_OUTCOME_STOPPED)
        return;
      set_floors (sources, next, group_size, outcome == EG_OUTCOME_FITS);
      if (outcome == EG_OUTCOME_NONE && group_size == 1)
        g_array_append_val (idle, ((EgVertex *) sources->pdata[next])->node);
      if (outcome == EG_OUTCOME_FITS || group_size == 1)
        next += group_size;
      group_size = outcome == EG_OUTCOME_FITS ? 2 * group_size : 1;
    }
}

EgStop
eg_running_find_idle (const EgNetwork *network, const EgSolveOptions *options, GArray *idle)
{
  g_autoptr (EgTree) tree = eg_tree_new (network);
  g_autoptr (GPtrArray) sources = g_ptr_array_new ();
  EgBudget budget = eg_budget_start (options, g_get_monotonic_time ());
  g_autoptr (EgSearch) search = eg_search_new (tree, EG_OBJECTIVE_MAX_MIN, &budget);

  for (guint i = 0; i < tree->n_vertices; i++)
    if (tree->vertices[i].has_floor)
      g_ptr_array_add (sources, &tree->vertices[i]);
  g_ptr_array_sort (sources, compare_vertices);
  set_floors (sources, 0, sources->len, FALSE);
  keep_those_that_run (search, sources, idle);
  return budget.stop;
}
