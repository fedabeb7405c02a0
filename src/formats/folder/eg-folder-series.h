/* A table of a folder with a row for each moment, which its first column names, and a column of
 * numbers for each profile. */
#pragma once

#include "eg-folder-table.h"

typedef struct
{
  double *values;        /* by row; NAN for an empty cell */
  guint at;              /* in the table */
  guint shared;          /* the document's profile that has these as factors, or EG_NONE */
  guint gap_line;        /* of the first cell without a finite number, or 0 */
  gboolean has_negative; /* known once it is shared */
} EgFolderColumn;

typedef struct
{
  EgFolderTable *table;
  GPtrArray *labels; /* of the rows */
  GArray *lines;     /* likewise */
  GHashTable *columns;
} EgFolderSeries;

/* Takes @table. Passes over the columns whose headings end in @unwanted, which may be NULL. */
EgFolderSeries *eg_folder_series_new (EgFolderTable *table, const char *unwanted);
void eg_folder_series_free (EgFolderSeries *self);

/* NULL if there is none with exactly that heading, and after failing on a gap in it. */
EgFolderColumn *eg_folder_series_find (EgFolderSeries *self, const char *heading);

/* Fails unless it has @n_rows, or no profile. */
gboolean eg_folder_series_check_length (EgFolderSeries *self, guint n_rows);

/* Warns of the columns whose headings are not in the set @names. */
void eg_folder_series_note_strangers (EgFolderSeries *self, GHashTable *names);

/* A series without columns, if @labels are times at even steps, but for the changes of summer time.
 * Otherwise NULL, and @culprit is the first row that is not. There is at least one label. */
EgProfiles *eg_folder_times_read (EgInput *input, const GPtrArray *labels, guint *culprit);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgFolderSeries, eg_folder_series_free)
