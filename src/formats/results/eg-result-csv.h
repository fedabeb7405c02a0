/* A result as one table, with a row for each node and each link. */
#pragma once

#include "eg-csv-writer.h"
#include "eg-result.h"

/* The caller owns the bytes. */
GBytes *eg_result_to_csv (const EgResult *result, EgCsvDialect dialect);
