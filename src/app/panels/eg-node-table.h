/* All nodes with their results, as a spreadsheet that is in step with the selection and the canvas.
 */
#pragma once

#include "eg-studies.h"

#include <adwaita.h>

#define EG_TYPE_NODE_TABLE (eg_node_table_get_type ())
G_DECLARE_FINAL_TYPE (EgNodeTable, eg_node_table, EG, NODE_TABLE, AdwBin)

void eg_node_table_set_studies (EgNodeTable *self, EgStudies *studies);
