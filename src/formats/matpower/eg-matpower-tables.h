/* The tables of a MATPOWER case that are read, and their columns, from 0. */
#pragma once

#include <glib.h>

/* In the order in which they are read. */
typedef enum
{
  EG_CASE_BUS,
  EG_CASE_GEN,
  EG_CASE_BRANCH,
  EG_N_NEEDED_TABLES,
  EG_CASE_DC_LINE = EG_N_NEEDED_TABLES,
  EG_CASE_BUS_3P,
  EG_CASE_GEN_3P,
  EG_CASE_LOAD_3P,
  EG_CASE_LINE_3P,
  EG_CASE_TRANSFORMER_3P,
  EG_CASE_BUS_LINK,
  EG_N_CASE_TABLES,
} EgCaseTable;

/* The columns that must be known. */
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
  EG_DC_LINE_STATUS = 2,
  EG_DC_LINE_LEAST = 9,
  EG_DC_LINE_MOST = 10,

  /* Of the three-phase tables. A power has a column for each phase, in kW. */
  EG_3P_BUS = 1,
  EG_3P_STATUS = 2,
  EG_3P_DEMAND = 3,
  EG_3P_OUTPUT = 6,
  EG_3P_FROM = 1,
  EG_3P_TO = 2,
  EG_3P_BRANCH_STATUS = 3,
};

/* Columns that may be missing or unknown. */
enum
{
  EG_BUS_CONDUCTANCE = 4,
  EG_BUS_KILOVOLTS = 9,
  EG_GEN_OUTPUT = 1,
  EG_BRANCH_SHORT_RATING = 6,
  EG_BRANCH_EMERGENCY_RATING = 7,
  EG_BRANCH_RATIO = 8,
  EG_BRANCH_SHIFT = 9,
};

typedef struct
{
  const char *field;

  /* MATPOWER's index function, or NULL; and the names and values of what it returns, in order. */
  const char *function;
  const char *names;
  guint8 values[25];

  guint used; /* a bit for each column that must be known */
} EgCaseLayout;

extern const EgCaseLayout eg_case_layouts[EG_N_CASE_TABLES];

/* Whether @field of a case has no bearing on who supplies whom, as costs and results have not. */
gboolean eg_case_field_is_harmless (const char *field);
