#include "eg-matlab-expression.h"

#include "eg-limits.h"

#include <math.h>
#include <string.h>

/* The grammar is recursive, and its depth is limited to EG_MAX_NESTING. */
/* NOLINTBEGIN(misc-no-recursion) */

static EgMatrix *read_range (EgEvaluator *self, gboolean in_list);
static EgMatrix *read_logic (EgEvaluator *self, guint level);

static EgMatrix *
unknown (void)
{
  return eg_matrix_new_scalar (NAN);
}

gboolean
eg_evaluator_spend (EgEvaluator *self, double n_cells)
{
  self->work_left -= n_cells;
  return self->work_left >= 0;
}

static EgMatrix *
count_up (EgEvaluator *self, double first, double step, double last)
{
  double length = fmax (0, floor ((last - first) / step + 1e-10) + 1);

  if (!isfinite (first + last + length) || step == 0 || isnan (step) ||
      !eg_evaluator_spend (self, length))
    return unknown ();

  EgMatrix *range = eg_matrix_new (1, (gsize) length);
  for (gsize i = 0; i < range->n_columns; i++)
    range->cells[i] = first + (double) i * step;
  return range;
}

/* Reads all up to the next comma or closing bracket; anything that is left over makes it unknown.
 */
static EgMatrix *
read_whole (EgEvaluator *self)
{
  guint n_brackets = self->lexer.n_brackets;
  g_autoptr (EgMatrix) value =
      self->is_in_condition ? read_logic (self, 0) : read_range (self, FALSE);
  const char *stop = self->lexer.start;

  eg_lexer_skip (&self->lexer, n_brackets);
  return self->lexer.start == stop ? g_steal_pointer (&value) : unknown ();
}

/* Returns FALSE if there was more before the bracket. */
static gboolean
close_bracket (EgEvaluator *self)
{
  guint n_brackets = self->lexer.n_brackets;
  gboolean is_next = eg_lexer_is (&self->lexer, ')');

  while (self->lexer.type != EG_TOKEN_END && self->lexer.n_brackets >= MAX (n_brackets, 1))
    eg_lexer_next (&self->lexer);
  return is_next;
}

static EgMatrix *
read_index (EgEvaluator *self, double size)
{
  double outer = self->end;

  if (eg_lexer_accept (&self->lexer, ':'))
    return count_up (self, 1, 1, size);

  /* As an index, a truth value would be a mask and no number. */
  gboolean was_in_condition = self->is_in_condition;
  self->end = size;
  self->is_in_condition = FALSE;

  EgMatrix *index = read_whole (self);
  self->is_in_condition = was_in_condition;
  self->end = outer;
  return index;
}

void
eg_evaluator_read_indices (EgEvaluator *self,
                           const EgMatrix *target,
                           EgMatrix **rows,
                           EgMatrix **columns)
{
  eg_lexer_next (&self->lexer);
  *rows = read_index (self, target != NULL ? (double) target->n_rows : NAN);
  *columns = eg_lexer_accept (&self->lexer, ',')
                 ? read_index (self, target != NULL ? (double) target->n_columns : NAN)
                 : unknown ();
  if (!close_bracket (self) ||
      !eg_evaluator_spend (self, (double) eg_matrix_get_size (*rows) *
                                     (double) eg_matrix_get_size (*columns)))
    {
      eg_matrix_unref (*columns);
      *columns = unknown ();
    }
}

static EgMatrix *
read_name (EgEvaluator *self, gboolean in_list)
{
  g_autofree char *name = eg_lexer_get_text (&self->lexer);
  EgMatrix *variable = g_hash_table_lookup (self->variables, name);

  eg_lexer_next (&self->lexer);
  if (variable == NULL && !in_list && eg_word_is_one_of (name, "true false"))
    return eg_matrix_new_scalar (*name == 't');
  if (!eg_lexer_is (&self->lexer, '(') || (in_list && self->lexer.follows_space))
    return variable != NULL ? eg_matrix_ref (variable)
                            : eg_matrix_new_scalar (g_str_equal (name, "end") ? self->end : NAN);
  if (variable != NULL)
    {
      g_autoptr (EgMatrix) rows = NULL;
      g_autoptr (EgMatrix) columns = NULL;

      eg_evaluator_read_indices (self, variable, &rows, &columns);
      return eg_matrix_select (variable, rows, columns);
    }

  eg_lexer_next (&self->lexer);
  g_autoptr (EgMatrix) argument = read_whole (self);
  return close_bracket (self) && eg_evaluator_spend (self, (double) eg_matrix_get_size (argument))
             ? eg_matrix_apply (name, argument)
             : unknown ();
}

typedef struct
{
  GArray *cells, *lines;
  gsize n_columns, row_start;
  gboolean is_unknown;
} List;

static void
end_row (EgEvaluator *self, List *list)
{
  gsize length = list->cells->len - list->row_start;

  if (length > 0 && list->n_columns == 0)
    list->n_columns = length;
  if (length > 0 && length != list->n_columns && !list->is_unknown)
    {
      list->is_unknown = TRUE;
      self->ragged_line = g_array_index (list->lines, guint, list->lines->len - 1);
    }
  list->row_start = list->cells->len;
}

/* An element of several rows must stand alone between semicolons. */
static void
add_element (EgEvaluator *self, List *list, const EgMatrix *element, guint line)
{
  list->is_unknown |= !eg_evaluator_spend (self, (double) eg_matrix_get_size (element)) ||
                      (element->n_rows > 1 && list->cells->len > list->row_start);
  for (gsize row = 0; row < element->n_rows && element->n_columns > 0 && !list->is_unknown; row++)
    {
      if (list->cells->len == list->row_start)
        g_array_append_val (list->lines, line);
      g_array_append_vals (list->cells, eg_matrix_at (element, row, 0), (guint) element->n_columns);
      if (element->n_rows > 1)
        end_row (self, list);
    }
  list->is_unknown |= element->n_rows > 1 && !(self->lexer.type == EG_TOKEN_SIGN &&
                                               strchr (";\n]", self->lexer.sign) != NULL);
}

/* Most of a case is bare numbers, which need no matrix of their own. */
static gboolean
add_bare_number (EgEvaluator *self, List *list)
{
  EgLexer *lexer = &self->lexer;

  if (lexer->type != EG_TOKEN_NUMBER || list->is_unknown)
    return FALSE;

  const char *next = lexer->at + strspn (lexer->at, " \t");
  if (!(next > lexer->at && g_ascii_isdigit (*next)) && *next != ';' && *next != ',' &&
      *next != '\n')
    return FALSE;
  list->is_unknown = !eg_evaluator_spend (self, 1);
  if (list->cells->len == list->row_start)
    g_array_append_val (list->lines, lexer->line);
  g_array_append_val (list->cells, lexer->number);
  eg_lexer_next (lexer);
  return TRUE;
}

static EgMatrix *
read_list (EgEvaluator *self)
{
  g_autoptr (GArray) cells = g_array_new (TRUE, FALSE, sizeof (double));
  g_autoptr (GArray) lines = g_array_new (FALSE, FALSE, sizeof (guint));
  List list = { .cells = cells, .lines = lines };
  EgLexer *lexer = &self->lexer;

  for (eg_lexer_next (lexer); lexer->type != EG_TOKEN_END && !eg_lexer_is (lexer, ']');)
    if (eg_lexer_accept (lexer, ';') || eg_lexer_accept (lexer, '\n'))
      end_row (self, &list);
    else if (!eg_lexer_accept (lexer, ',') && !add_bare_number (self, &list))
      {
        guint line = lexer->line;
        const char *start = lexer->start;
        g_autoptr (EgMatrix) element = read_range (self, TRUE);

        /* Something like "2i" or "a & b": neither its value nor the columns after it are known. */
        if (lexer->start == start ||
            (!lexer->follows_space && lexer->type != EG_TOKEN_END &&
             (lexer->type != EG_TOKEN_SIGN || strchr (";,\n]", lexer->sign) == NULL)))
          {
            self->ragged_line = list.is_unknown ? self->ragged_line : line;
            list.is_unknown = TRUE;
            eg_lexer_next (lexer);
          }
        add_element (self, &list, element, line);
      }
  end_row (self, &list);
  if (!eg_lexer_accept (lexer, ']') || list.is_unknown)
    return unknown ();

  EgMatrix *matrix = eg_matrix_new (0, list.n_columns);
  g_free (matrix->cells);
  matrix->n_rows = lines->len;
  matrix->cells = g_array_steal (cells, NULL);
  matrix->lines = g_array_steal (lines, NULL);
  return matrix;
}

static EgMatrix *
read_primary (EgEvaluator *self, gboolean in_list)
{
  EgLexer *lexer = &self->lexer;
  double number = lexer->type == EG_TOKEN_NUMBER ? lexer->number : NAN;

  if (lexer->type == EG_TOKEN_NAME)
    return read_name (self, in_list);
  if (eg_lexer_is (lexer, '['))
    return read_list (self);
  if (eg_lexer_accept (lexer, '('))
    {
      g_autoptr (EgMatrix) value = read_whole (self);

      return close_bracket (self) ? g_steal_pointer (&value) : unknown ();
    }
  if (lexer->type == EG_TOKEN_NUMBER || lexer->type == EG_TOKEN_STRING)
    eg_lexer_next (lexer);
  return eg_matrix_new_scalar (number);
}

/* Takes both. */
static EgMatrix *
combine (EgEvaluator *self, EgMatrix *a, char sign, EgMatrix *b)
{
  EgMatrix *result =
      eg_evaluator_spend (self, (double) MAX (eg_matrix_get_size (a), eg_matrix_get_size (b)))
          ? eg_matrix_combine (a, sign, b)
          : unknown ();

  eg_matrix_unref (a);
  eg_matrix_unref (b);
  return result;
}

static double
read_signs (EgEvaluator *self)
{
  double factor = 1;

  for (; eg_lexer_is (&self->lexer, '-') || eg_lexer_is (&self->lexer, '+');
       eg_lexer_next (&self->lexer))
    factor *= self->lexer.sign == '-' ? -1 : 1;
  return factor;
}

static EgMatrix *
scale (EgEvaluator *self, double factor, EgMatrix *value)
{
  return factor == 1 ? value : combine (self, eg_matrix_new_scalar (factor), '*', value);
}

static EgMatrix *
read_factor (EgEvaluator *self, gboolean in_list)
{
  double factor = read_signs (self);
  gboolean is_negated = self->is_in_condition && (eg_lexer_accept (&self->lexer, '~') ||
                                                  eg_lexer_accept (&self->lexer, '!'));
  EgMatrix *value = read_primary (self, in_list);

  while (self->lexer.type == EG_TOKEN_SIGN && strchr ("^p'", self->lexer.sign) != NULL)
    {
      char sign = self->lexer.sign;

      eg_lexer_next (&self->lexer);
      if (sign == '\'')
        {
          g_autoptr (EgMatrix) upright = value;

          value = eg_evaluator_spend (self, (double) eg_matrix_get_size (upright))
                      ? eg_matrix_transpose (upright)
                      : unknown ();
          continue;
        }

      double exponent_factor = read_signs (self);
      value =
          combine (self, value, sign, scale (self, exponent_factor, read_primary (self, in_list)));
    }
  if (is_negated)
    value = combine (self, value, 'e', eg_matrix_new_scalar (0));
  return scale (self, factor, value);
}

/* In a list, "1 -2" is two numbers, and "1 - 2" and "1-2" are one. */
static gboolean
is_operator (const EgLexer *lexer, const char *signs, gboolean in_list)
{
  return lexer->type == EG_TOKEN_SIGN && strchr (signs, lexer->sign) != NULL &&
         !(in_list && *signs == '+' && lexer->follows_space && !g_ascii_isspace (*lexer->at));
}

static EgMatrix *
read_operations (EgEvaluator *self, const char *signs, gboolean in_list)
{
  EgMatrix *value =
      *signs == '+' ? read_operations (self, "*/xd", in_list) : read_factor (self, in_list);

  while (is_operator (&self->lexer, signs, in_list))
    {
      char sign = self->lexer.sign;

      eg_lexer_next (&self->lexer);
      value = combine (self, value, sign,
                       *signs == '+' ? read_operations (self, "*/xd", in_list)
                                     : read_factor (self, in_list));
    }
  return value;
}

static EgMatrix *
read_range (EgEvaluator *self, gboolean in_list)
{
  double parts[3] = { 0 };
  guint n_parts = 0;

  if (self->depth >= EG_MAX_NESTING)
    {
      self->work_left = -1;
      return unknown ();
    }
  self->depth++;

  g_autoptr (EgMatrix) value = read_operations (self, "+-", in_list);
  for (; n_parts < 2 && eg_lexer_accept (&self->lexer, ':');
       value = read_operations (self, "+-", in_list))
    {
      parts[n_parts++] = eg_matrix_get_size (value) == 1 ? value->cells[0] : NAN;
      eg_matrix_unref (value);
    }
  self->depth--;
  if (n_parts == 0)
    return g_steal_pointer (&value);
  return count_up (self, parts[0], n_parts == 2 ? parts[1] : 1,
                   eg_matrix_get_size (value) == 1 ? value->cells[0] : NAN);
}

static EgMatrix *
read_logic (EgEvaluator *self, guint level)
{
  static const char *const levels[] = { "O", "A", "|", "&", "enlg<>" };

  if (level == G_N_ELEMENTS (levels))
    return read_range (self, FALSE);

  EgMatrix *value = read_logic (self, level + 1);
  while (is_operator (&self->lexer, levels[level], FALSE))
    {
      char sign = self->lexer.sign;

      eg_lexer_next (&self->lexer);
      value = combine (self, value, sign, read_logic (self, level + 1));
    }
  return value;
}

/* NOLINTEND(misc-no-recursion) */

EgMatrix *
eg_evaluator_read_value (EgEvaluator *self)
{
  self->ragged_line = 0;
  self->end = NAN;
  return read_whole (self);
}

double
eg_evaluator_read_condition (EgEvaluator *self)
{
  self->end = NAN;
  self->is_in_condition = TRUE;

  g_autoptr (EgMatrix) value = read_logic (self, 0);
  self->is_in_condition = FALSE;
  return eg_matrix_get_size (value) == 1 && self->lexer.n_brackets == 0 &&
                 (self->lexer.type == EG_TOKEN_NAME || eg_lexer_ends_statement (&self->lexer))
             ? value->cells[0]
             : NAN;
}
