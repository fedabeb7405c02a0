/* A list item factory for the items of an EgIndexList, whose rows can be refilled in place. */
#pragma once

#include "eg-index-list.h"

#include <gtk/gtk.h>

typedef GtkWidget *(*EgRowMaker) (gpointer owner);
typedef void (*EgRowFiller) (gpointer owner, GtkWidget *row, guint index);

/* @owner, which is passed to @make and @fill, is not referenced. */
GtkListItemFactory *eg_rows_new (EgRowMaker make, EgRowFiller fill, gpointer owner);

/* For when the data has changed under the same indices. */
void eg_rows_refill (GtkListItemFactory *factory);

/* The index that @row shows, or G_MAXUINT. */
guint eg_rows_get_index (GtkWidget *row);

/* One of the rows that show something, or NULL. */
GtkWidget *eg_rows_get_any (GtkListItemFactory *factory);
