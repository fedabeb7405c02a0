#include "eg-folder-table.h"

#include "eg-decode.h"
#include "eg-vocabulary.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#define MOST_COLUMNS (EG_MOST_PROFILES + 1)
#define MOST_TITLE_ROWS 10
#define MOST_NAMES 12
#define LONGEST_PLAIN_NUMBER 40
#define LARGEST_NUMBER 1e24 /* a product of two is still a quantity */

enum
{
  USE_ASKED = 1 << 0,
  USE_TWICE = 1 << 1, /* another column has its heading */
  USE_TEXT = 1 << 2,
  USE_VALUE = 1 << 3, /* a number or a state */
};

gboolean
eg_words_have (const char *words, const char *word)
{
  for (const char *at = words; *at != '\0'; at += strspn (at, " "))
    {
      gsize length = strcspn (at, "* ");

      if (length > 0 && g_ascii_strncasecmp (at, word, length) == 0 &&
          (at[length] == '*' || word[length] == '\0'))
        return TRUE;
      at += strcspn (at, " ");
    }
  return FALSE;
}

EgNamedFile *
eg_folder_find_table (EgNamedFile *folder, const char *stem)
{
  g_autofree char *name = g_strconcat (stem, ".csv", NULL);

  return folder != NULL ? eg_named_file_find_member (folder, name) : NULL;
}

static gboolean
pass_on_fault (EgFolderTable *self)
{
  if (self->parent->error == NULL)
    self->parent->error = g_steal_pointer (&self->input.error);
  return self->parent->error == NULL;
}

static gboolean
is_absent (const char *text)
{
  return *text == '\0' || (g_ascii_tolower (*text) == 'n' && eg_word_is_absent (text));
}

/* Whether the row is a line of prose, or Excel's "sep=;". Headings have no spaces. */
static gboolean
is_title (const EgCsvParser *rows)
{
  const char *first = eg_csv_parser_get (rows, 0);

  return *first == '#' || g_str_has_prefix (first, "sep=") ||
         (rows->cells->len == 1 && strchr (first, ' ') != NULL);
}

static EgCsvParser
find_heading (const char *text, char separator)
{
  EgCsvParser rows = eg_csv_parser_start (text, separator);

  rows.most_cells = MOST_COLUMNS + 1;
  for (guint i = 0; eg_csv_parser_next (&rows) && i < MOST_TITLE_ROWS && is_title (&rows);)
    i++;
  return rows;
}

/* The one that splits the heading most. */
static char
choose_separator (const char *text)
{
  char best = ',';
  guint most = 0;

  for (const char *separator = ",;\t|"; *separator != '\0'; separator++)
    {
      g_auto (EgCsvParser) rows = find_heading (text, *separator);
      guint n_cells = rows.cells->len;

      /* With the wrong separator, the heading may pass for a title, and a row for the heading. */
      for (guint i = 1; i < rows.cells->len; i++)
        n_cells -= strpbrk (eg_csv_parser_get (&rows, i), ";\t") != NULL;
      if (n_cells > most)
        {
          most = n_cells;
          best = *separator;
        }
    }
  return best;
}

static guint
look_up (const EgFolderTable *self, const char *column)
{
  g_autofree char *lower = g_ascii_strdown (column, -1);

  return GPOINTER_TO_UINT (g_hash_table_lookup (self->columns, lower)) - 1;
}

static void
read_heading (EgFolderTable *self)
{
  eg_csv_parser_clear (&self->rows);
  self->rows = find_heading (self->input.text, choose_separator (self->input.text));
  self->start = self->rows.at;
  self->start_line = self->rows.next_line;
  self->uses = g_new0 (guint8, self->rows.cells->len + 1);
  if (self->rows.cells->len > MOST_COLUMNS)
    eg_input_fail_with (&self->input, EG_ERROR_LIMIT, self->rows.line,
                        _ ("the table is past the limit of %d steps, %d profiles or %d values"),
                        EG_MOST_STEPS, EG_MOST_PROFILES, EG_MOST_PROFILE_CELLS);
  if (self->rows.fault != NULL)
    eg_input_fail (&self->input, self->rows.line, "%s", self->rows.fault);
  for (guint i = 0; i < self->rows.cells->len; i++)
    {
      const char *heading = eg_csv_parser_get (&self->rows, i);

      g_ptr_array_add (self->headings, g_strdup (heading));
      if (!g_hash_table_insert (self->columns, g_ascii_strdown (heading, -1),
                                GUINT_TO_POINTER (i + 1)))
        self->uses[i] = USE_TWICE;
    }
  self->name_column = MIN (look_up (self, "name"), look_up (self, "id"));
  if (self->name_column == EG_NONE)
    self->name_column = 0;
}

/* A spreadsheet may have saved the numbers with decimal commas. */
static void
find_decimal_sign (EgFolderTable *self)
{
  if (strchr (self->start, self->rows.separator == ',' ? '"' : ',') == NULL)
    return;
  self->sign = EG_DECIMAL_UNKNOWN;
  while (self->sign != EG_DECIMAL_COMMA && eg_csv_parser_next (&self->rows))
    for (guint i = 0; i < self->rows.cells->len && self->sign != EG_DECIMAL_COMMA; i++)
      {
        const char *cell = eg_csv_parser_get (&self->rows, i);
        gboolean is_ambiguous = FALSE;
        EgDecimalSign sign = i != self->name_column && cell[strspn (cell, "0123456789+-.,eE")] == 0
                                 ? eg_amount_get_decimal_sign (cell, &is_ambiguous)
                                 : EG_DECIMAL_UNKNOWN;

        if (sign != EG_DECIMAL_UNKNOWN)
          self->sign = sign;
      }
  eg_folder_table_rewind (self);
}

static EgFolderTable *
table_new (EgInput *parent, EgNamedFile *file)
{
  EgFolderTable *self = g_new (EgFolderTable, 1);

  *self = (EgFolderTable){
    .input = { .file = file != NULL ? file : parent->file,
               .reading = parent->reading,
               .network = parent->network },
    .parent = parent,
    .rows = eg_csv_parser_start ("", ','),
    .headings = g_ptr_array_new_with_free_func (g_free),
    .columns = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL),
    .start = "",
    .sign = EG_DECIMAL_POINT,
    .exists = file != NULL,
  };
  return self;
}

EgFolderTable *
eg_folder_table_new (EgInput *parent, EgNamedFile *file)
{
  EgFolderTable *self = table_new (parent, file);

  if (file != NULL && parent->error == NULL && eg_decode_open (&self->input, parent, file))
    {
      /* Even a table without rows has a heading, so this is what a failed export leaves. */
      if (*self->input.text == '\0' && eg_named_file_get_sheet (file) == NULL)
        eg_input_warn_once (&self->input, 0, _ ("the file is empty"));
      read_heading (self);
      find_decimal_sign (self);
    }
  pass_on_fault (self);
  return self;
}

void
eg_folder_table_free (EgFolderTable *self)
{
  pass_on_fault (self);
  eg_input_clear (&self->input);
  eg_csv_parser_clear (&self->rows);
  g_ptr_array_unref (self->headings);
  g_hash_table_unref (self->columns);
  g_free (self->uses);
  g_free (self);
}

gboolean
eg_file_has_column (EgNamedFile *file, const char *columns)
{
  GBytes *bytes = file != NULL ? eg_named_file_get_bytes (file, NULL) : NULL;

  if (bytes == NULL)
    return FALSE;

  g_autoptr (EgReading) scratch = eg_reading_new ();
  g_auto (EgInput) quiet = { .file = file, .reading = scratch };
  g_autoptr (EgFolderTable) table = table_new (&quiet, file);
  if (eg_decode (&table->input, bytes))
    read_heading (table);
  for (guint i = 0; i < table->headings->len; i++)
    if (eg_words_have (columns, table->headings->pdata[i]))
      return TRUE;
  return FALSE;
}

gboolean
eg_folder_has_column (EgNamedFile *folder, const char *stem, const char *columns)
{
  return eg_file_has_column (eg_folder_find_table (folder, stem), columns);
}

static void
survey_row (EgFolderTable *self)
{
  for (guint i = 0; i < self->rows.cells->len; i++)
    {
      const char *cell = eg_csv_parser_get (&self->rows, i);
      gboolean state = FALSE;

      if ((self->uses[i] & (USE_ASKED | USE_VALUE)) != 0 || is_absent (cell))
        continue;
      self->uses[i] |=
          cell[strspn (cell, "0123456789+-.,eE")] == '\0' || eg_word_to_closed (cell, &state)
              ? USE_VALUE
              : USE_TEXT;
    }
}

gboolean
eg_folder_table_next (EgFolderTable *self)
{
  if (!pass_on_fault (self) || !eg_csv_parser_next (&self->rows))
    return FALSE;
  if (self->rows.cells->len > self->headings->len)
    eg_input_fail (&self->input, self->rows.line, _ ("the row has more cells than the heading"));
  else if (self->rows.fault != NULL)
    eg_input_fail (&self->input, self->rows.line, "%s", self->rows.fault);
  else
    survey_row (self);
  return pass_on_fault (self);
}

void
eg_folder_table_rewind (EgFolderTable *self)
{
  self->rows.at = self->start;
  self->rows.next_line = self->start_line;
}

gboolean
eg_folder_table_has (const EgFolderTable *self, const char *column)
{
  return look_up (self, column) != EG_NONE;
}

void
eg_folder_table_fail (EgFolderTable *self, const char *column, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *cause = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  if (column == NULL)
    eg_input_fail (&self->input, self->rows.line, "%s", cause);
  else
    /* Translators: a column's heading, and what is wrong with its cell. */
    eg_input_fail (&self->input, self->rows.line, _ ("column “%.60s”: %s"), column, cause);
  pass_on_fault (self);
}

static guint
ask_for (EgFolderTable *self, const char *column)
{
  guint index = look_up (self, column);

  if (index == EG_NONE)
    return EG_NONE;
  if ((self->uses[index] & USE_TWICE) != 0)
    eg_input_fail (&self->input, self->start_line - 1, _ ("“%.60s” is given twice"), column);
  self->uses[index] |= USE_ASKED;
  return index;
}

const char *
eg_folder_table_get_name (EgFolderTable *self)
{
  const char *name = eg_csv_parser_get (&self->rows, self->name_column);

  self->uses[self->name_column] |= USE_ASKED;
  if (*name == '\0')
    eg_folder_table_fail (self, NULL, _ ("this row has no name"));
  eg_input_check_name (&self->input, self->rows.line, name);
  return name;
}

static void
refuse_absence (EgFolderTable *self, const char *column)
{
  if (eg_folder_table_has (self, column))
    eg_folder_table_fail (self, column, _ ("a value is needed here"));
  else
    eg_input_fail (&self->input, self->start_line - 1, _ ("the column “%s” is missing"), column);
  pass_on_fault (self);
}

const char *
eg_folder_table_require_text (EgFolderTable *self, const char *column)
{
  const char *text = eg_csv_parser_get (&self->rows, ask_for (self, column));

  if (*text == '\0')
    refuse_absence (self, column);
  return text;
}

double
eg_folder_table_require_number (EgFolderTable *self, const char *column)
{
  double number = eg_folder_table_get_number (self, column, NAN);

  if (isnan (number))
    refuse_absence (self, column);
  return isnan (number) ? 0 : number;
}

const char *
eg_folder_table_get_text (EgFolderTable *self, const char *column)
{
  const char *text = eg_csv_parser_get (&self->rows, ask_for (self, column));

  return is_absent (text) ? NULL : text;
}

static double
parse_number (const EgFolderTable *self, const char *text, GError **error)
{
  gsize length = strspn (text, self->sign == EG_DECIMAL_COMMA ? "0123456789+-" : "0123456789+-.eE");
  char *end = NULL;
  double number = g_ascii_strtod (text, &end);

  if (text[length] == '\0' && *end == '\0' && length <= LONGEST_PLAIN_NUMBER)
    return number;

  g_autoptr (EgQuantity) exact = eg_amount_parse (text, "", self->sign, error);
  return exact != NULL ? eg_rational_to_double (exact->value) : NAN;
}

double
eg_folder_table_get_number_at (EgFolderTable *self, guint column)
{
  const char *text = eg_csv_parser_get (&self->rows, column);
  g_autoptr (GError) error = NULL;

  if (is_absent (text))
    return NAN;
  self->uses[column] |= USE_ASKED;
  if (eg_word_is_unlimited (text + (*text == '-')))
    return *text == '-' ? -INFINITY : INFINITY;

  double number = parse_number (self, text, &error);
  if (fabs (number) <= LARGEST_NUMBER)
    return fabs (number) * LARGEST_NUMBER < 1 ? 0 : number;
  eg_folder_table_fail (self, self->headings->pdata[column], "%s",
                        error != NULL ? error->message : _ ("this number is too large"));
  return NAN;
}

double
eg_folder_table_get_number (EgFolderTable *self, const char *column, double fallback)
{
  double number = eg_folder_table_get_number_at (self, ask_for (self, column));

  if (isinf (number))
    eg_folder_table_fail (self, column, _ ("this number is too large"));
  return isfinite (number) ? number : fallback;
}

double
eg_folder_table_get_limit (EgFolderTable *self, const char *column, double fallback)
{
  double number = eg_folder_table_get_number_at (self, ask_for (self, column));

  if (number < 0)
    eg_folder_table_fail (self, column, _ ("“%.60s” is negative"),
                          eg_folder_table_get_text (self, column));
  return number >= 0 ? number : fallback;
}

gboolean
eg_folder_table_get_flag (EgFolderTable *self, const char *column, gboolean fallback)
{
  const char *text = eg_folder_table_get_text (self, column);
  gboolean flag = fallback;

  if (text != NULL && !eg_word_to_flag (text, &flag))
    eg_folder_table_fail (self, column, _ ("“%.60s” is neither true nor false"), text);
  return flag;
}

EgNote *
eg_folder_table_warn (EgFolderTable *self, const char *column)
{
  return eg_input_warn_once (&self->input, 0, _ ("“%s” of %s was left out"), column,
                             eg_named_file_get_base_name (self->input.file));
}

void
eg_folder_table_note_unknown (EgFolderTable *self, const char *harmless)
{
  g_autoptr (GString) names = g_string_new (NULL);
  guint count = 0, held = 0;

  for (guint i = 0; i < self->headings->len; i++)
    {
      const char *heading = self->headings->pdata[i];

      if ((self->uses[i] & USE_ASKED) != 0 || (self->uses[i] & (USE_TEXT | USE_VALUE)) == 0 ||
          eg_words_have (harmless, heading))
        continue;
      held |= self->uses[i];
      if (++count <= MOST_NAMES + 1)
        g_string_append_printf (names, "%s%.60s", count > 1 ? ", " : "",
                                count > MOST_NAMES ? "…" : heading);
    }
  if (count > 0)
    ((held & USE_VALUE) != 0 ? eg_input_warn : eg_input_note) (
        &self->input, 0, _ ("unknown columns were left out: %s"), names->str);
}
