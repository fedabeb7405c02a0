#include "eg-unused-data.h"

#include "eg-heading.h"
#include "eg-name-index.h"
#include "eg-vocabulary.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define MOST_NAMES 20
#define LONGEST_NAME 80

/* Folded words. A name that has one of these, and none of the next, is about something else. */
static const char harmless_words[] =
    " id index unnamed name label owner note notes comment comments remark remarks description "
    "address street zip postcode phone url color colour width height shape weight r g b x y z "
    "length len km distance voltage kv basekv vn vm va vmax vmin q qd qg qmax qmin kvar mvar gs bs "
    "ohm ohms impedance resistance reactance ratio angle angmin angmax tap year date cost price "
    "area zone region lat lon lng latitude longitude easting northing elevation geometry "
    "other eigentumer bemerkung lange spannung jahr proprietaire remarque longueur tension annee ";
static const char telling_words[] =
    " load loads demand power capacity limit rating generation production supply scaling factor "
    "count quantity parallel status state parent ";

static gboolean
has_word (const char *name, const char *words)
{
  g_auto (GStrv) pieces = g_strsplit_set (name, " _-.:/,()[]", -1);

  for (GStrv piece = pieces; *piece != NULL; piece++)
    {
      g_autofree char *folded = eg_word_fold (*piece);

      if (strstr (words, folded) != NULL)
        return TRUE;
    }
  return FALSE;
}

/* Whether a name settles that its values could matter, or that they cannot. */
typedef enum
{
  VERDICT_OPEN,
  VERDICT_HARMLESS,
  VERDICT_MATTERS,
} Verdict;

static Verdict
judge_name (const char *name)
{
  if (strlen (name) > LONGEST_NAME)
    return VERDICT_OPEN;

  g_auto (EgHeading) heading = eg_heading_parse (name);
  if (has_word (name, telling_words) || (heading.unit != NULL && *heading.subject != '\0'))
    return VERDICT_MATTERS;
  return has_word (name, harmless_words) ? VERDICT_HARMLESS : VERDICT_OPEN;
}

/* A number, a flag, a state or another node could all be part of the network. */
static gboolean
could_matter (const char *text, EgNameIndex *names)
{
  gboolean flag;

  return g_ascii_isdigit (text[strspn (text, "+-.,")]) || eg_word_to_closed (text, &flag) ||
         eg_name_index_find_id (names, text) != EG_NONE;
}

static void
judge_values (const GArray *values, EgNameIndex *names, const guint8 *verdicts, guint8 *matters)
{
  for (guint i = 0; values != NULL && i < values->len; i++)
    {
      const EgForeignValue *value = &g_array_index (values, EgForeignValue, i);

      if (!matters[value->key] && verdicts[value->key] != VERDICT_HARMLESS &&
          !eg_word_is_absent (value->text))
        matters[value->key] =
            verdicts[value->key] == VERDICT_MATTERS || could_matter (value->text, names);
    }
}

/* By key. One without any value does not matter. */
static guint8 *
find_what_matters (const EgSettling *settling)
{
  const EgDocument *document = eg_settling_get_reading (settling)->document;
  const EgNetwork *network = document->network;
  guint n_keys = document->foreign_keys->len;
  g_autofree guint8 *verdicts = g_new0 (guint8, n_keys + 1);
  g_autoptr (EgNameIndex) names = eg_name_index_new (network);
  guint8 *matters = g_new0 (guint8, n_keys + 1);
  gboolean needs_names = FALSE;

  for (guint key = 0; key < n_keys; key++)
    {
      verdicts[key] = settling->is_used[key]
                          ? VERDICT_HARMLESS
                          : (guint8) judge_name (eg_settling_get_key (settling, key)->name);
      needs_names |= verdicts[key] == VERDICT_OPEN;
    }
  for (guint i = 0; needs_names && i < network->nodes->len; i++)
    eg_name_index_add (names, i);
  for (guint key = 0; key < n_keys; key++)
    {
      const char *fallback = eg_settling_get_key (settling, key)->fallback;

      matters[key] = verdicts[key] != VERDICT_HARMLESS && !eg_word_is_absent (fallback) &&
                     (verdicts[key] == VERDICT_MATTERS || could_matter (fallback, names));
    }
  for (guint i = 0; i < network->nodes->len; i++)
    judge_values (eg_network_node (network, i)->foreign, names, verdicts, matters);
  for (guint i = 0; i < network->links->len; i++)
    judge_values (eg_network_link (network, i)->foreign, names, verdicts, matters);
  return matters;
}

static void
note_keys (const EgSettling *settling, EgDomain domain, const guint8 *matters, gboolean as_warning)
{
  EgInput *input = settling->inputs[domain];
  g_autoptr (GString) names = g_string_new (NULL);
  guint line = settling->header_lines[domain], n_names = 0;

  for (guint key = 0; key < input->reading->document->foreign_keys->len; key++)
    {
      const EgForeignKey *known = eg_settling_get_key (settling, key);

      if (known->domain != domain || settling->is_used[key] || matters[key] != as_warning ||
          n_names > MOST_NAMES)
        continue;
      g_string_append_printf (names, "%s%.200s", n_names > 0 ? ", " : "",
                              n_names < MOST_NAMES ? known->name : "…");
      n_names++;
    }
  if (n_names > 0)
    (as_warning ? eg_input_warn : eg_input_note) (
        input, line,
        settling->is_table ? _ ("these columns are kept, but not used: %s")
                           : _ ("these keys are kept, but not used: %s"),
        names->str);
}

void
eg_unused_data_note (const EgSettling *settling)
{
  g_autofree guint8 *matters = find_what_matters (settling);

  for (EgDomain domain = EG_DOMAIN_NODE; domain <= EG_DOMAIN_LINK; domain++)
    {
      note_keys (settling, domain, matters, TRUE);
      note_keys (settling, domain, matters, FALSE);
    }
}
