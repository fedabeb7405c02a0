#include "eg-profiles.h"

#include <string.h>

static void
profile_clear (gpointer data)
{
  EgProfile *profile = data;

  g_free (profile->heading);
  g_free (profile->cells);
}

EgProfiles *
eg_profiles_new_series (gint64 start, guint step, guint n_steps)
{
  EgProfiles *self = g_atomic_rc_box_new (EgProfiles);

  *self =
      (EgProfiles){ n_steps, g_array_new (FALSE, FALSE, sizeof (EgProfile)), NULL, start, step };
  g_array_set_clear_func (self->columns, profile_clear);
  return self;
}

EgProfiles *
eg_profiles_new_scenarios (const char *const *names)
{
  EgProfiles *self = eg_profiles_new_series (0, 0, g_strv_length ((GStrv) names));

  self->names = g_strdupv ((GStrv) names);
  return self;
}

EgProfiles *
eg_profiles_ref (EgProfiles *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
profiles_clear (gpointer data)
{
  EgProfiles *self = data;

  g_array_unref (self->columns);
  g_strfreev (self->names);
}

void
eg_profiles_unref (EgProfiles *self)
{
  g_atomic_rc_box_release_full (self, profiles_clear);
}

EgProfile *
eg_profiles_add_column (EgProfiles *self, const char *heading, gboolean is_amount)
{
  EgProfile column = { .heading = g_strdup (heading),
                       .is_amount = is_amount,
                       .cells = g_new0 (gint64, self->n_rows) };

  for (guint row = 0; !eg_profiles_is_series (self) && row < self->n_rows; row++)
    column.cells[row] = EG_PROFILE_UNSET;
  g_array_append_val (self->columns, column);
  return eg_profiles_column (self, self->columns->len - 1);
}

/* Moves the column's point one place to the right or the left. Returns FALSE, and does nothing,
 * if a cell would grow too long. */
static gboolean
move_point (EgProfile *column, guint n_rows, gboolean is_finer)
{
  for (guint row = 0; is_finer && row < n_rows; row++)
    if (column->cells[row] >= EG_PROFILE_CELL_LIMIT / 10)
      return FALSE;
  for (gint64 *cell = column->cells; cell < column->cells + n_rows; cell++)
    if (*cell != EG_PROFILE_UNSET)
      *cell = is_finer ? *cell * 10 : (*cell + 5) / 10;
  column->places = is_finer ? column->places + 1 : column->places - 1;
  return TRUE;
}

gboolean
eg_profiles_set (EgProfiles *self, EgProfile *column, guint row, mpq_srcptr value)
{
  gboolean is_exact = TRUE;
  EG_RATIONAL (scaled);
  EG_INTEGER (whole);

  mpq_set (scaled, value);
  eg_rational_shift (scaled, column->places);

  /* A fraction such as a third has no last digit. Nine places are plenty for those. */
  mpz_ui_pow_ui (whole, 10, EG_PROFILE_DIGITS);

  guint most_places = mpz_divisible_p (whole, mpq_denref (value)) ? EG_PROFILE_DIGITS : 9;
  while (mpz_cmp_ui (mpq_denref (scaled), 1) > 0 && column->places < most_places &&
         mpq_get_d (scaled) < (double) EG_PROFILE_CELL_LIMIT / 10 && !column->is_full)
    {
      column->is_full = !move_point (column, self->n_rows, TRUE);
      eg_rational_shift (scaled, column->is_full ? 0 : 1);
    }
  while (mpq_get_d (scaled) >= (double) EG_PROFILE_CELL_LIMIT && column->places > 0)
    {
      move_point (column, self->n_rows, FALSE);
      eg_rational_shift (scaled, -1);
      is_exact = FALSE;
    }

  is_exact = is_exact && mpz_cmp_ui (mpq_denref (scaled), 1) == 0;
  eg_rational_round (scaled, 0);

  gint64 cell = 0;
  gboolean fits = mpq_get_d (scaled) < (double) EG_PROFILE_CELL_LIMIT;
  if (fits)
    mpz_export (&cell, NULL, 1, sizeof cell, 0, 0, mpq_numref (scaled));
  column->cells[row] = fits ? cell : EG_PROFILE_CELL_LIMIT - 1;
  return is_exact && fits;
}

gboolean
eg_profile_get (const EgProfile *self, guint row, mpq_ptr value)
{
  if (self->cells[row] == EG_PROFILE_UNSET)
    return FALSE;
  mpz_import (mpq_numref (value), 1, 1, sizeof (gint64), 0, 0, &self->cells[row]);
  mpz_ui_pow_ui (mpq_denref (value), 10, self->places);
  mpq_canonicalize (value);
  return TRUE;
}

gboolean
eg_profiles_equal (const EgProfiles *a, const EgProfiles *b)
{
  if (a == b || a == NULL || b == NULL)
    return a == b;
  if (a->n_rows != b->n_rows || a->columns->len != b->columns->len || a->start != b->start ||
      a->step != b->step ||
      (a->names != NULL &&
       !g_strv_equal ((const char *const *) a->names, (const char *const *) b->names)))
    return FALSE;
  for (guint i = 0; i < a->columns->len; i++)
    {
      const EgProfile *first = eg_profiles_column (a, i), *second = eg_profiles_column (b, i);

      if (!g_str_equal (first->heading, second->heading) || first->is_amount != second->is_amount ||
          first->places != second->places || first->is_illustrative != second->is_illustrative ||
          memcmp (first->cells, second->cells, a->n_rows * sizeof (gint64)) != 0)
        return FALSE;
    }
  return TRUE;
}

GDateTime *
eg_profiles_get_time (const EgProfiles *self, guint row)
{
  return g_date_time_new_from_unix_utc (self->start + (gint64) row * self->step);
}

char *
eg_profiles_name_row (const EgProfiles *self, guint row)
{
  if (!eg_profiles_is_series (self))
    return g_strdup (self->names[row]);

  g_autoptr (GDateTime) time = eg_profiles_get_time (self, row);
  return g_date_time_format (
      time, self->start % 60 == 0 && self->step % 60 == 0 ? "%Y-%m-%dT%H:%M" : "%Y-%m-%dT%H:%M:%S");
}

guint
eg_profiles_find_row (const EgProfiles *self, const char *text)
{
  for (guint row = 0; self->names != NULL && row < self->n_rows; row++)
    if (g_str_equal (self->names[row], text))
      return row;
  if (!eg_profiles_is_series (self))
    return G_MAXUINT;

  /* GLib asks for the seconds. A time zone would need one that the series does not know. */
  gsize length = strlen (text);
  g_autofree char *whole = g_strconcat (text,
                                        length == 10   ? "T00:00:00Z"
                                        : length == 16 ? ":00Z"
                                                       : "Z",
                                        NULL);
  g_autoptr (GDateTime) time = g_date_time_new_from_iso8601 (whole, NULL);
  gint64 since = time != NULL ? g_date_time_to_unix (time) - self->start : -1;
  return since >= 0 && since / self->step < self->n_rows ? (guint) (since / self->step) : G_MAXUINT;
}
