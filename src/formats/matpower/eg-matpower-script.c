#include "eg-matpower-script.h"

#include "eg-matlab-blocks.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

/* Real cases make a few passes over their tables; this keeps any file to linear time. */
#define WORK_PER_BYTE 30.0
#define LEAST_WORK 1e6

#define MOST_UNREAD 100

typedef struct
{
  EgInput *input;
  EgCase *result;
  EgEvaluator evaluator;
  EgLexer *lexer;
  char *prefix; /* "mpc.", or nothing in a case of version 1 */
  guint line;   /* of the statement */
  EgBlocks blocks;
  guint n_functions;
  gboolean is_over;
  gboolean is_followed; /* the lexer is at the next statement already */
} Script;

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

  while (table < EG_N_CASE_TABLES && !is_field (self, name, eg_case_layouts[table].field))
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
  return column < 32 && (eg_case_layouts[table].used >> (guint) column & 1) != 0;
}

static gboolean
check_table (Script *self, EgCaseTable table, const EgMatrix *matrix, const char *name)
{
  guint n_needed = g_bit_storage (eg_case_layouts[table].used);

  if (self->evaluator.ragged_line > 0)
    return eg_input_fail (
        self->input, self->evaluator.ragged_line,
        _ ("this row of %s is not a list of as many numbers as the rows above it"), name);
  if (eg_matrix_get_size (matrix) == 1 ||
      !eg_evaluator_spend (&self->evaluator, (double) matrix->n_rows))
    return refuse (self, name);
  if (matrix->n_columns > EG_MAX_FIELDS)
    return eg_input_fail_with (self->input, EG_ERROR_LIMIT, self->line,
                               _ ("the row is past the limit of 1000 columns"));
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
  return eg_blocks_get_state (&self->blocks) == EG_RUNS_SURELY;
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

/* Past a hundred, no more would be listed. */
static void
leave_unread (Script *self, const char *name)
{
  GArray *unread = self->result->unread;

  if (*self->prefix == '\0' || !g_str_has_prefix (name, self->prefix) ||
      unread->len > MOST_UNREAD || find_table (self, name) != EG_N_CASE_TABLES ||
      eg_case_field_is_harmless (name + strlen (self->prefix)))
    return;
  for (guint i = 0; i < unread->len; i++)
    if (g_str_equal (g_array_index (unread, EgUnreadTable, i).name, name))
      return;
  g_array_append_vals (unread, &(EgUnreadTable){ g_strdup (name), self->line }, 1);
}

static gboolean
assign_whole (Script *self, const char *name)
{
  EgCaseTable table = find_table (self, name);
  GPtrArray *list = empty_list (self, name);

  if (table != EG_N_CASE_TABLES && eg_lexer_count_rows (self->lexer) > EG_MAX_NODES)
    return eg_input_fail_with (self->input, EG_ERROR_LIMIT, self->line,
                               _ ("the network is past the limit of %d nodes"), EG_MAX_NODES);
  if (list != NULL && is_certain (self))
    for (EgLexer ahead = *self->lexer; !eg_lexer_ends_statement (&ahead); eg_lexer_next (&ahead))
      if (ahead.type == EG_TOKEN_STRING)
        g_ptr_array_add (list, g_strstrip (eg_lexer_get_text (&ahead)));

  gboolean is_blank = g_str_has_prefix (self->lexer->start, "struct") ||
                      g_str_has_prefix (self->lexer->start, "[]");
  gboolean is_text = self->lexer->type == EG_TOKEN_STRING;
  EgMatrix *value = read_value (self);
  set_variable (self, name, value);
  if (eg_matrix_get_size (value) > 1 ||
      (eg_matrix_get_size (value) == 1 && isnan (value->cells[0]) && !is_text))
    leave_unread (self, name);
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
    return eg_word_is_one_of (name, "disp display fprintf warning error assert") ||
           refuse (self, name);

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
        if (g_strcmp0 (function, eg_case_layouts[table].function) == 0 &&
            i < G_N_ELEMENTS (eg_case_layouts[0].values))
          value = eg_case_layouts[table].values[i];
      set_variable (self, names->pdata[i], eg_matrix_new_scalar (value));
    }
  return TRUE;
}

static void
define_constants (Script *self)
{
  for (EgCaseTable table = 0; table < EG_N_NEEDED_TABLES; table++)
    {
      g_auto (GStrv) names = g_strsplit (eg_case_layouts[table].names, " ", -1);

      for (guint i = 0; names[i] != NULL; i++)
        set_variable (self, names[i], eg_matrix_new_scalar (eg_case_layouts[table].values[i]));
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
  else if (g_str_equal (word, "return"))
    *(is_certain (self) ? &self->is_over : &self->blocks.may_have_returned) = TRUE;
  else if (g_str_equal (word, "define_constants"))
    define_constants (self);
  else
    return eg_word_is_one_of (word, "case otherwise catch break continue clc format close") ||
           (g_str_equal (word, "clear") && !has_tables (self));
  return TRUE;
}

/* After "for x = y" or "case x", another statement may follow on the same line with no comma. */
static gboolean
hides_assignment (Script *self, const char *keyword)
{
  guint n_assignments = 0;

  for (; !eg_lexer_ends_statement (self->lexer); eg_lexer_next (self->lexer))
    n_assignments += eg_lexer_is (self->lexer, '=');
  return n_assignments >
         (g_str_has_suffix (keyword, "for") || g_str_equal (keyword, "function") ? 1 : 0);
}

/* Leaves the lexer at any statement that follows without a comma. */
static gboolean
enter_block (Script *self, const char *keyword)
{
  if (self->evaluator.work_left < 0)
    return refuse (self, keyword);
  if (eg_blocks_get_state (&self->blocks) == EG_RUNS_NEVER ||
      (self->lexer->type == EG_TOKEN_NAME && !eg_word_is_one_of (keyword, "for parfor switch")))
    return self->is_followed = TRUE;
  if (g_str_has_suffix (keyword, "for"))
    {
      eg_lexer_accept (self->lexer, '(');

      g_autofree char *counter = eg_lexer_get_text (self->lexer);
      set_variable (self, counter, eg_matrix_new_scalar (NAN));
    }
  return !hides_assignment (self, keyword) || refuse (self, keyword);
}

static void
skip_dead_statement (Script *self)
{
  g_autofree char *word =
      self->lexer->type == EG_TOKEN_NAME ? eg_lexer_get_text (self->lexer) : g_strdup ("");

  eg_lexer_next (self->lexer);
  if (!eg_blocks_read_keyword (&self->blocks, &self->evaluator, word))
    eg_blocks_skip_statement (self->lexer);
  self->is_followed = TRUE;
}

static gboolean
read_statement (Script *self)
{
  if (eg_blocks_get_state (&self->blocks) == EG_RUNS_NEVER)
    {
      skip_dead_statement (self);
      return self->evaluator.work_left >= 0 || refuse (self, "if");
    }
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
  if (eg_blocks_read_keyword (&self->blocks, &self->evaluator, name))
    return enter_block (self, name);
  if (read_keyword (self, name))
    return !hides_assignment (self, name) || refuse (self, name);
  if (!eg_lexer_ends_statement (self->lexer) && !is_field (self, name, "bus_name"))
    empty_list (self, name);
  if (!eg_lexer_ends_statement (self->lexer))
    leave_unread (self, name);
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
check_numbers (Script *self)
{
  const EgLexer *lexer = self->lexer;

  if (lexer->excess == NULL)
    return TRUE;

  g_autofree char *digits = g_strdelimit (
      g_strndup (lexer->excess, (gsize) (lexer->excess_end - lexer->excess)), "dD", 'e');
  g_autoptr (GError) error = NULL;
  g_autoptr (EgQuantity) exact = eg_quantity_parse (digits, &error);
  return exact != NULL ||
         eg_input_fail_with (self->input, EG_ERROR_LIMIT, lexer->excess_line, "%s", error->message);
}

static gboolean
run (Script *self)
{
  while (self->lexer->type != EG_TOKEN_END && !self->is_over)
    {
      self->line = self->lexer->line;
      self->is_followed = FALSE;
      if (!read_statement (self) || !check_numbers (self))
        return FALSE;
      if (self->is_followed)
        continue;
      eg_lexer_skip (self->lexer, 0);
      if (self->lexer->n_brackets > 0)
        return eg_input_fail (self->input, self->line,
                              _ ("a bracket that opens here is never closed"));
      eg_lexer_next (self->lexer);
    }
  if (eg_blocks_get_state (&self->blocks) == EG_RUNS_NEVER)
    return eg_input_fail (self->input, self->blocks.open[self->blocks.depth - 1].line,
                          _ ("a block that opens here has no “end”"));
  for (EgCaseTable table = 0; table < EG_N_CASE_TABLES; table++)
    {
      g_autofree char *name = g_strconcat (self->prefix, eg_case_layouts[table].field, NULL);
      EgMatrix *matrix = g_hash_table_lookup (self->evaluator.variables, name);

      if (matrix == NULL && table < EG_N_NEEDED_TABLES)
        return eg_input_fail (self->input, 0, _ ("this MATPOWER case has no table %s"), name);
      self->result->tables[table] = matrix != NULL ? eg_matrix_ref (matrix) : eg_matrix_new (0, 0);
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
  self->unread = g_array_new (FALSE, FALSE, sizeof (EgUnreadTable));
  set_variable (&script, "nargin", eg_matrix_new_scalar (0));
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
  for (guint i = 0; i < self->unread->len; i++)
    g_free (g_array_index (self->unread, EgUnreadTable, i).name);
  g_clear_pointer (&self->unread, g_array_unref);
}
