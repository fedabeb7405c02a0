#include "eg-scheme.h"

#include "eg-offers.h"
#include "eg-rounding.h"

#define BYTES_PER_ENTRY 400
#define STEPS_PER_ENTRY 40

/* It recurses along the tree, whose size is limited. */
/* NOLINTBEGIN(misc-no-recursion) */

/* A cell of i, o or H. */
typedef struct Entry Entry;
struct Entry
{
  mpq_t key;       /* a rounded flow */
  guint n_feeders; /* H's s */
  mpq_t value;
  gboolean is_finite;
  mpq_t share;     /* the rounded flow into the node */
  Entry **choices; /* by neighbour: its cell of i if it is fed, and NULL if it feeds */
};

struct EgScheme
{
  const EgNetwork *network;
  const EgSchemeWindow *window;
  EgBudget *budget;
  EgTopology *topology;
  GTree **inputs, **outputs; /* by the slot, in a node's neighbours, of the arc's other end */
  EgOffers *offers;
  gsize n_entries;
};

/* One node, with all its neighbours but one, or all of them, to decide on. */
typedef struct
{
  EgScheme *scheme;
  guint node;
  const EgNeighbour *neighbours;
  guint n_neighbours;
  guint outer;     /* the position of that one, or EG_NONE */
  mpq_srcptr sent; /* the rounded flow to it; NULL if it feeds the node, or if there is none */
  guint n_feeders; /* among the others */
  guint ways;
} Junction;

static int
compare_entries (gconstpointer first, gconstpointer second, gpointer user_data)
{
  const Entry *a = first, *b = second;

  return a->n_feeders != b->n_feeders ? (int) a->n_feeders - (int) b->n_feeders
                                      : mpq_cmp (a->key, b->key);
}

static void
entry_free (gpointer data)
{
  Entry *entry = data;

  mpq_clears (entry->key, entry->value, entry->share, NULL);
  g_free (entry->choices);
  g_free (entry);
}

static GTree *
table_new (void)
{
  return g_tree_new_full (compare_entries, NULL, entry_free, NULL);
}

static Entry *
table_find (GTree *table, mpq_srcptr key, guint n_feeders)
{
  Entry wanted = { .key = { *key }, .n_feeders = n_feeders };

  return g_tree_lookup (table, &wanted);
}

static Entry *
table_ensure (EgScheme *self, GTree *table, mpq_srcptr key, guint n_feeders)
{
  Entry *entry = table_find (table, key, n_feeders);

  self->budget->work += STEPS_PER_ENTRY;
  if (self->budget->work >= self->budget->next_poll)
    {
      eg_budget_check_memory (self->budget, self->n_entries * BYTES_PER_ENTRY);
      eg_budget_poll (self->budget);
    }
  if (entry != NULL)
    return entry;

  entry = g_new0 (Entry, 1);
  mpq_inits (entry->key, entry->value, entry->share, NULL);
  mpq_set (entry->key, key);
  entry->n_feeders = n_feeders;
  g_tree_insert (table, entry, entry);
  self->n_entries++;
  return entry;
}

static void
table_free (EgScheme *self, GTree *table)
{
  self->n_entries -= g_tree_nnodes (table);
  g_tree_unref (table);
}

/* Keeps the least value if @sign is -1, and the greatest if it is 1. */
static gboolean
entry_improve (Entry *self, int sign, mpq_srcptr value, Entry *const *choices, guint n_choices)
{
  if (self->is_finite &&
      (sign < 0 ? mpq_cmp (value, self->value) >= 0 : mpq_cmp (value, self->value) <= 0))
    return FALSE;
  self->is_finite = TRUE;
  mpq_set (self->value, value);
  g_free (self->choices);
  self->choices = choices != NULL ? g_memdup2 (choices, (n_choices + 1) * sizeof (Entry *))
                                  : g_new0 (Entry *, n_choices + 1);
  return TRUE;
}

#define FOR_EACH_ENTRY(at, table, scheme)                                                          \
  for (GTreeNode * (at) = g_tree_node_first (table);                                               \
       (at) != NULL && !eg_budget_is_spent ((scheme)->budget); (at) = g_tree_node_next (at))

static GTree *get_inputs (EgScheme *self, guint tail, guint head);
static const Entry *get_output (EgScheme *self, guint tail, guint head, mpq_srcptr rounded);

static void
add_fed (const Junction *self, GTree *next, const Entry *state, guint position)
{
  EgScheme *scheme = self->scheme;
  GTree *inputs = get_inputs (scheme, self->node, self->neighbours[position].node);
  EG_RATIONAL (rounded);
  EG_RATIONAL (sum);

  FOR_EACH_ENTRY (at, inputs, scheme)
    {
      Entry *input = g_tree_node_key (at);

      mpq_set (rounded, state->key);
      eg_rounding_add (rounded, input->key, self->ways, scheme->window->grain);
      mpq_add (sum, state->value, input->value); /* the paper subtracts it, by a slip */

      Entry *entry = table_ensure (scheme, next, rounded, state->n_feeders);
      if (entry_improve (entry, -1, sum, state->choices, self->n_neighbours))
        entry->choices[position] = input;
    }
}

/* The recurrence H: by rounded sum, the least real flow that the node and its fed neighbours draw,
 * when only those that @may_feed do so. */
static GTree *
compute_sums (const Junction *self, const guint8 *may_feed)
{
  EgScheme *scheme = self->scheme;
  const EgNode *node = eg_network_node (scheme->network, self->node);
  GTree *states = table_new ();
  EG_RATIONAL (demand);
  EG_RATIONAL (rounded);

  if (node->kind == EG_KIND_SINK)
    mpq_set (demand, node->rating->value);
  eg_rounding_add (rounded, demand, self->ways, scheme->window->grain);
  entry_improve (table_ensure (scheme, states, rounded, 0), -1, demand, NULL, self->n_neighbours);
  for (guint position = 0; position < self->n_neighbours; position++)
    {
      GTree *next = table_new ();

      FOR_EACH_ENTRY (at, states, scheme)
        {
          const Entry *state = g_tree_node_key (at);
          gboolean is_outer = position == self->outer;

          mpq_set (rounded, state->key);
          if (is_outer && self->sent != NULL)
            eg_rounding_add (rounded, self->sent, self->ways, scheme->window->grain);
          if (is_outer || (may_feed[position] && state->n_feeders < self->n_feeders))
            entry_improve (table_ensure (scheme, next, rounded, state->n_feeders + !is_outer), -1,
                           state->value, state->choices, self->n_neighbours);
          if (!is_outer)
            add_fed (self, next, state, position);
        }
      table_free (scheme, states);
      states = next;
    }
  return states;
}

static gboolean
is_in_window (const Junction *self, mpq_srcptr share)
{
  const EgSchemeWindow *window = self->scheme->window;
  const EgNode *node = eg_network_node (self->scheme->network, self->node);
  EG_RATIONAL (load);

  if (node->kind != EG_KIND_SOURCE)
    return TRUE;
  mpq_div (load, share, node->rating->value);

  int over_floor = mpq_cmp (load, window->floor), under_ceiling = mpq_cmp (window->ceiling, load);
  return (node->standby || over_floor > 0 || (over_floor == 0 && !window->above_floor)) &&
         (under_ceiling > 0 || (under_ceiling == 0 && !window->below_ceiling));
}

/* Offers @results what the node can do with the @drawn flow, if no feeder gives more than @top. */
static void
offer (const Junction *self, GTree *results, const Entry *drawn, mpq_srcptr top)
{
  const EgNode *node = eg_network_node (self->scheme->network, self->node);
  gboolean is_fed = self->outer != EG_NONE && self->sent == NULL;
  gboolean is_limited = top != NULL || node->kind == EG_KIND_SOURCE;
  EG_RATIONAL (most);
  EG_RATIONAL (value);

  if (node->kind == EG_KIND_SOURCE)
    mpq_mul (most, node->rating->value, self->scheme->window->real_ceiling);
  if (top != NULL && (node->kind != EG_KIND_SOURCE || mpq_cmp (top, most) < 0))
    mpq_set (most, top);
  mpq_set_ui (value, self->ways, 1);
  mpq_mul (most, most, value);
  if (node->kind == EG_KIND_SWITCH && node->rating != NULL &&
      (!is_limited || mpq_cmp (node->rating->value, most) < 0))
    {
      mpq_set (most, node->rating->value);
      is_limited = TRUE;
    }
  if (is_limited && mpq_cmp (drawn->value, most) > 0)
    return;

  EG_RATIONAL (zero);
  Entry *entry = table_ensure (self->scheme, results,
                               is_fed               ? drawn->key
                               : self->sent != NULL ? self->sent
                                                    : zero,
                               0);
  if (is_fed)
    eg_rational_divide (value, drawn->value, self->ways);
  else
    mpq_sub (value, most, drawn->value);
  if (entry_improve (entry, is_fed ? -1 : 1, value, drawn->choices, self->n_neighbours))
    mpq_set (entry->share, drawn->key);
}

/* A real flow is at least its rounded @share, which may be NULL. */
static gboolean
could_give (const Junction *self, guint position, mpq_srcptr share)
{
  mpq_srcptr most =
      position != self->outer
          ? eg_offers_get (self->scheme->offers, self->node,
                           self->scheme->topology->first_neighbour[self->node] + position)
          : NULL;

  return most != NULL && (share == NULL || mpq_cmp (most, share) >= 0);
}

/* The paper sorts the neighbours by o, which would upset the order of the rounded sum. Each of
 * their values of o is tried as a threshold instead. */
static void
try_share (const Junction *self, GTree *results, mpq_srcptr share, GHashTable *sums_by_feeders)
{
  g_autofree const Entry **outputs = g_new0 (const Entry *, self->n_neighbours + 1);
  g_autofree guint8 *may_feed = g_new0 (guint8, self->n_neighbours + 1);

  for (guint i = 0; i < self->n_neighbours; i++)
    outputs[i] = could_give (self, i, share)
                     ? get_output (self->scheme, self->neighbours[i].node, self->node, share)
                     : NULL;
  for (guint threshold = 0; threshold < self->n_neighbours; threshold++)
    {
      if (outputs[threshold] == NULL)
        continue;
      for (guint i = 0; i < self->n_neighbours; i++)
        may_feed[i] =
            outputs[i] != NULL && mpq_cmp (outputs[i]->value, outputs[threshold]->value) >= 0;

      g_autoptr (GBytes) key = g_bytes_new (may_feed, self->n_neighbours);
      if (!g_hash_table_contains (sums_by_feeders, key))
        g_hash_table_insert (sums_by_feeders, g_bytes_ref (key), compute_sums (self, may_feed));

      const Entry *drawn =
          table_find (g_hash_table_lookup (sums_by_feeders, key), share, self->n_feeders);
      if (drawn != NULL)
        offer (self, results, drawn, outputs[threshold]->value);
    }
}

static gboolean
free_sums (gpointer key, gpointer sums, gpointer scheme)
{
  table_free (scheme, sums);
  return TRUE;
}

static void
try_feeders (const Junction *self, GTree *results)
{
  g_autoptr (GHashTable) sums_by_feeders =
      g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);
  g_autofree guint8 *may_feed = g_new0 (guint8, self->n_neighbours + 1);
  guint n_able = 0;

  for (guint i = 0; i < self->n_neighbours; i++)
    n_able += may_feed[i] = (guint8) could_give (self, i, NULL);
  if (n_able < self->n_feeders)
    return;

  GTree *candidates = compute_sums (self, may_feed);

  FOR_EACH_ENTRY (at, candidates, self->scheme)
    {
      const Entry *drawn = g_tree_node_key (at);

      if (drawn->n_feeders != self->n_feeders || !is_in_window (self, drawn->key))
        continue;
      if (self->n_feeders == 0)
        offer (self, results, drawn, NULL);
      else
        try_share (self, results, drawn->key, sums_by_feeders);
    }
  g_hash_table_foreach_remove (sums_by_feeders, free_sums, self->scheme);
  table_free (self->scheme, candidates);
}

static guint
find_position (const EgScheme *self, guint node, guint neighbour)
{
  for (guint i = 0; i < eg_topology_get_degree (self->topology, node); i++)
    if (self->topology->neighbours[self->topology->first_neighbour[node] + i].node == neighbour)
      return i;
  return EG_NONE;
}

static void
visit (EgScheme *self, guint node, guint other, mpq_srcptr sent, GTree *results)
{
  Junction junction = { self,
                        node,
                        &self->topology->neighbours[self->topology->first_neighbour[node]],
                        eg_topology_get_degree (self->topology, node),
                        find_position (self, node, other),
                        sent,
                        0,
                        0 };
  guint fixed_ways = (eg_network_node (self->network, node)->kind == EG_KIND_SOURCE) +
                     (other != EG_NONE && sent == NULL);

  for (junction.n_feeders = fixed_ways == 0;
       junction.n_feeders + (other != EG_NONE) <= junction.n_neighbours; junction.n_feeders++)
    {
      junction.ways = fixed_ways + junction.n_feeders;
      try_feeders (&junction, results);
    }
}

static GTree *
get_inputs (EgScheme *self, guint tail, guint head)
{
  GTree **table =
      &self->inputs[self->topology->first_neighbour[head] + find_position (self, head, tail)];

  if (*table == NULL)
    visit (self, head, tail, NULL, *table = table_new ());
  return *table;
}

static const Entry *
get_output (EgScheme *self, guint tail, guint head, mpq_srcptr rounded)
{
  GTree **table =
      &self->outputs[self->topology->first_neighbour[tail] + find_position (self, tail, head)];

  if (*table == NULL)
    *table = table_new ();
  if (table_find (*table, rounded, 0) == NULL)
    visit (self, tail, head, rounded, *table);

  const Entry *entry = table_ensure (self, *table, rounded, 0);
  return entry->is_finite ? entry : NULL;
}

static void
trace (EgScheme *self, EgConfiguration *configuration, guint node, guint outer, const Entry *entry)
{
  for (guint i = 0; i < eg_topology_get_degree (self->topology, node); i++)
    {
      EgNeighbour neighbour = self->topology->neighbours[self->topology->first_neighbour[node] + i];
      const Entry *fed = entry->choices[i];

      if (neighbour.node == outer)
        continue;
      eg_configuration_direct (configuration, self->network, neighbour.link,
                               fed != NULL ? node : neighbour.node);
      trace (self, configuration, neighbour.node, node,
             fed != NULL ? fed : get_output (self, neighbour.node, node, entry->share));
    }
}

/* NOLINTEND(misc-no-recursion) */

mpq_srcptr
eg_scheme_get_input (EgScheme *self, guint tail, guint head, mpq_srcptr rounded)
{
  const Entry *entry = table_find (get_inputs (self, tail, head), rounded, 0);

  return entry != NULL ? entry->value : NULL;
}

mpq_srcptr
eg_scheme_get_output (EgScheme *self, guint tail, guint head, mpq_srcptr rounded)
{
  const Entry *entry = get_output (self, tail, head, rounded);

  return entry != NULL ? entry->value : NULL;
}

EgConfiguration *
eg_scheme_orient (EgScheme *self)
{
  g_autoptr (EgConfiguration) configuration = eg_configuration_new (self->network->links->len);

  for (guint island = 0; island < self->topology->n_islands; island++)
    {
      guint root = self->topology->order[self->topology->island_start[island]];
      g_autoptr (GTree) results = table_new ();

      visit (self, root, EG_NONE, NULL, results);
      if (g_tree_nnodes (results) == 0 || eg_budget_is_spent (self->budget))
        return NULL;
      trace (self, configuration, root, EG_NONE, g_tree_node_key (g_tree_node_first (results)));
    }
  return g_steal_pointer (&configuration);
}

static int
compare_neighbours (gconstpointer a, gconstpointer b, gpointer user_data)
{
  return (int) ((const EgNeighbour *) a)->node - (int) ((const EgNeighbour *) b)->node;
}

EgScheme *
eg_scheme_new (const EgNetwork *network, const EgSchemeWindow *window, EgBudget *budget)
{
  EgScheme *self = g_new (EgScheme, 1);
  EgTopology *topology = eg_topology_new (network, NULL);

  g_autofree double *degrees = g_new0 (double, topology->n_nodes + 1);

  /* A root is visited once, and any other node for each flow that is asked of it. */
  for (guint node = 0; node < topology->n_nodes; node++)
    degrees[node] = eg_topology_get_degree (topology, node);
  eg_topology_reroot (topology, degrees);
  for (guint node = 0; node < topology->n_nodes; node++)
    g_qsort_with_data (&topology->neighbours[topology->first_neighbour[node]],
                       (int) eg_topology_get_degree (topology, node), sizeof (EgNeighbour),
                       compare_neighbours, NULL);
  *self = (EgScheme){ network,
                      window,
                      budget,
                      topology,
                      g_new0 (GTree *, 2 * (gsize) network->links->len + 1),
                      g_new0 (GTree *, 2 * (gsize) network->links->len + 1),
                      eg_offers_new (network, topology),
                      0 };
  return self;
}

void
eg_scheme_free (EgScheme *self)
{
  for (guint slot = 0; slot < 2 * self->network->links->len; slot++)
    {
      g_clear_pointer (&self->inputs[slot], g_tree_unref);
      g_clear_pointer (&self->outputs[slot], g_tree_unref);
    }
  eg_offers_free (self->offers);
  g_free (self->inputs);
  g_free (self->outputs);
  eg_topology_free (self->topology);
  g_free (self);
}
