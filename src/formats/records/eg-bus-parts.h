/* A node has one rating, but a record of a bus may give its demand and its generation too. Those
 * become a sink and a source on it. */
#pragma once

#include "eg-record.h"

/* Sets all but the id of the node at @index, and adds any parts. A node whose values tell no kind
 * gets @fallback. */
gboolean eg_bus_parts_read_node (EgRecord *record, guint index, EgKind fallback);

/* Gives the parts ids of their own, once @names has all the other nodes, and adds them to it. */
void eg_bus_parts_name (EgRecord *record, EgNameIndex *names);
