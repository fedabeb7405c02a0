#include "eg-field-reader.h"

#include "eg-vocabulary.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define BASE64_DIGITS "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/="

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
read_number (EgField field, const char *text, gpointer record)
{
  const EgFieldSpec *spec = &eg_fields[field];
  gboolean is_bounded = spec->most > spec->least;

  return take_number (&text, is_bounded ? spec->least : -EG_MAX_COORDINATE,
                      is_bounded ? spec->most : EG_MAX_COORDINATE,
                      eg_field_locate (field, record)) &&
         *text == '\0';
}

static gboolean
read_points (EgField field, const char *text, gpointer record)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (EgPoint));
  EgPoint point;

  if (eg_word_is_absent (text))
    return TRUE;
  while (*text != '\0')
    {
      if (points->len >= eg_fields[field].most ||
          !take_number (&text, -EG_MAX_COORDINATE, EG_MAX_COORDINATE, &point.x) ||
          !take_number (&text, -EG_MAX_COORDINATE, EG_MAX_COORDINATE, &point.y))
        return FALSE;
      g_array_append_val (points, point);
    }
  eg_field_set_points (field, record, &g_array_index (points, EgPoint, 0), points->len);
  return TRUE;
}

static gboolean
read_bytes (EgField field, const char *text, gpointer record)
{
  gsize size = 0;

  if (strlen (text) < 4 || text[strspn (text, BASE64_DIGITS)] != '\0')
    return FALSE;

  guchar *data = g_base64_decode (text, &size);
  eg_field_unset (field, record);
  *(GBytes **) eg_field_locate (field, record) = g_bytes_new_take (data, size);
  return TRUE;
}

static gboolean
read_choice (EgField field, const char *text, gpointer record)
{
  guint choice;

  if (!eg_field_find_choice (field, text, &choice))
    return FALSE;
  eg_field_set_choice (field, record, choice);
  return TRUE;
}

gboolean
eg_field_read (EgInput *input, guint line, EgField field, const char *text, gpointer record)
{
  static gboolean (*const readers[EG_N_STORES]) (EgField, const char *, gpointer) = {
    [EG_STORE_CHOICE] = read_choice,
    [EG_STORE_NUMBER] = read_number,
    [EG_STORE_POINTS] = read_points,
    [EG_STORE_BYTES] = read_bytes,
  };
  const EgFieldSpec *spec = &eg_fields[field];

  if (spec->store == EG_STORE_FLAG)
    return eg_input_read_flag (input, line, spec->name, text, eg_field_locate (field, record));
  if (spec->store == EG_STORE_TEXT)
    {
      eg_text_set (eg_field_locate (field, record), text);
      return eg_input_check_name (input, line, text);
    }
  g_return_val_if_fail (readers[spec->store] != NULL, FALSE);

  /* Translators: the name of a field in a file, then its value. */
  return readers[spec->store](field, text, record) ||
         eg_input_fail (input, line, _ ("%s cannot be “%.60s”"), spec->name, text);
}
