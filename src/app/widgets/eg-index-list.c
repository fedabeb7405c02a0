#include "eg-index-list.h"

struct _EgIndex
{
  GObject parent_instance;
  guint value;
};

G_DEFINE_FINAL_TYPE (EgIndex, eg_index, G_TYPE_OBJECT)

static void
eg_index_class_init (EgIndexClass *klass)
{
}

static void
eg_index_init (EgIndex *self)
{
}

guint
eg_index_get (EgIndex *self)
{
  return self->value;
}

struct _EgIndexList
{
  GObject parent_instance;
  GArray *items; /* of EgIndex, each made when it is first asked for */
};

static GType
get_item_type (GListModel *model)
{
  return EG_TYPE_INDEX;
}

static guint
get_n_items (GListModel *model)
{
  return EG_INDEX_LIST (model)->items->len;
}

static gpointer
get_item (GListModel *model, guint position)
{
  if (position >= get_n_items (model))
    return NULL;

  EgIndex **item = &g_array_index (EG_INDEX_LIST (model)->items, EgIndex *, position);
  if (*item == NULL)
    {
      *item = g_object_new (EG_TYPE_INDEX, NULL);
      (*item)->value = position;
    }
  return g_object_ref (*item);
}

static void
list_model_init (GListModelInterface *interface)
{
  interface->get_item_type = get_item_type;
  interface->get_n_items = get_n_items;
  interface->get_item = get_item;
}

G_DEFINE_FINAL_TYPE_WITH_CODE (EgIndexList,
                               eg_index_list,
                               G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL, list_model_init))

EgIndexList *
eg_index_list_new (void)
{
  return g_object_new (EG_TYPE_INDEX_LIST, NULL);
}

void
eg_index_list_set_length (EgIndexList *self, guint length)
{
  guint old_length = self->items->len;
  guint kept = MIN (length, old_length);

  if (length == old_length)
    return;
  g_array_set_size (self->items, length);
  g_list_model_items_changed (G_LIST_MODEL (self), kept, old_length - kept, length - kept);
}

static void
eg_index_list_finalize (GObject *object)
{
  g_array_unref (EG_INDEX_LIST (object)->items);
  G_OBJECT_CLASS (eg_index_list_parent_class)->finalize (object);
}

static void
eg_index_list_class_init (EgIndexListClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = eg_index_list_finalize;
}

static void
clear_item (gpointer item)
{
  g_clear_object ((EgIndex **) item);
}

static void
eg_index_list_init (EgIndexList *self)
{
  self->items = g_array_new (FALSE, TRUE, sizeof (EgIndex *));
  g_array_set_clear_func (self->items, clear_item);
}
