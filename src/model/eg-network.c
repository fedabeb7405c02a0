#include "eg-network.h"

#include "eg-error.h"

#include <glib/gi18n-lib.h>

static const struct
{
  const char *name;
  const char *rating_name;
  const char *title;
  const char *rating_title;
} kinds[] = {
  [EG_KIND_UNKNOWN] = { NULL, NULL, N_ ("Not set"), N_ ("Rating") },
  [EG_KIND_SOURCE] = { "source", "production", N_ ("Source"), N_ ("Production") },
  [EG_KIND_SWITCH] = { "switch", "capacity", N_ ("Switch"), N_ ("Capacity") },
  [EG_KIND_SINK] = { "sink", "demand", N_ ("Sink"), N_ ("Demand") },
};

void
eg_text_set (char **field, const char *text)
{
  char *copy = text != NULL ? g_ref_string_new (text) : NULL;

  g_clear_pointer (field, g_ref_string_release);
  *field = copy;
}

static GArray *
array_new (guint element_size, GDestroyNotify clear)
{
  GArray *array = g_array_new (FALSE, TRUE, element_size);

  g_array_set_clear_func (array, clear);
  return array;
}

static void
foreign_key_clear (gpointer data)
{
  EgForeignKey *key = data;

  eg_text_set (&key->name, NULL);
  eg_text_set (&key->type, NULL);
  eg_text_set (&key->fallback, NULL);
}

static void
foreign_value_clear (gpointer data)
{
  EgForeignValue *value = data;

  eg_text_set (&value->text, NULL);
}

guint
eg_network_ensure_foreign_key (EgNetwork *self, EgDomain domain, const char *name, const char *type)
{
  EgForeignKey key = { .domain = domain };

  for (guint i = 0; i < self->foreign_keys->len; i++)
    {
      const EgForeignKey *known = &g_array_index (self->foreign_keys, EgForeignKey, i);

      if (known->domain == domain && g_str_equal (known->name, name))
        return i;
    }
  eg_text_set (&key.name, name);
  eg_text_set (&key.type, type);
  g_array_append_val (self->foreign_keys, key);
  return self->foreign_keys->len - 1;
}

void
eg_foreign_values_add (GArray **values, guint key, const char *text)
{
  EgForeignValue value = { key, g_ref_string_new (text) };

  if (*values == NULL)
    *values = array_new (sizeof (EgForeignValue), foreign_value_clear);
  g_array_append_val (*values, value);
}

EgNetwork *
eg_network_new (void)
{
  EgNetwork *self = g_atomic_rc_box_new0 (EgNetwork);

  eg_text_set (&self->title, "");
  eg_text_set (&self->unit, EG_DEFAULT_UNIT);
  self->nodes = array_new (sizeof (EgNode), (GDestroyNotify) eg_node_clear);
  self->links = array_new (sizeof (EgLink), (GDestroyNotify) eg_link_clear);
  self->foreign_keys = array_new (sizeof (EgForeignKey), foreign_key_clear);
  return self;
}

EgNetwork *
eg_network_copy_properties (const EgNetwork *self)
{
  EgNetwork *copy = eg_network_new ();

  eg_text_set (&copy->title, self->title);
  eg_text_set (&copy->unit, self->unit);
  copy->objective = self->objective;
  g_array_unref (copy->foreign_keys);
  copy->foreign_keys = g_array_ref (self->foreign_keys);
  copy->foreign = self->foreign != NULL ? g_array_ref (self->foreign) : NULL;
  return copy;
}

EgNetwork *
eg_network_copy (const EgNetwork *self)
{
  EgNetwork *copy = eg_network_copy_properties (self);

  g_array_set_size (copy->nodes, self->nodes->len);
  for (guint i = 0; i < self->nodes->len; i++)
    *eg_network_node (copy, i) = eg_node_copy (eg_network_node (self, i));
  g_array_set_size (copy->links, self->links->len);
  for (guint i = 0; i < self->links->len; i++)
    *eg_network_link (copy, i) = eg_link_copy (eg_network_link (self, i));
  return copy;
}

EgNetwork *
eg_network_copy_switchable (const EgNetwork *self)
{
  EgNetwork *copy = eg_network_copy (self);

  for (guint i = 0; i < copy->links->len; i++)
    eg_network_link (copy, i)->switchable = TRUE;
  return copy;
}

gboolean
eg_network_has_switchable (const EgNetwork *self)
{
  for (guint i = 0; i < self->links->len; i++)
    if (eg_network_link (self, i)->switchable)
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

  eg_text_set (&self->title, NULL);
  eg_text_set (&self->unit, NULL);
  g_array_unref (self->nodes);
  g_array_unref (self->links);
  g_array_unref (self->foreign_keys);
  g_clear_pointer (&self->foreign, g_array_unref);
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
  if (rating != NULL)
    eg_quantity_ref (rating);
  g_clear_pointer (&self->rating, eg_quantity_unref);
  self->rating = rating;
}

EgNode
eg_node_copy (const EgNode *self)
{
  g_ref_string_acquire (self->id);
  if (self->label != NULL)
    g_ref_string_acquire (self->label);
  if (self->rating != NULL)
    eg_quantity_ref (self->rating);
  if (self->foreign != NULL)
    g_array_ref (self->foreign);
  return *self;
}

EgLink
eg_link_copy (const EgLink *self)
{
  if (self->foreign != NULL)
    g_array_ref (self->foreign);
  return *self;
}

void
eg_node_clear (EgNode *self)
{
  eg_text_set (&self->id, NULL);
  eg_text_set (&self->label, NULL);
  eg_node_set_rating (self, NULL);
  g_clear_pointer (&self->foreign, g_array_unref);
}

void
eg_link_clear (EgLink *self)
{
  g_clear_pointer (&self->foreign, g_array_unref);
}

const char *
eg_kind_to_name (EgKind kind)
{
  return kinds[kind].name;
}

const char *
eg_kind_get_rating_name (EgKind kind)
{
  return kinds[kind].rating_name;
}

const char *
eg_kind_get_title (EgKind kind)
{
  return _ (kinds[kind].title);
}

const char *
eg_kind_get_rating_title (EgKind kind)
{
  return _ (kinds[kind].rating_title);
}

gboolean
eg_kind_check_rating (EgKind kind, const EgQuantity *rating, GError **error)
{
  int sign = mpq_sgn (rating->value);

  if (kind == EG_KIND_SOURCE && sign <= 0)
    g_set_error_literal (error, EG_ERROR, EG_ERROR_INVALID, _ ("a production must be more than 0"));
  else if (kind == EG_KIND_SINK && sign < 0)
    g_set_error_literal (error, EG_ERROR, EG_ERROR_INVALID,
                         _ ("a demand cannot be negative; make it a source if it supplies power"));
  else if (sign < 0)
    g_set_error_literal (error, EG_ERROR, EG_ERROR_INVALID, _ ("a capacity cannot be negative"));
  else
    return TRUE;
  return FALSE;
}
