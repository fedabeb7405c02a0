#include "eg-field-reader.h"

#include "eg-limits.h"
#include "eg-vocabulary.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define BASE64_DIGITS "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"

/* Reads a number at *@at and goes past it, and past any blanks. */
static gboolean
take_number (const char **at, double least, double most, double *number)
{
  char *end = NULL;

  *number = g_ascii_strtod (*at, &end);
  if (end == *at || (*end != '\0' && !g_ascii_isspace (*end)))
    return FALSE;
  *at = end + strspn (end, " \t\r\n");
  return *number >= least && *number <= most;
}

static gboolean
read_number (EgField field, const char *text, gpointer record, GError **error)
{
  const EgFieldSpec *spec = &eg_fields[field];
  gboolean is_bounded = spec->most > spec->least;
  double least = is_bounded ? spec->least : -EG_MAX_COORDINATE;
  double most = is_bounded ? spec->most : EG_MAX_COORDINATE;
  const char *at = text;

  if (take_number (&at, least, most, eg_field_locate (field, record)) && *at == '\0')
    return TRUE;
  g_set_error (error, EG_ERROR, EG_ERROR_INVALID,
               _ ("%s must be a number from %g to %g, not “%.60s”"), spec->name, least, most, text);
  return FALSE;
}

static gboolean
read_points (EgField field, const char *text, gpointer record, GError **error)
{
  const EgFieldSpec *spec = &eg_fields[field];
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (EgPoint));
  EgPoint point;

  if (eg_word_is_absent (text))
    return TRUE;
  for (const char *at = text; *at != '\0'; g_array_append_val (points, point))
    if (!take_number (&at, -EG_MAX_COORDINATE, EG_MAX_COORDINATE, &point.x) ||
        !take_number (&at, -EG_MAX_COORDINATE, EG_MAX_COORDINATE, &point.y))
      {
        g_set_error (error, EG_ERROR, EG_ERROR_INVALID,
                     _ ("%s must be pairs of coordinates with spaces between, as in “40 -20.5”, "
                        "not “%.60s”"),
                     spec->name, text);
        return FALSE;
      }
  if (points->len > spec->most)
    {
      g_set_error (error, EG_ERROR, EG_ERROR_LIMIT,
                   _ ("%s has too many points: %u, where the limit is %g"), spec->name, points->len,
                   spec->most);
      return FALSE;
    }
  eg_field_set_points (field, record, (gconstpointer) points->data, points->len);
  return TRUE;
}

/* GLib's decoder passes over whatever it does not know, which would damage a picture unnoticed. */
static gboolean
read_bytes (EgField field, const char *text, gpointer record, GError **error)
{
  gsize n_digits = strspn (text, BASE64_DIGITS), n_pads = strspn (text + n_digits, "=");
  gsize size = 0;

  if (n_digits == 0 || n_pads > 2 || text[n_digits + n_pads] != '\0' ||
      (n_digits + n_pads) % 4 != 0)
    {
      g_set_error (error, EG_ERROR, EG_ERROR_INVALID, _ ("%s is not base64, or is cut short"),
                   eg_fields[field].name);
      return FALSE;
    }
  if (n_digits * 3 / 4 > EG_MAX_PLAN_SIZE)
    {
      g_set_error (error, EG_ERROR, EG_ERROR_LIMIT, _ ("%s is past the limit of %d MiB"),
                   eg_fields[field].name, EG_MAX_PLAN_MEGABYTES);
      return FALSE;
    }

  guchar *data = g_base64_decode (text, &size);
  eg_field_unset (field, record);
  *(GBytes **) eg_field_locate (field, record) = g_bytes_new_take (data, size);
  return TRUE;
}

static gboolean
read_profiles (EgField field, const char *text, gpointer record, GError **error)
{
  const char *name = eg_fields[field].name;
  guint line = 0;

  if (*text == '\0')
    return TRUE;

  g_autoptr (EgProfiles) table = eg_profiles_parse (text, &line);
  if (table == NULL)
    g_set_error (error, EG_ERROR, EG_ERROR_INVALID,
                 _ ("%s is damaged or past a limit in its line %u; mend it, or remove it to open "
                    "the rest"),
                 name, line);
  else if (eg_profiles_is_series (table) != (field == EG_FIELD_SERIES))
    g_set_error (error, EG_ERROR, EG_ERROR_INVALID, _ ("%s must start with “%s”"), name,
                 field == EG_FIELD_SERIES ? "time" : "scenario");
  else
    {
      eg_field_unset (field, record);
      *(EgProfiles **) eg_field_locate (field, record) = g_steal_pointer (&table);
      return TRUE;
    }
  return FALSE;
}

static gboolean
read_choice (EgField field, const char *text, gpointer record, GError **error)
{
  const EgFieldSpec *spec = &eg_fields[field];
  guint choice;

  if (eg_field_find_choice (field, text, &choice))
    {
      eg_field_set_choice (field, record, choice);
      return TRUE;
    }

  g_autoptr (GString) names = g_string_new (NULL);
  for (choice = 0; choice < spec->n_choices; choice++)
    if (spec->get_choice_name (choice) != NULL)
      g_string_append_printf (names, "%s%s", names->len > 0 ? ", " : "",
                              spec->get_choice_name (choice));
  g_set_error (error, EG_ERROR, EG_ERROR_INVALID, _ ("%s must be one of %s, not “%.60s”"),
               spec->name, names->str, text);
  return FALSE;
}

static gboolean
read_flag (EgField field, const char *text, gpointer record, GError **error)
{
  gboolean flag = FALSE;

  if (!eg_word_is_absent (text) && !eg_word_to_flag (text, &flag))
    {
      g_set_error (error, EG_ERROR, EG_ERROR_INVALID, _ ("%s must be true or false, not “%s”"),
                   eg_fields[field].name, text);
      return FALSE;
    }
  eg_field_set_choice (field, record, flag != FALSE);
  return TRUE;
}

/* A note may be a long text, but all else is a name. */
static gboolean
read_text (EgField field, const char *text, gpointer record, GError **error)
{
  if (field == EG_FIELD_NOTE_TEXT && strlen (text) > EG_MAX_TEXT_LENGTH)
    {
      g_set_error (error, EG_ERROR, EG_ERROR_LIMIT, _ ("a value is past the limit of %d bytes"),
                   EG_MAX_TEXT_LENGTH);
      return FALSE;
    }
  if (field != EG_FIELD_NOTE_TEXT && g_utf8_strlen (text, -1) > EG_MAX_NAME_LENGTH)
    {
      g_set_error (error, EG_ERROR, EG_ERROR_LIMIT, _ ("a name is past the limit of %d characters"),
                   EG_MAX_NAME_LENGTH);
      return FALSE;
    }
  eg_text_set (eg_field_locate (field, record), text);
  return TRUE;
}

gboolean
eg_field_parse (EgField field, const char *text, gpointer record, GError **error)
{
  static gboolean (*const readers[EG_N_STORES]) (EgField, const char *, gpointer, GError **) = {
    [EG_STORE_TEXT] = read_text,         [EG_STORE_FLAG] = read_flag,
    [EG_STORE_CHOICE] = read_choice,     [EG_STORE_NUMBER] = read_number,
    [EG_STORE_POINTS] = read_points,     [EG_STORE_BYTES] = read_bytes,
    [EG_STORE_PROFILES] = read_profiles,
  };

  g_assert (readers[eg_fields[field].store] != NULL);
  return readers[eg_fields[field].store](field, text, record, error);
}

gboolean
eg_field_read (EgInput *input, guint line, EgField field, const char *text, gpointer record)
{
  g_autoptr (GError) error = NULL;

  return eg_field_parse (field, text, record, &error) ||
         eg_input_fail_with (input, error->code, line, "%s", error->message);
}

gboolean
eg_field_fits (EgField field, const char *text)
{
  g_autoptr (GArray) scratch = eg_records_new (eg_field_get_domain (field));

  return eg_field_parse (field, text, g_array_set_size (scratch, 1)->data, NULL);
}
