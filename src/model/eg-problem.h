/* What is wrong with a network or a configuration, where, and in words. */
#pragma once

#include "eg-flow.h"

/* Each loop is traced through the whole network, so a mesh lists only its newest few. */
#define EG_MAX_LOOPS 20

typedef enum
{
  /* These leave the flow undefined. */
  EG_PROBLEM_INCOMPLETE, /* a node without a kind or a rating */
  EG_PROBLEM_LOOP,

  /* These make it infeasible. */
  EG_PROBLEM_NO_SOURCE, /* an island, or a single node, that no source reaches */
  EG_PROBLEM_UNFED,
  EG_PROBLEM_OVERLOAD,
  EG_PROBLEM_BOTTLENECK,
  EG_PROBLEM_SHED,
} EgProblemKind;

typedef struct
{
  EgProblemKind kind;
  GArray *nodes; /* of guint; never empty */
  GArray *links; /* of guint: a loop's links, the last of which is its newest */
  guint line;    /* in the network's file, or 0 */
  char *message; /* translated */
} EgProblem;

/* The problems that need no configuration: incomplete nodes, loops and islands without a source.
 * A switchable link closes no loop, and may bring a source. The newest loop comes first. Returns an
 * array that owns its EgProblems. */
GPtrArray *eg_problems_find (const EgNetwork *network);

/* The same, with the links open and closed as @configuration has them. */
GPtrArray *eg_problems_find_as_operated (const EgNetwork *network,
                                         const EgConfiguration *configuration);

/* The link to open in a loop: its newest, unless that is fixed. EG_NONE if all are, or if it is no
 * loop. */
guint eg_problem_find_opening (const EgProblem *self, const EgNetwork *network);

gboolean eg_problems_have (const GPtrArray *problems, EgProblemKind kind);

/* Adds each constraint that @flow breaks, except on the islands that @problems already names. */
void eg_problems_add_breaches (GPtrArray *problems, const EgNetwork *network, const EgFlow *flow);

/* Whether one of @problems leaves the flow undefined, so that nothing can be solved. */
gboolean eg_problems_block_solving (const GPtrArray *problems);

static inline gboolean
eg_problem_blocks_solving (const EgProblem *self)
{
  return self->kind == EG_PROBLEM_INCOMPLETE || self->kind == EG_PROBLEM_LOOP;
}
