#include "eg-moment.h"

#include <glib/gi18n-lib.h>

#define N_WORDS 4

/* What a heading may call @node besides its id, the most specific first. Any may be NULL. */
static void
list_words (const EgNode *node, const char *words[N_WORDS])
{
  words[0] = node->label;
  words[1] = node->profile;
  words[2] = node->technology;
  words[3] = node->kind == EG_KIND_SOURCE ? "sources" : node->kind == EG_KIND_SINK ? "sinks" : NULL;
}

guint *
eg_moment_bind (const EgProfiles *profiles, guint row, const EgNetwork *network)
{
  g_autoptr (GHashTable) exact = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GHashTable) folded = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  guint *columns = g_new (guint, network->nodes->len + 1);

  for (guint i = 0; i < profiles->columns->len; i++)
    {
      EgProfile *column = eg_profiles_column (profiles, i);

      if (column->cells[row] == EG_PROFILE_UNSET)
        continue;
      g_hash_table_insert (exact, column->heading, column);
      g_hash_table_insert (folded, g_utf8_casefold (column->heading, -1), column);
    }

  for (guint i = 0; i < network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (network, i);
      const EgProfile *column = g_hash_table_lookup (exact, node->id);
      const char *words[N_WORDS];

      list_words (node, words);
      for (guint k = 0; column == NULL && k < N_WORDS; k++)
        {
          g_autofree char *word = words[k] != NULL ? g_utf8_casefold (words[k], -1) : NULL;

          column = word != NULL ? g_hash_table_lookup (folded, word) : NULL;
        }
      columns[i] = column != NULL ? (guint) (column - eg_profiles_column (profiles, 0)) : EG_NONE;
    }
  return columns;
}

guint
eg_moment_count_matches (const char *heading, const EgNetwork *network)
{
  g_autoptr (EgProfiles) alone = eg_profiles_new_series (0, 1, 1);
  guint count = 0;

  eg_profiles_add_column (alone, heading, FALSE);

  g_autofree guint *columns = eg_moment_bind (alone, 0, network);
  for (guint i = 0; i < network->nodes->len; i++)
    count += columns[i] != EG_NONE;
  return count;
}

gboolean
eg_moment_rate (const EgProfile *column, const EgNode *node, mpq_ptr value)
{
  if (column->is_amount || mpq_sgn (value) == 0)
    return TRUE;
  if (node->rating != NULL)
    mpq_mul (value, value, node->rating->value);
  return node->rating != NULL;
}

EgNetwork *
eg_moment_project (const EgProfiles *profiles, guint row, const EgNetwork *network)
{
  g_autofree guint *columns = eg_moment_bind (profiles, row, network);
  EgNetwork *moment = eg_network_copy (network);

  for (guint i = 0; i < network->nodes->len; i++)
    {
      if (columns[i] == EG_NONE)
        continue;

      const EgProfile *column = eg_profiles_column (profiles, columns[i]);
      g_autoptr (EgQuantity) rating = eg_quantity_new (0);
      eg_profile_get (column, row, rating->value);
      if (eg_moment_rate (column, eg_network_node (network, i), rating->value))
        eg_node_set_rating (eg_network_node (moment, i), rating);
    }
  return moment;
}

char *
eg_moment_get_title (const EgProfiles *profiles, guint row)
{
  if (!eg_profiles_is_series (profiles))
    return eg_profiles_name_row (profiles, row);

  g_autoptr (GDateTime) time = eg_profiles_get_time (profiles, row);
  /* Translators: a step of a series, as in g_date_time_format(): "21 Jun 2026, 12:00". */
  return g_date_time_format (time, _ ("%-d %b %Y, %H:%M"));
}
