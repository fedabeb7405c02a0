#include "eg-headings.h"

#include "eg-technology.h"

#include <glib/gi18n-lib.h>

#define MOST_NAMED 8

struct EgHeadings
{
  GHashTable *ids, *words; /* to titles; the words are case-folded */
  GPtrArray *groups;
};

/* Returns whether @word, which may be NULL, is new. */
static gboolean
add_word (EgHeadings *self, const char *word, const char *title)
{
  g_autofree char *folded = word != NULL ? g_utf8_casefold (word, -1) : NULL;

  return folded != NULL && !g_hash_table_contains (self->words, folded) &&
         g_hash_table_insert (self->words, g_steal_pointer (&folded), g_strdup (title));
}

static void
add_group (EgHeadings *self, const char *word, const char *title)
{
  if (add_word (self, word, title))
    g_ptr_array_add (self->groups, g_strdup (word));
}

static void
add_groups (EgHeadings *self, const EgNetwork *network, EgKind kind)
{
  for (guint i = 0; i < network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (network, i);
      EgTechnology technology = eg_node_get_technology (node);

      if (node->kind != kind)
        continue;
      if (kind == EG_KIND_SOURCE)
        add_group (self, "sources", _ ("All sources"));
      if (kind == EG_KIND_SINK)
        add_group (self, "sinks", _ ("All consumers"));
      add_group (self, node->technology,
                 technology != EG_TECHNOLOGY_NONE ? eg_technology_get_title (technology)
                                                  : node->technology);
      add_group (self, node->profile, node->profile);
    }
}

EgHeadings *
eg_headings_new (const EgNetwork *network)
{
  EgHeadings *self = g_new (EgHeadings, 1);

  *self = (EgHeadings){ g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free),
                        g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free),
                        g_ptr_array_new_with_free_func (g_free) };
  add_groups (self, network, EG_KIND_SOURCE);
  add_groups (self, network, EG_KIND_SINK);
  add_groups (self, network, EG_KIND_SWITCH);
  for (guint i = 0; i < network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (network, i);

      add_word (self, node->label, node->label);
      g_hash_table_insert (self->ids, g_strdup (node->id), g_strdup (eg_node_get_name (node)));
    }
  return self;
}

void
eg_headings_free (EgHeadings *self)
{
  g_hash_table_unref (self->ids);
  g_hash_table_unref (self->words);
  g_ptr_array_unref (self->groups);
  g_free (self);
}

const char *
eg_headings_get_title (const EgHeadings *self, const char *heading)
{
  g_autofree char *folded = g_utf8_casefold (heading, -1);
  const char *title = g_hash_table_lookup (self->words, folded);

  return title != NULL ? title : g_hash_table_lookup (self->ids, heading);
}

const GPtrArray *
eg_headings_get_groups (const EgHeadings *self)
{
  return self->groups;
}

char *
eg_headings_name_unmatched (const EgHeadings *self, const EgProfiles *profiles)
{
  g_autoptr (GString) list = g_string_new (NULL);
  guint count = 0;

  for (guint i = 0; i < profiles->columns->len; i++)
    {
      const char *heading = eg_profiles_column (profiles, i)->heading;

      if (eg_headings_get_title (self, heading) == NULL && count++ <= MOST_NAMED)
        g_string_append_printf (list, "%s%s", count > 1 ? ", " : "",
                                count <= MOST_NAMED ? heading : "…");
    }
  if (count == 0)
    return g_strdup ("");
  return g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "%u heading matches no node: %s",
                                       "%u headings match no node: %s", count),
                          count, list->str);
}
