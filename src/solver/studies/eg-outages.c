#include "eg-outages.h"

#include "eg-contingency.h"
#include "eg-sort.h"
#include "eg-stakes.h"
#include "eg-team.h"

/* Weighing the ties is a side question, so in a large backbone it tries only so many losses. */
#define SAMPLE_FOR_TIES 8

/* The losses to solve, and their outages as they are done. */
typedef struct
{
  const EgContingency *contingency;
  const GArray *losses;
  const guint *order; /* in which they are taken */
  EgOutage **outages;
} Agenda;

static GArray *
list_losses (const EgNetwork *network)
{
  GArray *losses = g_array_new (FALSE, FALSE, sizeof (EgLoss));

  for (guint i = 0; i < network->nodes->len; i++)
    if (eg_node_is_live_source (eg_network_node (network, i)))
      g_array_append_vals (losses, &(EgLoss){ i, EG_NONE }, 1);
  for (guint i = 0; i < network->links->len; i++)
    if (!eg_network_link (network, i)->open)
      g_array_append_vals (losses, &(EgLoss){ EG_NONE, i }, 1);
  return losses;
}

guint
eg_outages_count_losses (const EgNetwork *network)
{
  g_autoptr (GArray) losses = list_losses (network);

  return losses->len;
}

static void
study_one (guint turn, EgSolveBatch *batch, gpointer user_data)
{
  const Agenda *agenda = user_data;
  guint index = agenda->order[turn];
  g_autoptr (EgOutage) outage = eg_contingency_study (
      agenda->contingency, g_array_index (agenda->losses, EgLoss, index), batch);

  if (batch->stop == EG_STOP_NONE)
    agenda->outages[index] = g_steal_pointer (&outage);
}

/* The largest first, so that a study that is stopped has those that matter. */
static GArray *
order_losses (const EgNetwork *network, const GArray *losses)
{
  g_autofree double *stakes = eg_stakes_weigh (network, FALSE);
  g_autofree double *weights = g_new0 (double, losses->len + 1);
  GArray *order = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < losses->len; i++)
    {
      EgLoss loss = g_array_index (losses, EgLoss, i);

      weights[i] = loss.link != EG_NONE
                       ? stakes[loss.link]
                       : mpq_get_d (eg_network_node (network, loss.node)->rating->value);
      g_array_append_val (order, i);
    }
  eg_sort_by_weight (order, weights);
  return order;
}

/* Adds an outage for each of @losses that is done to @outages, in the same order. */
static void
study_losses (const EgBackbone *backbone,
              const GArray *losses,
              EgEffort effort,
              EgSolveBatch *batch,
              GPtrArray *outages)
{
  g_autofree guint *twins = eg_backbone_find_twins (backbone);
  g_autofree guint *tasks = g_new0 (guint, losses->len + 1);
  g_autofree guint *task_after = g_new0 (guint, backbone->whole->links->len + 1); /* by twin */
  g_autoptr (GArray) distinct = g_array_new (FALSE, FALSE, sizeof (EgLoss));
  EgSolveOptions asked = batch->options;
  double step = batch->step;

  for (guint i = 0; i < losses->len; i++)
    {
      EgLoss loss = g_array_index (losses, EgLoss, i);

      if (loss.link == EG_NONE || task_after[twins[loss.link]] == 0)
        g_array_append_val (distinct, loss);
      if (loss.link != EG_NONE && task_after[twins[loss.link]] == 0)
        task_after[twins[loss.link]] = distinct->len;
      tasks[i] = (loss.link != EG_NONE ? task_after[twins[loss.link]] : distinct->len) - 1;
    }
  batch->options.reconfigure = FALSE;
  batch->options.fewer_trials = TRUE;
  batch->step = 0;

  g_autoptr (EgContingency) contingency = eg_contingency_new (backbone, effort, batch);
  g_autofree EgOutage **done = g_new0 (EgOutage *, distinct->len + 1);
  g_autoptr (GArray) order = order_losses (backbone->whole, distinct);
  batch->step = step;
  eg_team_run (batch, distinct->len, study_one,
               &(Agenda){ contingency, distinct, (gpointer) order->data, done });
  batch->options = asked;
  for (guint i = 0; i < losses->len; i++)
    if (done[tasks[i]] != NULL)
      {
        EgOutage *outage = eg_outage_copy (done[tasks[i]]);

        outage->node = g_array_index (losses, EgLoss, i).node;
        outage->link = g_array_index (losses, EgLoss, i).link;
        g_ptr_array_add (outages, outage);
      }
  for (guint i = 0; i < distinct->len; i++)
    g_clear_pointer (&done[i], eg_outage_free);
}

static int
compare_outages (gconstpointer first, gconstpointer second)
{
  const EgOutage *a = *(EgOutage *const *) first, *b = *(EgOutage *const *) second;
  int order = mpq_cmp (b->shortfall, a->shortfall);

  return order != 0 ? order : mpq_cmp (b->max_load, a->max_load);
}

GPtrArray *
eg_outages_study (EgNetwork *network, EgSolveBatch *batch)
{
  GPtrArray *outages = g_ptr_array_new_with_free_func ((GDestroyNotify) eg_outage_free);

  if (batch->stop != EG_STOP_NONE)
    return outages;

  g_autoptr (EgNetwork) marked =
      batch->options.reconfigure ? eg_network_copy_switchable (network) : eg_network_ref (network);
  g_autoptr (EgBackbone) backbone = eg_backbone_new (marked);
  g_autoptr (GArray) losses = list_losses (network);
  study_losses (backbone, losses, EG_EFFORT_FULL, batch, outages);
  g_ptr_array_sort (outages, compare_outages);
  return outages;
}

/* Those of @outages that switching might save, or in a large backbone a sample of them. That is
 * denser among the worst, since ties mostly join trunks. */
static GArray *
list_hopes (const EgBackbone *backbone, const GPtrArray *outages, gboolean *is_part)
{
  gsize most = eg_backbone_is_large (backbone) ? SAMPLE_FOR_TIES : outages->len;
  GArray *hopes = g_array_new (FALSE, FALSE, sizeof (EgLoss));

  for (guint i = 0; i < outages->len; i++)
    {
      const EgOutage *outage = g_ptr_array_index (outages, i);
      EgLoss loss = { outage->node, outage->link };

      if (!eg_outage_is_survived (outage) && !eg_backbone_is_folded (backbone, loss))
        g_array_append_val (hopes, loss);
    }
  *is_part = hopes->len > most;
  for (gsize i = 0; *is_part && i < most; i++)
    g_array_index (hopes, EgLoss, i) = g_array_index (
        hopes, EgLoss, i + i * i * i * i * (hopes->len - most) / (most * most * most * most));
  return g_array_set_size (hopes, MIN (hopes->len, most));
}

EgTieWorth
eg_outages_weigh_ties (EgNetwork *network, const GPtrArray *outages, EgSolveBatch *batch)
{
  EgTieWorth worth = { 0 };

  for (guint i = 0; i < network->links->len && !batch->options.reconfigure; i++)
    {
      const EgLink *link = eg_network_link (network, i);

      worth.n_ties += link->open && !link->switchable && !link->fixed;
    }
  if (worth.n_ties == 0 || batch->stop != EG_STOP_NONE)
    return worth;

  g_autoptr (EgNetwork) marked = eg_network_copy_switchable (network);
  g_autoptr (EgBackbone) backbone = eg_backbone_new (marked);
  g_autoptr (GPtrArray) tried = g_ptr_array_new_with_free_func ((GDestroyNotify) eg_outage_free);
  gboolean is_part;
  g_autoptr (GArray) hopes = list_hopes (backbone, outages, &is_part);

  /* The study is whole without this, so it is not stopped along with it. */
  EgSolveBatch aside = *batch;
  aside.options.objective = EG_OBJECTIVE_VALID;
  aside.options.method = EG_METHOD_FAST;
  if (hopes->len > 0)
    study_losses (backbone, hopes, EG_EFFORT_SURVIVAL, &aside, tried);
  worth.n_sampled = is_part || tried->len < hopes->len ? tried->len : 0;
  for (guint i = 0; i < tried->len; i++)
    worth.n_saved += eg_outage_is_survived (g_ptr_array_index (tried, i));
  return worth;
}

/* Flows are linear in the demands. So these are scaled to twice the production, which is sure to
 * be infeasible, and the share of that which the least overloaded configuration can serve is the
 * limit. */
gboolean
eg_outages_find_headroom (EgNetwork *network,
                          EgSolveBatch *batch,
                          mpq_ptr factor,
                          gboolean *is_exact)
{
  EG_RATIONAL (demand);

  eg_network_sum_ratings (network, EG_KIND_SINK, demand);
  eg_network_sum_ratings (network, EG_KIND_SOURCE, factor);
  if (mpq_sgn (demand) == 0)
    return FALSE;
  mpq_div (factor, factor, demand);
  mpq_mul_2exp (factor, factor, 1);

  g_autoptr (EgNetwork) inflated = eg_network_copy_scaled (network, EG_KIND_SINK, factor);

  /* With none critical, a controller makes the largest share that a sink sheds as small as can be.
   */
  for (guint i = 0; i < inflated->nodes->len; i++)
    eg_network_node (inflated, i)->critical = FALSE;

  g_autoptr (EgResult) result = eg_solve_in_batch (batch, inflated, EG_OBJECTIVE_VALID);
  mpq_mul (factor, factor, result->servable);

  /* Its switching goes by the total that is shed, and not by that share. */
  *is_exact = !result->is_heuristic &&
              (network->sharing == EG_SHARING_EQUAL ||
               !(batch->options.reconfigure || eg_network_has_switchable (network)));
  return result->has_servable && result->stop == EG_STOP_NONE &&
         !eg_problems_have (result->problems, EG_PROBLEM_NO_SOURCE);
}
