#include "eg-data-frame.h"

#include "eg-limits.h"
#include "eg-vocabulary.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

EgDataFrame *
eg_data_frame_new (EgInput *input, const char *name)
{
  EgDataFrame *self = g_new0 (EgDataFrame, 1);

  self->input = input;
  self->name = g_strdup (name);
  self->text = g_string_chunk_new (1 << 12);
  self->headings = g_ptr_array_new ();
  self->columns = g_hash_table_new (g_str_hash, g_str_equal);
  self->indices = g_ptr_array_new ();
  self->cells = g_ptr_array_new ();
  self->row_starts = g_array_new (FALSE, FALSE, sizeof (guint));
  return self;
}

void
eg_data_frame_free (EgDataFrame *self)
{
  g_free (self->name);
  g_string_chunk_free (self->text);
  g_ptr_array_unref (self->headings);
  g_hash_table_unref (self->columns);
  g_ptr_array_unref (self->indices);
  g_ptr_array_unref (self->cells);
  g_array_unref (self->row_starts);
  g_free (self);
}

gboolean
eg_data_frame_add_column (EgDataFrame *self, const char *heading)
{
  if (self->headings->len == EG_MAX_FIELDS)
    return eg_input_fail_with (self->input, EG_ERROR_LIMIT, 0, "%s: %s", self->name,
                               _ ("the row is past the limit of 1000 columns"));

  char *kept = g_string_chunk_insert (self->text, heading);
  g_ptr_array_add (self->headings, kept);
  return eg_input_check_name (self->input, 0, heading) &&
         (g_hash_table_insert (self->columns, kept, GUINT_TO_POINTER (self->headings->len)) ||
          *heading == '\0' ||
          eg_input_fail (self->input, 0, _ ("the table “%s” has two columns called “%s”"),
                         self->name, heading));
}

static gsize
measure_key (const char *text)
{
  gsize n_digits = strspn (text, G_CSET_DIGITS);

  return n_digits > 0 && text[n_digits] != '\0' && strchr (".,", text[n_digits]) != NULL &&
                 text[n_digits + 1 + strspn (text + n_digits + 1, "0")] == '\0'
             ? n_digits
             : strlen (text);
}

gboolean
eg_data_frame_add_row (EgDataFrame *self, const char *index)
{
  if (self->indices->len == EG_MAX_NODES)
    return eg_input_fail_with (self->input, EG_ERROR_LIMIT, 0,
                               _ ("the network is past the limit of %d nodes"), EG_MAX_NODES);
  g_ptr_array_add (self->indices,
                   g_string_chunk_insert_len (self->text, index, (gssize) measure_key (index)));
  g_array_append_val (self->row_starts, self->cells->len);
  return eg_input_check_name (self->input, 0, index);
}

static gboolean
fail_past_limit (const EgDataFrame *self, guint row, const char *column, const char *cause)
{
  if (self->input->error == NULL && !eg_data_frame_fail (self, row, column, cause))
    self->input->error->code = EG_ERROR_LIMIT;
  return FALSE;
}

gboolean
eg_data_frame_add_cell (EgDataFrame *self, const char *text)
{
  gsize length = text != NULL ? strlen (text) : 0;
  guint row = self->indices->len - 1;
  guint column = self->cells->len - g_array_index (self->row_starts, guint, row);

  if (length > EG_MAX_TEXT_LENGTH)
    return fail_past_limit (self, row,
                            column < self->headings->len ? self->headings->pdata[column] : "",
                            _ ("a cell is past the limit of 1 MB"));
  g_ptr_array_add (self->cells, length > 0
                                    ? g_string_chunk_insert_len (self->text, text, (gssize) length)
                                    : NULL);
  return TRUE;
}

char *
eg_data_frame_make_id (const EgDataFrame *self, guint row)
{
  return g_strconcat (self->name, eg_data_frame_get_index (self, row), NULL);
}

const char *
eg_data_frame_get (const EgDataFrame *self, guint row, const char *column)
{
  guint position = GPOINTER_TO_UINT (g_hash_table_lookup (self->columns, column));
  guint start = g_array_index (self->row_starts, guint, row);
  guint end = row + 1 < self->row_starts->len ? g_array_index (self->row_starts, guint, row + 1)
                                              : self->cells->len;

  return position > 0 && position <= end - start ? self->cells->pdata[start + position - 1] : NULL;
}

char *
eg_data_frame_get_key (const EgDataFrame *self, guint row, const char *column)
{
  const char *text = eg_data_frame_get (self, row, column);

  return text != NULL ? g_strndup (text, measure_key (text)) : g_strdup ("");
}

gboolean
eg_data_frame_fail (const EgDataFrame *self, guint row, const char *column, const char *cause)
{
  return eg_input_fail (self->input, 0, _ ("table “%s”, row %s, column “%s”: %s"), self->name,
                        eg_data_frame_get_index (self, row), column, cause);
}

double
eg_data_frame_get_number (const EgDataFrame *self, guint row, const char *column, double fallback)
{
  const char *cell = eg_data_frame_get (self, row, column);

  /* A spreadsheet's #N/A is an error, and no blank. */
  if (eg_word_is_absent (cell) && (cell == NULL || *cell != '#'))
    return fallback;

  g_autofree char *pointed =
      self->has_decimal_commas ? g_strdelimit (g_strdup (cell), ",", '.') : NULL;
  const char *text = pointed != NULL ? pointed : cell;
  g_autoptr (GError) error = NULL;
  char *end = NULL;
  double number = g_ascii_strtod (text, &end);
  g_autoptr (EgQuantity) exact =
      end - text > EG_QUANTITY_MAX_DIGITS ? eg_quantity_parse (text, &error) : NULL;

  if (*end != '\0')
    eg_data_frame_fail (self, row, column, _ ("this is not a number"));
  else if (exact == NULL && error != NULL)
    fail_past_limit (self, row, column, error->message);
  return number;
}

gboolean
eg_data_frame_get_flag (const EgDataFrame *self, guint row, const char *column, gboolean fallback)
{
  const char *cell = eg_data_frame_get (self, row, column);
  gboolean flag = fallback;

  if (cell == NULL || g_str_equal (cell, "true"))
    return cell != NULL || fallback;

  g_autofree char *word = eg_data_frame_get_key (self, row, column);
  if (!eg_word_to_flag (word, &flag) && (*word == '#' || !eg_word_is_absent (word)))
    eg_data_frame_fail (self, row, column, _ ("this is neither true nor false"));
  return flag;
}

double
eg_data_frame_get_power (const EgDataFrame *self, guint row, const char *stem)
{
  static const char *const units[] = { "mw", "mva", "mwh", "kw", "kva", "kwh" };
  char column[32];
  char *unit = g_stpcpy (g_stpcpy (column, stem), "_");

  for (guint i = 0; i < G_N_ELEMENTS (units); i++)
    {
      g_stpcpy (unit, units[i]);
      if (eg_data_frame_has_column (self, column))
        return eg_data_frame_get_number (self, row, column, NAN) * (*unit == 'm' ? 1000 : 1);
    }
  return NAN;
}
