#include "eg-flow.h"

#include "eg-sort.h"
#include "eg-topology.h"

#define NO_SUM 0

typedef struct
{
  guint tail;
  guint next; /* of the same head, among the further arcs */
} Arc;

typedef struct
{
  Arc first; /* of those that enter it */
  guint n_entering;
  guint n_waiting; /* arcs that leave the node and whose flow is not known yet */
  guint sum;       /* of the flows that are known, or NO_SUM */
} Junction;

typedef struct
{
  EgFlow *flow;
  const EgNetwork *network;
  EgFlowWatch watch;
  gpointer user_data;
  Junction *junctions;  /* by node */
  GArray *further_arcs; /* few nodes have more than one */
  GArray *sums;         /* of mpq_t; each is used again once its node is settled */
  GArray *spare_sums;
  gsize held; /* bytes, in the sums */
  mpq_t total, share, ratio;
  gboolean has_min;
} Evaluation;

/* Flows are linear in the demands, so the worst overload says how far all of them must shrink. */
static void
note_rated_node (Evaluation *self, guint index)
{
  const EgNode *node = eg_network_node (self->network, index);
  EgFlow *flow = self->flow;

  if (flow->breach[index] == EG_BREACH_OVERLOAD)
    {
      mpq_div (self->ratio, node->rating->value, eg_flow_get_carried (flow, self->network, index));
      eg_rational_lower (flow->servable, self->ratio);
    }
  if (!eg_node_is_live_source (node))
    return;
  eg_flow_get_load (flow, self->network, index, self->ratio);
  eg_rational_raise (flow->max_load, self->ratio);
  if (!node->standby && (!self->has_min || eg_rational_compare (self->ratio, flow->min_load) < 0))
    {
      mpq_set (flow->min_load, self->ratio);
      self->has_min = TRUE;
    }
}

static void
settle_node (Evaluation *evaluation, guint index)
{
  EgFlow *self = evaluation->flow;
  const EgNetwork *network = evaluation->network;
  const EgNode *node = eg_network_node (network, index);
  guint n_entering = evaluation->junctions[index].n_entering;
  guint ways = n_entering + eg_node_is_live_source (node);

  self->total[index] = evaluation->total;
  self->share[index] = evaluation->share;
  mpq_set_ui (evaluation->share, 0, 1);
  if (self->breach[index] == EG_BREACH_UNFED)
    return;
  if (node->kind == EG_KIND_SINK)
    eg_rational_add (evaluation->total, evaluation->total, node->rating->value);
  if (ways > 0)
    eg_rational_divide (evaluation->share, evaluation->total, ways);
  if (n_entering > 0)
    eg_rational_raise (self->max_flow, self->share[index]);

  if (ways == 0 && !(eg_node_is_out (node) && mpq_sgn (self->total[index]) == 0))
    self->breach[index] = EG_BREACH_UNFED;
  else if (node->kind != EG_KIND_SINK && node->rating != NULL &&
           eg_rational_compare (eg_flow_get_carried (self, network, index), node->rating->value) >
               0)
    self->breach[index] = EG_BREACH_OVERLOAD;
  self->n_breaches += self->breach[index] != EG_BREACH_NONE;
}

/* Nothing flows on an island without a source, whichever way its links point. */
static void
darken_dead_islands (EgFlow *self, const EgNetwork *network)
{
  g_autoptr (EgNetwork) operated = eg_configuration_operate (self->configuration, network);
  g_autoptr (EgTopology) topology = eg_topology_new (operated, NULL);
  g_autofree guint8 *is_live = g_new0 (guint8, topology->n_islands);

  for (guint node = 0; node < self->n_nodes; node++)
    is_live[topology->island[node]] |= eg_node_is_live_source (eg_network_node (network, node));
  for (guint node = 0; node < self->n_nodes; node++)
    if (!is_live[topology->island[node]] && !eg_node_is_out (eg_network_node (network, node)))
      {
        self->breach[node] = EG_BREACH_UNFED;
        self->n_breaches++;
      }
}

static gsize
count_long_bytes (mpq_srcptr value)
{
  return eg_rational_is_long (value) ? eg_rational_get_size (value) : 0;
}

static gboolean
spend (const Evaluation *self, gsize bytes)
{
  return bytes == 0 || self->watch == NULL || self->watch (bytes, self->held, self->user_data);
}

static mpq_ptr
get_sum (const Evaluation *self, guint sum)
{
  return g_array_index (self->sums, mpq_t, sum - 1);
}

/* Adds the share in hand to what @tail draws. */
static gboolean
pass_on (Evaluation *self, Junction *tail)
{
  if (tail->sum == NO_SUM && self->spare_sums->len > 0)
    {
      tail->sum = g_array_index (self->spare_sums, guint, self->spare_sums->len - 1);
      g_array_set_size (self->spare_sums, self->spare_sums->len - 1);
    }
  else if (tail->sum == NO_SUM)
    {
      tail->sum = g_array_set_size (self->sums, self->sums->len + 1)->len;
      mpq_init (get_sum (self, tail->sum));
    }

  mpq_ptr sum = get_sum (self, tail->sum);
  self->held -= count_long_bytes (sum);
  eg_rational_add (sum, sum, self->share);
  self->held += count_long_bytes (sum);
  return spend (self, count_long_bytes (sum));
}

/* Takes all that leaves a node as the total in hand. */
static void
collect (Evaluation *self, const Junction *junction)
{
  mpq_set_ui (self->total, 0, 1);
  if (junction->sum == NO_SUM)
    return;
  mpq_swap (self->total, get_sum (self, junction->sum));
  self->held -= count_long_bytes (self->total);
  g_array_append_val (self->spare_sums, junction->sum);
}

static mpq_srcptr
keep (EgFlow *self, mpq_ptr value)
{
  if (eg_rational_is_long (value))
    {
      self->has_shortened = TRUE;
      eg_rational_shorten (value);
    }
  return eg_rational_store_add (self->store, value);
}

/* Nothing depends on the node any more. */
static gboolean
retire (Evaluation *self, guint node)
{
  EgFlow *flow = self->flow;
  gsize bytes = count_long_bytes (self->total);
  gboolean is_split = !mpq_equal (self->share, self->total);

  flow->total[node] = keep (flow, self->total);
  flow->share[node] = is_split ? keep (flow, self->share) : flow->total[node];
  return spend (self, bytes);
}

static void
list_arcs (Evaluation *self)
{
  guint tail, head;

  for (guint link = 0; link < self->network->links->len; link++)
    if (eg_configuration_get_arc (self->flow->configuration, self->network, link, &tail, &head))
      {
        Junction *junction = &self->junctions[head];

        if (junction->n_entering++ > 0)
          g_array_append_val (self->further_arcs, junction->first);
        junction->first = (Arc){ tail, self->further_arcs->len - 1 };
        self->junctions[tail].n_waiting++;
      }
}

static gboolean
has_unfed (const Evaluation *self)
{
  for (guint node = 0; node < self->flow->n_nodes; node++)
    if (self->junctions[node].n_entering == 0 &&
        !eg_node_is_live_source (eg_network_node (self->network, node)))
      return TRUE;
  return FALSE;
}

/* Works against the arcs, from the nodes that feed nothing. They take their turns in order, so that
 * no long sum waits while a line is followed to its end. Returns FALSE if it is stopped. */
static gboolean
propagate (Evaluation *self)
{
  guint n_nodes = self->flow->n_nodes, n_ready = 0;
  g_autofree guint *ready = g_new (guint, n_nodes + 1);

  for (guint node = 0; node < n_nodes; node++)
    if (self->junctions[node].n_waiting == 0)
      ready[n_ready++] = node;
  for (guint at = 0; at < n_ready; at++)
    {
      guint node = ready[at];
      const Junction *junction = &self->junctions[node];
      Arc arc = junction->first;

      collect (self, junction);
      settle_node (self, node);
      note_rated_node (self, node);
      for (guint i = 0; i < junction->n_entering; i++)
        {
          if (i > 0)
            arc = g_array_index (self->further_arcs, Arc, arc.next);
          if (!pass_on (self, &self->junctions[arc.tail]))
            return FALSE;
          if (--self->junctions[arc.tail].n_waiting == 0)
            ready[n_ready++] = arc.tail;
        }
      if (!retire (self, node))
        return FALSE;
    }
  g_warn_if_fail (n_ready == n_nodes);
  return TRUE;
}

static mpq_srcptr *
make_zeros (EgFlow *self, guint length)
{
  mpq_srcptr *values = g_new (mpq_srcptr, length);
  EG_RATIONAL (zero);
  mpq_srcptr kept = eg_rational_store_add (self->store, zero);

  for (guint i = 0; i < length; i++)
    values[i] = kept;
  return values;
}

/* Takes @configuration. */
static EgFlow *
allocate (const EgNetwork *network, EgConfiguration *configuration)
{
  EgFlow *self = g_atomic_rc_box_new0 (EgFlow);

  self->configuration = configuration;
  self->n_nodes = network->nodes->len;
  self->store = eg_rational_store_new (self->n_nodes);
  self->total = make_zeros (self, self->n_nodes);
  self->share = make_zeros (self, self->n_nodes);
  self->breach = g_new0 (guint8, self->n_nodes);
  mpq_inits (self->shed, self->critical_shed, self->spare, self->min_load, self->max_load,
             self->reserve, self->max_flow, self->servable, NULL);
  mpq_set_ui (self->servable, 1, 1);
  return self;
}

EgFlow *
eg_flow_new_blank (const EgNetwork *network)
{
  EgFlow *self = allocate (network, eg_configuration_new (network->links->len));

  self->sharing = EG_SHARING_CONTROLLED;
  self->arcs = make_zeros (self, network->links->len);
  return self;
}

EgFlow *
eg_flow_new (const EgNetwork *network, const EgConfiguration *configuration)
{
  return eg_flow_new_watched (network, configuration, NULL, NULL);
}

EgFlow *
eg_flow_new_watched (const EgNetwork *network,
                     const EgConfiguration *configuration,
                     EgFlowWatch watch,
                     gpointer user_data)
{
  g_return_val_if_fail (configuration->n_links == network->links->len, NULL);

  g_autoptr (EgFlow) self = allocate (network, eg_configuration_copy (configuration));
  g_autofree Junction *junctions = g_new0 (Junction, self->n_nodes + 1);
  g_autoptr (GArray) further_arcs = g_array_new (FALSE, FALSE, sizeof (Arc));
  g_autoptr (GArray) sums = g_array_new (FALSE, FALSE, sizeof (mpq_t));
  g_autoptr (GArray) spare_sums = g_array_new (FALSE, FALSE, sizeof (guint));
  Evaluation evaluation = { .flow = self,
                            .network = network,
                            .watch = watch,
                            .user_data = user_data,
                            .junctions = junctions,
                            .further_arcs = further_arcs,
                            .sums = sums,
                            .spare_sums = spare_sums };

  g_array_set_clear_func (sums, (GDestroyNotify) mpq_clear);
  list_arcs (&evaluation);
  if (has_unfed (&evaluation))
    darken_dead_islands (self, network);

  mpq_inits (evaluation.total, evaluation.share, evaluation.ratio, NULL);
  gboolean is_done = propagate (&evaluation);
  mpq_clears (evaluation.total, evaluation.share, evaluation.ratio, NULL);
  if (!is_done)
    return NULL;
  mpq_sub (self->reserve, self->max_load, self->min_load);
  return g_steal_pointer (&self);
}

EgFlow *
eg_flow_ref (EgFlow *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
flow_clear (gpointer data)
{
  EgFlow *self = data;

  eg_configuration_free (self->configuration);
  eg_rational_store_free (self->store);
  g_free (self->total);
  g_free (self->share);
  g_free (self->arcs);
  g_free (self->breach);
  mpq_clears (self->shed, self->critical_shed, self->spare, self->min_load, self->max_load,
              self->reserve, self->max_flow, self->servable, NULL);
}

void
eg_flow_unref (EgFlow *self)
{
  g_atomic_rc_box_release_full (self, flow_clear);
}

mpq_srcptr
eg_flow_get_carried (const EgFlow *self, const EgNetwork *network, guint node)
{
  const EgNode *rated = eg_network_node (network, node);

  if (eg_node_is_out (rated))
    return rated->rating->value;
  return rated->kind == EG_KIND_SOURCE ? self->share[node] : self->total[node];
}

void
eg_flow_get_shed (const EgFlow *self, const EgNetwork *network, guint node, mpq_ptr shed)
{
  if (self->breach[node] == EG_BREACH_SHED)
    mpq_add (shed, eg_network_node (network, node)->rating->value, self->share[node]);
  else
    mpq_set_ui (shed, 0, 1);
}

gboolean
eg_flow_get_load (const EgFlow *self, const EgNetwork *network, guint node, mpq_ptr load)
{
  const EgNode *rated = eg_network_node (network, node);

  if (rated->kind == EG_KIND_SINK || rated->rating == NULL || mpq_sgn (rated->rating->value) == 0)
    {
      mpq_set_ui (load, 0, 1);
      return FALSE;
    }
  mpq_div (load, eg_flow_get_carried (self, network, node), rated->rating->value);
  if (mpq_sgn (load) < 0)
    mpq_set_ui (load, 0, 1);
  return TRUE;
}

mpq_srcptr
eg_flow_get_link_flow (const EgFlow *self, const EgNetwork *network, guint link)
{
  guint tail, head;

  if (!eg_configuration_get_arc (self->configuration, network, link, &tail, &head))
    return NULL;
  return self->arcs != NULL ? self->arcs[link] : self->share[head];
}

mpq_srcptr
eg_flow_get_value (const EgFlow *self, EgObjective objective)
{
  switch (objective)
    {
    case EG_OBJECTIVE_MIN_MAX:
      return self->max_load;
    case EG_OBJECTIVE_MAX_MIN:
      return self->min_load;
    case EG_OBJECTIVE_MIN_RESERVE:
      return self->reserve;
    default:
      return NULL;
    }
}

GArray *
eg_flow_rank (const EgFlow *self, const EgNetwork *network, EgKind kind)
{
  GArray *ranked = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autofree double *loads = g_new0 (double, self->n_nodes + 1);
  EG_RATIONAL (load);

  for (guint i = 0; i < self->n_nodes; i++)
    {
      const EgNode *node = eg_network_node (network, i);

      if (node->kind != kind || node->rating == NULL)
        continue;
      if (eg_flow_get_load (self, network, i, load))
        loads[i] = mpq_sgn (load) > 0                                     ? mpq_get_d (load)
                   : mpq_sgn (eg_flow_get_carried (self, network, i)) < 0 ? G_MINDOUBLE
                                                                          : 0;
      else if (self->breach[i] == EG_BREACH_OVERLOAD)
        loads[i] = G_MAXDOUBLE;
      g_array_append_val (ranked, i);
    }
  eg_sort_by_weight (ranked, loads);
  return ranked;
}

guint
eg_flow_find_fullest_switch (const EgFlow *self, const EgNetwork *network)
{
  guint fullest = EG_NONE;
  EG_RATIONAL (load);
  EG_RATIONAL (most);

  for (guint i = 0; i < network->nodes->len; i++)
    if (eg_network_node (network, i)->kind == EG_KIND_SWITCH &&
        eg_flow_get_load (self, network, i, load) && mpq_cmp (load, most) > 0)
      {
        mpq_swap (most, load);
        fullest = i;
      }
  return fullest;
}

/* Each load is a fraction whose denominator has a bound. */
void
eg_flow_find_least_gap (const EgNetwork *network, mpq_ptr gap)
{
  g_autofree guint *degrees = g_new0 (guint, network->nodes->len + 1);
  EG_INTEGER (production);

  mpq_set_ui (gap, 1, 1);
  for (guint i = 0; i < network->links->len; i++)
    {
      degrees[eg_network_link (network, i)->from]++;
      degrees[eg_network_link (network, i)->to]++;
    }
  for (guint i = 0; i < network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (network, i);

      mpz_mul_ui (mpq_denref (gap), mpq_denref (gap), degrees[i] + 1);
      if (node->kind == EG_KIND_SINK)
        mpz_mul (mpq_denref (gap), mpq_denref (gap), mpq_denref (node->rating->value));
      if (node->kind == EG_KIND_SOURCE &&
          mpz_cmp (mpq_numref (node->rating->value), production) > 0)
        mpz_set (production, mpq_numref (node->rating->value));
    }
  mpz_mul (mpq_denref (gap), mpq_denref (gap), production);
  mpz_mul (mpq_denref (gap), mpq_denref (gap), mpq_denref (gap));
  mpz_add_ui (mpq_denref (gap), mpq_denref (gap), 1);
}
