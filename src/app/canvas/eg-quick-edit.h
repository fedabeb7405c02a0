/* A small form that floats on the canvas, to name and rate an item where it is.
 *
 * Enter, or taking the focus elsewhere, keeps what was typed; Escape gives it up. The signal
 * "closed" follows either.
 */
#pragma once

#include "eg-editor.h"

#include <gtk/gtk.h>

#define EG_TYPE_QUICK_EDIT (eg_quick_edit_get_type ())
G_DECLARE_FINAL_TYPE (EgQuickEdit, eg_quick_edit, EG, QUICK_EDIT, GtkWidget)

/* @editor outlives the form. */
void eg_quick_edit_set_editor (EgQuickEdit *self, EgEditor *editor);

/* For the one selected item: a node's name and rating, a link's capacity, a note's text or an
 * area's name. Starts in the rating if there is one and @for_rating. */
void eg_quick_edit_open (EgQuickEdit *self, gboolean for_rating);

/* Asks how far @length in the drawing is on the ground, and scales the site plan by the answer. */
void eg_quick_edit_ask_distance (EgQuickEdit *self, double length);
