#include "eg-usual-profiles.h"

#include "eg-moment.h"

#include <glib/gi18n-lib.h>

#define HOURS 24
#define DAYS 7
#define WORKING_DAYS 5
#define FIRST_MONDAY 1780272000 /* 1 June 2026 */
#define AS_DRAWN (-1)

static void
set_percent (EgProfiles *profiles, EgProfile *column, guint row, guint percent)
{
  EG_RATIONAL (factor);

  mpq_set_ui (factor, percent, 100);
  mpq_canonicalize (factor);
  eg_profiles_set (profiles, column, row, factor);
}

EgProfiles *
eg_usual_scenarios_new (const EgNetwork *network)
{
  /* The island is the evening peak without the grid, which is the hardest case. */
  static const struct
  {
    const char *heading;
    int percents[3];
  } columns[] = {
    { "solar", { 100, 0, 0 } },
    { "grid", { AS_DRAWN, AS_DRAWN, 0 } },
    { "sinks", { 60, 100, 100 } },
  };
  gboolean has_grid = eg_moment_count_matches ("grid", network) > 0;
  const char *const names[] = { _ ("Sunny noon"), _ ("Evening peak"),
                                has_grid ? _ ("Islanded") : NULL, NULL };
  EgProfiles *scenarios = eg_profiles_new_scenarios (names);

  for (guint i = 0; i < G_N_ELEMENTS (columns); i++)
    {
      if (eg_moment_count_matches (columns[i].heading, network) == 0)
        continue;

      EgProfile *column = eg_profiles_add_column (scenarios, columns[i].heading, FALSE);
      for (guint row = 0; row < scenarios->n_rows && row < G_N_ELEMENTS (columns[i].percents);
           row++)
        if (columns[i].percents[row] != AS_DRAWN)
          set_percent (scenarios, column, row, (guint) columns[i].percents[row]);
    }
  return scenarios;
}

/* In percent of the rating. At the weekend only that share of the rise above midnight is left. */
static const struct
{
  const char *heading;
  guint weekend;
  guint8 hours[HOURS];
} days[] = {
  { "solar",
    100,
    { 0, 0, 0, 0, 0, 0, 7, 24, 44, 63, 78, 86, 86, 78, 63, 44, 24, 7, 0, 0, 0, 0, 0, 0 } },
  { "home", 100, { 22, 20, 20, 20, 20, 26, 45, 60,  48, 36, 34, 36,
                   42, 38, 34, 36, 46, 68, 90, 100, 92, 72, 48, 30 } },
  { "shop", 40, { 18,  18,  18, 18, 18, 18, 22, 40, 75, 92, 96, 100,
                  100, 100, 96, 94, 92, 85, 60, 35, 22, 18, 18, 18 } },
  { "clinic", 50, { 50, 50, 50, 50, 50, 52, 60, 75, 92, 100, 100, 100,
                    92, 96, 96, 92, 84, 74, 68, 66, 62, 58,  54,  50 } },
  { "sinks", 70, { 30, 30, 30, 30, 30, 34, 46,  64, 76, 80, 82, 82,
                   80, 80, 78, 78, 82, 92, 100, 96, 82, 64, 46, 34 } },
};

static EgProfiles *
make_week (const gboolean *is_wanted)
{
  EgProfiles *week = eg_profiles_new_series (FIRST_MONDAY, 3600, DAYS * HOURS);

  for (guint i = 0; i < G_N_ELEMENTS (days); i++)
    {
      EgProfile *column =
          is_wanted[i] ? eg_profiles_add_column (week, days[i].heading, FALSE) : NULL;

      if (column != NULL)
        column->is_illustrative = TRUE;
      for (guint row = 0; column != NULL && row < week->n_rows; row++)
        {
          guint percent = days[i].hours[row % HOURS];
          guint share = row / HOURS < WORKING_DAYS ? 100 : days[i].weekend;

          set_percent (week, column, row,
                       (percent * share + days[i].hours[0] * (100 - share)) / 100);
        }
    }
  return week;
}

EgProfiles *
eg_usual_week_new (const EgNetwork *network)
{
  gboolean is_wanted[G_N_ELEMENTS (days)], is_followed[G_N_ELEMENTS (days)] = { FALSE };

  for (guint i = 0; i < G_N_ELEMENTS (days); i++)
    is_wanted[i] = TRUE;

  g_autoptr (EgProfiles) all = make_week (is_wanted);
  g_autofree guint *columns = eg_moment_bind (all, 0, network);
  for (guint i = 0; i < network->nodes->len; i++)
    if (columns[i] != EG_NONE)
      is_followed[columns[i]] = TRUE;

  g_autoptr (EgProfiles) week = make_week (is_followed);
  return week->columns->len > 0 ? g_steal_pointer (&week) : NULL;
}
