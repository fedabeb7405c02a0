/* What the parts of the node table share.
 *
 * The table itself has the focus, and its cells only show text. One entry is laid over the cell
 * that is being edited. */
#pragma once

#include "eg-entry.h"
#include "eg-index-list.h"
#include "eg-node-sheet.h"
#include "eg-node-table.h"

typedef struct
{
  EgNodeTable *table;
  guint index;
  GtkColumnViewColumn *column; /* owned by the view */
} EgTableColumn;

typedef enum
{
  EG_CELL_SHOWN,
  EG_CELL_REPLACED, /* by typing over it: every arrow key leaves it */
  EG_CELL_AMENDED,  /* in place: Left and Right move in its text */
} EgCellMode;

struct _EgNodeTable
{
  AdwBin parent_instance;

  GtkColumnView *view;
  GtkOverlay *overlay;
  GtkLabel *caption, *complaint;
  EgEntry *entry;
  GtkWidget *popover; /* the last one that was opened, or NULL */
  EgIndexList *rows;
  EgTableColumn columns[EG_N_FIELDS + EG_COLUMN_STATE];
  guint compared_column;

  EgStudies *studies;
  EgEditor *editor;
  EgNodeSheet *sheet;

  guint node, column;     /* the cursor; the node exists unless there is no row */
  guint anchor;           /* the node that a range of rows is selected from */
  GtkWidget *cursor_cell; /* the last to have shown the cursor, or NULL */
  EgCellMode mode;
  gboolean is_selecting, is_composing;

  /* What was last copied here, whole and by column. */
  char *copied;
  GPtrArray *copied_columns;
};

/* eg-node-table.c */
void eg_node_table_refill (EgNodeTable *self);
void eg_node_table_complain (EgNodeTable *self, const char *message);

/* With Shift in @modifiers it selects the rows from the anchor on, and with Ctrl it adds or removes
 * one. @row and @column are kept within the table. */
void eg_node_table_move_cursor (EgNodeTable *self, int row, int column, GdkModifierType modifiers);
void eg_node_table_reveal_cursor (EgNodeTable *self);

/* In the overlay's coordinates. Returns FALSE if the cell is out of view. */
gboolean eg_node_table_locate_cursor (EgNodeTable *self, GdkRectangle *place);

/* eg-node-table-cells.c */
GtkListItemFactory *eg_node_table_make_cells (EgTableColumn *column);
void eg_node_table_add_pointer (EgNodeTable *self);

/* eg-node-table-edit.c. These act on the cursor's cell, and do nothing where they have no meaning.
 */
void eg_node_table_add_entry (EgNodeTable *self);
void eg_node_table_begin_edit (EgNodeTable *self, EgCellMode mode);
void eg_node_table_cancel_edit (EgNodeTable *self);

/* Returns FALSE if what is typed is refused, and so still being edited. */
gboolean eg_node_table_finish_edit (EgNodeTable *self);

/* Toggles a flag, or offers the choices. Returns FALSE in a cell that has neither. */
gboolean eg_node_table_choose (EgNodeTable *self);
void eg_node_table_clear (EgNodeTable *self);
void eg_node_table_copy (EgNodeTable *self);
void eg_node_table_paste (EgNodeTable *self);

/* eg-node-table-keys.c */
void eg_node_table_add_keys (EgNodeTable *self);

static inline EgField
eg_node_table_get_field (EgNodeTable *self)
{
  return self->sheet->columns[self->column].field;
}

static inline gboolean
eg_node_table_is_empty (EgNodeTable *self)
{
  return self->sheet->nodes->len == 0;
}
