#pragma once

#include "eg-csv-writer.h"
#include "eg-network.h"

/* One row a node, with the link to its parent. Links that do not fit that, such as ties and those
 * with other tools' data, follow in a second table. Only the columns in use are written. */
GBytes *eg_table_write (const EgNetwork *network, EgCsvDialect dialect);
