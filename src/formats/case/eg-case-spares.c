#include "eg-case-spares.h"

#include "eg-topology.h"

#include <glib/gi18n-lib.h>

#define MOST_NAMES 5

/* Of an island. The later ones outrank the earlier. */
typedef enum
{
  STATE_DEAD_END,
  STATE_SPARE,
  STATE_NEEDED,
  STATE_SUPPLIED,
} State;

typedef struct
{
  EgInput *input;
  GArray *branches;
  guint *islands; /* groups of nodes */
  guint8 *states; /* at the node that stands for each island */
} Spares;

static State
assess (const EgNode *node)
{
  if (node->kind == EG_KIND_SOURCE)
    return STATE_SUPPLIED;
  return node->kind == EG_KIND_SINK && (node->rating == NULL || mpq_sgn (node->rating->value) > 0 ||
                                        node->profile != NULL)
             ? STATE_NEEDED
             : STATE_SPARE;
}

static gboolean
is_spare (const Spares *self, guint node)
{
  return self->states[eg_groups_find (self->islands, node)] < STATE_NEEDED;
}

/* Returns whether there are both spare buses and a source. */
static gboolean
find_islands (const Spares *self)
{
  const EgNetwork *network = self->input->network;
  gboolean has_source = FALSE;

  for (guint i = 0; i < network->links->len; i++)
    eg_groups_join (self->islands, eg_network_link (network, i)->from,
                    eg_network_link (network, i)->to);
  for (guint i = 0; i < self->branches->len; i++)
    {
      const EgCaseBranch *branch = eg_case_branch_at (self->branches, i);

      if (!branch->is_open && !branch->is_dropped)
        eg_groups_join (self->islands, branch->from, branch->to);
    }
  for (guint i = 0; i < network->nodes->len; i++)
    {
      guint8 *state = &self->states[eg_groups_find (self->islands, i)];

      *state = MAX (*state, (guint8) assess (eg_network_node (network, i)));
      has_source |= *state == STATE_SUPPLIED;
    }
  for (guint i = 0; has_source && i < network->nodes->len; i++)
    if (is_spare (self, i))
      return TRUE;
  return FALSE;
}

/* The islands as nodes. Each branch has a link of the same index, which is closed if the branch can
 * join two islands. */
static EgTopology *
connect_islands (const Spares *self)
{
  g_autoptr (EgNetwork) ties = eg_network_copy (self->input->network);

  g_array_set_size (ties->links, 0);
  for (guint i = 0; i < self->branches->len; i++)
    {
      const EgCaseBranch *branch = eg_case_branch_at (self->branches, i);
      guint near = eg_groups_find (self->islands, branch->from);
      guint far = eg_groups_find (self->islands, branch->to);

      eg_network_link (ties, eg_network_add_link (ties, near, far))->open =
          near == far || branch->is_fixed || branch->is_dropped;
    }
  return eg_topology_new (ties, NULL);
}

static void
find_dead_ends (const Spares *self, const EgTopology *ties)
{
  g_autofree guint *n_lost = g_new0 (guint, ties->n_nodes);

  for (guint start = 0; start < ties->n_nodes; start++)
    for (guint island = start; self->states[island] == STATE_SPARE &&
                               eg_topology_get_degree (ties, island) <= n_lost[island] + 1;)
      {
        guint next = island;

        self->states[island] = STATE_DEAD_END;
        for (guint i = ties->first_neighbour[island]; i < ties->first_neighbour[island + 1]; i++)
          if (self->states[ties->neighbours[i].node] != STATE_DEAD_END)
            next = ties->neighbours[i].node;
        n_lost[next]++;
        island = next;
      }
}

static void
supply_passages (const Spares *self, const EgTopology *ties)
{
  g_autoptr (GArray) queue = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint state = STATE_SUPPLIED; state >= STATE_NEEDED; state--)
    for (guint island = 0; island < ties->n_nodes; island++)
      if (self->states[island] == state)
        g_array_append_val (queue, island);
  for (guint at = 0; at < queue->len; at++)
    {
      guint island = g_array_index (queue, guint, at);

      for (guint i = ties->first_neighbour[island]; i < ties->first_neighbour[island + 1]; i++)
        {
          EgNeighbour next = ties->neighbours[i];
          EgCaseBranch *branch = eg_case_branch_at (self->branches, next.link);

          if (self->states[next.node] != STATE_SPARE)
            continue;
          self->states[next.node] = STATE_NEEDED;
          branch->is_open = FALSE;
          g_array_append_val (queue, next.node);
          eg_case_branch_add_to_note (
              branch, self->input->network,
              eg_input_note_once (self->input, 0,
                                  _ ("spare buses between open branches are supplied by closing "
                                     "one of those, which carries nothing")));
        }
    }
}

static void
note_removal (const Spares *self)
{
  const EgNetwork *network = self->input->network;
  g_autoptr (GString) names = g_string_new (NULL);
  guint count = 0;

  for (guint i = 0; i < network->nodes->len; i++)
    if (is_spare (self, i) && eg_network_node (network, i)->kind == EG_KIND_SWITCH &&
        ++count <= MOST_NAMES + 1)
      g_string_append_printf (names, "%s%s", count > 1 ? ", " : "",
                              count > MOST_NAMES ? "…"
                                                 : eg_node_get_name (eg_network_node (network, i)));
  if (count > 0)
    eg_input_note (
        self->input, 0,
        g_dngettext (GETTEXT_PACKAGE, "%u spare bus, cut off and with no demand, was left out: %s",
                     "%u spare buses, cut off and with no demand, were left out: %s", count),
        count, names->str);
}

static void
remove_spares (const Spares *self)
{
  EgNetwork *network = self->input->network;
  g_autoptr (EgNetwork) whole = eg_network_copy (network);
  g_autofree guint *places = g_new (guint, whole->nodes->len);

  g_array_set_size (network->nodes, 0);
  g_array_set_size (network->links, 0);
  for (guint i = 0; i < whole->nodes->len; i++)
    {
      places[i] = is_spare (self, i) ? EG_NONE : network->nodes->len;
      if (places[i] != EG_NONE)
        eg_records_append (EG_DOMAIN_NODE, network->nodes, eg_network_node (whole, i), 1);
    }
  for (guint i = 0; i < whole->links->len; i++)
    {
      EgLink link = *eg_network_link (whole, i);

      link.from = places[link.from];
      link.to = places[link.to];
      if (link.from != EG_NONE)
        eg_records_append (EG_DOMAIN_LINK, network->links, &link, 1);
    }
  for (guint i = 0; i < self->branches->len; i++)
    {
      EgCaseBranch *branch = eg_case_branch_at (self->branches, i);

      branch->from = places[branch->from];
      branch->to = places[branch->to];
      branch->is_dropped |= branch->from == EG_NONE || branch->to == EG_NONE;
    }
}

void
eg_case_settle_spares (EgInput *input, GArray *branches)
{
  g_autofree guint *islands = eg_groups_new (input->network->nodes->len);
  g_autofree guint8 *states = g_new0 (guint8, input->network->nodes->len + 1);
  Spares self = { input, branches, islands, states };

  if (!find_islands (&self))
    return;

  g_autoptr (EgTopology) ties = connect_islands (&self);
  find_dead_ends (&self, ties);
  supply_passages (&self, ties);
  note_removal (&self);
  remove_spares (&self);
}
