#include "eg-stakes.h"

#include "eg-topology.h"

double *
eg_stakes_weigh (const EgNetwork *network, gboolean only_cut_off)
{
  guint n_nodes = network->nodes->len;
  g_autofree double *production = g_new0 (double, n_nodes + 1);
  g_autofree double *demand = g_new0 (double, n_nodes + 1);
  double *stakes = g_new0 (double, network->links->len + 1);

  for (guint i = 0; i < n_nodes; i++)
    {
      const EgNode *node = eg_network_node (network, i);

      if (node->kind != EG_KIND_SWITCH && node->rating != NULL)
        (node->kind == EG_KIND_SOURCE ? production : demand)[i] = mpq_get_d (node->rating->value);
    }

  g_autoptr (EgTopology) topology = eg_topology_new (network, production);
  for (guint at = n_nodes; at-- > 0;)
    {
      guint node = topology->order[at];
      EgNeighbour parent = topology->parent[node];

      if (parent.node == EG_NONE)
        continue;
      stakes[parent.link] = only_cut_off && production[node] > 0 ? 0 : demand[node];
      demand[parent.node] += demand[node];
      production[parent.node] += production[node];
    }
  return stakes;
}
