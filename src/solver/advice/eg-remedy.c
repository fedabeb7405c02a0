#include "eg-remedy.h"

static void
new_rating_clear (gpointer data)
{
  eg_quantity_unref (((EgNewRating *) data)->rating);
}

EgRemedy *
eg_remedy_new (EgRemedyKind kind)
{
  EgRemedy *self = g_new (EgRemedy, 1);

  *self = (EgRemedy){ .kind = kind,
                      .operations = g_array_new (FALSE, FALSE, sizeof (EgOperation)),
                      .ratings = g_array_new (FALSE, FALSE, sizeof (EgNewRating)) };
  g_array_set_clear_func (self->ratings, new_rating_clear);
  return self;
}

void
eg_remedy_free (EgRemedy *self)
{
  g_array_unref (self->operations);
  g_array_unref (self->ratings);
  g_clear_pointer (&self->outcome, eg_result_unref);
  g_free (self);
}

void
eg_remedy_add_rating (EgRemedy *self, guint node, EgQuantity *rating)
{
  const EgNewRating change = { rating, node };

  g_array_append_val (self->ratings, change);
}

void
eg_remedy_apply (const EgRemedy *self, EgNetwork *network)
{
  eg_configuration_save (NULL, network);
  if (self->kind == EG_REMEDY_CONTROL)
    network->sharing = EG_SHARING_CONTROLLED;
  for (guint i = 0; self->kind == EG_REMEDY_FREE && i < network->links->len; i++)
    eg_network_link (network, i)->switchable |= !eg_network_link (network, i)->fixed;
  for (guint i = 0; self->kind == EG_REMEDY_SWITCH && i < self->operations->len; i++)
    {
      EgOperation operation = g_array_index (self->operations, EgOperation, i);

      eg_network_link (network, operation.link)->open = (guint8) operation.opens;
    }
  for (guint i = 0; i < self->ratings->len; i++)
    {
      const EgNewRating *change = &g_array_index (self->ratings, EgNewRating, i);

      eg_node_set_rating (eg_network_node (network, change->node), change->rating);
    }
}

const char *
eg_remedy_kind_to_name (EgRemedyKind kind)
{
  g_return_val_if_fail (kind <= EG_REMEDY_SHED, NULL);

  static const char *const names[] = {
    [EG_REMEDY_FREE] = "reconfigure", [EG_REMEDY_SWITCH] = "switch",
    [EG_REMEDY_CONTROL] = "control",  [EG_REMEDY_RAISE] = "raise",
    [EG_REMEDY_SHED] = "shed",
  };

  return names[kind];
}
