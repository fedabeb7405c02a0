/* Writes a document's network as CSV or TSV. */
#pragma once

#include "eg-csv-writer.h"
#include "eg-document.h"

/* One row a node, with the link to its parent. Links that do not fit that, such as ties and those
 * with other tools' data, follow in a second table. Only the columns in use are written. The caller
 * owns the result. */
GBytes *eg_table_write (const EgDocument *document, EgCsvDialect dialect);
