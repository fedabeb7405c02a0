/* The nodes as rows and columns of text, without any widget: what the cells say, in which order the
 * rows stand, and how blocks of them are copied and pasted. */
#pragma once

#include "eg-diagram.h"
#include "eg-editor.h"

typedef enum
{
  EG_COLUMN_FIELD,
  EG_COLUMN_FLOW,
  EG_COLUMN_LOAD,
  EG_COLUMN_STATE,
} EgColumnKind;

typedef struct
{
  EgColumnKind kind;
  EgField field; /* EG_FIELD_NONE for a result, which cannot be edited */
} EgColumn;

typedef struct
{
  EgColumn columns[EG_N_FIELDS + EG_COLUMN_STATE];
  guint n_columns;
  guint n_fields; /* these columns come first */

  EgNetwork *network; /* as it is edited */
  EgDiagram *diagram; /* for the results; NULL while they are about other nodes */
  GArray *nodes;      /* by row */
  GArray *rows;       /* by node */

  guint sorted_column; /* or EG_NONE */
  gboolean is_descending;
  gboolean is_out_of_order;
} EgNodeSheet;

EgNodeSheet *eg_node_sheet_new (void);
void eg_node_sheet_free (EgNodeSheet *self);

/* The rows keep their order unless their number changes. The columns are those that count under
 * the network's rule of sharing. @diagram may be NULL. */
void eg_node_sheet_show (EgNodeSheet *self, EgNetwork *network, EgDiagram *diagram);

void eg_node_sheet_sort (EgNodeSheet *self, guint column, gboolean is_descending);

/* Sorts again if the sorted column has changed since. */
void eg_node_sheet_restore_order (EgNodeSheet *self);

static inline guint
eg_node_sheet_get_node (const EgNodeSheet *self, guint row)
{
  return g_array_index (self->nodes, guint, row);
}

static inline guint
eg_node_sheet_get_row (const EgNodeSheet *self, guint node)
{
  return g_array_index (self->rows, guint, node);
}

const char *eg_column_get_title (EgColumn self);
gboolean eg_column_is_numeric (EgColumn self);

gboolean eg_node_sheet_is_editable (const EgNodeSheet *self, guint node, guint column);
char *eg_node_sheet_get_text (const EgNodeSheet *self, guint node, guint column);

/* The rows of the selected nodes, with tabs between their cells. Unless @column is EG_NONE, they
 * have only that cell. */
char *eg_node_sheet_copy (const EgNodeSheet *self, const EgSelection *selection, guint column);

/* Fills the cells from @row and @column on with a block of @text in one undo step, or else changes
 * nothing. Whole rows may bring their results along, which are left out. */
gboolean eg_node_sheet_paste (const EgNodeSheet *self,
                              EgEditor *editor,
                              guint row,
                              guint column,
                              const char *text,
                              GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgNodeSheet, eg_node_sheet_free)
