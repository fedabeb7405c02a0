/* Evaluates the arithmetic of MATLAB. What it does not understand comes out as unknown. */
#pragma once

#include "eg-matlab-lexer.h"
#include "eg-matrix.h"

typedef struct
{
  EgLexer lexer;
  GHashTable *variables; /* names to EgMatrix */
  double work_left;      /* in cells; below 0, everything is unknown */
  guint depth;
  gboolean is_in_condition;
  double end;        /* what "end" stands for here */
  guint ragged_line; /* of the first row that was not as long as those above it, or 0 */
} EgEvaluator;

/* Reads up to the end of the statement. The caller owns the result. */
EgMatrix *eg_evaluator_read_value (EgEvaluator *self);

/* Reads the condition of an "if", which another statement may follow. NAN if it is not known. */
double eg_evaluator_read_condition (EgEvaluator *self);

/* Reads "(rows, columns)" for @target, which may be NULL. Any other index gives unknowns. The
 * caller owns @rows and @columns. */
void eg_evaluator_read_indices (EgEvaluator *self,
                                const EgMatrix *target,
                                EgMatrix **rows,
                                EgMatrix **columns);

/* Takes @n_cells from the work that a file is allowed. Returns FALSE if that much is not left. */
gboolean eg_evaluator_spend (EgEvaluator *self, double n_cells);
