/* An entry that applies its text on Enter or when it is left, and says in place what is wrong.
 *
 * The signal "apply" (const char *text, GError **error) returns whether the text was taken.
 */
#pragma once

#include <gtk/gtk.h>

#define EG_TYPE_ENTRY (eg_entry_get_type ())
G_DECLARE_FINAL_TYPE (EgEntry, eg_entry, EG, ENTRY, GtkBox)

/* Without a frame, for a table. The widget is floating. */
GtkWidget *eg_entry_new_flat (const char *label, float alignment);

void eg_entry_set_label (EgEntry *self, const char *label);

/* Replaces whatever has been typed. @placeholder may be NULL. */
void eg_entry_reset (EgEntry *self, const char *text, const char *placeholder);

/* The same, unless the value is as it was and the user is typing. */
void eg_entry_update (EgEntry *self, const char *text, const char *placeholder);

/* Applies what has been typed, if anything. */
void eg_entry_apply (EgEntry *self);

/* The same for the entry that has the focus in @widget's window, if any. Returns an entry of
 * that window whose text stands refused, or NULL. */
GtkWidget *eg_entry_apply_focused (GtkWidget *widget);
