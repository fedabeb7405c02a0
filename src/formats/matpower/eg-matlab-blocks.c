#include "eg-matlab-blocks.h"

#include <math.h>
#include <string.h>

#define ENDS "end endif endfor endparfor endwhile endswitch end_try_catch endfunction"

EgRuns
eg_blocks_get_state (const EgBlocks *self)
{
  EgRuns state = self->depth > 0 ? self->open[self->depth - 1].body : EG_RUNS_SURELY;

  return self->may_have_returned ? MIN (state, EG_RUNS_PERHAPS) : state;
}

/* Where it is not sure that a statement runs just once, variables may have other values by then. */
static void
enter_branch (EgBlock *block, EgEvaluator *evaluator)
{
  double truth = eg_evaluator_read_condition (evaluator);
  gboolean is_known = block->rest == EG_RUNS_SURELY && !isnan (truth);

  block->body = !is_known    ? MIN (block->rest, EG_RUNS_PERHAPS)
                : truth != 0 ? EG_RUNS_SURELY
                             : EG_RUNS_NEVER;
  block->rest = !is_known ? block->body : truth != 0 ? EG_RUNS_NEVER : EG_RUNS_SURELY;
}

static void
open_block (EgBlocks *self, EgEvaluator *evaluator, const char *word)
{
  EgRuns outer = eg_blocks_get_state (self);
  EgBlock block = { MIN (outer, EG_RUNS_PERHAPS), outer, evaluator->lexer.line };

  if (g_str_equal (word, "if") || g_str_equal (word, "while"))
    enter_branch (&block, evaluator);
  if (!g_str_equal (word, "if"))
    block.rest = block.body = MIN (block.body, EG_RUNS_PERHAPS);
  if (self->depth < EG_MAX_NESTING)
    self->open[self->depth++] = block;
  else
    evaluator->work_left = -1;
}

gboolean
eg_blocks_read_keyword (EgBlocks *self, EgEvaluator *evaluator, const char *word)
{
  EgBlock *block = self->depth > 0 ? &self->open[self->depth - 1] : NULL;

  if (eg_word_is_one_of (word, "if for parfor while switch try"))
    open_block (self, evaluator, word);
  else if (eg_word_is_one_of (word, ENDS))
    self->depth -= self->depth > 0;
  else if (block != NULL && g_str_equal (word, "elseif"))
    enter_branch (block, evaluator);
  else if (block != NULL && g_str_equal (word, "else"))
    block->body = block->rest;
  else
    return FALSE;
  return TRUE;
}

void
eg_blocks_skip_statement (EgLexer *lexer)
{
  for (; !eg_lexer_ends_statement (lexer); eg_lexer_next (lexer))
    if (lexer->n_brackets == 0 && lexer->type == EG_TOKEN_NAME)
      {
        g_autofree char *word = eg_lexer_get_text (lexer);

        if (eg_word_is_one_of (word, ENDS " else elseif if for parfor while switch try"))
          return;
      }
}
