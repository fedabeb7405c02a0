/* One node's or link's figures in words, exact ones too. @flow may be NULL. */
#pragma once

#include "eg-flow.h"

/* One or two lines; empty if there is no flow. */
char *eg_item_text_describe_node (const EgNetwork *network, const EgFlow *flow, guint node);
char *eg_item_text_describe_link (const EgNetwork *network, const EgFlow *flow, guint link);

/* "A → B", or "A – B" if it is not directed. */
char *eg_item_text_name_link (const EgNetwork *network, const EgFlow *flow, guint link);
