/* The fields of one domain as a form, made from the table of fields: entries, then choices, then
 * check buttons. What the user enters goes to all the targets at once. */
#pragma once

#include "eg-editor.h"

#include <gtk/gtk.h>

#define EG_TYPE_FIELD_GRID (eg_field_grid_get_type ())
G_DECLARE_FINAL_TYPE (EgFieldGrid, eg_field_grid, EG, FIELD_GRID, GtkGrid)

/* Borrows @editor. The titles of its rows join @titles. */
EgFieldGrid *eg_field_grid_new (EgEditor *editor, EgDomain domain, GtkSizeGroup *titles);

/* Adds a row that is no field. */
void eg_field_grid_add_row (EgFieldGrid *self, const char *title, GtkWidget *widget);

/* Shows the editor's selection. What is being typed stays if that is still the same. */
void eg_field_grid_refresh (EgFieldGrid *self);

/* Applies what has been typed to the items that were shown last. */
void eg_field_grid_apply (EgFieldGrid *self);

/* Takes @text, which goes under the rating in a grid of nodes or links; "" removes it. */
void eg_field_grid_annotate_rating (EgFieldGrid *self, char *text);
