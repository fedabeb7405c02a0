/* How ratings change from one moment to another: a table with a row for each moment, and a column
 * for each profile. Its rows are either named scenarios, or the even steps of a series.
 *
 * Once it is shared it is not changed, so a year of it costs an edit or an undo step nothing.
 */
#pragma once

#include "eg-rational.h"

/* In seconds. */
#define EG_HOUR G_GINT64_CONSTANT (3600)
#define EG_DAY (24 * EG_HOUR)
#define EG_YEAR (365 * EG_DAY)

#define EG_MOST_SCENARIOS 1000
#define EG_MOST_STEPS 1100000 /* two years of minutes */
#define EG_MOST_PROFILES 10000
#define EG_MOST_PROFILE_CELLS 20000000

/* A cell has at most this many digits, before and after the point together. */
#define EG_PROFILE_DIGITS 18
#define EG_PROFILE_CELL_LIMIT G_GINT64_CONSTANT (1000000000000000000)

/* A scenario's cell that says nothing, so that a less specific column applies. */
#define EG_PROFILE_UNSET (-1)

typedef struct
{
  char *heading;            /* what follows it, as in eg-moment.h */
  gboolean is_amount;       /* in the network's unit; otherwise a factor on the rating */
  guint places;             /* a value is its cell over 10^places */
  gint64 *cells;            /* by row, and not negative unless it is unset */
  gboolean is_full;         /* some cell is too long for one more place */
  gboolean is_illustrative; /* made-up factors, which every answer must own up to */
} EgProfile;

typedef struct
{
  guint n_rows;
  GArray *columns; /* of EgProfile */

  GStrv names; /* of the scenarios, all different; NULL in a series */

  /* Of a series, in seconds on a clock that never changes for summer, from 1970. */
  gint64 start;
  guint step;
} EgProfiles;

/* These start with no column. There is at least one row, and a series that is shared
 * has at least one column. */
EgProfiles *eg_profiles_new_scenarios (const char *const *names);
EgProfiles *eg_profiles_new_series (gint64 start, guint step, guint n_steps);

EgProfiles *eg_profiles_ref (EgProfiles *self);
void eg_profiles_unref (EgProfiles *self);

static inline gboolean
eg_profiles_is_series (const EgProfiles *self)
{
  return self->names == NULL;
}

static inline EgProfile *
eg_profiles_column (const EgProfiles *self, guint index)
{
  return &g_array_index (self->columns, EgProfile, index);
}

/* Its cells start unset in scenarios, and 0 in a series. It lasts until the next is added. */
EgProfile *eg_profiles_add_column (EgProfiles *self, const char *heading, gboolean is_amount);

/* Sets a cell to @value, which is not negative. Returns FALSE if the column had to be rounded to
 * keep within EG_PROFILE_DIGITS, or if @value is so large that it was cut down. */
gboolean eg_profiles_set (EgProfiles *self, EgProfile *column, guint row, mpq_srcptr value);

/* Returns FALSE if the cell is unset. */
gboolean eg_profile_get (const EgProfile *self, guint row, mpq_ptr value);

/* Either may be NULL. */
gboolean eg_profiles_equal (const EgProfiles *a, const EgProfiles *b);

/* A scenario's name, or a step's time such as "2026-06-21T12:00". */
char *eg_profiles_name_row (const EgProfiles *self, guint row);

/* When a step starts, in UTC to keep the clock as it is. @row may be the number of rows. */
GDateTime *eg_profiles_get_time (const EgProfiles *self, guint row);

/* The scenario called @text, or the step that holds that time in ISO 8601; else G_MAXUINT. */
guint eg_profiles_find_row (const EgProfiles *self, const char *text);

/* Appends the table as a document keeps it, for eg_profiles_parse(). */
void eg_profiles_spell (const EgProfiles *self, GString *text);

/* NULL if @text is not such a table or is past a limit; @line then counts the line to blame. */
EgProfiles *eg_profiles_parse (const char *text, guint *line);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgProfiles, eg_profiles_unref)
