/* Follows "if", "for" and the like, to tell whether a statement runs. */
#pragma once

#include "eg-limits.h"
#include "eg-matlab-expression.h"

/* The earlier ones outrank the later. */
typedef enum
{
  EG_RUNS_NEVER,
  EG_RUNS_PERHAPS, /* or more than once */
  EG_RUNS_SURELY,
} EgRuns;

typedef struct
{
  EgRuns body;
  EgRuns rest; /* the branches still to come */
  guint line;
} EgBlock;

/* It starts as zeros. */
typedef struct
{
  EgBlock open[EG_MAX_NESTING];
  guint depth;
  gboolean may_have_returned;
} EgBlocks;

EgRuns eg_blocks_get_state (const EgBlocks *self);

/* Acts on @word, which the evaluator has just passed, and reads its condition. Returns FALSE if it
 * is not about blocks. Nesting past the limit uses up the evaluator's work. */
gboolean eg_blocks_read_keyword (EgBlocks *self, EgEvaluator *evaluator, const char *word);

/* Goes to the end of a statement that never runs. */
void eg_blocks_skip_statement (EgLexer *lexer);
