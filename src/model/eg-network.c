#include "eg-network.h"

static EgNetwork *
network_new (char *unit)
{
  EgNetwork *self = g_atomic_rc_box_new0 (EgNetwork);

  self->unit = unit;
  self->nodes = eg_records_new (EG_DOMAIN_NODE);
  self->links = eg_records_new (EG_DOMAIN_LINK);
  return self;
}

EgNetwork *
eg_network_new (void)
{
  return network_new (g_ref_string_new (EG_DEFAULT_UNIT));
}

EgNetwork *
eg_network_copy_properties (const EgNetwork *self)
{
  EgNetwork *copy = network_new (g_ref_string_acquire (self->unit));

  copy->sharing = self->sharing;
  return copy;
}

EgNetwork *
eg_network_copy (const EgNetwork *self)
{
  EgNetwork *copy = eg_network_copy_properties (self);

  eg_records_append (EG_DOMAIN_NODE, copy->nodes, self->nodes->data, self->nodes->len);
  eg_records_append (EG_DOMAIN_LINK, copy->links, self->links->data, self->links->len);
  return copy;
}

EgNetwork *
eg_network_copy_switchable (const EgNetwork *self)
{
  EgNetwork *copy = eg_network_copy (self);

  for (guint i = 0; i < copy->links->len; i++)
    eg_network_link (copy, i)->switchable = !eg_network_link (copy, i)->fixed;
  return copy;
}

EgNetwork *
eg_network_copy_with_sharing (const EgNetwork *self, EgSharing sharing)
{
  EgNetwork *copy = eg_network_copy (self);

  copy->sharing = sharing;
  return copy;
}

gboolean
eg_network_has_switchable (const EgNetwork *self)
{
  for (guint i = 0; i < self->links->len; i++)
    if (eg_link_is_switchable (eg_network_link (self, i)))
      return TRUE;
  return FALSE;
}

gboolean
eg_network_has_battery (const EgNetwork *self)
{
  for (guint i = 0; i < self->nodes->len; i++)
    if (eg_node_is_battery (eg_network_node (self, i)))
      return TRUE;
  return FALSE;
}

EgNetwork *
eg_network_copy_scaled (const EgNetwork *self, EgKind kind, mpq_srcptr factor)
{
  EgNetwork *copy = eg_network_copy (self);

  for (guint i = 0; i < copy->nodes->len; i++)
    {
      EgNode *node = eg_network_node (copy, i);

      if (node->kind != kind || node->rating == NULL)
        continue;

      g_autoptr (EgQuantity) scaled = eg_quantity_new (0);
      mpq_mul (scaled->value, node->rating->value, factor);
      eg_node_set_rating (node, scaled);
    }
  return copy;
}

EgNetwork *
eg_network_ref (EgNetwork *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
network_clear (gpointer data)
{
  EgNetwork *self = data;

  eg_text_set (&self->unit, NULL);
  g_array_unref (self->nodes);
  g_array_unref (self->links);
}

void
eg_network_unref (EgNetwork *self)
{
  g_atomic_rc_box_release_full (self, network_clear);
}

guint
eg_network_add_node (EgNetwork *self, const char *id, EgKind kind, EgQuantity *rating)
{
  EgNode node = { .kind = kind };

  eg_text_set (&node.id, id);
  eg_node_set_rating (&node, rating);
  g_array_append_val (self->nodes, node);
  return self->nodes->len - 1;
}

guint
eg_network_add_link (EgNetwork *self, guint from, guint to)
{
  EgLink link = { .from = from, .to = to };

  g_return_val_if_fail (from < self->nodes->len && to < self->nodes->len, EG_NONE);

  g_array_append_val (self->links, link);
  return self->links->len - 1;
}

guint
eg_network_find_node (const EgNetwork *self, const char *id)
{
  for (guint i = 0; i < self->nodes->len; i++)
    if (g_str_equal (eg_network_node (self, i)->id, id))
      return i;
  return EG_NONE;
}

guint
eg_network_find_link (const EgNetwork *self, guint a, guint b)
{
  for (guint i = 0; i < self->links->len; i++)
    {
      const EgLink *link = eg_network_link (self, i);

      if ((link->from == a && link->to == b) || (link->from == b && link->to == a))
        return i;
    }
  return EG_NONE;
}

void
eg_network_sum_ratings (const EgNetwork *self, EgKind kind, mpq_ptr sum)
{
  mpq_set_ui (sum, 0, 1);
  for (guint i = 0; i < self->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (self, i);

      if (node->kind == kind && node->rating != NULL)
        mpq_add (sum, sum, node->rating->value);
    }
}

const char *
eg_node_get_name (const EgNode *self)
{
  return self->label != NULL ? self->label : self->id;
}

void
eg_node_set_rating (EgNode *self, EgQuantity *rating)
{
  eg_field_set_quantity (EG_FIELD_RATING, self, rating);
}

void
eg_node_set_position (EgNode *self, EgPoint position)
{
  position = eg_point_confine (position);
  self->x = position.x;
  self->y = position.y;
  self->placed = TRUE;
}

void
eg_link_turn (EgLink *self)
{
  guint first = self->to, n_bends = self->bends != NULL ? self->bends->len : 0;
  g_autofree EgPoint *bends = g_new (EgPoint, n_bends);

  self->to = self->from;
  self->from = first;
  for (guint i = 0; i < n_bends; i++)
    bends[i] = g_array_index (self->bends, EgPoint, n_bends - 1 - i);
  eg_field_set_points (EG_FIELD_BENDS, self, bends, n_bends);
  if (self->direction != EG_DIRECTION_NONE)
    self->direction =
        self->direction == EG_DIRECTION_FORWARD ? EG_DIRECTION_BACKWARD : EG_DIRECTION_FORWARD;
}
