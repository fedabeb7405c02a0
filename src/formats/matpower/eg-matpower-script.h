/* Works out the tables of a MATPOWER case file. Nothing is run: arithmetic and assignments are
 * evaluated, and any other statement that could change a column that we use is refused. */
#pragma once

#include "eg-input.h"
#include "eg-matrix.h"

typedef enum
{
  EG_CASE_BUS,
  EG_CASE_GEN,
  EG_CASE_BRANCH,
  EG_N_CASE_TABLES,
} EgCaseTable;

/* The columns that we use, from 0. */
enum
{
  EG_BUS_NUMBER = 0,
  EG_BUS_TYPE = 1,
  EG_BUS_DEMAND = 2,
  EG_GEN_BUS = 0,
  EG_GEN_STATUS = 7,
  EG_GEN_MOST = 8,
  EG_GEN_LEAST = 9,
  EG_BRANCH_FROM = 0,
  EG_BRANCH_TO = 1,
  EG_BRANCH_RATING = 5,
  EG_BRANCH_STATUS = 10,
};

/* Columns that only say what a thing is. They may be missing or unknown. */
enum
{
  EG_BUS_KILOVOLTS = 9,
  EG_BRANCH_RATIO = 8,
  EG_BRANCH_SHIFT = 9,
};

/* The lists that have a word for each row of a table. */
typedef enum
{
  EG_CASE_BUS_NAMES,
  EG_CASE_GEN_FUELS,
  EG_CASE_GEN_TYPES,
  EG_N_CASE_LISTS,
} EgCaseList;

typedef struct
{
  EgMatrix *tables[EG_N_CASE_TABLES]; /* in which each of those columns is there and known */
  GPtrArray *lists[EG_N_CASE_LISTS];
  guint dc_line; /* where the case has DC lines, or 0 */
} EgCase;

/* Fills in @self, or returns FALSE after failing on @input. The caller clears @self either way. */
gboolean eg_case_evaluate (EgCase *self, EgInput *input);
void eg_case_clear (EgCase *self);
