#include "eg-profile-names.h"

/* The nodes that a word stands for, whatever its case. */
typedef struct
{
  guint count;
  const EgNode *last;
  gboolean is_name; /* of the last */
} Bearers;

struct EgProfileNames
{
  GHashTable *ids;        /* to the node */
  GHashTable *words;      /* to Bearers */
  GHashTable *folded_ids; /* the same */
  GHashTable *worded;     /* the nodes whose id is also one of their words */
};

/* Nothing if @word is NULL. */
static void
add_bearer (GHashTable *table, const char *word, const EgNode *node, gboolean is_name)
{
  if (word == NULL)
    return;

  g_autofree char *folded = g_utf8_casefold (word, -1);
  Bearers *bearers = g_hash_table_lookup (table, folded);
  if (bearers == NULL)
    {
      bearers = g_new0 (Bearers, 1);
      g_hash_table_insert (table, g_steal_pointer (&folded), bearers);
    }
  if (bearers->last != node)
    *bearers = (Bearers){ bearers->count + 1, node, is_name };
}

static const Bearers *
find_bearers (GHashTable *table, const char *word)
{
  static const Bearers none;
  g_autofree char *folded = g_utf8_casefold (word, -1);
  const Bearers *bearers = g_hash_table_lookup (table, folded);

  return bearers != NULL ? bearers : &none;
}

EgProfileNames *
eg_profile_names_new (const EgNetwork *network)
{
  EgProfileNames *self = g_new (EgProfileNames, 1);

  *self = (EgProfileNames){ g_hash_table_new (g_str_hash, g_str_equal),
                            g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free),
                            g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free),
                            g_hash_table_new (NULL, NULL) };
  for (guint i = 0; i < network->nodes->len; i++)
    {
      EgNode *node = eg_network_node (network, i);

      g_hash_table_insert (self->ids, node->id, node);
      add_bearer (self->folded_ids, node->id, node, TRUE);
      add_bearer (self->words, node->label, node, TRUE);
      add_bearer (self->words, node->profile, node, FALSE);
      add_bearer (self->words, node->technology, node, FALSE);
      if (node->kind == EG_KIND_SOURCE || node->kind == EG_KIND_SINK)
        add_bearer (self->words, node->kind == EG_KIND_SINK ? "sinks" : "sources", node, FALSE);
      if (find_bearers (self->words, node->id)->last == node)
        g_hash_table_add (self->worded, node);
    }
  return self;
}

void
eg_profile_names_free (EgProfileNames *self)
{
  g_hash_table_unref (self->ids);
  g_hash_table_unref (self->words);
  g_hash_table_unref (self->folded_ids);
  g_hash_table_unref (self->worded);
  g_free (self);
}

static guint
count_as_spelt (const EgProfileNames *self, const char *heading)
{
  const EgNode *node = g_hash_table_lookup (self->ids, heading);

  return find_bearers (self->words, heading)->count +
         (node != NULL && !g_hash_table_contains (self->worded, node));
}

const char *
eg_profile_names_settle (const EgProfileNames *self, const char *heading)
{
  guint count = count_as_spelt (self, heading);
  const Bearers *bearers = find_bearers (count == 0 ? self->folded_ids : self->words, heading);

  /* An id such as "solar" would draw in other nodes. */
  return count <= 1 && bearers->count == 1 && bearers->is_name &&
                 count_as_spelt (self, bearers->last->id) == 1
             ? bearers->last->id
             : heading;
}

guint
eg_profile_names_count (const EgProfileNames *self, const char *heading)
{
  return count_as_spelt (self, eg_profile_names_settle (self, heading));
}

char *
eg_profile_names_identify (const EgProfileNames *self, const char *heading)
{
  const char *settled = eg_profile_names_settle (self, heading);
  gboolean is_id =
      g_hash_table_contains (self->ids, settled) && count_as_spelt (self, settled) == 1;
  g_autofree char *folded = g_utf8_casefold (settled, -1);

  return g_strconcat (is_id ? "=" : "~", is_id ? settled : folded, NULL);
}
