#include "eg-name-search.h"

#include <string.h>

static char *
fold (const char *text)
{
  if (g_str_is_ascii (text))
    return g_ascii_strdown (text, -1);

  g_autofree char *lower = g_utf8_casefold (text, -1);
  g_autofree char *apart = g_utf8_normalize (lower, -1, G_NORMALIZE_NFKD);
  GString *plain = g_string_new (NULL);
  for (const char *at = apart; *at != '\0'; at = g_utf8_next_char (at))
    if (!g_unichar_ismark (g_utf8_get_char (at)))
      g_string_append_unichar (plain, g_utf8_get_char (at));
  return g_string_free (plain, FALSE);
}

typedef enum
{
  MATCH_WHOLE,
  MATCH_START,
  MATCH_PART,
  MATCH_NONE,
} Match;

static Match
match (const char *name, const char *wanted)
{
  g_autofree char *folded = fold (name);
  const char *found = strstr (folded, wanted);

  if (found != folded)
    return found != NULL ? MATCH_PART : MATCH_NONE;
  return folded[strlen (wanted)] == '\0' ? MATCH_WHOLE : MATCH_START;
}

GArray *
eg_name_search (const EgNetwork *network, const char *text, guint most)
{
  g_autofree char *wanted = g_strstrip (fold (text));
  GArray *found = g_array_new (FALSE, FALSE, sizeof (guint));
  guint ends[MATCH_NONE] = { 0 };

  for (guint i = 0; *wanted != '\0' && i < network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (network, i);
      Match quality = match (eg_node_get_name (node), wanted);

      if (quality == MATCH_NONE && node->label != NULL && match (node->id, wanted) != MATCH_NONE)
        quality = MATCH_PART;
      if (quality == MATCH_NONE || ends[quality] >= most)
        continue;
      g_array_insert_val (found, ends[quality], i);
      for (; quality < MATCH_NONE; quality++)
        ends[quality]++;
    }
  return g_array_set_size (found, MIN (found->len, most));
}
