/* Keys and columns that say whether a node or a link is in service, or open. The model has no such
 * property of a node, so the state changes its rating or its links. */
#pragma once

#include "eg-settling.h"

gboolean eg_states_is_heading (const char *name);

void eg_states_apply_to_links (EgSettling *settling);
void eg_states_apply_to_nodes (EgSettling *settling);

/* In a file that we saved, they are only another tool's data. */
void eg_states_warn_if_passed_over (EgSettling *settling);
