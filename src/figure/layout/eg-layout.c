#include "eg-layout.h"
#include "eg-field.h"

#define SPACING_SAMPLES 2000

EgBox
eg_layout_get_bounds (const EgNetwork *network)
{
  EgBox bounds = EG_BOX_EMPTY;

  for (guint i = 0; i < network->nodes->len; i++)
    if (eg_network_node (network, i)->placed)
      bounds = eg_box_join (bounds, eg_box_around (eg_network_locate (network, i), 0, 0));
  return bounds;
}

static int
compare_doubles (const void *a, const void *b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

double
eg_layout_get_spacing (const EgNetwork *network)
{
  g_autoptr (GArray) lengths = g_array_new (FALSE, FALSE, sizeof (double));

  for (guint i = 0; i < network->links->len; i += network->links->len / SPACING_SAMPLES + 1)
    {
      const EgLink *link = eg_network_link (network, i);
      const EgNode *from = eg_network_node (network, link->from);
      const EgNode *to = eg_network_node (network, link->to);
      double length = eg_point_distance (eg_node_get_position (from), eg_node_get_position (to));

      if (!link->open && from->placed && to->placed && length > 0)
        g_array_append_val (lengths, length);
    }
  g_array_sort (lengths, compare_doubles);
  return lengths->len > 0 ? g_array_index (lengths, double, lengths->len / 2) : EG_LINK_LENGTH;
}

void
eg_layout_forget_places (EgNetwork *network)
{
  for (guint i = 0; i < network->nodes->len; i++)
    {
      eg_network_node (network, i)->placed = FALSE;
      eg_field_unset (EG_FIELD_NODE_LABEL_OFFSET, eg_network_node (network, i));
    }
  for (guint i = 0; i < network->links->len; i++)
    {
      eg_field_unset (EG_FIELD_BENDS, eg_network_link (network, i));
      eg_field_unset (EG_FIELD_LINK_LABEL_OFFSET, eg_network_link (network, i));
    }
}
