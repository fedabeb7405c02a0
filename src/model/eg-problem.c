#include "eg-problem.h"

#include "eg-item-text.h"
#include "eg-number-format.h"
#include "eg-topology.h"

#include <glib/gi18n-lib.h>

#define NAMES_OF_ISLAND 6
#define NAMES_OF_LOOP 40

static void
problem_free (gpointer data)
{
  EgProblem *self = data;

  g_array_unref (self->nodes);
  g_array_unref (self->links);
  g_free (self->message);
  g_free (self);
}

static EgProblem *
add_problem (GPtrArray *problems, EgProblemKind kind)
{
  EgProblem *self = g_new0 (EgProblem, 1);

  self->kind = kind;
  self->nodes = g_array_new (FALSE, FALSE, sizeof (guint));
  self->links = g_array_new (FALSE, FALSE, sizeof (guint));
  g_ptr_array_add (problems, self);
  return self;
}

/* Takes @message. */
static void
add_node_problem (GPtrArray *problems,
                  EgProblemKind kind,
                  const EgNetwork *network,
                  guint node,
                  char *message)
{
  EgProblem *problem = add_problem (problems, kind);

  g_array_append_val (problem->nodes, node);
  problem->line = eg_network_node (network, node)->line;
  problem->message = message;
}

static char *
list_names (EgNamer *namer, const GArray *nodes, guint most)
{
  g_autoptr (GString) names = g_string_new (NULL);
  guint n_named = MIN (nodes->len, most);
  guint n_more = nodes->len - n_named;

  for (guint i = 0; i < n_named; i++)
    g_string_append_printf (names, "%s%s", i > 0 ? ", " : "",
                            eg_namer_tell_node (namer, g_array_index (nodes, guint, i)));
  if (n_more == 0)
    return g_strdup (names->str);
  return g_strdup_printf (
      g_dngettext (GETTEXT_PACKAGE, "%s and %u more node", "%s and %u more nodes", n_more),
      names->str, n_more);
}

static void
find_incomplete_nodes (GPtrArray *problems, EgNamer *namer)
{
  const EgNetwork *network = namer->network;

  for (guint i = 0; i < network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (network, i);
      const char *name =
          node->kind == EG_KIND_UNKNOWN || (node->kind != EG_KIND_SWITCH && node->rating == NULL)
              ? eg_namer_tell_node (namer, i)
              : NULL;
      char *message = NULL;

      if (node->kind == EG_KIND_UNKNOWN)
        message =
            g_strdup_printf (_ ("%s has no kind; make it a source, a switch or a sink"), name);
      else if (node->kind == EG_KIND_SOURCE && node->rating == NULL)
        message = g_strdup_printf (_ ("The source %s has no production; give it one"), name);
      else if (node->kind == EG_KIND_SINK && node->rating == NULL)
        message = g_strdup_printf (_ ("The sink %s has no demand; give it one"), name);
      if (message != NULL)
        add_node_problem (problems, EG_PROBLEM_INCOMPLETE, network, i, message);
    }
}

/* Round the loop to its newest node, so that it reads the same whichever link closed it. */
static char *
name_loop (EgNamer *namer, const GArray *loop)
{
  g_autoptr (GArray) turned = g_array_new (FALSE, FALSE, sizeof (guint));
  const guint *nodes = &g_array_index (loop, guint, 0);
  guint n_nodes = loop->len, last = 0;

  for (guint i = 1; i < n_nodes; i++)
    if (nodes[i] > nodes[last])
      last = i;

  guint step =
      nodes[(last + 1) % n_nodes] < nodes[(last + n_nodes - 1) % n_nodes] ? 1 : n_nodes - 1;
  for (guint at = (last + step) % n_nodes; turned->len < n_nodes; at = (at + step) % n_nodes)
    g_array_append_val (turned, nodes[at]);
  return list_names (namer, turned, NAMES_OF_LOOP);
}

guint
eg_problem_find_opening (const EgProblem *self, const EgNetwork *network)
{
  for (guint i = self->links->len; i-- > 0;)
    if (!eg_network_link (network, g_array_index (self->links, guint, i))->fixed)
      return g_array_index (self->links, guint, i);
  return EG_NONE;
}

static void
add_loop (GPtrArray *problems,
          EgNamer *namer,
          const EgNetwork *network,
          const EgTopology *forest,
          guint closer)
{
  EgProblem *problem = add_problem (problems, EG_PROBLEM_LOOP);

  eg_topology_trace_loop (forest, network, closer, problem->nodes, problem->links);

  g_autofree char *names = name_loop (namer, problem->nodes);
  guint opening = eg_problem_find_opening (problem, network);
  const EgLink *link = eg_network_link (network, opening != EG_NONE ? opening : closer);
  problem->line = link->line;
  problem->message =
      opening == EG_NONE
          ? g_strdup_printf (_ ("Fixed links form a loop through %s; one of them must be open, or "
                                "no longer fixed"),
                             names)
          : g_strdup_printf (
                _ ("Closed links form a loop through %s; open one of them, such as the "
                   "link between %s and %s"),
                names, eg_namer_tell_node (namer, link->from),
                eg_namer_tell_node (namer, link->to));
}

/* In the forest of the oldest links, each link that is left over is the newest of its loop. */
static void
find_loops (GPtrArray *problems,
            EgNamer *namer,
            const EgNetwork *network,
            const EgTopology *topology)
{
  guint n_closed = topology->first_neighbour[topology->n_nodes] / 2;

  if (n_closed + topology->n_islands == topology->n_nodes)
    return;

  g_autoptr (EgNetwork) opened = eg_network_copy (network);
  g_autofree guint *groups = eg_groups_new (network->nodes->len);
  for (guint i = 0; i < opened->links->len; i++)
    {
      EgLink *link = eg_network_link (opened, i);

      link->open = link->open || !eg_groups_join (groups, link->from, link->to);
    }

  g_autoptr (EgTopology) forest = eg_topology_new (opened, NULL);
  for (guint i = network->links->len, n_loops = 0; i-- > 0 && n_loops < EG_MAX_LOOPS;)
    if (eg_topology_closes_loop (forest, network, i))
      {
        add_loop (problems, namer, network, forest, i);
        n_loops++;
      }
}

/* The paper's model wants every switch and sink supplied. A controller minds only about demand. */
static gboolean
lacks_source (const EgNetwork *network, const guint *nodes, guint n_nodes)
{
  gboolean needs_one = FALSE;

  for (guint i = 0; i < n_nodes; i++)
    {
      const EgNode *node = eg_network_node (network, nodes[i]);

      if (eg_node_is_live_source (node) || node->kind == EG_KIND_UNKNOWN)
        return FALSE;
      needs_one |= network->sharing == EG_SHARING_EQUAL
                       ? !eg_node_is_out (node)
                       : node->kind == EG_KIND_SINK &&
                             (node->rating == NULL || mpq_sgn (node->rating->value) > 0);
    }
  return needs_one;
}

static void
find_islands_without_source (GPtrArray *problems, EgNamer *namer, const EgTopology *topology)
{
  const EgNetwork *network = namer->network;

  for (guint island = 0; island < topology->n_islands; island++)
    {
      const guint *nodes = &topology->order[topology->island_start[island]];
      guint n_nodes = topology->island_start[island + 1] - topology->island_start[island];

      if (!lacks_source (network, nodes, n_nodes))
        continue;

      EgProblem *problem = add_problem (problems, EG_PROBLEM_NO_SOURCE);
      g_array_append_vals (problem->nodes, nodes, n_nodes);

      g_autofree char *names = list_names (namer, problem->nodes, NAMES_OF_ISLAND);
      problem->line = eg_network_node (network, nodes[0])->line;
      problem->message = g_strdup_printf (_ ("No source is connected to %s"), names);
    }
}

static EgNetwork *
copy_with_switchable_links (const EgNetwork *network, gboolean open)
{
  EgNetwork *copy = eg_network_copy (network);

  for (guint i = 0; i < copy->links->len; i++)
    if (eg_link_is_switchable (eg_network_link (copy, i)))
      eg_network_link (copy, i)->open = (guint8) open;
  return copy;
}

/* Whether there is no loop, and a source on every island. That is the rule, and far cheaper to see
 * than what is wrong otherwise. */
static gboolean
is_supplied_forest (const EgNetwork *network)
{
  g_autofree guint *groups = eg_groups_new (network->nodes->len);
  g_autofree guint8 *has_source = g_new0 (guint8, network->nodes->len + 1);

  for (guint i = 0; i < network->links->len; i++)
    {
      const EgLink *link = eg_network_link (network, i);

      if (!link->open && !eg_groups_join (groups, link->from, link->to))
        return FALSE;
    }
  for (guint node = network->nodes->len; node-- > 0;)
    if (eg_node_is_live_source (eg_network_node (network, node)))
      has_source[eg_groups_find (groups, node)] = TRUE;
    else if (groups[node] == node && !has_source[node])
      return FALSE;
  return TRUE;
}

GPtrArray *
eg_problems_find (const EgNetwork *network)
{
  GPtrArray *problems = g_ptr_array_new_with_free_func (problem_free);
  g_auto (EgNamer) namer = { .network = network };

  find_incomplete_nodes (problems, &namer);
  if (is_supplied_forest (network))
    return problems;

  gboolean has_switchable = eg_network_has_switchable (network);
  g_autoptr (EgNetwork) least = has_switchable ? copy_with_switchable_links (network, TRUE) : NULL;
  g_autoptr (EgNetwork) most = has_switchable ? copy_with_switchable_links (network, FALSE) : NULL;
  g_autoptr (EgTopology) fixed = eg_topology_new (has_switchable ? least : network, NULL);
  g_autoptr (EgTopology) possible = has_switchable ? eg_topology_new (most, NULL) : NULL;

  find_loops (problems, &namer, has_switchable ? least : network, fixed);
  find_islands_without_source (problems, &namer, has_switchable ? possible : fixed);
  return problems;
}

GPtrArray *
eg_problems_find_as_operated (const EgNetwork *network, const EgConfiguration *configuration)
{
  g_autoptr (EgNetwork) operated = eg_configuration_operate (configuration, network);

  return eg_problems_find (operated);
}

gboolean
eg_problems_have (const GPtrArray *problems, EgProblemKind kind)
{
  for (guint i = 0; i < problems->len; i++)
    if (((const EgProblem *) g_ptr_array_index (problems, i))->kind == kind)
      return TRUE;
  return FALSE;
}

static char *
describe_overload (EgNamer *namer, const EgFlow *flow, guint index)
{
  const EgNetwork *network = namer->network;
  const EgNode *node = eg_network_node (network, index);
  g_autofree char *usage = eg_format_usage (eg_flow_get_carried (flow, network, index),
                                            node->rating->value, network->unit);

  if (node->kind == EG_KIND_SOURCE)
    return g_strdup_printf (_ ("%s is over its production: %s"), eg_namer_tell_node (namer, index),
                            usage);
  return g_strdup_printf (_ ("%s is over its capacity: %s"), eg_namer_tell_node (namer, index),
                          usage);
}

static char *
describe_bottleneck (EgNamer *namer, guint index)
{
  const EgNetwork *network = namer->network;
  const EgNode *node = eg_network_node (network, index);
  g_autofree char *capacity = eg_format_amount (node->rating->value, network->unit);

  return g_strdup_printf (_ ("%s is full at %s, so demand beyond it is shed"),
                          eg_namer_tell_node (namer, index), capacity);
}

static char *
describe_shed (EgNamer *namer, const EgFlow *flow, guint index)
{
  const EgNetwork *network = namer->network;
  const EgNode *node = eg_network_node (network, index);
  EG_RATIONAL (shed);

  eg_flow_get_shed (flow, network, index, shed);

  g_autofree char *lacking = eg_format_amount (shed, network->unit);
  g_autofree char *demand = eg_format_amount (node->rating->value, network->unit);
  return g_strdup_printf (node->critical ? _ ("%s is critical, and goes without %s of its %s")
                                         : _ ("%s goes without %s of its %s"),
                          eg_namer_tell_node (namer, index), lacking, demand);
}

void
eg_problems_add_breaches (GPtrArray *problems, const EgNetwork *network, const EgFlow *flow)
{
  g_autofree guint8 *named = g_new0 (guint8, flow->n_nodes + 1);
  g_auto (EgNamer) namer = { .network = network };

  for (guint i = 0; i < problems->len; i++)
    {
      const EgProblem *problem = g_ptr_array_index (problems, i);

      for (guint j = 0; j < problem->nodes->len; j++)
        named[g_array_index (problem->nodes, guint, j)] = TRUE;
    }

  for (guint node = 0; node < flow->n_nodes; node++)
    if (flow->breach[node] == EG_BREACH_BOTTLENECK)
      add_node_problem (problems, EG_PROBLEM_BOTTLENECK, network, node,
                        describe_bottleneck (&namer, node));
  for (int is_critical = 1; is_critical >= 0; is_critical--)
    for (guint node = 0; node < flow->n_nodes; node++)
      if (flow->breach[node] == EG_BREACH_SHED && !named[node] &&
          eg_network_node (network, node)->critical == is_critical)
        add_node_problem (problems, EG_PROBLEM_SHED, network, node,
                          describe_shed (&namer, flow, node));
  for (guint node = 0; node < flow->n_nodes; node++)
    {
      if (named[node])
        continue;
      if (flow->breach[node] == EG_BREACH_UNFED)
        add_node_problem (problems, EG_PROBLEM_UNFED, network, node,
                          g_strdup_printf (_ ("%s is not supplied: no arc enters it"),
                                           eg_namer_tell_node (&namer, node)));
      else if (flow->breach[node] == EG_BREACH_OVERLOAD)
        add_node_problem (problems, EG_PROBLEM_OVERLOAD, network, node,
                          describe_overload (&namer, flow, node));
    }
}

gboolean
eg_problems_block_solving (const GPtrArray *problems)
{
  for (guint i = 0; i < problems->len; i++)
    if (eg_problem_blocks_solving (g_ptr_array_index (problems, i)))
      return TRUE;
  return FALSE;
}
