/* A list model of the numbers from 0, so that a list widget can show a flat array. */
#pragma once

#include <gio/gio.h>

#define EG_TYPE_INDEX (eg_index_get_type ())
G_DECLARE_FINAL_TYPE (EgIndex, eg_index, EG, INDEX, GObject)

guint eg_index_get (EgIndex *self);

#define EG_TYPE_INDEX_LIST (eg_index_list_get_type ())
G_DECLARE_FINAL_TYPE (EgIndexList, eg_index_list, EG, INDEX_LIST, GObject)

EgIndexList *eg_index_list_new (void);
void eg_index_list_set_length (EgIndexList *self, guint length);
