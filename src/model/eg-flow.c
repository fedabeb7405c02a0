#include "eg-flow.h"

#include "eg-topology.h"

/* The arcs that enter each node, as linked lists through the links. */
typedef struct
{
  guint first_arc;
  guint n_entering;
  guint n_waiting; /* arcs that leave the node and whose flow is not known yet */
} Arcs;

typedef struct
{
  EgFlow *flow;
  const EgNetwork *network;
  EgFlowWatch watch;
  gpointer user_data;
  gsize held; /* bytes, in the totals of nodes that are not settled yet */
  mpq_t ratio;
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
settle_node (EgFlow *self, const EgNetwork *network, guint index, guint n_entering)
{
  const EgNode *node = eg_network_node (network, index);
  guint ways = n_entering + eg_node_is_live_source (node);

  if (self->breach[index] == EG_BREACH_UNFED)
    return;
  if (node->kind == EG_KIND_SINK)
    eg_rational_add (self->total[index], self->total[index], node->rating->value);
  if (ways > 0)
    eg_rational_divide (self->share[index], self->total[index], ways);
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

/* Adds the share of @head to what @tail draws. */
static gboolean
pass_on (Evaluation *self, guint head, guint tail)
{
  mpq_ptr total = self->flow->total[tail];

  self->held -= count_long_bytes (total);
  eg_rational_add (total, total, self->flow->share[head]);
  self->held += count_long_bytes (total);
  return spend (self, count_long_bytes (total));
}

/* Nothing depends on the node any more. */
static gboolean
retire (Evaluation *self, guint node)
{
  gsize bytes = count_long_bytes (self->flow->total[node]);

  self->flow->has_shortened |= bytes > 0 || eg_rational_is_long (self->flow->share[node]);
  if (bytes > 0)
    eg_rational_shorten (self->flow->total[node]);
  if (eg_rational_is_long (self->flow->share[node]))
    eg_rational_shorten (self->flow->share[node]);
  return spend (self, bytes);
}

/* Works against the arcs, from the nodes that feed nothing. Returns FALSE if it is stopped. */
static gboolean
propagate (Evaluation *evaluation)
{
  EgFlow *self = evaluation->flow;
  const EgNetwork *network = evaluation->network;
  g_autofree Arcs *arcs = g_new0 (Arcs, self->n_nodes + 1);
  g_autofree guint *next_arc = g_new0 (guint, network->links->len + 1);
  g_autofree guint *ready = g_new (guint, self->n_nodes + 1);
  gboolean has_unfed = FALSE;
  guint n_ready = 0;
  guint tail, head;

  for (guint link = 0; link < network->links->len; link++)
    if (eg_configuration_get_arc (self->configuration, network, link, &tail, &head))
      {
        next_arc[link] = arcs[head].first_arc;
        arcs[head].first_arc = link;
        arcs[head].n_entering++;
        arcs[tail].n_waiting++;
      }
  for (guint node = 0; node < self->n_nodes; node++)
    {
      has_unfed |=
          arcs[node].n_entering == 0 && !eg_node_is_live_source (eg_network_node (network, node));
      if (arcs[node].n_waiting == 0)
        ready[n_ready++] = node;
    }
  if (has_unfed)
    darken_dead_islands (self, network);

  for (guint at = 0; at < n_ready; at++)
    {
      guint node = ready[at];
      guint link = arcs[node].first_arc;

      evaluation->held -= count_long_bytes (self->total[node]);
      settle_node (self, network, node, arcs[node].n_entering);
      note_rated_node (evaluation, node);
      for (guint i = 0; i < arcs[node].n_entering; i++, link = next_arc[link])
        {
          tail = eg_link_get_other_end (eg_network_link (network, link), node);
          if (!pass_on (evaluation, node, tail))
            return FALSE;
          if (--arcs[tail].n_waiting == 0)
            ready[n_ready++] = tail;
        }
      if (!retire (evaluation, node))
        return FALSE;
    }
  g_warn_if_fail (n_ready == self->n_nodes);
  return TRUE;
}

/* Takes @configuration. */
static EgFlow *
allocate (const EgNetwork *network, EgConfiguration *configuration)
{
  EgFlow *self = g_atomic_rc_box_new0 (EgFlow);

  self->configuration = configuration;
  self->n_nodes = network->nodes->len;
  self->total = eg_rationals_new (self->n_nodes);
  self->share = eg_rationals_new (self->n_nodes);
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
  self->arcs = eg_rationals_new (network->links->len);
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
  Evaluation evaluation = {
    .flow = self, .network = network, .watch = watch, .user_data = user_data
  };

  mpq_init (evaluation.ratio);
  gboolean is_done = propagate (&evaluation);
  mpq_clear (evaluation.ratio);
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

  if (self->arcs != NULL)
    eg_rationals_free (self->arcs, self->configuration->n_links);
  eg_configuration_free (self->configuration);
  eg_rationals_free (self->total, self->n_nodes);
  eg_rationals_free (self->share, self->n_nodes);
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

static int
compare_loads (gconstpointer a, gconstpointer b, gpointer user_data)
{
  const double *loads = user_data;
  double first = loads[*(const guint *) a], second = loads[*(const guint *) b];

  return (first < second) - (first > second);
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
  g_array_sort_with_data (ranked, compare_loads, loads);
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
