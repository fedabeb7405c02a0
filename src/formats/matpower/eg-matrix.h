/* The values of a MATLAB expression. NaN stands for a number that is not known. */
#pragma once

#include <glib.h>

typedef struct
{
  gsize n_rows, n_columns;
  double *cells; /* row by row */
  guint *lines;  /* by row, if it was written out; or NULL */
} EgMatrix;

EgMatrix *eg_matrix_new (gsize n_rows, gsize n_columns);
EgMatrix *eg_matrix_new_scalar (double value);
EgMatrix *eg_matrix_copy (const EgMatrix *self);
EgMatrix *eg_matrix_ref (EgMatrix *self);
void eg_matrix_unref (EgMatrix *self);

static inline gsize
eg_matrix_get_size (const EgMatrix *self)
{
  return self->n_rows * self->n_columns;
}

/* Points into @self. */
static inline double *
eg_matrix_at (const EgMatrix *self, gsize row, gsize column)
{
  return &self->cells[row * self->n_columns + column];
}

/* Whether all of @indices are whole numbers from 1 to @most. */
gboolean eg_matrix_can_index (const EgMatrix *indices, gsize most);

/* The caller owns the result of each, which is an unknown scalar where the operation does not
 * apply. @sign is an operator as in eg-matlab-lexer.h; only scalars are compared. */
EgMatrix *eg_matrix_combine (const EgMatrix *a, char sign, const EgMatrix *b);
EgMatrix *eg_matrix_apply (const char *function, const EgMatrix *argument);
EgMatrix *eg_matrix_transpose (const EgMatrix *self);
EgMatrix *eg_matrix_select (const EgMatrix *self, const EgMatrix *rows, const EgMatrix *columns);

/* Sets the cells that @rows and @columns pick; to unknown, if @values does not fit them. */
void eg_matrix_assign (EgMatrix *self,
                       const EgMatrix *rows,
                       const EgMatrix *columns,
                       const EgMatrix *values);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgMatrix, eg_matrix_unref)
