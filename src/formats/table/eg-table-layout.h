/* Works out how a table is written: its separator, where it starts, and what its columns mean. */
#pragma once

#include "eg-csv-parser.h"
#include "eg-vocabulary.h"

/* For a unit that the brackets of a heading would not give back. */
#define EG_TABLE_UNIT_HEADING "network unit"

typedef struct
{
  EgDomain domain; /* whether its rows are nodes or links */
  char separator;
  guint header_line; /* 0 if the columns were guessed from what they hold */
  guint n_columns;
  guint columns[EG_N_GRAPH_FIELDS]; /* by field; EG_NONE if it has none */
  char units[EG_N_GRAPH_FIELDS][EG_LONGEST_HEADING + 4];
  gboolean has_unknown_unit[EG_N_GRAPH_FIELDS];
  guint second_kind;      /* a column such as "type" beside "kind", or EG_NONE */
  guint unit_label;       /* the column with the network's unit as it was typed, or EG_NONE */
  gboolean is_own;        /* the header is one that we could have written */
  gboolean has_bus_types; /* it has MATPOWER's headings */
  EgField doubled;        /* that two columns have an equal claim to, or EG_FIELD_NONE */
} EgTableLayout;

/* Whether @field is one that a network can do without. A table is never refused over such a column:
 * one that is doubled or does not fit is kept as another tool's. */
gboolean eg_table_layout_is_decorative (EgField field);

/* The heading of a field of the whole document, such as "network title". NULL for one that has no
 * column: the unit is in the rating's heading, and a table has no view or sharing to set. */
char *eg_table_layout_name_document_column (EgField field);

/* A parser that takes rows as wide as our own tables can be. */
EgCsvParser eg_table_layout_start_parser (const char *text, char separator);

/* Fails if the input is no table of nodes or links. */
gboolean eg_table_layout_find (EgTableLayout *self, EgInput *input);

/* Returns FALSE unless the parser's row is a header for @domain. */
gboolean
eg_table_layout_read_header (EgTableLayout *self, const EgCsvParser *parser, EgDomain domain);
