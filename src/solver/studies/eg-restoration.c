#include "eg-restoration.h"

#include "eg-topology.h"

#include <string.h>

typedef struct
{
  const EgNetwork *damaged;
  EgNetwork *lit;
  const EgOutage *dark; /* what no switching can reach */
  EgSolveBatch *batch;
  EgOutage *best;
  mpq_t servable; /* the most of any plan that reaches all the rest */
  gboolean has_ordinary;
  gboolean has_servable;
} Search;

/* Switches @plan as @result does. @links gives the plan's index of each link, or is NULL. */
static void
follow (EgNetwork *plan, const EgResult *result, const GArray *links)
{
  for (int opens = FALSE; opens <= TRUE; opens++)
    {
      g_autoptr (GArray) switched = eg_result_list_switched (result, opens);

      for (guint i = 0; i < switched->len; i++)
        {
          guint link = g_array_index (switched, guint, i);

          eg_network_link (plan, links != NULL ? g_array_index (links, guint, link) : link)->open =
              (guint8) opens;
        }
    }
}

static void
set_operations (const Search *self, const EgNetwork *plan, EgOutage *outage)
{
  g_autoptr (GArray) to_open = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) to_close = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < plan->links->len; i++)
    if (eg_network_link (plan, i)->open != eg_network_link (self->damaged, i)->open)
      g_array_append_vals (eg_network_link (plan, i)->open ? to_open : to_close, &i, 1);
  g_array_unref (outage->operations);
  outage->operations =
      eg_operations_order (self->damaged, to_open, to_close, &self->batch->options.rules);
}

static gboolean
is_better (const EgOutage *a, const EgOutage *b)
{
  int order = mpq_cmp (a->critical_shortfall, b->critical_shortfall);

  if (order == 0)
    order = mpq_cmp (a->shortfall, b->shortfall);
  return order != 0 ? order < 0 : a->operations->len < b->operations->len;
}

/* Keeps @plan if the rules allow it and it loses less than the best so far. */
static void
try_plan (Search *self, const EgNetwork *plan)
{
  const EgSwitchingRules *rules = &self->batch->options.rules;
  g_autoptr (EgOutage) outage = eg_outage_measure (plan, self->has_ordinary, self->batch);

  if (!outage->has_loads)
    return;
  set_operations (self, plan, outage);
  if (rules->limits_operations && outage->operations->len > rules->max_operations)
    return;
  if (mpq_equal (outage->unserved, self->dark->unserved))
    {
      eg_rational_raise (self->servable, outage->servable);
      self->has_servable = TRUE;
    }
  if (self->best != NULL && !is_better (outage, self->best))
    return;
  g_clear_pointer (&self->best, eg_outage_free);
  self->best = g_steal_pointer (&outage);
}

static void
try_result (Search *self, const EgResult *result)
{
  g_autoptr (EgNetwork) plan = eg_network_copy (self->damaged);

  follow (plan, result, NULL);
  if (result->flow != NULL)
    try_plan (self, plan);
}

/* A search of the whole minds only its worst part, so each that no link can join gets its own. */
static void
try_parts_apart (Search *self)
{
  const EgNetwork *lit = self->lit;
  g_autoptr (EgNetwork) plan = eg_network_copy (self->damaged);
  g_autofree guint *parts = eg_groups_new (lit->nodes->len);
  g_autofree guint8 *switches = g_new0 (guint8, lit->nodes->len + 1);

  for (guint i = 0; i < lit->links->len; i++)
    if (!eg_network_link (lit, i)->open || eg_network_link (lit, i)->switchable)
      eg_groups_join (parts, eg_network_link (lit, i)->from, eg_network_link (lit, i)->to);
  for (guint i = 0; i < lit->links->len; i++)
    switches[eg_groups_find (parts, eg_network_link (lit, i)->from)] |=
        eg_network_link (lit, i)->switchable;
  for (guint part = 0; part < lit->nodes->len && self->batch->stop == EG_STOP_NONE; part++)
    {
      if (!switches[part])
        continue;

      GArray *nodes = g_array_new (FALSE, FALSE, sizeof (guint));
      GArray *links = g_array_new (FALSE, FALSE, sizeof (guint));
      for (guint i = part; i < lit->nodes->len; i++)
        if (eg_groups_find (parts, i) == part)
          g_array_append_val (nodes, i);
      for (guint i = 0; i < lit->links->len; i++)
        if (eg_groups_find (parts, eg_network_link (lit, i)->from) == part &&
            eg_groups_find (parts, eg_network_link (lit, i)->to) == part)
          g_array_append_val (links, i);

      g_autoptr (EgPiece) piece = eg_piece_new (lit, nodes, links);
      if (nodes->len == lit->nodes->len)
        return;

      g_autoptr (EgResult) result =
          eg_solve_in_batch (self->batch, piece->network, EG_OBJECTIVE_VALID);
      follow (plan, result, links);
    }
  try_plan (self, plan);
}

/* A controller's search aims at the least shedding, and its plan often suits equal split too. */
static void
try_controlled (Search *self)
{
  g_autoptr (EgNetwork) controlled =
      eg_network_copy_with_sharing (self->lit, EG_SHARING_CONTROLLED);
  g_autoptr (EgResult) result = eg_solve_in_batch (self->batch, controlled, EG_OBJECTIVE_MIN_MAX);

  try_result (self, result);
}

/* Under equal split, the plan that can serve the highest share need not be the one that sheds
 * least. */
static void
try_other_plans (Search *self)
{
  if (!self->batch->options.rules.keeps_grids_apart)
    try_plan (self, self->damaged);
  try_parts_apart (self);
  if (self->best != NULL)
    eg_outage_bound_shortfall (self->best, self->lit, self->dark);
  if (self->best == NULL || !self->best->is_proven)
    try_controlled (self);
}

/* The best plan was solved with its links held, which proves nothing about the others. */
static void
judge (const Search *self, const EgResult *result, EgOutage *best)
{
  eg_outage_bound_shortfall (best, self->lit, self->dark);
  best->has_bound = FALSE;
  if (best->status >= EG_STATUS_FEASIBLE)
    {
      best->status = EG_STATUS_FEASIBLE;
      best->is_proven = FALSE;
    }
  else if (mpq_cmp (best->least_shortfall, self->dark->unserved) > 0)
    best->status = EG_STATUS_INFEASIBLE;
  else
    best->status = result->status;
  if (self->has_servable && mpq_equal (best->unserved, self->dark->unserved))
    mpq_set (best->servable, self->servable);
  if (result->sharing == EG_SHARING_CONTROLLED && !result->is_heuristic && best->has_loads)
    {
      best->is_proven = TRUE;
      mpq_set (best->least_shortfall, best->shortfall);
    }
  best->may_survive = !eg_outage_is_survived (best) && mpq_sgn (best->least_shortfall) == 0 &&
                      result->status != EG_STATUS_INFEASIBLE;
}

static EgOutage *
read_result (const Search *self, const EgResult *result)
{
  g_autoptr (EgNetwork) plan = eg_network_copy (self->damaged);
  EgOutage *outage = eg_outage_copy (self->dark);

  eg_outage_read_result (outage, result, self->has_ordinary);
  follow (plan, result, NULL);
  set_operations (self, plan, outage);
  return outage;
}

/* The model wants every bus supplied, but nobody would switch for one that has no demand. */
static void
spare_needless_switching (Search *self)
{
  g_autoptr (EgNetwork) held = eg_network_copy (self->damaged);
  g_autoptr (EgOutage) dark = eg_outage_new ();
  g_autofree guint8 *is_cut_off = g_new0 (guint8, held->nodes->len + 1);

  for (guint i = 0; i < held->links->len; i++)
    eg_network_link (held, i)->switchable = FALSE;
  eg_network_unref (eg_outage_set_dark_apart (dark, held, is_cut_off));
  if (!mpq_equal (dark->unserved, self->dark->unserved) ||
      memchr (is_cut_off, TRUE, held->nodes->len) == NULL)
    return;

  g_autoptr (EgOutage) idle = eg_outage_measure (held, self->has_ordinary, self->batch);
  if (idle->status >= EG_STATUS_FEASIBLE && mpq_equal (idle->max_load, self->best->max_load) &&
      mpq_equal (idle->min_load, self->best->min_load))
    g_array_set_size (self->best->operations, 0);
}

EgOutage *
eg_restoration_search (const EgPiece *piece,
                       EgObjective aim,
                       gboolean has_ordinary,
                       gboolean minds_shedding,
                       EgSolveBatch *batch)
{
  g_autoptr (EgOutage) dark = eg_outage_new ();
  g_autofree guint8 *is_cut_off = g_new0 (guint8, piece->network->nodes->len + 1);
  g_autoptr (EgNetwork) lit = eg_outage_set_dark_apart (dark, piece->network, is_cut_off);
  g_autoptr (EgResult) result = eg_solve_in_batch (batch, lit, aim);
  Search self = { .damaged = piece->network,
                  .lit = lit,
                  .dark = dark,
                  .batch = batch,
                  .has_ordinary = has_ordinary };

  mpq_init (self.servable);
  if (!eg_result_is_feasible (result) && minds_shedding)
    {
      try_result (&self, result);
      if (lit->sharing == EG_SHARING_EQUAL)
        try_other_plans (&self);
    }
  else if (eg_result_is_feasible (result) && aim != batch->options.objective)
    try_result (&self, result);
  if (self.best == NULL)
    self.best = read_result (&self, result);
  if (!eg_result_is_feasible (result) && minds_shedding)
    judge (&self, result, self.best);
  if (eg_result_is_feasible (result) && self.best->operations->len > 0 &&
      !batch->options.rules.keeps_grids_apart)
    spare_needless_switching (&self);
  for (guint i = 0; i < self.best->operations->len; i++)
    {
      guint *link = &g_array_index (self.best->operations, EgOperation, i).link;

      *link = g_array_index (piece->links, guint, *link);
    }
  mpq_clear (self.servable);
  return self.best;
}
