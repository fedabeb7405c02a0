#include "eg-matpower-script.h"

#include "eg-matlab-expression.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

/* Real cases make a few passes over their tables; this keeps any file to linear time. */
#define WORK_PER_BYTE 30.0
#define LEAST_WORK 1e6

/* MATPOWER's index functions, with the names and values of what they return, in order. */
static const struct
{
  const char *table;
  guint used; /* a bit for each column */
  const char *function;
  const char *names;
  guint8 values[25];
} tables[EG_N_CASE_TABLES] = {
  { "bus",
    1 << EG_BUS_NUMBER | 1 << EG_BUS_TYPE | 1 << EG_BUS_DEMAND,
    "idx_bus",
    "PQ PV REF NONE BUS_I BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN LAM_P LAM_Q "
    "MU_VMAX MU_VMIN",
    { 1, 2, 3, 4, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17 } },
  { "gen",
    1 << EG_GEN_BUS | 1 << EG_GEN_STATUS | 1 << EG_GEN_MOST | 1 << EG_GEN_LEAST,
    "idx_gen",
    "GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN MU_PMAX MU_PMIN MU_QMAX MU_QMIN PC1 PC2 "
    "QC1MIN QC1MAX QC2MIN QC2MAX RAMP_AGC RAMP_10 RAMP_30 RAMP_Q APF",
    { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 22, 23, 24, 25, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21 } },
  { "branch",
    1 << EG_BRANCH_FROM | 1 << EG_BRANCH_TO | 1 << EG_BRANCH_RATING | 1 << EG_BRANCH_STATUS,
    "idx_brch",
    "F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS PF QF PT QT MU_SF MU_ST "
    "ANGMIN ANGMAX MU_ANGMIN MU_ANGMAX",
    { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 14, 15, 16, 17, 18, 19, 12, 13, 20, 21 } },
};

typedef struct
{
  EgInput *input;
  EgCase *result;
  EgEvaluator evaluator;
  EgLexer *lexer;
  char *prefix;   /* "mpc.", or nothing in a case of version 1 */
  guint line;     /* of the statement */
  guint n_blocks; /* such as "if" and "for", whose statements may or may not run */
  guint n_functions;
  gboolean may_have_returned;
  gboolean is_over;
} Script;

static gboolean
is_one_of (const char *word, const char *list)
{
  g_auto (GStrv) words = g_strsplit (list, " ", -1);

  return g_strv_contains ((const char *const *) words, word);
}

/* Takes @value. */
static void
set_variable (Script *self, const char *name, EgMatrix *value)
{
  g_hash_table_insert (self->evaluator.variables, g_strdup (name), value);
}

static gboolean
is_field (const Script *self, const char *name, const char *field)
{
  return g_str_has_prefix (name, self->prefix) && g_str_equal (name + strlen (self->prefix), field);
}

/* EG_N_CASE_TABLES if @name is none of them. */
static EgCaseTable
find_table (const Script *self, const char *name)
{
  EgCaseTable table = 0;

  while (table < EG_N_CASE_TABLES && !is_field (self, name, tables[table].table))
    table++;
  return table;
}

static gboolean
is_whole_case (const Script *self, const char *name)
{
  return strlen (name) + 1 == strlen (self->prefix) && g_str_has_prefix (self->prefix, name);
}

static gboolean
has_tables (const Script *self)
{
  g_autofree char *name = g_strconcat (self->prefix, "bus", NULL);

  return g_hash_table_contains (self->evaluator.variables, name);
}

static gboolean
refuse (Script *self, const char *name)
{
  if (self->evaluator.work_left < 0)
    return eg_input_fail_with (
        self->input, EG_ERROR_LIMIT, self->line,
        _ ("this statement is past the limits on nesting and on the size of ranges"));
  return eg_input_fail_with (
      self->input, EG_ERROR_UNSUPPORTED, self->line,
      _ ("this statement with “%.60s” may change data that is used, and only arithmetic is "
         "evaluated; load the case in MATPOWER and write it out with savecase"),
      name);
}

static gboolean
is_used (EgCaseTable table, double column)
{
  return column < 32 && (tables[table].used >> (guint) column & 1) != 0;
}

static gboolean
check_table (Script *self, EgCaseTable table, const EgMatrix *matrix, const char *name)
{
  guint n_needed = g_bit_storage (tables[table].used);

  if (self->evaluator.ragged_line > 0)
    return eg_input_fail (
        self->input, self->evaluator.ragged_line,
        _ ("this row of %s is not a list of as many numbers as the rows above it"), name);
  if (eg_matrix_get_size (matrix) == 1 ||
      !eg_evaluator_spend (&self->evaluator, (double) matrix->n_rows))
    return refuse (self, name);
  if (matrix->n_rows > 0 && matrix->n_columns < n_needed)
    return eg_input_fail (self->input, self->line, _ ("%s needs at least %u columns"), name,
                          n_needed);
  for (gsize row = 0; row < matrix->n_rows; row++)
    for (guint column = 0; column < n_needed; column++)
      if (is_used (table, column) && isnan (*eg_matrix_at (matrix, row, column)))
        return matrix->lines == NULL
                   ? refuse (self, name)
                   : eg_input_fail (self->input, matrix->lines[row],
                                    _ ("column %u of %s is not a number that can be worked out"),
                                    column + 1, name);
  return TRUE;
}

static gboolean
is_certain (const Script *self)
{
  return self->n_blocks == 0 && !self->may_have_returned;
}

static EgMatrix *
read_value (Script *self)
{
  g_autoptr (EgMatrix) value = eg_evaluator_read_value (&self->evaluator);

  return is_certain (self) ? g_steal_pointer (&value) : eg_matrix_new_scalar (NAN);
}

/* Forgets the words of the list @name, and returns it; or NULL if there is no such list. */
static GPtrArray *
empty_list (Script *self, const char *name)
{
  static const char *const fields[EG_N_CASE_LISTS] = { "bus_name", "genfuel", "gentype" };

  for (EgCaseList list = 0; list < EG_N_CASE_LISTS; list++)
    if (is_field (self, name, fields[list]))
      {
        g_ptr_array_set_size (self->result->lists[list], 0);
        return self->result->lists[list];
      }
  return NULL;
}

static gboolean
assign_whole (Script *self, const char *name)
{
  EgCaseTable table = find_table (self, name);
  GPtrArray *list = empty_list (self, name);

  if (list != NULL && is_certain (self))
    for (EgLexer ahead = *self->lexer; !eg_lexer_ends_statement (&ahead); eg_lexer_next (&ahead))
      if (ahead.type == EG_TOKEN_STRING)
        g_ptr_array_add (list, g_strstrip (eg_lexer_get_text (&ahead)));

  gboolean is_blank = g_str_has_prefix (self->lexer->start, "struct") ||
                      g_str_has_prefix (self->lexer->start, "[]");
  EgMatrix *value = read_value (self);
  set_variable (self, name, value);
  if (is_field (self, name, "dcline") && value->n_rows > 0)
    self->result->dc_line = self->line;
  if (is_whole_case (self, name) && (has_tables (self) || !is_blank))
    return refuse (self, name);
  return table == EG_N_CASE_TABLES || check_table (self, table, value, name);
}

static gboolean
touches_used_column (EgCaseTable table, const EgMatrix *columns)
{
  for (gsize i = 0; i < eg_matrix_get_size (columns); i++)
    if (!(columns->cells[i] >= 1) || is_used (table, columns->cells[i] - 1))
      return TRUE;
  return FALSE;
}

/* If it is not known which cells an assignment changes, each cell that it could change becomes
 * unknown. */
static void
forget_columns (EgMatrix *target, const EgMatrix *columns)
{
  for (gsize column = 0; column < target->n_columns; column++)
    {
      gboolean is_hit = FALSE;

      for (gsize i = 0; i < eg_matrix_get_size (columns); i++)
        is_hit |= isnan (columns->cells[i]) || columns->cells[i] == (double) column + 1;
      for (gsize row = 0; is_hit && row < target->n_rows; row++)
        *eg_matrix_at (target, row, column) = NAN;
    }
}

static gboolean
assign_part (Script *self, const char *name)
{
  EgMatrix *old = g_hash_table_lookup (self->evaluator.variables, name);
  EgCaseTable table = find_table (self, name);
  g_autoptr (EgMatrix) rows = NULL;
  g_autoptr (EgMatrix) columns = NULL;

  eg_evaluator_read_indices (&self->evaluator, old, &rows, &columns);

  gboolean is_plain = eg_lexer_accept (self->lexer, '=');
  if (!is_plain && old == NULL && eg_lexer_ends_statement (self->lexer))
    return is_one_of (name, "disp display fprintf warning error assert") || refuse (self, name);

  g_autoptr (EgMatrix) values = read_value (self);
  gboolean is_known =
      old != NULL && is_plain && eg_matrix_get_size (values) > 0 &&
      eg_evaluator_spend (&self->evaluator,
                          (double) eg_matrix_get_size (old) / 8 +
                              (double) (old->n_columns * eg_matrix_get_size (columns)));
  if (!is_known || (table == EG_N_CASE_TABLES && !(eg_matrix_can_index (rows, old->n_rows) &&
                                                   eg_matrix_can_index (columns, old->n_columns))))
    {
      set_variable (self, name, eg_matrix_new_scalar (NAN));
      return (table == EG_N_CASE_TABLES && !is_whole_case (self, name)) || refuse (self, name);
    }

  EgMatrix *target = eg_matrix_copy (old);
  gboolean is_inside =
      eg_matrix_can_index (rows, old->n_rows) && eg_matrix_can_index (columns, old->n_columns);
  set_variable (self, name, target);
  if (is_inside)
    eg_matrix_assign (target, rows, columns, values);
  else
    forget_columns (target, columns);
  if (table == EG_N_CASE_TABLES || !touches_used_column (table, columns))
    return TRUE;

  g_autoptr (EgMatrix) changed = eg_matrix_select (target, rows, columns);
  for (gsize i = 0; i < eg_matrix_get_size (changed); i++)
    if (!is_inside ||
        (isnan (changed->cells[i]) && is_used (table, columns->cells[i % changed->n_columns] - 1)))
      return refuse (self, name);
  return TRUE;
}

/* "[A, B, ~] = function". */
static gboolean
assign_several (Script *self)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);

  for (eg_lexer_next (self->lexer);
       self->lexer->n_brackets > 0 && self->lexer->type != EG_TOKEN_END;
       eg_lexer_next (self->lexer))
    if (self->lexer->type == EG_TOKEN_NAME || eg_lexer_is (self->lexer, '~'))
      g_ptr_array_add (names, eg_lexer_get_text (self->lexer));
  if (!eg_lexer_accept (self->lexer, '='))
    return TRUE;

  g_autofree char *function = eg_lexer_get_text (self->lexer);
  for (guint i = 0; i < names->len; i++)
    {
      double value = NAN;

      if (find_table (self, names->pdata[i]) != EG_N_CASE_TABLES ||
          is_whole_case (self, names->pdata[i]))
        return refuse (self, names->pdata[i]);
      for (EgCaseTable table = 0; table < EG_N_CASE_TABLES; table++)
        if (g_str_equal (function, tables[table].function) && i < G_N_ELEMENTS (tables[0].values))
          value = tables[table].values[i];
      set_variable (self, names->pdata[i], eg_matrix_new_scalar (value));
    }
  return TRUE;
}

static void
define_constants (Script *self)
{
  for (EgCaseTable table = 0; table < EG_N_CASE_TABLES; table++)
    {
      g_auto (GStrv) names = g_strsplit (tables[table].names, " ", -1);

      for (guint i = 0; names[i] != NULL; i++)
        set_variable (self, names[i], eg_matrix_new_scalar (tables[table].values[i]));
    }
}

/* A second function is a helper, and the case is over. */
static void
read_function (Script *self)
{
  gboolean is_list = eg_lexer_accept (self->lexer, '[');
  g_autofree char *first = eg_lexer_get_text (self->lexer);

  self->is_over = self->n_functions++ > 0;
  if (self->is_over)
    return;
  eg_lexer_next (self->lexer);
  g_free (self->prefix);
  self->prefix =
      is_list && !eg_lexer_is (self->lexer, ']') ? g_strdup ("") : g_strconcat (first, ".", NULL);
}

static gboolean
read_keyword (Script *self, const char *word)
{
  if (g_str_equal (word, "function"))
    read_function (self);
  else if (is_one_of (word, "if for parfor while switch try"))
    {
      g_autofree char *counter = eg_lexer_get_text (self->lexer);

      if (g_str_has_suffix (word, "for"))
        set_variable (self, counter, eg_matrix_new_scalar (NAN));
      self->n_blocks++;
    }
  else if (is_one_of (word, "end endif endfor endwhile endswitch end_try_catch endfunction"))
    self->n_blocks -= self->n_blocks > 0;
  else if (g_str_equal (word, "return"))
    *(self->n_blocks == 0 ? &self->is_over : &self->may_have_returned) = TRUE;
  else if (g_str_equal (word, "define_constants"))
    define_constants (self);
  else
    return is_one_of (word, "else elseif case otherwise catch break continue clc format close") ||
           (g_str_equal (word, "clear") && !has_tables (self));
  return TRUE;
}

/* After "if x" or "else", another statement may follow on the same line with no comma. */
static gboolean
hides_assignment (Script *self, const char *keyword)
{
  guint n_assignments = 0;

  for (; !eg_lexer_ends_statement (self->lexer); eg_lexer_next (self->lexer))
    n_assignments += eg_lexer_is (self->lexer, '=');
  return n_assignments >
         (g_str_has_suffix (keyword, "for") || g_str_equal (keyword, "function") ? 1 : 0);
}

static gboolean
read_statement (Script *self)
{
  if (eg_lexer_is (self->lexer, '['))
    return assign_several (self);
  if (self->lexer->type != EG_TOKEN_NAME)
    return eg_lexer_ends_statement (self->lexer) ||
           eg_input_fail (self->input, self->line,
                          _ ("this is not a statement of a MATPOWER case; a bracket above may be "
                             "missing or closed too early"));

  g_autofree char *name = eg_lexer_get_text (self->lexer);
  eg_lexer_next (self->lexer);
  if (eg_lexer_accept (self->lexer, '='))
    return assign_whole (self, name);
  if (read_keyword (self, name))
    return !hides_assignment (self, name) || refuse (self, name);
  if (!eg_lexer_ends_statement (self->lexer) && !is_field (self, name, "bus_name"))
    empty_list (self, name);
  if (eg_lexer_is (self->lexer, '('))
    return assign_part (self, name);
  if (eg_lexer_ends_statement (self->lexer))
    return g_hash_table_contains (self->evaluator.variables, name) || refuse (self, name);

  /* Such as "names{1} = ..." or "x += 1". */
  gboolean is_harmless =
      (eg_lexer_is (self->lexer, '{') || g_hash_table_contains (self->evaluator.variables, name)) &&
      find_table (self, name) == EG_N_CASE_TABLES && !is_whole_case (self, name);
  set_variable (self, name, eg_matrix_new_scalar (NAN));
  return is_harmless || refuse (self, name);
}

static gboolean
run (Script *self)
{
  while (self->lexer->type != EG_TOKEN_END && !self->is_over)
    {
      self->line = self->lexer->line;
      if (!read_statement (self))
        return FALSE;
      eg_lexer_skip (self->lexer, 0);
      if (self->lexer->n_brackets > 0)
        return eg_input_fail (self->input, self->line,
                              _ ("a bracket that opens here is never closed"));
      eg_lexer_next (self->lexer);
    }
  for (EgCaseTable table = 0; table < EG_N_CASE_TABLES; table++)
    {
      g_autofree char *name = g_strconcat (self->prefix, tables[table].table, NULL);
      EgMatrix *matrix = g_hash_table_lookup (self->evaluator.variables, name);

      if (matrix == NULL)
        return eg_input_fail (self->input, 0, _ ("this MATPOWER case has no table %s"), name);
      self->result->tables[table] = eg_matrix_ref (matrix);
    }
  return TRUE;
}

gboolean
eg_case_evaluate (EgCase *self, EgInput *input)
{
  g_autoptr (GHashTable) variables =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) eg_matrix_unref);
  Script script = { .input = input,
                    .result = self,
                    .prefix = g_strdup ("mpc."),
                    .evaluator = { .lexer = eg_lexer_start (input->text),
                                   .variables = variables,
                                   .work_left =
                                       LEAST_WORK + WORK_PER_BYTE * (double) input->length } };

  script.lexer = &script.evaluator.lexer;
  for (EgCaseList list = 0; list < EG_N_CASE_LISTS; list++)
    self->lists[list] = g_ptr_array_new_with_free_func (g_free);
  set_variable (&script, "pi", eg_matrix_new_scalar (G_PI));
  set_variable (&script, "Inf", eg_matrix_new_scalar (INFINITY));
  set_variable (&script, "inf", eg_matrix_new_scalar (INFINITY));

  gboolean is_read = run (&script);
  g_free (script.prefix);
  return is_read;
}

void
eg_case_clear (EgCase *self)
{
  for (EgCaseTable table = 0; table < EG_N_CASE_TABLES; table++)
    g_clear_pointer (&self->tables[table], eg_matrix_unref);
  for (EgCaseList list = 0; list < EG_N_CASE_LISTS; list++)
    g_clear_pointer (&self->lists[list], g_ptr_array_unref);
}
