/* The rows of a drop-down of tints, each with a swatch of its colour. */
#pragma once

#include <gtk/gtk.h>

/* For a GtkStringList in the order of EgTint. Any further row has no swatch. */
GtkListItemFactory *eg_tint_list_new_factory (void);
