#include "eg-matrix.h"

#include <math.h>
#include <string.h>

EgMatrix *
eg_matrix_new (gsize n_rows, gsize n_columns)
{
  EgMatrix *self = g_rc_box_new0 (EgMatrix);

  self->n_rows = n_rows;
  self->n_columns = n_columns;
  self->cells = g_new0 (double, n_rows *n_columns + 1);
  return self;
}

EgMatrix *
eg_matrix_new_scalar (double value)
{
  EgMatrix *self = eg_matrix_new (1, 1);

  self->cells[0] = value;
  return self;
}

EgMatrix *
eg_matrix_copy (const EgMatrix *self)
{
  EgMatrix *copy = g_rc_box_new (EgMatrix);

  *copy = *self;
  copy->cells = g_memdup2 (self->cells, (eg_matrix_get_size (self) + 1) * sizeof (double));
  copy->lines = g_memdup2 (self->lines, self->n_rows * sizeof (guint));
  return copy;
}

EgMatrix *
eg_matrix_ref (EgMatrix *self)
{
  return g_rc_box_acquire (self);
}

static void
matrix_clear (gpointer data)
{
  g_free (((EgMatrix *) data)->cells);
  g_free (((EgMatrix *) data)->lines);
}

void
eg_matrix_unref (EgMatrix *self)
{
  g_rc_box_release_full (self, matrix_clear);
}

gboolean
eg_matrix_can_index (const EgMatrix *indices, gsize most)
{
  for (gsize i = 0; i < eg_matrix_get_size (indices); i++)
    if (!(indices->cells[i] >= 1 && indices->cells[i] <= (double) most &&
          indices->cells[i] == floor (indices->cells[i])))
      return FALSE;
  return TRUE;
}

static double
compare (double a, char sign, double b)
{
  if (sign == 'A' || sign == '&')
    return a == 0 || b == 0 ? 0 : isnan (a + b) ? NAN : 1;
  if (sign == 'O' || sign == '|')
    return fabs (a) > 0 || fabs (b) > 0 ? 1 : isnan (a + b) ? NAN : 0;
  if (isnan (a) || isnan (b))
    return NAN;
  return strchr (a < b ? "<ln" : a > b ? ">gn" : "elg", sign) != NULL;
}

static double
combine (double a, char sign, double b)
{
  switch (sign)
    {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
    case 'x':
      return a * b;
    case '/':
    case 'd':
      return a / b;
    default:
      return isnan (a) || isnan (b) ? NAN : pow (a, b);
    }
}

EgMatrix *
eg_matrix_combine (const EgMatrix *a, char sign, const EgMatrix *b)
{
  gboolean is_a_scalar = eg_matrix_get_size (a) == 1, is_b_scalar = eg_matrix_get_size (b) == 1;
  gboolean is_element_wise = strchr ("+-xdp", sign) != NULL;
  const EgMatrix *shape = is_a_scalar ? b : a;

  if (strchr ("OA|&enlg<>", sign) != NULL)
    return eg_matrix_new_scalar (
        is_a_scalar && is_b_scalar ? compare (a->cells[0], sign, b->cells[0]) : NAN);
  if ((sign == '/' && !is_b_scalar) || (sign == '^' && !(is_a_scalar && is_b_scalar)) ||
      (!is_a_scalar && !is_b_scalar &&
       (!is_element_wise || a->n_rows != b->n_rows || a->n_columns != b->n_columns)))
    return eg_matrix_new_scalar (NAN);

  EgMatrix *result = eg_matrix_new (shape->n_rows, shape->n_columns);
  for (gsize i = 0; i < eg_matrix_get_size (result); i++)
    result->cells[i] = combine (a->cells[is_a_scalar ? 0 : i], sign, b->cells[is_b_scalar ? 0 : i]);
  return result;
}

EgMatrix *
eg_matrix_apply (const char *function, const EgMatrix *argument)
{
  static const struct
  {
    const char *name;
    double (*apply) (double);
  } functions[] = { { "sqrt", sqrt },   { "abs", fabs },  { "sin", sin },     { "cos", cos },
                    { "tan", tan },     { "asin", asin }, { "acos", acos },   { "atan", atan },
                    { "exp", exp },     { "log", log },   { "log10", log10 }, { "round", round },
                    { "floor", floor }, { "ceil", ceil } };

  for (guint i = 0; i < G_N_ELEMENTS (functions); i++)
    if (g_str_equal (function, functions[i].name))
      {
        EgMatrix *result = eg_matrix_copy (argument);

        for (gsize j = 0; j < eg_matrix_get_size (result); j++)
          result->cells[j] = functions[i].apply (result->cells[j]);
        return result;
      }
  return eg_matrix_new_scalar (NAN);
}

EgMatrix *
eg_matrix_transpose (const EgMatrix *self)
{
  EgMatrix *result = eg_matrix_new (self->n_columns, self->n_rows);

  for (gsize i = 0; i < eg_matrix_get_size (self); i++)
    *eg_matrix_at (result, i % self->n_columns, i / self->n_columns) = self->cells[i];
  return result;
}

static double *
pick (const EgMatrix *self, const EgMatrix *rows, const EgMatrix *columns, gsize index)
{
  gsize width = eg_matrix_get_size (columns);

  return eg_matrix_at (self, (gsize) rows->cells[index / width] - 1,
                       (gsize) columns->cells[index % width] - 1);
}

EgMatrix *
eg_matrix_select (const EgMatrix *self, const EgMatrix *rows, const EgMatrix *columns)
{
  if (!eg_matrix_can_index (rows, self->n_rows) || !eg_matrix_can_index (columns, self->n_columns))
    return eg_matrix_new_scalar (NAN);

  EgMatrix *result = eg_matrix_new (eg_matrix_get_size (rows), eg_matrix_get_size (columns));
  for (gsize i = 0; i < eg_matrix_get_size (result); i++)
    result->cells[i] = *pick (self, rows, columns, i);
  return result;
}

void
eg_matrix_assign (EgMatrix *self,
                  const EgMatrix *rows,
                  const EgMatrix *columns,
                  const EgMatrix *values)
{
  gsize height = eg_matrix_get_size (rows), width = eg_matrix_get_size (columns);
  gboolean are_vectors = MIN (height, width) == 1 && MIN (values->n_rows, values->n_columns) == 1;
  gboolean fits =
      eg_matrix_get_size (values) == height * width && (values->n_rows == height || are_vectors);

  for (gsize i = 0; i < height * width; i++)
    *pick (self, rows, columns, i) = fits                               ? values->cells[i]
                                     : eg_matrix_get_size (values) == 1 ? values->cells[0]
                                                                        : NAN;
}
