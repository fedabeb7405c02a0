/* The properties of a node that only a controller heeds: first, export, storage and critical. Files
 * may hold other tools' data under these names, so a value is tried before it is taken. */
#pragma once

#include "eg-input.h"

#define EG_FIRST_CONTROL EG_FIELD_FIRST
#define EG_LAST_CONTROL EG_FIELD_CRITICAL

/* What @text, which is not absent, gives for @field in the units of @network: 0 or 1 for a flag.
 * @unit is the one that its column names, or NULL. The error gives the cause, and no place. */
EgQuantity *eg_control_parse (EgField field,
                              const char *text,
                              const char *unit,
                              const EgNetwork *network,
                              EgDecimalSign sign,
                              GError **error);

/* Whether @node can have @value. Any can have 0 or false, which some tools write in every cell. */
gboolean
eg_control_check_kind (EgField field, const EgNode *node, const EgQuantity *value, GError **error);

/* Does nothing to a node of another kind. */
void eg_control_set (EgField field, EgNode *node, EgQuantity *value);

/* The one that the technology of @node would give it, or EG_FIELD_NONE. */
EgField eg_control_find_usual (const EgNode *node);

/* Gives each node what its technology usually has, and notes that. @is_stated, by field, says what
 * the file has settled for all nodes; it may be NULL. */
void eg_controls_add_usual (EgInput *input, const gboolean *is_stated);
