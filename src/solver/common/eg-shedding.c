#include "eg-shedding.h"

/* Choosing sinks visits all that lies below each overload. It gives up after so many visits. */
#define VISITS_FOR_EACH_NODE 16
#define LEAST_VISITS 100000

#define MARGIN_BITS 48

/* The arcs of a flow under equal split. */
typedef struct
{
  const EgNetwork *network;
  const EgFlow *flow;
  guint *first_arc; /* by node: a list, through next_arc, of the links that leave it */
  guint *next_arc;
  guint *ways;  /* by node: among how many its total is split */
  guint *order; /* each node before those that it feeds */
} Arcs;

/* A node below an overload, which carries 1 / divisor of what that node draws. */
typedef struct
{
  mpz_t divisor;
  guint node;
  gboolean is_critical;
} Drawer;

static void
arcs_clear (Arcs *self)
{
  g_free (self->first_arc);
  g_free (self->next_arc);
  g_free (self->ways);
  g_free (self->order);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Arcs, arcs_clear)

static guint
get_head (const Arcs *self, guint link, guint tail)
{
  return eg_link_get_other_end (eg_network_link (self->network, link), tail);
}

static Arcs
list_arcs (const EgNetwork *network, const EgFlow *flow)
{
  Arcs self = { network,
                flow,
                g_new (guint, flow->n_nodes + 1),
                g_new0 (guint, network->links->len + 1),
                g_new0 (guint, flow->n_nodes + 1),
                g_new0 (guint, flow->n_nodes + 1) };
  g_autofree guint *n_waiting = g_new0 (guint, flow->n_nodes + 1);
  guint n_ordered = 0, tail, head;

  for (guint node = 0; node < flow->n_nodes; node++)
    self.first_arc[node] = EG_NONE;
  for (guint link = 0; link < network->links->len; link++)
    if (eg_configuration_get_arc (flow->configuration, network, link, &tail, &head))
      {
        self.next_arc[link] = self.first_arc[tail];
        self.first_arc[tail] = link;
        n_waiting[head]++;
      }
  for (guint node = 0; node < flow->n_nodes; node++)
    {
      self.ways[node] =
          MAX (1, n_waiting[node] + eg_node_is_live_source (eg_network_node (network, node)));
      if (n_waiting[node] == 0)
        self.order[n_ordered++] = node;
    }
  for (guint at = 0; at < n_ordered; at++)
    for (guint link = self.first_arc[self.order[at]]; link != EG_NONE; link = self.next_arc[link])
      if (--n_waiting[get_head (&self, link, self.order[at])] == 0)
        self.order[n_ordered++] = get_head (&self, link, self.order[at]);
  return self;
}

/* The most that the total of an overloaded @node may be. */
static void
get_most_total (const Arcs *arcs, guint node, mpq_ptr most)
{
  const EgNode *rated = eg_network_node (arcs->network, node);

  mpq_set_ui (most, rated->kind == EG_KIND_SOURCE ? arcs->ways[node] : 1, 1);
  mpq_mul (most, most, rated->rating->value);
}

static EgShedding *
shedding_new_empty (guint n_nodes)
{
  EgShedding *self = g_new (EgShedding, 1);

  self->n_nodes = n_nodes;
  self->cuts = eg_rationals_new (n_nodes);
  mpq_inits (self->total, self->critical_total, NULL);
  return self;
}

static void
add_cut (EgShedding *self, const EgNetwork *network, guint sink, mpq_srcptr cut)
{
  eg_rational_add (self->cuts[sink], self->cuts[sink], cut);
  eg_rational_add (self->total, self->total, cut);
  if (eg_network_node (network, sink)->critical)
    eg_rational_add (self->critical_total, self->critical_total, cut);
}

/* Cutting alike */

/* By node, the part of its total that critical sinks draw. */
static mpq_t *
sum_critical_demand (const Arcs *arcs)
{
  mpq_t *totals = eg_rationals_new (arcs->flow->n_nodes);
  EG_RATIONAL (share);

  for (guint at = arcs->flow->n_nodes; at-- > 0;)
    {
      guint index = arcs->order[at];
      const EgNode *node = eg_network_node (arcs->network, index);

      if (node->kind == EG_KIND_SINK && node->critical)
        mpq_set (totals[index], node->rating->value);
      for (guint link = arcs->first_arc[index]; link != EG_NONE; link = arcs->next_arc[link])
        {
          guint head = get_head (arcs, link, index);

          eg_rational_divide (share, totals[head], arcs->ways[head]);
          eg_rational_add (totals[index], totals[index], share);
        }
    }
  return totals;
}

/* Raises the shares that the ordinary and the critical sinks below an overloaded @node give up. */
static void
raise_shares (const Arcs *arcs, guint node, mpq_srcptr critical_total, mpq_t *shares)
{
  EG_RATIONAL (excess);
  EG_RATIONAL (ordinary_total);

  /* A total that was shortened is taken a little larger, so that the cut is still enough. */
  if (arcs->flow->has_shortened)
    mpq_div_2exp (ordinary_total, arcs->flow->total[node], MARGIN_BITS);
  mpq_add (ordinary_total, ordinary_total, arcs->flow->total[node]);
  get_most_total (arcs, node, excess);
  mpq_sub (excess, ordinary_total, excess);
  mpq_sub (ordinary_total, ordinary_total, critical_total);
  if (mpq_cmp (excess, ordinary_total) <= 0)
    {
      mpq_div (excess, excess, ordinary_total);
      eg_rational_raise (shares[FALSE], excess);
      return;
    }
  mpq_set_ui (shares[FALSE], 1, 1);
  mpq_sub (excess, excess, ordinary_total);
  mpq_div (excess, excess, critical_total);
  eg_rational_raise (shares[TRUE], excess);
}

/* Each sink gives up the share that the worst overload above it asks for. Takes linear time. */
static EgShedding *
cut_alike (const Arcs *arcs)
{
  gsize n_nodes = arcs->flow->n_nodes;
  EgShedding *self = shedding_new_empty (n_nodes);
  mpq_t *critical_totals = sum_critical_demand (arcs);
  mpq_t *shares = eg_rationals_new (2 * n_nodes);
  EG_RATIONAL (cut);

  for (guint at = 0; at < n_nodes; at++)
    {
      gsize index = arcs->order[at];
      const EgNode *node = eg_network_node (arcs->network, index);
      mpq_t *own = &shares[2 * index];

      if (arcs->flow->breach[index] == EG_BREACH_OVERLOAD)
        raise_shares (arcs, index, critical_totals[index], own);
      if (node->kind == EG_KIND_SINK)
        {
          mpq_mul (cut, node->rating->value, own[node->critical != 0]);
          add_cut (self, arcs->network, index, cut);
        }
      for (guint link = arcs->first_arc[index]; link != EG_NONE; link = arcs->next_arc[link])
        for (gsize tier = 0; tier < 2; tier++)
          eg_rational_raise (shares[2 * (gsize) get_head (arcs, link, index) + tier], own[tier]);
    }
  eg_rationals_free (shares, 2 * n_nodes);
  eg_rationals_free (critical_totals, n_nodes);
  return self;
}

/* Cutting where it helps most */

static void
drawer_clear (gpointer data)
{
  mpz_clear (((Drawer *) data)->divisor);
}

static int
compare_drawers (gconstpointer first, gconstpointer second)
{
  const Drawer *a = first, *b = second;

  return a->is_critical != b->is_critical ? a->is_critical - b->is_critical
                                          : mpz_cmp (a->divisor, b->divisor);
}

/* @top and all below it, in the order in which they are cut. */
static GArray *
list_drawers (const Arcs *arcs, guint top)
{
  GArray *drawers = g_array_new (FALSE, FALSE, sizeof (Drawer));
  Drawer drawer = { .node = top };

  g_array_set_clear_func (drawers, drawer_clear);
  mpz_init_set_ui (drawer.divisor, 1);
  g_array_append_val (drawers, drawer);
  for (guint at = 0; at < drawers->len; at++)
    {
      guint tail = g_array_index (drawers, Drawer, at).node;

      for (guint link = arcs->first_arc[tail]; link != EG_NONE; link = arcs->next_arc[link])
        {
          drawer.node = get_head (arcs, link, tail);
          drawer.is_critical = eg_network_node (arcs->network, drawer.node)->critical != 0;
          mpz_init (drawer.divisor);
          mpz_mul_ui (drawer.divisor, g_array_index (drawers, Drawer, at).divisor,
                      arcs->ways[drawer.node]);
          g_array_append_val (drawers, drawer);
        }
    }
  g_array_sort (drawers, compare_drawers);
  return drawers;
}

static void
get_demand_left (const EgShedding *self, const EgNetwork *network, guint index, mpq_ptr left)
{
  const EgNode *node = eg_network_node (network, index);

  if (node->kind == EG_KIND_SINK)
    mpq_sub (left, node->rating->value, self->cuts[index]);
  else
    mpq_set_ui (left, 0, 1);
}

/* Lets @count equal drawers have what is left of the @room, and cuts them alike beyond that. */
static void
admit (EgShedding *self, const EgNetwork *network, const Drawer *drawers, guint count, mpq_ptr room)
{
  EG_RATIONAL (left);
  EG_RATIONAL (drawn);
  EG_RATIONAL (share);

  for (guint i = 0; i < count; i++)
    {
      get_demand_left (self, network, drawers[i].node, left);
      eg_rational_add (drawn, drawn, left);
    }
  mpq_set_z (share, drawers->divisor);
  mpq_div (drawn, drawn, share);
  mpq_sub (room, room, drawn);
  if (mpq_sgn (room) >= 0)
    return;
  mpq_div (share, room, drawn);
  mpq_neg (share, share);
  mpq_set_ui (room, 0, 1);
  for (guint i = 0; i < count; i++)
    {
      get_demand_left (self, network, drawers[i].node, left);
      mpq_mul (left, left, share);
      add_cut (self, network, drawers[i].node, left);
    }
}

/* Relieves the overloads from the lowest up. Returns NULL if that would take too long. */
static EgShedding *
cut_nearest (const Arcs *arcs)
{
  g_autoptr (EgShedding) self = shedding_new_empty (arcs->flow->n_nodes);
  gint64 visits_left = LEAST_VISITS + (gint64) VISITS_FOR_EACH_NODE * arcs->flow->n_nodes;
  EG_RATIONAL (room);

  for (guint at = arcs->flow->n_nodes; at-- > 0;)
    {
      if (arcs->flow->breach[arcs->order[at]] != EG_BREACH_OVERLOAD)
        continue;

      g_autoptr (GArray) listed = list_drawers (arcs, arcs->order[at]);
      const Drawer *drawers = (gconstpointer) listed->data;
      visits_left -= listed->len;
      if (visits_left < 0)
        return NULL;
      get_most_total (arcs, arcs->order[at], room);
      for (guint end = listed->len, first = end; first-- > 0;)
        if (first == 0 || compare_drawers (&drawers[first - 1], &drawers[first]) != 0)
          {
            admit (self, arcs->network, &drawers[first], end - first, room);
            end = first;
          }
    }
  return g_steal_pointer (&self);
}

static gboolean
has_overload (const EgFlow *flow)
{
  return flow->n_nodes > 0 && memchr (flow->breach, EG_BREACH_OVERLOAD, flow->n_nodes) != NULL;
}

/* By the model's own evaluation. */
static gboolean
is_enough (const EgShedding *self, const EgNetwork *network, const EgFlow *flow)
{
  g_autoptr (EgNetwork) relieved = eg_shedding_apply (self, network);
  g_autoptr (EgFlow) after = eg_flow_new (relieved, flow->configuration);

  return !has_overload (after);
}

static EgShedding *
copy_cuts (const EgNetwork *network, const EgFlow *flow)
{
  EgShedding *self = shedding_new_empty (flow->n_nodes);
  EG_RATIONAL (cut);

  for (guint node = 0; node < flow->n_nodes; node++)
    if (flow->breach[node] == EG_BREACH_SHED)
      {
        eg_flow_get_shed (flow, network, node, cut);
        add_cut (self, network, node, cut);
      }
  return self;
}

EgShedding *
eg_shedding_new (const EgNetwork *network, const EgFlow *flow)
{
  g_return_val_if_fail (network != NULL && flow != NULL, NULL);

  if (!has_overload (flow))
    return copy_cuts (network, flow);

  g_auto (Arcs) arcs = list_arcs (network, flow);
  g_autoptr (EgShedding) alike = cut_alike (&arcs);
  g_autoptr (EgShedding) nearest = cut_nearest (&arcs);
  EgShedding *self = nearest != NULL && eg_shedding_compare (nearest, alike) < 0
                         ? g_steal_pointer (&nearest)
                         : g_steal_pointer (&alike);

  g_warn_if_fail (is_enough (self, network, flow));
  return self;
}

void
eg_shedding_free (EgShedding *self)
{
  eg_rationals_free (self->cuts, self->n_nodes);
  mpq_clears (self->total, self->critical_total, NULL);
  g_free (self);
}

EgNetwork *
eg_shedding_apply (const EgShedding *self, const EgNetwork *network)
{
  EgNetwork *copy = eg_network_copy (network);

  for (guint node = 0; node < self->n_nodes; node++)
    if (mpq_sgn (self->cuts[node]) > 0)
      {
        g_autoptr (EgQuantity) left = eg_quantity_new (0);

        get_demand_left (self, network, node, left->value);
        eg_node_set_rating (eg_network_node (copy, node), left);
      }
  return copy;
}

int
eg_shedding_compare (const EgShedding *a, const EgShedding *b)
{
  int order = mpq_cmp (a->critical_total, b->critical_total);

  return order != 0 ? order : mpq_cmp (a->total, b->total);
}
