#include "eg-matpower-reader.h"

#include "eg-case-builder.h"
#include "eg-matlab-lexer.h"
#include "eg-matpower-script.h"
#include "eg-technology-words.h"
#include "eg-vocabulary.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#define KW_PER_MW 1000
#define REFERENCE 3
#define ISOLATED 4
#define PLACEHOLDER_RATING 9900 /* MVA; cases from other formats use it for "none" */
#define LARGEST_BUS_NUMBER 2e9

typedef struct
{
  EgInput *input;
  EgCaseBuilder *builder;
  EgCase tables;
  GHashTable *buses; /* a number to its node, or to EG_NONE if it is isolated */
  GHashTable *rows;  /* a node to the cells of its bus */
} Reader;

gboolean
eg_matpower_recognize (const char *text)
{
  EgLexer lexer = eg_lexer_start (text);

  while (eg_lexer_accept (&lexer, '\n'))
    ;
  if (lexer.type == EG_TOKEN_NAME && g_str_has_prefix (lexer.start, "function") &&
      lexer.length == strlen ("function"))
    return memchr (lexer.at, '=', strcspn (lexer.at, "\n")) != NULL;
  return strstr (text, "mpc.") != NULL &&
         g_regex_match_simple ("^[ \\t]*mpc\\.(bus|gen|branch)[ \\t]*=", text,
                               G_REGEX_MULTILINE | G_REGEX_RAW, 0);
}

static guint
get_line (const EgMatrix *table, gsize row)
{
  return table->lines != NULL ? table->lines[row] : 0;
}

/* NULL unless the list has a word for each row. */
static const char *
get_word (const Reader *self, EgCaseList list, const EgMatrix *table, gsize row)
{
  const GPtrArray *words = self->tables.lists[list];

  return words->len == table->n_rows ? g_ptr_array_index (words, row) : NULL;
}

/* 0 if the table has no such column. */
static double
get_bus_cell (const Reader *self, guint node, guint column)
{
  const double *cells = g_hash_table_lookup (self->rows, GUINT_TO_POINTER (node));

  return column < self->tables.tables[EG_CASE_BUS]->n_columns ? cells[column] : 0;
}

static gboolean
is_bus_number (double number)
{
  return number >= 0 && number <= LARGEST_BUS_NUMBER && number == floor (number);
}

static gboolean
read_bus (Reader *self, const EgMatrix *table, gsize row)
{
  const double *cells = eg_matrix_at (table, row, 0);
  guint line = get_line (table, row);

  if (!is_bus_number (cells[EG_BUS_NUMBER]) ||
      g_hash_table_contains (self->buses, GUINT_TO_POINTER ((guint) cells[EG_BUS_NUMBER])))
    return eg_input_fail (self->input, line,
                          _ ("each bus needs a whole number of its own, and %.15g is not one"),
                          cells[EG_BUS_NUMBER]);

  guint number = (guint) cells[EG_BUS_NUMBER];
  g_autofree char *id = g_strdup_printf ("bus%u", number);
  g_autofree char *load_id = g_strdup_printf ("load%u", number);
  if (cells[EG_BUS_TYPE] == ISOLATED)
    {
      eg_case_builder_skip (self->builder);
      return g_hash_table_insert (self->buses, GUINT_TO_POINTER (number),
                                  GUINT_TO_POINTER (EG_NONE));
    }

  guint node = eg_case_builder_add_bus (self->builder, line, id,
                                        get_word (self, EG_CASE_BUS_NAMES, table, row));
  g_hash_table_insert (self->buses, GUINT_TO_POINTER (number), GUINT_TO_POINTER (node));
  g_hash_table_insert (self->rows, GUINT_TO_POINTER (node), (gpointer) cells);
  return node != EG_NONE && (cells[EG_BUS_DEMAND] == 0 ||
                             eg_case_builder_add_load (self->builder, line, node, load_id, NULL,
                                                       NULL, cells[EG_BUS_DEMAND] * KW_PER_MW));
}

static gboolean
find_bus (Reader *self, guint line, double number, guint *node)
{
  gpointer found;

  if (!is_bus_number (number) ||
      !g_hash_table_lookup_extended (self->buses, GUINT_TO_POINTER ((guint) number), NULL, &found))
    return eg_input_fail (self->input, line,
                          _ ("this row names bus %.15g, which is not in the table of buses"),
                          number);
  *node = GPOINTER_TO_UINT (found);
  return TRUE;
}

/* @code is one of MATPOWER's fuels or types of unit, or NULL. */
static EgTechnology
decode_generator (const char *code)
{
  static const char *const codes[EG_N_TECHNOLOGIES] = {
    [EG_TECHNOLOGY_WIND] = " ws w1 w2 w3 w4 ", [EG_TECHNOLOGY_HYDRO] = " hy ha hb hk ps hydrops ",
    [EG_TECHNOLOGY_DIESEL] = " dfo ",          [EG_TECHNOLOGY_GAS] = " ng ",
    [EG_TECHNOLOGY_BATTERY] = " ba ess ",
  };
  g_autofree char *folded = eg_word_fold (code != NULL ? code : "");

  for (EgTechnology technology = 0; technology < EG_N_TECHNOLOGIES; technology++)
    if (codes[technology] != NULL && strstr (codes[technology], folded) != NULL)
      return technology;
  return eg_word_to_technology (code, EG_KIND_SOURCE);
}

/* One on the reference bus stands for the grid, unless the case says what else it is. */
static const char *
name_generator (const Reader *self, const EgMatrix *table, gsize row, guint bus)
{
  static const char *const vague[] = { "", "unknown", "other", NULL };
  const char *fuel = get_word (self, EG_CASE_GEN_FUELS, table, row);
  EgTechnology technology = decode_generator (fuel);

  if (technology == EG_TECHNOLOGY_NONE)
    technology = decode_generator (get_word (self, EG_CASE_GEN_TYPES, table, row));
  if (technology != EG_TECHNOLOGY_NONE)
    return eg_technology_to_name (technology);
  if (fuel != NULL && !g_strv_contains (vague, fuel))
    return fuel;
  if (get_bus_cell (self, bus, EG_BUS_TYPE) == REFERENCE &&
      *eg_matrix_at (table, row, EG_GEN_MOST) > 0)
    return eg_technology_to_name (EG_TECHNOLOGY_GRID);
  return NULL;
}

static gboolean
read_generator (Reader *self, const EgMatrix *table, gsize row)
{
  const double *cells = eg_matrix_at (table, row, 0);
  g_autofree char *id = g_strdup_printf ("gen%" G_GSIZE_FORMAT, row + 1);
  guint bus = EG_NONE;

  if (!find_bus (self, get_line (table, row), cells[EG_GEN_BUS], &bus))
    return FALSE;
  if (bus == EG_NONE || cells[EG_GEN_STATUS] <= 0)
    {
      eg_case_builder_skip (self->builder);
      return TRUE;
    }

  /* A generator whose output can only be negative is a dispatchable load. */
  return eg_case_builder_add_generator (
      self->builder, get_line (table, row), bus, id, NULL, name_generator (self, table, row, bus),
      (cells[EG_GEN_MOST] > 0 ? cells[EG_GEN_MOST] : fmin (cells[EG_GEN_LEAST], 0)) * KW_PER_MW);
}

static EgTechnology
classify_branch (const Reader *self, const double *cells, guint from, guint to)
{
  double near = get_bus_cell (self, from, EG_BUS_KILOVOLTS),
         far = get_bus_cell (self, to, EG_BUS_KILOVOLTS);
  double turns = fabs (cells[EG_BRANCH_RATIO]) + fabs (cells[EG_BRANCH_SHIFT]);

  if (turns > 0 || (near > 0 && far > 0 && near != far))
    return EG_TECHNOLOGY_TRANSFORMER;
  return isnan (turns + near + far) ? EG_TECHNOLOGY_NONE : EG_TECHNOLOGY_LINE;
}

static gboolean
read_branch (Reader *self, const EgMatrix *table, gsize row)
{
  const double *cells = eg_matrix_at (table, row, 0);
  guint from = EG_NONE, to = EG_NONE;

  if (!find_bus (self, get_line (table, row), cells[EG_BRANCH_FROM], &from) ||
      !find_bus (self, get_line (table, row), cells[EG_BRANCH_TO], &to))
    return FALSE;
  if (from == EG_NONE || to == EG_NONE)
    eg_case_builder_skip (self->builder);
  else
    eg_case_builder_add_branch (
        self->builder, get_line (table, row), from, to, NULL,
        classify_branch (self, cells, from, to),
        cells[EG_BRANCH_RATING] < PLACEHOLDER_RATING ? cells[EG_BRANCH_RATING] * KW_PER_MW : 0,
        cells[EG_BRANCH_STATUS] <= 0);
  return TRUE;
}

/* The name of the file's function becomes the network's title. */
static void
read_title (EgInput *input)
{
  g_autoptr (GRegex) regex = g_regex_new ("^[ \\t]*function[^=\\n]*=[ \\t]*([A-Za-z]\\w{0,62})",
                                          G_REGEX_MULTILINE | G_REGEX_RAW, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  g_autofree char *name =
      g_regex_match (regex, input->text, 0, &match) ? g_match_info_fetch (match, 1) : NULL;

  if (name != NULL && g_str_is_ascii (name))
    eg_text_set (&input->reading->document->title, name);
}

gboolean
eg_matpower_read (EgInput *input)
{
  static gboolean (*const readers[EG_N_CASE_TABLES]) (
      Reader *, const EgMatrix *, gsize) = { read_bus, read_generator, read_branch };
  g_autoptr (EgCaseBuilder) builder = eg_case_builder_new (input);
  g_autoptr (GHashTable) buses = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) rows = g_hash_table_new (NULL, NULL);
  Reader self = { .input = input, .builder = builder, .buses = buses, .rows = rows };
  gboolean is_read = eg_case_evaluate (&self.tables, input);

  for (EgCaseTable table = 0; table < EG_N_CASE_TABLES; table++)
    for (gsize row = 0; is_read && row < self.tables.tables[table]->n_rows; row++)
      is_read = readers[table](&self, self.tables.tables[table], row);
  if (self.tables.dc_line > 0)
    eg_input_note (input, self.tables.dc_line, _ ("DC lines were left out"));
  eg_case_clear (&self.tables);
  read_title (input);
  return is_read && eg_case_builder_finish (builder);
}
