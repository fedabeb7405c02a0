#include "eg-out.h"

#include "eg-topology.h"

/* By node, its group among all that links could join; in @is_all_out, by group, whether it has only
 * sources that are out. */
static guint *
group_nodes (const EgNetwork *network, gboolean reconfigure, guint8 *is_all_out)
{
  guint *groups = eg_groups_new (network->nodes->len);

  for (guint i = 0; i < network->links->len; i++)
    if (!eg_network_link (network, i)->open ||
        eg_link_is_switchable (eg_network_link (network, i)) ||
        (reconfigure && !eg_network_link (network, i)->fixed))
      eg_groups_join (groups, eg_network_link (network, i)->from, eg_network_link (network, i)->to);
  for (guint i = 0; i < network->nodes->len; i++)
    is_all_out[i] = TRUE;
  for (guint i = 0; i < network->nodes->len; i++)
    is_all_out[eg_groups_find (groups, i)] &= eg_node_is_out (eg_network_node (network, i));
  return groups;
}

static gboolean
has_out (const EgNetwork *network)
{
  for (guint i = 0; i < network->nodes->len; i++)
    if (eg_node_is_out (eg_network_node (network, i)))
      return TRUE;
  return FALSE;
}

EgNetwork *
eg_out_replace (EgNetwork *network, gboolean reconfigure)
{
  if (network->sharing != EG_SHARING_EQUAL || !has_out (network))
    return eg_network_ref (network);

  EgNetwork *copy = eg_network_copy (network);
  g_autofree guint8 *is_all_out = g_new (guint8, network->nodes->len);
  g_autofree guint *groups = group_nodes (network, reconfigure, is_all_out);
  g_autoptr (EgQuantity) speck = eg_quantity_new (1);

  /* A switch needs a supply, so where there is none a standby source stands in. With no demand on
   * its island, it gives nothing. */
  for (guint i = 0; i < copy->nodes->len; i++)
    if (eg_node_is_out (eg_network_node (network, i)))
      {
        EgNode *node = eg_network_node (copy, i);

        node->standby = is_all_out[eg_groups_find (groups, i)];
        node->kind = node->standby ? EG_KIND_SOURCE : EG_KIND_SWITCH;
        eg_node_set_rating (node, node->standby ? speck : NULL);
      }
  return copy;
}
