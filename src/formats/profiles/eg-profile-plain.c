#include "eg-profile-plain.h"

#include "eg-stamp.h"
#include "eg-vocabulary.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* Lists are as eg_sheet_find() takes them. */
#define SCENARIOS " scenario scenarios szenario szenarien "
#define DATES " date datum startdate "
#define HOURS " hour hours timeh stunde heure "
#define UTC_TIMES " timeutc timestamputc datetimeutc utctime utctimestamp utc "
#define TIMES                                                                                      \
  " time timestamp datetime starttime start localtime zeit uhrzeit zeitstempel temps "             \
  "horodatage" UTC_TIMES
#define ENDS " end endtime enddate "
#define FACTORS " pu factor faktor facteur kwkwp "
#define TOTALS " total totals sum summe somme gesamt "
#define LOADS                                                                                      \
  " load loads electricload electricalload siteload totalload demand usage consumption power "     \
  "energy value values last leistung verbrauch wert charge consommation puissance valeur "

static gboolean
is_among (const char *words, const char *text)
{
  g_autofree char *folded = eg_word_fold (text);

  return strstr (words, folded) != NULL;
}

static gboolean
is_number (const char *text)
{
  g_autofree char *bare = g_strndup (text, strlen (text) - g_str_has_suffix (text, "%"));
  g_autoptr (EgQuantity) number = eg_amount_parse (bare, "", EG_DECIMAL_POINT, NULL);

  return number != NULL;
}

static gboolean
is_stamp (const char *text)
{
  EgStamp stamp;

  return eg_stamp_parse (text, &stamp);
}

/* Takes @row as the heading if it names the column that tells the moments apart. */
static gboolean
find_keys (EgLayout *self, guint row)
{
  const EgSheet *sheet = self->sheet;
  guint scenario = eg_sheet_find (sheet, row, SCENARIOS), date = eg_sheet_find (sheet, row, DATES);
  guint hour = eg_sheet_find (sheet, row, HOURS), time = eg_sheet_find (sheet, row, TIMES);
  guint month = eg_sheet_find (sheet, row, " month "), day = eg_sheet_find (sheet, row, " day ");
  guint clock = time != EG_NONE ? time : hour, first = date != EG_NONE ? date : clock;
  const char *below = eg_sheet_get (sheet, row + 1, first);

  if (eg_sheet_row (sheet, row)->n_cells < 2)
    return FALSE;
  if (scenario < first && !is_stamp (below))
    {
      self->rows = EG_ROWS_NAMED;
      self->keys[0] = scenario;
    }
  else if (month != EG_NONE && day != EG_NONE && hour != EG_NONE && first == hour)
    {
      self->rows = EG_ROWS_CALENDAR;
      memcpy (self->keys, (guint[]){ month, day, hour }, sizeof self->keys);
    }
  else if (g_ascii_isdigit (*below) || is_stamp (below))
    {
      gboolean is_counted = date == EG_NONE && !is_stamp (below) && is_number (below);

      self->rows = is_counted ? EG_ROWS_COUNTED : EG_ROWS_STAMPED;
      self->keys[0] = first;
      if (date != EG_NONE && strchr (below, ':') == NULL)
        self->keys[1] = clock;
      self->names_hours = first == hour;
      self->is_utc = time != EG_NONE && eg_sheet_find (sheet, row, UTC_TIMES) == time;
    }
  else
    return FALSE;
  eg_layout_set_heading (self, row);
  return TRUE;
}

static gboolean
counts_rows (const EgLayout *self)
{
  double origin = g_ascii_strtod (eg_layout_get (self, 0, 0), NULL);

  for (guint row = 0; row < 3; row++)
    if (g_ascii_strtod (eg_layout_get (self, row, 0), NULL) != origin + row)
      return FALSE;
  return (origin == 0 || origin == 1) && *eg_layout_get (self, 0, 1) != '\0';
}

/* Without such a heading, the values start at the first time or number. */
static gboolean
find_values (EgLayout *self, guint row)
{
  const char *first = eg_sheet_get (self->sheet, row, 0);

  if (!is_stamp (first) && !is_number (first))
    return FALSE;
  self->end = self->sheet->rows->len;
  if (row > 0)
    eg_layout_set_heading (self, row - 1);
  if (is_stamp (first))
    self->rows = EG_ROWS_STAMPED;
  else if (counts_rows (self))
    self->rows = EG_ROWS_COUNTED;
  if (self->rows != EG_ROWS_BARE)
    self->keys[0] = 0;
  if (self->rows == EG_ROWS_STAMPED && strchr (eg_sheet_get (self->sheet, row, 1), ':') != NULL &&
      strchr (first, ':') == NULL)
    self->keys[1] = 1;
  return TRUE;
}

/* As EgLayoutColumn has it. */
static char *
recognize_unit (const char *text, const char *own_unit)
{
  if (g_str_equal (text, "%") || g_ascii_strcasecmp (text, own_unit) == 0)
    return g_strdup (text);
  if (g_str_equal (text, "-") || is_among (FACTORS, text))
    return g_strdup ("");

  g_autoptr (GString) joined = g_string_new (text);
  g_string_replace (joined, " ", "", 0);
  return eg_unit_recognize (joined->str);
}

/* Cuts the unit off "Mill (kW)", "Mill [kW]", "Mill in kW" or "mill_kw", and returns it. */
static char *
cut_unit (char *heading, const char *own_unit)
{
  gsize end = strlen (heading);
  gboolean has_brackets = end > 0 && strchr (")]", heading[end - 1]) != NULL;
  gsize start = end -= has_brackets ? 1 : 0;

  while (start > 0 && strchr (has_brackets ? "([" : " _", heading[start - 1]) == NULL)
    start--;

  g_autofree char *word = g_strstrip (g_strndup (heading + start, end - start));
  gboolean is_letter = strlen (word) == 1 && *word != '%';
  if (*word == '\0' || (is_letter && !has_brackets && start > 0 && heading[start - 1] == ' '))
    return NULL;

  char *unit = recognize_unit (word, own_unit);
  if (unit == NULL)
    return NULL;
  heading[start > 0 ? start - 1 : 0] = '\0';
  if (g_str_has_suffix (g_strchomp (heading), " in") && !has_brackets)
    heading[strlen (heading) - 3] = '\0';
  return unit;
}

static gboolean
has_cell (const EgLayout *self, guint column, gboolean (*is_such) (const char *text))
{
  for (guint row = 0; row < eg_layout_count_rows (self); row++)
    if (is_such (eg_layout_get (self, row, column)))
      return TRUE;
  return FALSE;
}

static gboolean
is_filled (const char *text)
{
  return *text != '\0';
}

static gboolean
add_column (EgLayout *self, const EgProfileNames *names, guint at, guint n_values)
{
  const char *written = self->first > 0 ? eg_sheet_get (self->sheet, self->first - 1, at) : "";
  g_autofree char *heading = eg_profile_names_count (names, written) > 0
                                 ? g_strdup (written)
                                 : g_utf8_normalize (written, -1, G_NORMALIZE_ALL_COMPOSE);
  g_autofree char *unit = eg_profile_names_count (names, heading) == 0
                              ? cut_unit (heading, self->input->network->unit)
                              : NULL;
  gboolean is_known = eg_profile_names_count (names, heading) > 0;

  if (!eg_input_check_name (self->input, self->heading_line, written))
    return FALSE;
  if (!is_known && n_values == 1 && self->rows != EG_ROWS_NAMED &&
      (*heading == '\0' || is_among (LOADS, heading)))
    eg_layout_add_column (self, at, NULL, unit);
  else if (*heading == '\0')
    return eg_input_fail (self->input, self->heading_line,
                          _ ("column %u needs a heading that names a node, a profile, a "
                             "technology, “sources” or “sinks”"),
                          at + 1);
  else if (is_known || has_cell (self, at, is_number))
    eg_layout_add_column (self, at, heading, unit);
  else
    eg_input_note (self->input, self->heading_line,
                   _ ("column %u matches no node and holds no number, so it was left out"), at + 1);
  return TRUE;
}

/* A column with no heading before the times is a spreadsheet's margin, or a data frame's index. */
static gboolean
holds_values (const EgLayout *self, guint at)
{
  const char *heading = self->first > 0 ? eg_sheet_get (self->sheet, self->first - 1, at) : "";

  if (at == self->keys[0] || at == self->keys[1] || at == self->keys[2])
    return FALSE;
  if (*heading == '\0')
    return (self->keys[0] == EG_NONE || at > self->keys[0]) && has_cell (self, at, is_filled);
  return self->rows != EG_ROWS_STAMPED || !is_among (ENDS, heading);
}

static gboolean
add_columns (EgLayout *self, const EgProfileNames *names)
{
  g_autoptr (GArray) found = g_array_new (FALSE, FALSE, sizeof (guint));
  guint width = self->first > 0 ? eg_sheet_row (self->sheet, self->first - 1)->n_cells : 0;

  width = MAX (width, eg_sheet_row (self->sheet, self->first)->n_cells);
  if ((gsize) width * eg_layout_count_rows (self) > (gsize) 2 * EG_MOST_PROFILE_CELLS)
    return eg_input_fail_with (self->input, EG_ERROR_LIMIT, 0,
                               _ ("the table is past the limit of %d steps, %d profiles or %d "
                                  "values"),
                               EG_MOST_STEPS, EG_MOST_PROFILES, EG_MOST_PROFILE_CELLS);
  for (guint row = self->first; row < self->end; row++)
    if (eg_sheet_row (self->sheet, row)->n_cells > width)
      return eg_input_fail (self->input, eg_sheet_row (self->sheet, row)->line,
                            _ ("this row has more cells than there are headings; a decimal comma "
                               "needs semicolons between the cells"));
  for (guint at = 0; at < width; at++)
    if (holds_values (self, at))
      g_array_append_val (found, at);
  for (guint i = 0; i < found->len; i++)
    if (!add_column (self, names, g_array_index (found, guint, i), found->len))
      return FALSE;
  return self->columns->len > 0 ||
         eg_input_fail (self->input, self->heading_line, _ ("there is no column of values"));
}

/* A line that merely comes before the values may be somebody's name, so it is not quoted. */
static gboolean
check_guessed_heading (const EgLayout *self, const EgProfileNames *names)
{
  for (guint i = 0; i < self->columns->len; i++)
    {
      const char *heading = g_array_index (self->columns, EgLayoutColumn, i).heading;

      if (heading == NULL || eg_profile_names_count (names, heading) > 0)
        return TRUE;
    }
  return eg_input_fail (self->input, self->heading_line,
                        _ ("this line names no node, profile or technology; remove it, or make it "
                           "a heading that does"));
}

static void
drop_totals (EgLayout *self)
{
  guint key = self->keys[0] != EG_NONE ? self->keys[0] : 0;

  if (self->end > self->first && is_among (TOTALS, eg_sheet_get (self->sheet, self->end - 1, key)))
    eg_input_note (self->input, eg_sheet_row (self->sheet, --self->end)->line,
                   _ ("the row of totals was left out"));
}

gboolean
eg_layout_find_plain (EgLayout *layout, const EgProfileNames *names)
{
  guint n_rows = MIN (layout->sheet->rows->len, EG_LONGEST_PREAMBLE);
  gboolean has_keys = FALSE, has_values = FALSE;

  for (guint row = 0; !has_keys && row < n_rows; row++)
    has_keys = find_keys (layout, row);
  for (guint row = 0; !has_keys && !has_values && row < n_rows; row++)
    has_values = find_values (layout, row);
  drop_totals (layout);
  if (layout->first == layout->end)
    return eg_input_fail (layout->input, 0,
                          _ ("no profiles were found; the first column must be “scenario” or "
                             "“time”, with a row for each"));
  return add_columns (layout, names) && (has_keys || check_guessed_heading (layout, names));
}
