#include "eg-dss-shape.h"

#include "eg-dss-number.h"
#include "eg-dss-properties.h"
#include "eg-limits.h"
#include "eg-stamp.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#define LONGEST_SECONDS (100 * EG_YEAR)
#define SKIMMING 8 /* passing over text is this many times cheaper than following it */

/* Which numbers of a file are meant. */
typedef struct
{
  EgDssModel *model;
  EgDssPlace place;
  GArray *values;
  gsize most;
  guint width;     /* of a binary number; 0 for text */
  guint column;    /* from 0 */
  guint n_columns; /* 0 if there may be any number */
  gboolean has_header;
  gboolean is_needed; /* without it, a demand would be wrong */
  gboolean is_missing;
} Selection;

static double
decode_binary (const guint8 *bytes, guint width)
{
  union
  {
    guint64 wide_bits;
    guint32 narrow_bits;
    double wide;
    float narrow;
  } number = { 0 };
  guint64 bits = 0;

  for (guint i = 0; i < width; i++)
    bits |= (guint64) bytes[i] << 8 * i;
  if (width == sizeof (double))
    {
      number.wide_bits = bits;
      return number.wide;
    }

  /* Seven digits are all that it has. */
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  number.narrow_bits = (guint32) bits;
  return g_ascii_strtod (g_ascii_formatd (digits, sizeof digits, "%.7g", number.narrow), NULL);
}

static gboolean
read_binary (const Selection *self, EgNamedFile *file)
{
  g_autoptr (GError) error = NULL;
  GBytes *bytes = eg_named_file_get_bytes (file, &error);
  gsize size = 0, stride = (gsize) self->width * MAX (self->n_columns, 1);

  if (bytes == NULL)
    return eg_input_fail (EG_DSS_AT (self->place), "%s", error->message);

  const guint8 *data = g_bytes_get_data (bytes, &size);
  for (gsize at = 0; at + stride <= size && self->values->len < self->most; at += stride)
    {
      double value = decode_binary (data + at + (gsize) self->column * self->width, self->width);

      if (!isfinite (value))
        return eg_dss_fail_number (self->place, "NaN");
      g_array_append_val (self->values, value);
    }
  return eg_dss_files_spend (self->model->files, self->place, self->values->len * stride);
}

/* Goes to the cell in @column. An empty one between commas counts. */
static const char *
find_cell (const char *at, guint column)
{
  for (at += strspn (at, " \t"); column > 0 && *at != '\n' && *at != '\0'; column--)
    {
      const char *quote = *at == '"' ? at + 1 + strcspn (at + 1, "\"\n") : at;

      at = quote + strcspn (quote, " \t,\n");
      at += strspn (at, " \t");
      at += *at == ',';
      at += strspn (at, " \t");
    }
  return at;
}

static gboolean
read_text (const Selection *self, EgInput *input)
{
  g_auto (EgDssLexer) lexer = eg_dss_lexer_start (input->text);
  EgDssPlace row = { input, input->file, 0 };
  gboolean may_be_header = TRUE, has_more = FALSE;
  EgDssWord word;

  do
    {
      const char *start = lexer.at;
      double value = 0;

      row.line++;
      if ((row.line == 1 && self->has_header) || !eg_dss_lexer_next (&lexer, &word))
        continue;
      lexer.at = find_cell (start, self->column);
      if (*lexer.at == ',' || !eg_dss_lexer_next (&lexer, &word))
        word = (EgDssWord){ .value = "" };
      if (eg_dss_parse_number (&word, &value))
        g_array_append_val (self->values, value);
      else if (!may_be_header || g_ascii_isdigit (*word.value))
        return eg_dss_fail_number (row, word.value);
      if (!has_more && self->column + 1 == self->n_columns && eg_dss_lexer_next (&lexer, &word))
        {
          has_more = TRUE;
          eg_input_warn (EG_DSS_AT (row),
                         _ ("only column %u was read; a comma or a blank ends a number"),
                         self->n_columns);
        }
      may_be_header = FALSE;
    }
  while (self->values->len < self->most && eg_dss_lexer_next_line (&lexer));
  return eg_dss_files_spend (self->model->files, self->place,
                             (gsize) (lexer.at - input->text) / SKIMMING + row.line);
}

static gboolean
read_file (Selection *self, const char *path)
{
  g_autoptr (GError) error = NULL;
  EgNamedFile *file = eg_dss_files_find (self->model->files, self->place, path, &error);

  if (file == NULL && (self->is_needed || error->code == EG_ERROR_LIMIT))
    return eg_input_fail_with (self->place.input, (EgError) error->code, (guint) self->place.line,
                               "%s", error->message);
  if (file == NULL)
    {
      self->is_missing = TRUE;
      eg_input_warn_once (EG_DSS_AT (self->place), _ ("a load shape was left out: %s"),
                          error->message);
      return eg_dss_files_spend (self->model->files, self->place, 0);
    }
  if (self->width > 0)
    return read_binary (self, file);

  EgInput *input = eg_dss_files_decode (self->model->files, file);
  return input != NULL && read_text (self, input);
}

static guint
get_width (const char *property)
{
  return g_str_has_prefix (property, "sng")   ? sizeof (float)
         : g_str_has_prefix (property, "dbl") ? sizeof (double)
                                              : 0;
}

/* As in (file=year.csv column=2 header=yes). */
static gboolean
read_reference (Selection *self, EgDssLexer *lexer, EgDssWord word)
{
  g_autofree char *path = g_strdup (word.value);

  self->width = get_width (word.name);
  self->n_columns = 1;
  while (self->width == 0 && eg_dss_lexer_next (lexer, &word))
    {
      double column = 0;

      if (word.name != NULL && *word.name == 'h')
        self->has_header = eg_dss_is_yes (word.value);
      else if (word.name == NULL || *word.name != 'c')
        eg_dss_warn_unread (self->place, "LoadShape", word.name != NULL ? word.name : word.value);
      else if (eg_dss_read_number (self->place, &word, &column))
        {
          self->column = (guint) CLAMP (column, 1, EG_MOST_PROFILES + 1) - 1;
          self->n_columns = 0;
        }
      else
        return FALSE;
    }
  return read_file (self, path);
}

static gboolean
read_list (Selection *self, const char *text)
{
  g_auto (EgDssLexer) lexer = eg_dss_lexer_start (text);
  EgDssWord word;

  while (self->values->len < self->most && eg_dss_lexer_next (&lexer, &word))
    {
      double value = 0;

      if (word.name != NULL && self->values->len == 0)
        return read_reference (self, &lexer, word);
      if (!eg_dss_read_number (self->place, &word, &value))
        return FALSE;
      g_array_append_val (self->values, value);
    }
  return eg_dss_files_spend (self->model->files, self->place, (gsize) (lexer.at - text));
}

static gboolean
is_file (const EgDssList *list)
{
  return list->property != NULL &&
         g_str_has_prefix (list->property + strcspn (list->property, " ") - 4, "file");
}

/* A file of a shape without an interval has the hour before each value. */
static gboolean
read_numbers (Selection *self, const EgDssList *list, gboolean has_hours, gboolean wants_hours)
{
  self->place = list->place;
  if (list->property == NULL)
    return TRUE;
  if (!is_file (list))
    return read_list (self, list->text);
  self->width = get_width (list->property);
  self->column = has_hours && !wants_hours ? 1 : 0;
  self->n_columns = eg_dss_name_is (list->property, "pqcsvfile") ? 0 : has_hours ? 2 : 1;
  return read_file (self, list->text);
}

gint64
eg_dss_common_step (gint64 a, gint64 b)
{
  while (b != 0)
    {
      gint64 rest = a % b;

      a = b;
      b = rest;
    }
  return a;
}

static void
time_evenly (EgDssShape *self, double seconds)
{
  /* A minute is often written as 0.01667 hours. */
  if (self->values->len > 0 && seconds >= 0.5 && seconds * self->values->len <= LONGEST_SECONDS &&
      fabs (seconds - round (seconds)) <= seconds / 100)
    self->step = llround (seconds);
  self->duration = self->step * self->values->len;
}

static void
time_by_hours (EgDssShape *self)
{
  gint64 last = 0;

  g_array_set_size (self->values, MIN (self->values->len, self->hours->len));
  g_array_set_size (self->hours, self->values->len);
  for (guint i = 0; i < self->hours->len; i++)
    {
      double seconds = round (g_array_index (self->hours, double, i) * EG_HOUR);

      if (!(seconds >= (double) last && seconds <= LONGEST_SECONDS))
        {
          self->step = 0;
          return;
        }
      last = (gint64) seconds;
      self->step = eg_dss_common_step (self->step, last);
    }
  self->duration =
      last + (last > 0 && g_array_index (self->hours, double, 0) == 0 ? self->step : 0);
}

static void
find_peak (EgDssShape *self, const EgDssObject *object)
{
  double *values = (double *) (gpointer) self->values->data;

  for (guint i = 0; i < self->values->len; i++)
    if (fabs (values[i]) > fabs (self->peak))
      self->peak = values[i];

  double base = object->values[EG_DSS_BASE] > 0 ? object->values[EG_DSS_BASE] : fabs (self->peak);
  if (!object->source->is_normalized || base == 0)
    return;
  for (guint i = 0; i < self->values->len; i++)
    values[i] /= base;
  self->peak /= base;
}

EgDssShape *
eg_dss_shape_read (EgDssModel *model, const EgDssObject *object)
{
  const EgDssShapeSource *source = object->source;
  g_autoptr (EgDssShape) self = g_new0 (EgDssShape, 1);
  double seconds = eg_dss_object_get (object, EG_DSS_SECONDS, EG_HOUR);
  double n_points = object->values[EG_DSS_POINTS];
  gboolean has_hours =
      seconds == 0 || (source->hours.property != NULL && isnan (object->values[EG_DSS_SECONDS]));
  Selection factors = { .model = model,
                        .most = n_points >= 1 ? (gsize) fmin (n_points, G_MAXINT) : G_MAXINT,
                        .is_needed = source->is_actual };
  Selection hours = factors;

  factors.values = self->values = g_array_new (FALSE, FALSE, sizeof (double));
  if (!read_numbers (&factors, &source->factors, seconds == 0, FALSE))
    return NULL;
  if (has_hours && !factors.is_missing)
    {
      hours.values = self->hours = g_array_new (FALSE, FALSE, sizeof (double));
      if (!read_numbers (&hours,
                         is_file (&source->factors) && seconds == 0 ? &source->factors
                                                                    : &source->hours,
                         TRUE, TRUE))
        return NULL;
      time_by_hours (self);
    }
  else
    time_evenly (self, seconds);
  find_peak (self, object);
  if (self->step == 0 && !factors.is_missing)
    eg_input_warn (EG_DSS_AT (object->place),
                   _ ("the load shape “%s” has no values at whole seconds, and was left out"),
                   object->name);
  return g_steal_pointer (&self);
}

void
eg_dss_shape_free (EgDssShape *self)
{
  g_clear_pointer (&self->values, g_array_unref);
  g_clear_pointer (&self->hours, g_array_unref);
  g_free (self);
}

static double
interpolate (const EgDssShape *self, double hour)
{
  const double *hours = (const double *) (gpointer) self->hours->data;
  const double *values = (const double *) (gpointer) self->values->data;
  guint low = 0, high = self->hours->len - 1;

  if (hour <= hours[low] || hour >= hours[high])
    return values[hour <= hours[low] ? low : high];
  while (high - low > 1)
    {
      guint middle = low + (high - low) / 2;

      *(hours[middle] <= hour ? &low : &high) = middle;
    }
  return values[low] +
         (values[high] - values[low]) * (hour - hours[low]) / (hours[high] - hours[low]);
}

double
eg_dss_shape_sample (const EgDssShape *self, gint64 time, gint64 step)
{
  time %= self->duration;
  if (self->hours == NULL)
    return g_array_index (self->values, double, time / self->step);

  /* Hours that do not start at 0 name the ends of their steps. */
  return interpolate (
      self, (double) (time + (g_array_index (self->hours, double, 0) > 0 ? step : 0)) / EG_HOUR);
}
