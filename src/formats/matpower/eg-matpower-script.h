/* Works out the tables of a MATPOWER case file. Nothing is run: arithmetic and assignments are
 * evaluated, and any other statement that could change a column that we use is refused. */
#pragma once

#include "eg-input.h"
#include "eg-matpower-tables.h"
#include "eg-matrix.h"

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
  char *name;
  guint line;
} EgUnreadTable;

typedef struct
{
  EgMatrix *tables[EG_N_CASE_TABLES]; /* empty, or with the columns that must be known */
  GPtrArray *lists[EG_N_CASE_LISTS];
  GArray *unread; /* of EgUnreadTable: the other fields that could matter */
} EgCase;

/* Fills in @self, or returns FALSE after failing on @input. The caller clears @self either way. */
gboolean eg_case_evaluate (EgCase *self, EgInput *input);
void eg_case_clear (EgCase *self);
