#include "eg-solve-options.h"

#include "eg-error.h"

#include <glib/gi18n-lib.h>

static gboolean
epsilon_is_in_range (const EgQuantity *epsilon)
{
  return mpq_sgn (epsilon->value) >= 0 && mpq_cmp_ui (epsilon->value, 1, 1) < 0;
}

EgQuantity *
eg_epsilon_parse (const char *text, GError **error)
{
  g_return_val_if_fail (text != NULL, NULL);

  g_autoptr (EgQuantity) epsilon = eg_quantity_parse (text, error);

  if (epsilon != NULL && !epsilon_is_in_range (epsilon))
    {
      g_set_error_literal (error, EG_ERROR, EG_ERROR_INVALID,
                           _ ("epsilon must be at least 0 and less than 1"));
      return NULL;
    }
  return g_steal_pointer (&epsilon);
}

EgQuantity *
eg_solve_options_get_epsilon (const EgSolveOptions *self)
{
  return self->epsilon != NULL ? eg_quantity_ref ((EgQuantity *) self->epsilon)
                               : eg_epsilon_parse (EG_DEFAULT_EPSILON, NULL);
}

gboolean
eg_solve_options_are_valid (const EgSolveOptions *self)
{
  return self != NULL && self->objective <= EG_OBJECTIVE_VALID &&
         self->method <= EG_METHOD_REFERENCE &&
         (self->epsilon == NULL || epsilon_is_in_range (self->epsilon));
}
