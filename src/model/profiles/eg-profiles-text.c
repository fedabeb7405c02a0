/* The table of profiles as the text that a document keeps:
 *
 *   time 1767225600 3600      or "scenario"
 *   factor 2 solar            what the column holds, its places and its heading
 *   amount 0 Water%20pump
 *
 *   35 7                      a moment's cells, after its name if it has one; "-" is unset
 */
#include "eg-profiles.h"

#include <string.h>

#define LAST_TIME G_GINT64_CONSTANT (253402214400)  /* the last day of 9999 */
#define FIRST_TIME G_GINT64_CONSTANT (-30610224000) /* the year 1000 */

/* Several times faster than printf, which counts with millions of cells. */
static void
append_cell (GString *text, gint64 cell)
{
  char digits[24], *end = digits + sizeof digits, *at = end;

  if (cell == EG_PROFILE_UNSET)
    *--at = '-';
  for (; at == end || cell > 0; cell /= 10)
    *--at = (char) ('0' + cell % 10);
  g_string_append_len (text, at, end - at);
}

void
eg_profiles_spell (const EgProfiles *self, GString *text)
{

  if (eg_profiles_is_series (self))
    g_string_append_printf (text, "time %" G_GINT64_FORMAT " %u\n", self->start, self->step);
  else
    g_string_append (text, "scenario\n");
  for (guint i = 0; i < self->columns->len; i++)
    {
      const EgProfile *column = eg_profiles_column (self, i);

      g_string_append_printf (text, "%s %u ",
                              column->is_amount         ? "amount"
                              : column->is_illustrative ? "illustrative"
                                                        : "factor",
                              column->places);
      g_string_append_c (g_string_append_uri_escaped (text, column->heading, NULL, FALSE), '\n');
    }
  for (guint row = 0; row < self->n_rows; row++)
    {
      g_string_append_c (text, '\n');
      if (self->names != NULL)
        g_string_append_uri_escaped (text, self->names[row], NULL, FALSE);
      for (guint i = 0; i < self->columns->len; i++)
        {
          if (i > 0 || self->names != NULL)
            g_string_append_c (text, ' ');
          append_cell (text, eg_profiles_column (self, i)->cells[row]);
        }
    }
}

/* Cuts the next word off @line. It is empty at the end. */
static char *
take_word (char **line)
{
  char *word = *line;

  *line += strcspn (word, " ");
  if (**line != '\0')
    *(*line)++ = '\0';
  return word;
}

static gboolean
take_number (char **line, gint64 least, gint64 most, gint64 *number)
{
  return g_ascii_string_to_signed (take_word (line), 10, least, most, number, NULL);
}

static char *
take_name (char **line)
{
  g_autofree char *name = g_uri_unescape_string (take_word (line), NULL);

  return name != NULL && *name != '\0' && g_utf8_validate (name, -1, NULL) ? g_steal_pointer (&name)
                                                                           : NULL;
}

static EgProfiles *
parse_axis (char *line, guint n_rows)
{
  const char *kind = take_word (&line);
  gint64 start, step;

  if (g_str_equal (kind, "scenario") && n_rows <= EG_MOST_SCENARIOS)
    {
      EgProfiles *self = eg_profiles_new_series (0, 0, n_rows);

      self->names = g_new0 (char *, n_rows + 1);
      return self;
    }
  if (g_str_equal (kind, "time") && n_rows <= EG_MOST_STEPS &&
      take_number (&line, FIRST_TIME, LAST_TIME, &start) &&
      take_number (&line, 1, G_MAXINT, &step) && start + step * n_rows <= LAST_TIME)
    return eg_profiles_new_series (start, (guint) step, n_rows);
  return NULL;
}

static gboolean
parse_column (EgProfiles *self, char *line)
{
  const char *kind = take_word (&line);
  gint64 places;

  if (!g_strv_contains ((const char *[]){ "amount", "factor", "illustrative", NULL }, kind) ||
      !take_number (&line, 0, EG_PROFILE_DIGITS, &places) ||
      self->columns->len == EG_MOST_PROFILES ||
      (gsize) (self->columns->len + 1) * self->n_rows > EG_MOST_PROFILE_CELLS)
    return FALSE;

  g_autofree char *heading = take_name (&line);
  if (heading == NULL)
    return FALSE;

  EgProfile *column = eg_profiles_add_column (self, heading, g_str_equal (kind, "amount"));
  column->places = (guint) places;
  column->is_illustrative = g_str_equal (kind, "illustrative");
  return *line == '\0';
}

static gboolean
parse_row (EgProfiles *self, guint row, char *line)
{
  if (self->names != NULL)
    {
      g_autofree char *name = take_name (&line);

      if (name == NULL || g_strv_contains ((const char *const *) self->names, name))
        return FALSE;
      self->names[row] = g_steal_pointer (&name);
    }
  for (guint i = 0; i < self->columns->len; i++)
    {
      gboolean is_unset = *line == '-' && self->names != NULL;

      if (is_unset ? !g_str_equal (take_word (&line), "-")
                   : !take_number (&line, 0, EG_PROFILE_CELL_LIMIT - 1,
                                   &eg_profiles_column (self, i)->cells[row]))
        return FALSE;
    }
  return *line == '\0';
}

EgProfiles *
eg_profiles_parse (const char *text, guint *line)
{
  g_autofree char *bare = g_strstrip (g_strdup (text));
  g_auto (GStrv) lines = g_strsplit_set (bare, "\n", -1);
  guint n_lines = g_strv_length (lines), gap = 0;

  for (guint i = 0; i < n_lines; i++)
    g_strstrip (lines[i]);
  while (gap < n_lines && *lines[gap] != '\0')
    gap++;
  *line = 1;

  g_autoptr (EgProfiles) self = gap + 1 < n_lines ? parse_axis (lines[0], n_lines - gap - 1) : NULL;
  for (guint i = 1; self != NULL && i < n_lines; i++)
    {
      *line = i + 1;
      if (i != gap &&
          !(i < gap ? parse_column (self, lines[i]) : parse_row (self, i - gap - 1, lines[i])))
        return NULL;
    }
  return g_steal_pointer (&self);
}
