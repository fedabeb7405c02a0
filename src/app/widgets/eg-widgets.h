/* Small helpers that many widgets share. */
#pragma once

#include "eg-error.h"
#include "eg-scene.h"

#include <adwaita.h>

#define EG_RESOURCE_PATH "/org/equigrid/Equigrid"

/* The palette for the desktop's present style. */
EgPalette eg_style_get_palette (void);

/* Calls @callback with @widget when that changes. */
void eg_style_watch (GtkWidget *widget, GCallback callback);

/* Paints the part of @scene that is inside @widget. */
void eg_snapshot_append_scene (GtkSnapshot *snapshot, GtkWidget *widget, const EgScene *scene);

EgBox eg_widget_get_box (GtkWidget *widget);
void eg_widget_set_class (GtkWidget *widget, const char *css_class, gboolean is_set);
void eg_widget_set_accessible_label (GtkWidget *widget, const char *label);

/* Flush left, and cut with an ellipsis unless it @wraps. @css_class may be NULL. The widget is
 * floating. */
GtkWidget *eg_label_new (const char *text, const char *css_class, gboolean wraps);

/* Takes @text, and hides the label if that is empty. A number stays on one line with its "%". */
void eg_label_take_text (GtkLabel *label, char *text);

/* For a headline. The caller owns the result; @rest points into @text. */
char *eg_split_first_sentence (const char *text, const char **rest);

void eg_list_box_clear (GtkListBox *list);

/* Ask before reading: GTK 4.8 leaks if it is asked for what the clipboard does not offer. */
gboolean eg_clipboard_offers (GdkClipboard *clipboard, GType type);

/* Shows @text, as it is, in place of the last toast in the overlay round @widget. */
void eg_widget_toast (GtkWidget *widget, const char *text);
