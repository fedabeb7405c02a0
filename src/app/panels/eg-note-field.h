/* The text of the selected note, in several lines. Each key goes into the document at once, so that
 * nothing waits to be applied, and one stretch of typing is one undo step. */
#pragma once

#include "eg-editor.h"

#include <gtk/gtk.h>

#define EG_TYPE_NOTE_FIELD (eg_note_field_get_type ())
G_DECLARE_FINAL_TYPE (EgNoteField, eg_note_field, EG, NOTE_FIELD, GtkBox)

/* Borrows @editor. The widget is floating. */
GtkWidget *eg_note_field_new (EgEditor *editor);

/* It is hidden unless just one note is selected. */
void eg_note_field_refresh (EgNoteField *self);
