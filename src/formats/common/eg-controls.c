#include "eg-controls.h"

#include "eg-technology.h"
#include "eg-vocabulary.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define MOST_NAMES 5

/* "kW" for "kWh" or "kW·h". NULL if @unit is not one times hours. */
static char *
remove_hours (const char *unit)
{
  g_autofree char *folded = eg_word_fold (unit);
  g_autofree char *usual = eg_unit_recognize (g_strstrip (folded));
  const char *name = usual != NULL && strchr (unit, '/') == NULL ? usual : unit;
  gsize length = strlen (name);

  return length > 1 && g_ascii_tolower (name[length - 1]) == 'h' ? g_strndup (name, length - 1)
                                                                 : NULL;
}

static EgQuantity *
refuse_unit (EgField field, const char *unit, const EgNetwork *network, GError **error)
{
  g_autofree char *wanted = eg_field_get_unit (field, network->unit);

  g_set_error (error, EG_ERROR, EG_ERROR_INVALID, _ ("“%.60s” cannot be converted to “%s”"), unit,
               wanted);
  return NULL;
}

/* Where the unit starts in "50 kWh". NULL if there is none, or no number. */
static const char *
find_unit (const char *text)
{
  const char *end = text + strlen (text);

  while (end > text && !g_ascii_isdigit (end[-1]))
    end--;
  while (end > text && *end != '\0' && !g_unichar_isalpha (g_utf8_get_char (end)))
    end = g_utf8_next_char (end);
  return end > text && *end != '\0' ? end : NULL;
}

static EgQuantity *
parse_amount (EgField field,
              const char *text,
              const char *unit,
              const EgNetwork *network,
              EgDecimalSign sign,
              GError **error)
{
  const char *own = find_unit (text);
  g_autofree char *number = own != NULL ? g_strndup (text, (gsize) (own - text)) : g_strdup (text);
  int exponent = 0;

  if (own != NULL)
    unit = own;
  if (unit != NULL)
    {
      g_autofree char *power = eg_fields[field].is_energy ? remove_hours (unit) : g_strdup (unit);

      if (power == NULL || !eg_unit_convert (power, network->unit, &exponent))
        return refuse_unit (field, own != NULL ? text : unit, network, error);
    }

  g_autoptr (EgQuantity) written = eg_amount_parse (number, "", sign, error);
  if (written == NULL)
    return NULL;
  if (mpq_sgn (written->value) >= 0)
    return eg_quantity_shift (written, exponent, error);
  g_set_error (error, EG_ERROR, EG_ERROR_INVALID, _ ("“%.60s” is negative"), text);
  return NULL;
}

EgQuantity *
eg_control_parse (EgField field,
                  const char *text,
                  const char *unit,
                  const EgNetwork *network,
                  EgDecimalSign sign,
                  GError **error)
{
  gboolean flag;

  if (eg_field_is_amount (field))
    return parse_amount (field, text, unit, network, sign, error);
  if (eg_word_to_flag (text, &flag))
    return eg_quantity_new (flag ? 1 : 0);
  g_set_error (error, EG_ERROR, EG_ERROR_INVALID, _ ("“%.60s” is neither true nor false"), text);
  return NULL;
}

gboolean
eg_control_check_kind (EgField field, const EgNode *node, const EgQuantity *value, GError **error)
{
  if (mpq_sgn (value->value) == 0 || eg_field_applies (field, node))
    return TRUE;
  g_set_error_literal (error, EG_ERROR, EG_ERROR_INVALID,
                       field == EG_FIELD_CRITICAL ? _ ("only a sink can have this")
                                                  : _ ("only a source can have this"));
  return FALSE;
}

void
eg_control_set (EgField field, EgNode *node, EgQuantity *value)
{
  if (!eg_field_applies (field, node))
    return;
  if (eg_field_is_amount (field))
    eg_field_set_quantity (field, node, value);
  else
    eg_field_set_choice (field, node, mpq_sgn (value->value) != 0);
}

EgField
eg_control_find_usual (const EgNode *node)
{
  EgNode bare = { .kind = node->kind, .technology = node->technology, .rating = node->rating };

  if (!eg_node_add_usual_properties (&bare))
    return EG_FIELD_NONE;
  g_clear_pointer (&bare.storage, eg_quantity_unref);
  return bare.first ? EG_FIELD_FIRST : bare.critical ? EG_FIELD_CRITICAL : EG_FIELD_STORAGE;
}

static void
note_usual (EgInput *input, const guint *counts, const char *batteries)
{
  g_autoptr (GPtrArray) parts = g_ptr_array_new_null_terminated (3, g_free, TRUE);
  guint n_first = counts[EG_FIELD_FIRST], n_critical = counts[EG_FIELD_CRITICAL];

  if (n_first > 0)
    g_ptr_array_add (
        parts, g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "%u solar or wind source runs first",
                                             "%u solar or wind sources run first", n_first),
                                n_first));
  if (n_critical > 0)
    g_ptr_array_add (parts, g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "%u clinic is critical",
                                                          "%u clinics are critical", n_critical),
                                             n_critical));
  if (counts[EG_FIELD_STORAGE] > 0)
    g_ptr_array_add (
        parts, g_strdup_printf (_ ("a storage of %d hours at full production is assumed for %s"),
                                EG_USUAL_BATTERY_HOURS, batteries));
  if (parts->len == 0)
    return;

  g_autofree char *list = g_strjoinv ("; ", (GStrv) parts->pdata);
  eg_input_note (input, 0,
                 _ ("technologies gave their usual properties, which only a controller heeds: %s"),
                 list);
}

void
eg_controls_add_usual (EgInput *input, const gboolean *is_stated)
{
  g_autoptr (GString) batteries = g_string_new (NULL);
  guint counts[EG_N_GRAPH_FIELDS] = { 0 };

  for (guint i = 0; i < input->network->nodes->len; i++)
    {
      EgNode *node = eg_network_node (input->network, i);
      EgField field = eg_control_find_usual (node);

      if (field == EG_FIELD_NONE || (is_stated != NULL && is_stated[field]) ||
          !eg_node_add_usual_properties (node))
        continue;
      counts[field]++;
      if (field == EG_FIELD_STORAGE && counts[field] <= MOST_NAMES + 1)
        g_string_append_printf (batteries, "%s%s", counts[field] > 1 ? ", " : "",
                                counts[field] > MOST_NAMES ? "…" : eg_node_get_name (node));
    }
  note_usual (input, counts, batteries->str);
}
