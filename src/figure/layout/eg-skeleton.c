#include "eg-skeleton.h"

EgSkeleton *
eg_skeleton_new (const EgNetwork *whole)
{
  EgSkeleton *self = g_new (EgSkeleton, 1);
  g_autofree EgSpan *spans = eg_spans_new (whole);

  *self = (EgSkeleton){ eg_network_copy_properties (whole), g_new0 (guint, whole->nodes->len + 1),
                        g_array_new (FALSE, FALSE, sizeof (EgSpan)) };
  for (guint i = 0; i < whole->links->len; i++)
    if (spans[i].line != EG_NONE && spans[i].link == i)
      {
        self->index[spans[i].line] = EG_NONE;
        g_array_append_val (self->lines, spans[i]);
      }
  for (guint node = 0; node < whole->nodes->len; node++)
    if (self->index[node] != EG_NONE)
      {
        self->index[node] = self->network->nodes->len;
        eg_records_append (EG_DOMAIN_NODE, self->network->nodes, eg_network_node (whole, node), 1);
      }
  for (guint i = 0; i < whole->links->len; i++)
    if (spans[i].link == i)
      {
        guint link = eg_network_add_link (self->network, self->index[spans[i].from],
                                          self->index[spans[i].to]);

        eg_network_link (self->network, link)->open =
            eg_network_link (whole, i)->open || eg_network_link (whole, spans[i].rest)->open;
      }
  return self;
}

void
eg_skeleton_free (EgSkeleton *self)
{
  eg_network_unref (self->network);
  g_free (self->index);
  g_array_unref (self->lines);
  g_free (self);
}

void
eg_skeleton_place (const EgSkeleton *self, EgNetwork *whole)
{
  for (guint node = 0; node < whole->nodes->len; node++)
    if (self->index[node] != EG_NONE && !eg_network_node (whole, node)->placed)
      eg_node_set_position (eg_network_node (whole, node),
                            eg_network_locate (self->network, self->index[node]));
  for (guint i = 0; i < self->lines->len; i++)
    {
      const EgSpan *span = &g_array_index (self->lines, EgSpan, i);
      EgNode *line = eg_network_node (whole, span->line);

      if (!line->placed)
        eg_node_set_position (line, eg_span_get_middle (span, whole));
    }
}
