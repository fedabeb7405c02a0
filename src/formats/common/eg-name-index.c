#include "eg-name-index.h"

#include <string.h>

/* Both tables give an index plus one. */
struct EgNameIndex
{
  const EgNetwork *network;
  GHashTable *ids;
  GHashTable *loose; /* made when it is first needed; 0 where several nodes fit */
};

EgNameIndex *
eg_name_index_new (const EgNetwork *network)
{
  EgNameIndex *self = g_new (EgNameIndex, 1);

  *self = (EgNameIndex){ network, g_hash_table_new (g_str_hash, g_str_equal), NULL };
  return self;
}

void
eg_name_index_free (EgNameIndex *self)
{
  g_hash_table_unref (self->ids);
  g_clear_pointer (&self->loose, g_hash_table_unref);
  g_free (self);
}

void
eg_name_index_add (EgNameIndex *self, guint node)
{
  g_hash_table_insert (self->ids, eg_network_node (self->network, node)->id,
                       GUINT_TO_POINTER (node + 1));
}

guint
eg_name_index_find_id (const EgNameIndex *self, const char *id)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (self->ids, id)) - 1;
}

char *
eg_name_index_make_id (const EgNameIndex *self, const char *wanted)
{
  char *id = g_strdup (wanted);

  for (guint n = g_hash_table_size (self->ids); g_hash_table_contains (self->ids, id); n++)
    {
      g_free (id);
      id = g_strdup_printf ("%s (%u)", wanted, n);
    }
  return id;
}

static char *
loosen (const char *name)
{
  g_autofree char *composed = g_utf8_normalize (name, -1, G_NORMALIZE_ALL_COMPOSE);
  char *loose = g_utf8_casefold (composed, -1);
  gsize n_digits = strspn (loose, "0123456789");

  if (n_digits > 0 &&
      (g_str_equal (loose + n_digits, ".0") || g_str_equal (loose + n_digits, ",0")))
    loose[n_digits] = '\0';
  return loose;
}

static void
add_loosely (EgNameIndex *self, const char *name, guint node)
{
  char *key = loosen (name);
  gpointer known;
  gboolean is_shared = g_hash_table_lookup_extended (self->loose, key, NULL, &known) &&
                       GPOINTER_TO_UINT (known) != node + 1;

  g_hash_table_insert (self->loose, key, GUINT_TO_POINTER (is_shared ? 0 : node + 1));
}

guint
eg_name_index_find (EgNameIndex *self, const char *name)
{
  guint node = eg_name_index_find_id (self, name);

  if (node != EG_NONE)
    return node;
  if (self->loose == NULL)
    {
      self->loose = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
      for (guint i = 0; i < self->network->nodes->len; i++)
        {
          add_loosely (self, eg_network_node (self->network, i)->id, i);
          add_loosely (self, eg_node_get_name (eg_network_node (self->network, i)), i);
        }
    }

  g_autofree char *key = loosen (name);
  return GPOINTER_TO_UINT (g_hash_table_lookup (self->loose, key)) - 1;
}
