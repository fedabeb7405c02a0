#include "eg-settling.h"

#include "eg-vocabulary.h"

GArray *
eg_settling_list_links (const EgSettling *self)
{
  const EgNetwork *network = eg_settling_get_reading (self)->network;
  GArray *list = g_array_sized_new (FALSE, FALSE, sizeof (EgFileLink), network->links->len);

  for (guint i = 0; i < network->links->len; i++)
    {
      const EgLink *link = eg_network_link (network, i);
      EgFileLink whole = { link->from, link->to, EG_NONE, i };

      if (link->to >= self->first_middle)
        {
          whole.middle = link->to;
          whole.link = ++i;
          whole.to = eg_link_get_other_end (eg_network_link (network, i), whole.middle);
        }
      g_array_append_val (list, whole);
    }
  return list;
}

const char *
eg_settling_get_value (const EgSettling *self, guint key, guint index)
{
  const EgNetwork *network = eg_settling_get_reading (self)->network;
  const EgForeignKey *known = eg_settling_get_key (self, key);
  gboolean is_node = known->domain == EG_DOMAIN_NODE;
  const GArray *values = is_node ? eg_network_node (network, index)->foreign
                                 : eg_network_link (network, index)->foreign;

  /* A default is not meant for what stands for a link's rating. */
  gboolean is_added =
      (is_node ? index : eg_network_link (network, index)->to) >= self->first_middle;
  const char *text = is_added ? NULL : known->fallback;

  for (guint i = 0; values != NULL && i < values->len; i++)
    if (g_array_index (values, EgForeignValue, i).key == key)
      text = g_array_index (values, EgForeignValue, i).text;
  return eg_word_is_absent (text) ? NULL : text;
}
