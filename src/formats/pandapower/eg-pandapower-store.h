/* The tables of a pandapower network by their names, whether it is JSON or a workbook. */
#pragma once

#include "eg-data-frame.h"

typedef struct EgPandaStore EgPandaStore;

/* Of the input's text, or of its folder if it has none. Returns NULL after failing. */
EgPandaStore *eg_panda_store_new (EgInput *input);
void eg_panda_store_free (EgPandaStore *self);

/* In the file's order. Those in net.profiles are called "load_profiles" and so on. */
const GPtrArray *eg_panda_store_list (const EgPandaStore *self);

/* The network's name, or NULL. */
const char *eg_panda_store_get_title (const EgPandaStore *self);

/* A table, which @self owns. It has no rows if there is none, or after failing. */
const EgDataFrame *eg_panda_store_get (EgPandaStore *self, const char *name);

/* The same for one that the network can do without: NULL if it cannot be read, which only fails
 * the input if that is for a limit and the table @is_wanted. */
const EgDataFrame *eg_panda_store_try (EgPandaStore *self, const char *name, gboolean is_wanted);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgPandaStore, eg_panda_store_free)
