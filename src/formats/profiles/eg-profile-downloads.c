#include "eg-profile-downloads.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

/* The text above the heading. */
static char *
copy_preamble (const EgLayout *self)
{
  const char *text = self->input->text, *end = text;

  for (guint line = 1; line < self->heading_line && strchr (end, '\n') != NULL; line++)
    end = strchr (end, '\n') + 1;
  return g_strndup (text, (gsize) (end - text));
}

/* The number that follows @label in the preamble, or NULL. */
static EgQuantity *
find_stated (const EgLayout *self, const char *label)
{
  g_autofree char *preamble = copy_preamble (self);
  const char *at = strstr (preamble, label);

  if (at == NULL)
    return NULL;
  at += strlen (label);
  at += strspn (at, "\":,;| \t");

  /* Where commas part the cells, only a quoted number can hold one. */
  gboolean has_commas = self->sheet->separator != ',' || at[-1] == '"';
  g_autofree char *number =
      g_strndup (at, strspn (at, has_commas ? G_CSET_DIGITS "-.," : G_CSET_DIGITS "-."));
  return eg_amount_parse (number, "", EG_DECIMAL_UNKNOWN, NULL);
}

static void
take_plant (EgLayout *self, const char *size_label, const char *longitude_label)
{
  g_autoptr (EgQuantity) size = find_stated (self, size_label);
  g_autoptr (EgQuantity) longitude =
      longitude_label != NULL ? find_stated (self, longitude_label) : NULL;

  if (size != NULL && mpq_sgn (size->value) > 0)
    self->size = g_steal_pointer (&size);
  if (longitude != NULL && fabs (mpq_get_d (longitude->value)) <= 180)
    self->longitude = mpq_get_d (longitude->value);
}

static void
start_form (EgLayout *self, const char *form, guint row, guint key)
{
  eg_layout_set_heading (self, row);
  self->form = form;
  self->rows = EG_ROWS_STAMPED;
  self->keys[0] = key;
}

/* Totals or a legend. */
static void
drop_footer (EgLayout *self)
{
  while (self->end > self->first &&
         !g_ascii_isdigit (*eg_sheet_get (self->sheet, self->end - 1, self->keys[0])))
    self->end--;
}

static gboolean
find_pvwatts (EgLayout *self, guint row)
{
  guint power = eg_sheet_find (self->sheet, row, " acsystemoutputw ");
  guint month = eg_sheet_find (self->sheet, row, " month ");

  if (month == EG_NONE ||
      (power == EG_NONE && eg_sheet_find (self->sheet, row, " acsystemoutputkwh ") == EG_NONE))
    return FALSE;
  start_form (self, "PVWatts", row, month);
  self->rows = EG_ROWS_CALENDAR;
  self->keys[1] = eg_sheet_find (self->sheet, row, " day ");
  self->keys[2] = eg_sheet_find (self->sheet, row, " hour ");
  if (power == EG_NONE || self->keys[1] == EG_NONE || self->keys[2] == EG_NONE)
    eg_input_fail (self->input, self->heading_line,
                   _ ("this PVWatts file has no hours; download the hourly results"));
  drop_footer (self);
  take_plant (self, "DC System Size (kW)", NULL);
  eg_layout_add_column (self, power, "solar", "W");
  return TRUE;
}

static gboolean
find_pvgis (EgLayout *self, guint row)
{
  guint time = eg_sheet_find (self->sheet, row, " time timeutc ");
  const char *stamp = eg_sheet_get (self->sheet, row + 1, time);

  if (strspn (stamp, G_CSET_DIGITS) != 8 || stamp[8] != ':')
    return FALSE;

  guint power = eg_sheet_find (self->sheet, row, " p ");
  start_form (self, "PVGIS", row, time);
  if (power == EG_NONE)
    eg_input_fail (self->input, self->heading_line,
                   _ ("this PVGIS file has no column “P” of power; download the hourly data again "
                      "with “PV power” ticked"));
  self->is_utc = TRUE;
  drop_footer (self);
  take_plant (self, "(kWp)", "Longitude (decimal degrees)");
  eg_layout_add_column (self, power, "solar", "W");
  return TRUE;
}

static gboolean
find_ninja (EgLayout *self, guint row)
{
  guint time = eg_sheet_find (self->sheet, row, " time ");
  guint power = eg_sheet_find (self->sheet, row, " electricity ");
  guint local_time = eg_sheet_find (self->sheet, row, " localtime ");

  if (time == EG_NONE || power == EG_NONE ||
      (local_time == EG_NONE && strstr (self->input->text, "enewables.ninja") == NULL))
    return FALSE;
  start_form (self, "renewables.ninja", row, time);
  self->is_utc = TRUE;
  self->local_time = local_time;
  take_plant (self, "\"capacity\"", "\"lon\"");

  g_autofree char *preamble = copy_preamble (self);
  gboolean is_wind =
      strstr (preamble, "ninja Wind") != NULL || strstr (preamble, "turbine") != NULL;
  eg_layout_add_column (self, power, is_wind ? "wind" : "solar", "kW");
  return TRUE;
}

/* The unit that all rows have in @column, or NULL. */
static const char *
find_energy_unit (const EgLayout *self, guint column)
{
  const char *unit = eg_layout_get (self, 0, column);

  for (guint row = 1; row < eg_layout_count_rows (self); row++)
    if (g_ascii_strcasecmp (unit, eg_layout_get (self, row, column)) != 0)
      return NULL;
  return g_ascii_strcasecmp (unit, "kWh") == 0  ? "kWh"
         : g_ascii_strcasecmp (unit, "Wh") == 0 ? "Wh"
                                                : NULL;
}

static gboolean
find_green_button (EgLayout *self, guint row)
{
  const EgSheet *sheet = self->sheet;
  guint date = eg_sheet_find (sheet, row, " date ");
  guint energy = eg_sheet_find (sheet, row, " usagekwh importkwh ");
  const char *unit = "kWh";

  if (date == EG_NONE || eg_sheet_find (sheet, row, " type ") == EG_NONE)
    return FALSE;
  start_form (self, "Green Button", row, date);
  self->keys[1] = eg_sheet_find (sheet, row, " starttime ");
  self->is_private = self->is_month_first = TRUE;
  if (energy == EG_NONE)
    {
      energy = eg_sheet_find (sheet, row, " usage import ");
      unit = find_energy_unit (self, eg_sheet_find (sheet, row, " units unit "));
    }
  if (energy == EG_NONE || unit == NULL)
    eg_input_fail (self->input, self->heading_line,
                   _ ("this Green Button file has no usage in kWh; download the one for "
                      "electricity"));
  if (eg_sheet_find (sheet, row, " exportkwh export ") != EG_NONE)
    eg_input_note (self->input, self->heading_line,
                   _ ("the load is what the meter imported; its exports were left out"));
  eg_layout_add_column (self, energy, NULL, unit);
  return TRUE;
}

static gboolean
find_utility_api (EgLayout *self, guint row)
{
  guint start = eg_sheet_find (self->sheet, row, " intervalstart ");
  guint energy = eg_sheet_find (self->sheet, row, " intervalkwh ");

  if (start == EG_NONE || energy == EG_NONE)
    return FALSE;
  start_form (self, "UtilityAPI", row, start);
  self->is_private = self->is_month_first = TRUE;
  eg_layout_add_column (self, energy, NULL, "kWh");
  return TRUE;
}

gboolean
eg_layout_find_download (EgLayout *layout)
{
  for (guint row = 0; row < MIN (layout->sheet->rows->len, EG_LONGEST_PREAMBLE); row++)
    if (find_pvwatts (layout, row) || find_pvgis (layout, row) || find_ninja (layout, row) ||
        find_green_button (layout, row) || find_utility_api (layout, row))
      return TRUE;
  return FALSE;
}
