#include "eg-rows.h"

#define ROWS_KEY "eg-rows"
#define INDEX_KEY "eg-index"

typedef struct
{
  EgRowMaker make;
  EgRowFiller fill;
  gpointer owner;
  GHashTable *bound; /* a set of rows */
} Rows;

static void
rows_free (gpointer data)
{
  g_autofree Rows *self = data;

  g_hash_table_unref (self->bound);
}

guint
eg_rows_get_index (GtkWidget *row)
{
  return GPOINTER_TO_UINT (g_object_get_data (G_OBJECT (row), INDEX_KEY)) - 1;
}

static void
on_setup (Rows *self, GtkListItem *item)
{
  gtk_list_item_set_child (item, self->make (self->owner));
}

static void
on_bind (Rows *self, GtkListItem *item)
{
  GtkWidget *row = gtk_list_item_get_child (item);
  guint index = eg_index_get (gtk_list_item_get_item (item));

  g_object_set_data (G_OBJECT (row), INDEX_KEY, GUINT_TO_POINTER (index + 1));
  g_hash_table_add (self->bound, g_object_ref (row));
  self->fill (self->owner, row, index);
}

static void
on_unbind (Rows *self, GtkListItem *item)
{
  GtkWidget *row = gtk_list_item_get_child (item);

  g_object_set_data (G_OBJECT (row), INDEX_KEY, NULL);
  g_hash_table_remove (self->bound, row);
}

GtkListItemFactory *
eg_rows_new (EgRowMaker make, EgRowFiller fill, gpointer owner)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();
  Rows *self = g_new (Rows, 1);

  *self = (Rows){ make, fill, owner, g_hash_table_new_full (NULL, NULL, g_object_unref, NULL) };
  g_object_set_data_full (G_OBJECT (factory), ROWS_KEY, self, rows_free);
  g_signal_connect_swapped (factory, "setup", G_CALLBACK (on_setup), self);
  g_signal_connect_swapped (factory, "bind", G_CALLBACK (on_bind), self);
  g_signal_connect_swapped (factory, "unbind", G_CALLBACK (on_unbind), self);
  return factory;
}

void
eg_rows_refill (GtkListItemFactory *factory)
{
  Rows *self = g_object_get_data (G_OBJECT (factory), ROWS_KEY);
  GHashTableIter iter;
  gpointer row;

  for (g_hash_table_iter_init (&iter, self->bound); g_hash_table_iter_next (&iter, &row, NULL);)
    self->fill (self->owner, row, eg_rows_get_index (row));
}

GtkWidget *
eg_rows_get_any (GtkListItemFactory *factory)
{
  Rows *self = g_object_get_data (G_OBJECT (factory), ROWS_KEY);
  GHashTableIter iter;
  gpointer row;

  g_hash_table_iter_init (&iter, self->bound);
  return g_hash_table_iter_next (&iter, &row, NULL) ? row : NULL;
}
