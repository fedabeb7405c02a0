/* What a solve is asked for, and how it reports its progress. */
#pragma once

#include "eg-objective.h"
#include "eg-quantity.h"

#define EG_DEFAULT_EPSILON "0.001"

/* The working memory past which a search stops with its best answer so far. */
#define EG_DEFAULT_MEMORY_LIMIT ((gsize) 2 << 30)

/* The paper's scheme is far slower, and takes no larger network than this. */
#define EG_REFERENCE_MOST_NODES 500

typedef enum
{
  EG_METHOD_FAST,
  EG_METHOD_REFERENCE,
} EgMethod;

typedef struct
{
  double fraction; /* of the work that is done, roughly; it never falls */
  gboolean has_value;
  double value; /* of the best configuration so far */
} EgProgress;

/* Called on a solving thread, never on two at once, hundreds of times a second. Returns FALSE to
 * stop the search. */
typedef gboolean (*EgProgressFunc) (const EgProgress *progress, gpointer user_data);

/* What a switching plan must keep to. All zeros allow any. */
typedef struct
{
  gboolean limits_operations;
  guint max_operations;       /* links that are opened or closed, if that is limited */
  gboolean keeps_grids_apart; /* no tree has two grid connections that switching could part */
} EgSwitchingRules;

static inline gboolean
eg_switching_rules_equal (EgSwitchingRules a, EgSwitchingRules b)
{
  return a.limits_operations == b.limits_operations && a.max_operations == b.max_operations &&
         a.keeps_grids_apart == b.keeps_grids_apart;
}

/* All zeros are the defaults. What it points to is borrowed for as long as the solve runs. */
typedef struct
{
  EgObjective objective;
  EgMethod method;         /* switchable links are always searched by the fast one */
  gboolean set_aside_idle; /* put the sources that cannot run on standby first */
  gboolean reconfigure;    /* treat every link that is not fixed as switchable */
  EgSwitchingRules rules;
  gboolean fewer_trials;     /* of ways to switch, for a solve that is one of many */
  const EgQuantity *epsilon; /* from 0 (exact) to below 1; NULL for the default */
  double time_limit;         /* in seconds; 0 for none */
  gsize memory_limit;        /* in bytes; 0 for the default */
  EgProgressFunc progress;   /* may be NULL */
  gpointer user_data;
} EgSolveOptions;

/* Reads an epsilon as people type it. The caller owns it. Returns NULL and sets @error, which
 * may be NULL, if it is no number or out of range. */
EgQuantity *eg_epsilon_parse (const char *text, GError **error);

/* The one given, or the default. Never NULL; the caller owns a reference. */
EgQuantity *eg_solve_options_get_epsilon (const EgSolveOptions *self);

/* For preconditions: whether @self is not NULL, and its objective, method and epsilon in range. */
gboolean eg_solve_options_are_valid (const EgSolveOptions *self);
