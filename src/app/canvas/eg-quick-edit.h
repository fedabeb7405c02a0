/* A popover at a node, to name and rate it without leaving the canvas. */
#pragma once

#include "eg-editor.h"

#include <gtk/gtk.h>

#define EG_TYPE_QUICK_EDIT (eg_quick_edit_get_type ())
G_DECLARE_FINAL_TYPE (EgQuickEdit, eg_quick_edit, EG, QUICK_EDIT, GtkPopover)

/* Starts in the rating if @for_rating, and otherwise in the name. */
void eg_quick_edit_open (EgQuickEdit *self, EgEditor *editor, guint node, gboolean for_rating);
