/* Finds the node that a cell of a table refers to. */
#pragma once

#include "eg-network.h"

typedef struct EgNameIndex EgNameIndex;

EgNameIndex *eg_name_index_new (const EgNetwork *network);
void eg_name_index_free (EgNameIndex *self);

void eg_name_index_add (EgNameIndex *self, guint node);

/* These return EG_NONE if there is no match. */
guint eg_name_index_find_id (const EgNameIndex *self, const char *id);

/* @wanted, with a number after it if a node has that id. */
char *eg_name_index_make_id (const EgNameIndex *self, const char *wanted);

/* By id; or else by id or label in any letter case, or "7.0" for "7", if only one node fits. */
guint eg_name_index_find (EgNameIndex *self, const char *name);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgNameIndex, eg_name_index_free)
