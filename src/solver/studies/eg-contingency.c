#include "eg-contingency.h"

#include "eg-islands.h"
#include "eg-restoration.h"

#define FEW_SWITCHABLE 8

typedef enum
{
  METHOD_HOLD,    /* nothing can be switched */
  METHOD_BALANCE, /* the whole is searched for the objective */
  METHOD_RESTORE, /* as little as need be is searched, for a plan that meets demand */
} Method;

struct EgContingency
{
  const EgBackbone *backbone;
  EgIslands *islands; /* NULL if each loss is searched in the whole */
  GArray *groundwork; /* of EgOperation: what the intact network needs to be in their state */
  EgOutage *dark;     /* what no source can reach in the intact network */
  mpq_t demand, production;
  Method method;
  EgEffort effort;
};

static EgOutage *
find_dark (const EgNetwork *network)
{
  g_autofree guint8 *is_cut_off = g_new0 (guint8, network->nodes->len + 1);
  EgOutage *dark = eg_outage_new ();

  eg_network_unref (eg_outage_set_dark_apart (dark, network, is_cut_off));
  return dark;
}

static guint
count_switchable (const EgNetwork *network)
{
  guint count = 0;

  for (guint i = 0; i < network->links->len; i++)
    count += eg_link_is_switchable (eg_network_link (network, i));
  return count;
}

/* Balancing a large backbone anew after each loss would take long, and many operations. */
static Method
choose_method (const EgContingency *self)
{
  guint n_switchable = count_switchable (self->backbone->network);

  if (n_switchable == 0)
    return METHOD_HOLD;
  return self->effort == EG_EFFORT_SURVIVAL ||
                 (eg_backbone_is_large (self->backbone) && n_switchable > FEW_SWITCHABLE)
             ? METHOD_RESTORE
             : METHOD_BALANCE;
}

static EgOutage *
search (const EgContingency *self,
        const EgPiece *piece,
        EgLoss loss,
        gboolean is_whole,
        EgSolveBatch *batch)
{
  EgSolveOptions asked = batch->options;
  EgObjective aim = self->method == METHOD_RESTORE ? EG_OBJECTIVE_VALID : asked.objective;

  if (!is_whole && asked.rules.limits_operations)
    batch->options.rules.max_operations -= self->groundwork->len;

  EgOutage *outage =
      eg_restoration_search (piece, aim, eg_backbone_has_ordinary (self->backbone, loss),
                             is_whole && self->effort == EG_EFFORT_FULL, batch);
  batch->options = asked;
  return outage;
}

/* Finds a state in which the intact network meets demand. What that switches then stays. */
static void
lay_groundwork (EgContingency *self, EgSolveBatch *batch)
{
  g_autoptr (EgPiece) whole = eg_piece_new_whole (self->backbone->network);
  g_autoptr (EgOutage) intact = search (self, whole, (EgLoss){ EG_NONE, EG_NONE }, TRUE, batch);

  if (intact->status < EG_STATUS_FEASIBLE)
    return;
  g_array_append_vals (self->groundwork, intact->operations->data, intact->operations->len);
  for (guint i = 0; i < self->groundwork->len; i++)
    {
      EgOperation operation = g_array_index (self->groundwork, EgOperation, i);

      eg_network_link (whole->network, operation.link)->open = (guint8) operation.opens;
      eg_network_link (whole->network, operation.link)->switchable = FALSE;
    }
  self->islands = eg_islands_new (self->backbone, whole->network, FALSE, batch);
}

EgContingency *
eg_contingency_new (const EgBackbone *backbone, EgEffort effort, EgSolveBatch *batch)
{
  EgContingency *self = g_new (EgContingency, 1);

  *self = (EgContingency){ .backbone = backbone,
                           .groundwork = g_array_new (FALSE, FALSE, sizeof (EgOperation)),
                           .dark = find_dark (backbone->network),
                           .effort = effort };
  mpq_inits (self->demand, self->production, NULL);
  eg_network_sum_ratings (backbone->network, EG_KIND_SINK, self->demand);
  eg_network_sum_ratings (backbone->network, EG_KIND_SOURCE, self->production);
  self->method = choose_method (self);
  if (self->method == METHOD_HOLD)
    self->islands = eg_islands_new (backbone, backbone->network, TRUE, batch);
  else if (self->method == METHOD_RESTORE)
    lay_groundwork (self, batch);
  return self;
}

void
eg_contingency_free (EgContingency *self)
{
  g_clear_pointer (&self->islands, eg_islands_free);
  g_array_unref (self->groundwork);
  eg_outage_free (self->dark);
  mpq_clears (self->demand, self->production, NULL);
  g_free (self);
}

static gboolean
serves_all_but (const EgOutage *outage, const EgOutage *dark)
{
  return outage->status >= EG_STATUS_FEASIBLE && mpq_cmp (outage->unserved, dark->unserved) <= 0;
}

static void
prepend_groundwork (const EgContingency *self, EgLoss loss, EgOutage *outage)
{
  for (guint i = self->groundwork->len; i-- > 0;)
    {
      EgOperation operation = g_array_index (self->groundwork, EgOperation, i);

      if (self->backbone->origins[operation.link] != loss.link)
        g_array_prepend_val (outage->operations, operation);
    }
}

static EgPiece *
damage_whole (const EgContingency *self, EgLoss loss)
{
  EgPiece *whole = eg_piece_new_whole (self->backbone->network);

  eg_backbone_damage (self->backbone, loss, whole);
  return whole;
}

/* With no further switching, or else among the islands around the loss. NULL if neither serves all
 * that can be reached. */
static EgOutage *
restore_nearby (const EgContingency *self, EgLoss loss, EgSolveBatch *batch)
{
  g_autoptr (EgOutage) held = eg_islands_suffer (self->islands, loss, batch);

  if (serves_all_but (held, self->dark))
    return g_steal_pointer (&held);

  g_autoptr (EgPiece) around = eg_islands_cut_around (self->islands, loss);
  eg_backbone_damage (self->backbone, loss, around);

  g_autoptr (EgOutage) near = search (self, around, loss, FALSE, batch);
  eg_islands_add_rest (self->islands, around, near);
  if (serves_all_but (near, self->dark) ||
      (self->effort == EG_EFFORT_SURVIVAL && eg_backbone_is_large (self->backbone)))
    return g_steal_pointer (&near);

  g_autoptr (EgPiece) whole = damage_whole (self, loss);
  g_autoptr (EgOutage) dark = find_dark (whole->network);
  return serves_all_but (near, dark) ? g_steal_pointer (&near) : NULL;
}

/* Demand over production is an average of the loads, however the links are switched. */
static void
claim_only_service (const EgContingency *self, EgLoss loss, EgObjective objective, EgOutage *outage)
{
  const EgNetwork *whole = self->backbone->whole;
  EG_RATIONAL (production);

  mpq_set (production, self->production);
  if (loss.node != EG_NONE)
    mpq_sub (production, production, eg_network_node (whole, loss.node)->rating->value);
  outage->status = EG_STATUS_FEASIBLE;
  outage->is_proven = whole->sharing == EG_SHARING_EQUAL && objective == EG_OBJECTIVE_VALID &&
                      outage->operations->len == 0;
  outage->has_bound = whole->sharing == EG_SHARING_EQUAL && objective == EG_OBJECTIVE_MIN_MAX &&
                      mpq_sgn (production) > 0;
  if (!outage->has_bound)
    return;
  mpq_sub (outage->bound, self->demand, outage->unserved);
  mpq_div (outage->bound, outage->bound, production);
}

/* Under a controller it is the share of all connected demand that is served. */
static void
find_served_share (const EgContingency *self, EgOutage *outage)
{
  EG_RATIONAL (connected);

  mpq_sub (connected, self->demand, outage->unserved);
  mpq_sub (outage->servable, self->demand, outage->shortfall);
  mpq_div (outage->servable, outage->servable, connected);
}

EgOutage *
eg_contingency_study (const EgContingency *self, EgLoss loss, EgSolveBatch *batch)
{
  EgOutage *outage = NULL;

  if (self->method == METHOD_HOLD)
    outage = eg_islands_suffer (self->islands, loss, batch);
  else if (self->islands != NULL)
    outage = restore_nearby (self, loss, batch);
  if (outage != NULL)
    prepend_groundwork (self, loss, outage);
  else
    {
      g_autoptr (EgPiece) whole = damage_whole (self, loss);

      outage = search (self, whole, loss, TRUE, batch);
    }
  eg_backbone_cut_off (self->backbone, loss, outage);
  outage->may_survive &= mpq_sgn (outage->least_shortfall) == 0;
  if (self->method == METHOD_RESTORE && outage->status >= EG_STATUS_FEASIBLE)
    claim_only_service (self, loss, batch->options.objective, outage);
  if (self->backbone->whole->sharing == EG_SHARING_CONTROLLED &&
      !mpq_equal (outage->shortfall, outage->unserved))
    find_served_share (self, outage);
  for (guint i = 0; i < outage->operations->len; i++)
    {
      guint *link = &g_array_index (outage->operations, EgOperation, i).link;

      *link = self->backbone->origins[*link];
    }
  return outage;
}
