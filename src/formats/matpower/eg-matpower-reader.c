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
#define LARGEST_EXPORT 1e12     /* kW */
#define LARGEST_BUS_NUMBER 2e9

typedef struct
{
  EgInput *input;
  EgCaseBuilder *builder;
  EgCase tables;
  GHashTable *buses;    /* a key to its node, or to EG_NONE if it is isolated */
  GHashTable *rows;     /* a node to the cells of its bus */
  GHashTable *supplied; /* the reference buses that have a source */
  EgCaseTable table;    /* that is being read */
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

/* 0 if the table has no such column. @node is a bus of the table of single-phase ones, unless
 * @column is its type. */
static double
get_bus_cell (const Reader *self, guint node, guint column)
{
  const double *cells = g_hash_table_lookup (self->rows, GUINT_TO_POINTER (node));

  return column == EG_BUS_TYPE || column < self->tables.tables[EG_CASE_BUS]->n_columns
             ? cells[column]
             : 0;
}

static gboolean
is_bus_number (double number)
{
  return number >= 0 && number <= LARGEST_BUS_NUMBER && number == floor (number);
}

/* Three-phase buses have numbers of their own. */
static gpointer
make_key (double number, gboolean is_three_phase)
{
  return GUINT_TO_POINTER ((guint) number * 2 + (guint) is_three_phase);
}

static void
warn (Reader *self, guint node, const char *message)
{
  if (node != EG_NONE)
    eg_note_add_node (eg_input_warn_once (self->input, 0, "%s", message),
                      eg_network_node (self->input->network, node)->id);
}

static void
warn_of_column (Reader *self, guint node, const char *column)
{
  g_autofree char *message = g_strdup_printf (_ ("in the table “%s”, this was left out: %s"),
                                              eg_case_layouts[self->table].field, column);

  warn (self, node, message);
}

static gboolean
read_bus (Reader *self, const EgMatrix *table, gsize row)
{
  const double *cells = eg_matrix_at (table, row, 0);
  gboolean is_three_phase = self->table == EG_CASE_BUS_3P;
  guint line = get_line (table, row);

  if (!is_bus_number (cells[EG_BUS_NUMBER]) ||
      g_hash_table_contains (self->buses, make_key (cells[EG_BUS_NUMBER], is_three_phase)))
    return eg_input_fail (self->input, line,
                          _ ("each bus needs a whole number of its own, and %.15g is not one"),
                          cells[EG_BUS_NUMBER]);

  guint number = (guint) cells[EG_BUS_NUMBER];
  g_autofree char *id = g_strdup_printf (is_three_phase ? "bus3p%u" : "bus%u", number);
  g_autofree char *load_id = g_strdup_printf ("load%u", number);
  if (cells[EG_BUS_TYPE] == ISOLATED)
    {
      eg_case_builder_skip (self->builder);
      return g_hash_table_insert (self->buses, make_key (number, is_three_phase),
                                  GUINT_TO_POINTER (EG_NONE));
    }

  guint node = eg_case_builder_add_bus (
      self->builder, line, id,
      is_three_phase ? NULL : get_word (self, EG_CASE_BUS_NAMES, table, row));
  g_hash_table_insert (self->buses, make_key (number, is_three_phase), GUINT_TO_POINTER (node));
  g_hash_table_insert (self->rows, GUINT_TO_POINTER (node), (gpointer) cells);
  if (node == EG_NONE || is_three_phase)
    return node != EG_NONE;
  if (fabs (get_bus_cell (self, node, EG_BUS_CONDUCTANCE)) > 0)
    warn_of_column (self, node, "GS");
  return cells[EG_BUS_DEMAND] == 0 ||
         eg_case_builder_add_load (self->builder, line, node, load_id, NULL, NULL,
                                   cells[EG_BUS_DEMAND] * KW_PER_MW);
}

static gboolean
find_bus (Reader *self, const EgMatrix *table, gsize row, guint column, guint *node)
{
  gboolean is_three_phase =
      self->table >= EG_CASE_BUS_3P && (self->table != EG_CASE_BUS_LINK || column == EG_3P_TO);
  double number = *eg_matrix_at (table, row, column);
  gpointer found;

  if (!is_bus_number (number) ||
      !g_hash_table_lookup_extended (self->buses, make_key (number, is_three_phase), NULL, &found))
    return eg_input_fail (self->input, get_line (table, row),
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
name_generator (const Reader *self, const EgMatrix *table, gsize row, gboolean is_slack)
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
  return is_slack ? eg_technology_to_name (EG_TECHNOLOGY_GRID) : NULL;
}

static void
find_supplied_buses (Reader *self, const EgMatrix *table)
{
  for (gsize row = 0; row < table->n_rows; row++)
    {
      const double *cells = eg_matrix_at (table, row, 0);

      if (cells[EG_GEN_STATUS] > 0 && cells[EG_GEN_MOST] > 0 && is_bus_number (cells[EG_GEN_BUS]))
        g_hash_table_add (self->supplied, make_key (cells[EG_GEN_BUS], FALSE));
    }
}

static gboolean
add_generator (Reader *self,
               const EgMatrix *table,
               gsize row,
               guint bus,
               const char *technology,
               double production)
{
  g_autofree char *id =
      g_strdup_printf ("%s%" G_GSIZE_FORMAT, eg_case_layouts[self->table].field, row + 1);

  return eg_case_builder_add_generator (self->builder, get_line (table, row), bus, id, NULL,
                                        technology, production);
}

static gboolean
add_at_set_point (Reader *self,
                  const EgMatrix *table,
                  gsize row,
                  guint bus,
                  const char *technology,
                  double output)
{
  guint node = self->input->network->nodes->len;
  gboolean is_added = add_generator (self, table, row, bus, technology, output);

  if (is_added && output > 0)
    warn (self, node,
          _ ("a source without a maximum is limited to its set point, although it may be able to "
             "give more"));
  return is_added;
}

/* A case that is only meant for a power flow may have 0 for every maximum. */
static gboolean
read_generator (Reader *self, const EgMatrix *table, gsize row)
{
  const double *cells = eg_matrix_at (table, row, 0);
  double most = cells[EG_GEN_MOST] * KW_PER_MW, least = cells[EG_GEN_LEAST] * KW_PER_MW;
  guint bus = EG_NONE, node = self->input->network->nodes->len;

  if (!find_bus (self, table, row, EG_GEN_BUS, &bus))
    return FALSE;
  if (bus == EG_NONE || cells[EG_GEN_STATUS] <= 0)
    {
      eg_case_builder_skip (self->builder);
      return TRUE;
    }

  gboolean is_slack =
      get_bus_cell (self, bus, EG_BUS_TYPE) == REFERENCE &&
      (most > 0 ||
       (most == 0 && g_hash_table_add (self->supplied, make_key (cells[EG_GEN_BUS], FALSE))));
  const char *technology = name_generator (self, table, row, is_slack);

  /* A generator whose output can only be negative is a dispatchable load. */
  if (most <= 0 && !is_slack)
    return least < 0 ? add_generator (self, table, row, bus, technology, least)
                     : add_at_set_point (self, table, row, bus, technology,
                                         cells[EG_GEN_OUTPUT] * KW_PER_MW);
  if (!add_generator (self, table, row, bus, technology, most > 0 ? most : NAN))
    return FALSE;
  if (least > 0)
    warn_of_column (self, node, "PMIN");
  if (least < 0 && eg_technology_from_name (technology) != EG_TECHNOLOGY_BATTERY)
    eg_case_builder_set_amount (self->builder, EG_FIELD_EXPORT,
                                least > -LARGEST_EXPORT ? -least : most);
  return TRUE;
}

static gboolean
read_element_3p (Reader *self, const EgMatrix *table, gsize row)
{
  gboolean is_load = self->table == EG_CASE_LOAD_3P;
  const double *phases = eg_matrix_at (table, row, is_load ? EG_3P_DEMAND : EG_3P_OUTPUT);
  g_autofree char *id = g_strdup_printf ("load3p%" G_GSIZE_FORMAT, row + 1);
  double power = phases[0] + phases[1] + phases[2];
  guint bus = EG_NONE;

  if (!find_bus (self, table, row, EG_3P_BUS, &bus))
    return FALSE;
  if (bus == EG_NONE || *eg_matrix_at (table, row, EG_3P_STATUS) <= 0)
    {
      eg_case_builder_skip (self->builder);
      return TRUE;
    }
  if (is_load)
    return eg_case_builder_add_load (self->builder, get_line (table, row), bus, id, NULL, NULL,
                                     power);
  if (get_bus_cell (self, bus, EG_BUS_TYPE) == REFERENCE)
    return add_generator (self, table, row, bus, eg_technology_to_name (EG_TECHNOLOGY_GRID), NAN);
  return add_at_set_point (self, table, row, bus, NULL, power);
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

/* In kW. */
static double
settle_rating (double megawatts)
{
  return megawatts > 0 && megawatts < PLACEHOLDER_RATING ? megawatts * KW_PER_MW : INFINITY;
}

/* What a branch may not carry for a short time, it may not carry for long. */
static double
rate_branch (Reader *self, const double *cells, guint from)
{
  double lasting = settle_rating (cells[EG_BRANCH_RATING]);
  double brief = fmin (settle_rating (cells[EG_BRANCH_SHORT_RATING]),
                       settle_rating (cells[EG_BRANCH_EMERGENCY_RATING]));

  if (brief < lasting)
    warn (self, from, _ ("a branch took its RATE_B or RATE_C, which is tighter than its RATE_A"));
  return fmin (lasting, brief);
}

static gboolean
read_branch (Reader *self, const EgMatrix *table, gsize row)
{
  const double *cells = eg_matrix_at (table, row, 0);
  gboolean is_three_phase = self->table >= EG_CASE_BUS_3P;
  guint from = EG_NONE, to = EG_NONE, line = get_line (table, row);

  if (!find_bus (self, table, row, is_three_phase ? EG_3P_FROM : EG_BRANCH_FROM, &from) ||
      !find_bus (self, table, row, is_three_phase ? EG_3P_TO : EG_BRANCH_TO, &to))
    return FALSE;
  if (from == EG_NONE || to == EG_NONE)
    eg_case_builder_skip (self->builder);
  else if (is_three_phase)
    eg_case_builder_add_branch (self->builder, line, from, to, NULL, EG_TECHNOLOGY_NONE, INFINITY,
                                cells[EG_3P_BRANCH_STATUS] <= 0);
  else if (self->table == EG_CASE_BRANCH)
    eg_case_builder_add_branch (self->builder, line, from, to, NULL,
                                classify_branch (self, cells, from, to),
                                rate_branch (self, cells, from), cells[EG_BRANCH_STATUS] <= 0);
  else
    {
      eg_case_builder_add_branch (
          self->builder, line, from, to, NULL, EG_TECHNOLOGY_LINE,
          settle_rating (fmax (cells[EG_DC_LINE_MOST], -cells[EG_DC_LINE_LEAST])),
          cells[EG_DC_LINE_STATUS] <= 0);
      eg_case_builder_note_converter (self->builder, from, to);
    }
  return TRUE;
}

static guint64
count_nodes (const EgCase *tables)
{
  const EgMatrix *buses = tables->tables[EG_CASE_BUS], *branches = tables->tables[EG_CASE_BRANCH];
  guint64 count = buses->n_rows + tables->tables[EG_CASE_GEN]->n_rows;

  for (gsize row = 0; row < buses->n_rows; row++)
    count += *eg_matrix_at (buses, row, EG_BUS_DEMAND) != 0;
  for (gsize row = 0; row < branches->n_rows; row++)
    count += isfinite (settle_rating (*eg_matrix_at (branches, row, EG_BRANCH_RATING))) != 0;
  return count;
}

static gboolean
read_tables (Reader *self)
{
  static gboolean (*const readers[EG_N_CASE_TABLES]) (Reader *, const EgMatrix *, gsize) = {
    read_bus,        read_generator,  read_branch, read_branch, read_bus,
    read_element_3p, read_element_3p, read_branch, read_branch, read_branch
  };

  find_supplied_buses (self, self->tables.tables[EG_CASE_GEN]);
  for (self->table = 0; self->table < EG_N_CASE_TABLES; self->table++)
    for (gsize row = 0; row < self->tables.tables[self->table]->n_rows; row++)
      if (!readers[self->table](self, self->tables.tables[self->table], row))
        return FALSE;
  for (guint i = 0; i < self->tables.unread->len; i++)
    {
      const EgUnreadTable *unread = &g_array_index (self->tables.unread, EgUnreadTable, i);

      if (!eg_input_check_name (self->input, unread->line, unread->name))
        return FALSE;
      eg_case_builder_leave_out (self->builder, unread->line, unread->name);
    }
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
  g_autoptr (EgCaseBuilder) builder = eg_case_builder_new (input);
  g_autoptr (GHashTable) buses = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) rows = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) supplied = g_hash_table_new (NULL, NULL);
  Reader self = {
    .input = input, .builder = builder, .buses = buses, .rows = rows, .supplied = supplied
  };
  gboolean is_read = eg_case_evaluate (&self.tables, input) &&
                     eg_case_builder_expect (builder, count_nodes (&self.tables)) &&
                     read_tables (&self);

  eg_case_clear (&self.tables);
  read_title (input);
  return is_read && eg_case_builder_finish (builder);
}
