/* Columns of text that line up in a terminal. The first is flush left and the others flush right.
 */
#pragma once

#include <glib.h>

typedef struct EgTable EgTable;

EgTable *eg_table_new (guint n_columns);
void eg_table_free (EgTable *self);

/* These fill the table row by row. The first copies @text, and the second takes it. */
void eg_table_add (EgTable *self, const char *text);
void eg_table_take (EgTable *self, char *text);

/* Appends a blank line and the table. */
void eg_table_append_to (const EgTable *self, GString *out);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgTable, eg_table_free)
