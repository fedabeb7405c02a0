/* One CSV table of a folder, read a row at a time and by the names of its columns, in any case.
 *
 * The first fault goes to the folder's input, and ends the rows of every table. A list of words has
 * spaces between them, and a word that ends in "*" stands for all that start so.
 */
#pragma once

#include "eg-csv-parser.h"

typedef struct
{
  EgInput input; /* of its file */
  EgInput *parent;
  EgCsvParser rows;
  GPtrArray *headings;
  GHashTable *columns; /* by heading in lower case */
  guint8 *uses;        /* by column: what was asked of it, and what it held */
  const char *start;   /* of the rows */
  guint start_line;
  guint name_column;
  EgDecimalSign sign;
  gboolean exists;
} EgFolderTable;

gboolean eg_words_have (const char *words, const char *word);

/* The file STEM.csv of @folder, or NULL. */
EgNamedFile *eg_folder_find_table (EgNamedFile *folder, const char *stem);

/* Whether the table is there, and has one of the words @columns. */
gboolean eg_file_has_column (EgNamedFile *file, const char *columns);
gboolean eg_folder_has_column (EgNamedFile *folder, const char *stem, const char *columns);

/* A @file that is NULL or empty gives a table without rows. */
EgFolderTable *eg_folder_table_new (EgInput *parent, EgNamedFile *file);
void eg_folder_table_free (EgFolderTable *self);

gboolean eg_folder_table_next (EgFolderTable *self);
void eg_folder_table_rewind (EgFolderTable *self);

gboolean eg_folder_table_has (const EgFolderTable *self, const char *column);

/* The row's cell under "name" or "id", or else its first. Fails if that is empty. */
const char *eg_folder_table_get_name (EgFolderTable *self);

/* Fails if the column is missing or the cell is empty. */
const char *eg_folder_table_require_text (EgFolderTable *self, const char *column);
double eg_folder_table_require_number (EgFolderTable *self, const char *column);

/* These give NULL or @fallback for a missing column, an empty cell, "NULL" and "NaN". */
const char *eg_folder_table_get_text (EgFolderTable *self, const char *column);
double eg_folder_table_get_number (EgFolderTable *self, const char *column, double fallback);
gboolean eg_folder_table_get_flag (EgFolderTable *self, const char *column, gboolean fallback);

/* The same as a number, but fails if it is negative. It may be infinite. */
double eg_folder_table_get_limit (EgFolderTable *self, const char *column, double fallback);

/* By the column's index, and NAN if there is none. */
double eg_folder_table_get_number_at (EgFolderTable *self, guint column);

/* Fails at the present row. */
void eg_folder_table_fail (EgFolderTable *self, const char *column, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

/* The one warning that @column was left out, for eg_note_add_node(). */
EgNote *eg_folder_table_warn (EgFolderTable *self, const char *column);

/* After the last row: names the columns that hold something, were never asked for, and are not
 * among the words @harmless. If they hold numbers or states, that is a warning. */
void eg_folder_table_note_unknown (EgFolderTable *self, const char *harmless);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgFolderTable, eg_folder_table_free)
