#include "eg-descent.h"

#include "eg-exchange.h"

#include <math.h>

/* The nodes that the estimate may visit, which is a second or two. */
#define MOST_WORK 60000000
#define WORK_BETWEEN_POLLS 4000000

/* The descents in a row that may bring nothing. */
#define PATIENCE 150

/* With the option fewer_trials. */
#define BRIEF_PATIENCE 4
#define BRIEF_DIVISOR 200

#define MOST_STEPS 400 /* of one descent */
#define N_ROUNDS 3     /* each goes on from the configurations that the solver gave the last */
#define ROUNDING 1e-9

#define LEAST_GAP 1e-3         /* of the highest load */
#define GAP_TO_WEIGH_ANEW 0.25 /* of the one that the weights were set for */
#define SHARE_OF_PROGRESS 0.4

/* The best plan so far of one length. */
typedef struct
{
  guint *tails;
  double worst;
  double value; /* the lower the better */
  guint n_operations;
  gboolean is_solved;
} Record;

typedef struct
{
  EgShortlist *list;
  EgExchanger exchanger;
  EgEstimate *estimate;
  EgTrees *trees;
  GArray *records; /* each longer and better than the last */
  GArray *arcs;
  guint8 *first; /* the plan that it started from, for the links outside the core */
  guint64 most_work;
  double bound, goal; /* as a record's value */
  guint n_outside;    /* operations */
  guint n_operations; /* of the estimate as it stands */
  guint n_gains;      /* records so far */
  EgObjective objective;
} Descent;

static Record *
get_record (const Descent *self, guint index)
{
  return &g_array_index (self->records, Record, index);
}

static void
record_clear (Record *self)
{
  g_free (self->tails);
}

static double
get_value (const Descent *self)
{
  const EgLoads *loads = &self->estimate->loads;

  return self->objective == EG_OBJECTIVE_MAX_MIN       ? -loads->min_load
         : self->objective == EG_OBJECTIVE_MIN_RESERVE ? loads->max_load - loads->min_load
         : self->objective == EG_OBJECTIVE_MIN_MAX     ? loads->max_load
                                                       : 0;
}

static gboolean
is_better (const Record *a, const Record *b)
{
  if (a->worst > 1 || b->worst > 1)
    return a->worst < b->worst - ROUNDING || (a->worst == 1 && b->worst > 1);
  return a->value < b->value - ROUNDING;
}

/* Keeps the estimate as it stands, unless a plan that is no longer is as good. */
static void
record (Descent *self)
{
  Record new = { NULL, self->estimate->loads.worst, get_value (self), self->n_operations, FALSE };
  guint at = 0;

  for (; at < self->records->len && get_record (self, at)->n_operations <= new.n_operations; at++)
    if (!is_better (&new, get_record (self, at)))
      return;
  if (at > 0 && get_record (self, at - 1)->n_operations == new.n_operations)
    g_array_remove_index (self->records, --at);
  while (at < self->records->len && !is_better (get_record (self, at), &new))
    g_array_remove_index (self->records, at);
  new.tails =
      g_memdup2 (self->estimate->tails, (self->estimate->core->links->len + 1) * sizeof (guint));
  g_array_insert_val (self->records, at, new);
  self->n_gains++;
}

/* After the tails were changed. */
static void
settle (Descent *self)
{
  EgEstimate *estimate = self->estimate;

  g_clear_pointer (&self->trees, eg_trees_free);
  self->exchanger.trees = self->trees = eg_trees_new (estimate);
  if (estimate->core->sharing == EG_SHARING_CONTROLLED)
    eg_trees_direct (self->trees, estimate);
  eg_estimate_update (estimate);
  estimate->work += 2 * (guint64) estimate->core->links->len;
  self->n_operations = self->n_outside;
  for (guint i = 0; i < estimate->core->links->len; i++)
    self->n_operations +=
        eg_network_link (estimate->core, i)->open != (estimate->tails[i] == EG_NONE);
  record (self);
}

/* No plan is wanted that is as long as one that reaches the goal. */
static int
get_most_operations (const Descent *self)
{
  const EgSwitchingRules *rules = &self->list->batch.options.rules;
  int most = rules->limits_operations ? (int) MIN (rules->max_operations, G_MAXINT) : G_MAXINT;

  for (guint i = 0; i < self->records->len; i++)
    if (get_record (self, i)->worst == 1 && get_record (self, i)->value <= self->goal)
      return MIN (most, (int) get_record (self, i)->n_operations - 1);
  return most;
}

static gboolean
may_go_on (Descent *self)
{
  return self->estimate->work < self->most_work && eg_solve_batch_poll (&self->list->batch);
}

static gboolean
take_step (Descent *self, EgWish wish)
{
  int room = get_most_operations (self) - (int) self->n_operations;

  self->exchanger.room = MAX (room, 0);
  self->exchanger.work_limit = self->estimate->work + WORK_BETWEEN_POLLS;
  if (!may_go_on (self) || !eg_exchange_choose (&self->exchanger, wish, self->arcs))
    return FALSE;
  for (guint i = 0; i < self->arcs->len; i++)
    self->estimate->tails[g_array_index (self->arcs, EgArc, i).link] =
        g_array_index (self->arcs, EgArc, i).tail;
  settle (self);
  return TRUE;
}

/* How far the bound is, but never so near that a rounding error would be a strain. */
static double
get_gap (const Descent *self)
{
  double gap = self->objective == EG_OBJECTIVE_VALID ? 1 : get_value (self) - self->bound;

  return MAX (gap, LEAST_GAP * MAX (self->estimate->loads.max_load, ROUNDING));
}

/* The strain is the steeper, the less there is left to gain. */
static void
weigh (Descent *self, double sharpness, double power)
{
  EgEstimate *estimate = self->estimate;

  estimate->weights = (EgWeights){
    .around = estimate->loads,
    .sharpness = sharpness / get_gap (self),
    .power = power,
    .lowers_max = self->objective != EG_OBJECTIVE_MAX_MIN,
    .raises_min =
        self->objective == EG_OBJECTIVE_MAX_MIN || self->objective == EG_OBJECTIVE_MIN_RESERVE,
  };
  eg_estimate_update (estimate);
}

/* Each operation that is paid for is first made the most of. */
static void
descend (Descent *self, double sharpness, double power)
{
  weigh (self, sharpness, power);
  for (guint step = 0; step < MOST_STEPS; step++)
    {
      if (get_gap (self) * self->estimate->weights.sharpness < sharpness * GAP_TO_WEIGH_ANEW)
        weigh (self, sharpness, power);
      if (!take_step (self, EG_WISH_POLISH) && !take_step (self, EG_WISH_GAIN))
        return;
    }
}

static void
start_from (Descent *self, const Record *start)
{
  memcpy (self->estimate->tails, start->tails, self->estimate->core->links->len * sizeof (guint));
  settle (self);
}

static void
descend_again (Descent *self)
{
  GRand *random = self->exchanger.random;
  double sharpness = exp2 (g_rand_double_range (random, 0, 6));
  double power = exp2 (g_rand_int_range (random, 0, 4));

  start_from (self, get_record (self, g_rand_int (random) % self->records->len));
  self->exchanger.noise = g_rand_double (random);
  self->exchanger.may_join = g_rand_int (random) % 4 > 0;
  weigh (self, sharpness, power);
  for (guint count = g_rand_int (random) % 4; count > 0; count--)
    take_step (self, g_rand_boolean (random) ? EG_WISH_SAVE : EG_WISH_SHAKE);
  descend (self, sharpness, power);
}

static guint8 *
get_plan (const Descent *self, const Record *chosen)
{
  guint8 *plan = g_memdup2 (self->first, self->list->network->links->len + 1);

  for (guint i = 0; i < self->estimate->core->links->len; i++)
    plan[self->estimate->origins[i]] = chosen->tails[i] != EG_NONE;
  return plan;
}

/* From the best down, while the trials last. The solver may direct a plan's links better than the
 * descent did, which makes a new record. Returns whether it did. */
static gboolean
solve_records (Descent *self, guint n_trials)
{
  g_autoptr (GPtrArray) results = g_ptr_array_new_with_free_func ((GDestroyNotify) eg_result_unref);
  guint n_gains = self->n_gains;

  for (guint i = self->records->len; i-- > 0 && results->len < n_trials;)
    {
      Record *chosen = get_record (self, i);
      g_autofree guint8 *plan = chosen->is_solved ? NULL : get_plan (self, chosen);
      EgResult *result = plan != NULL ? eg_shortlist_solve (self->list, plan) : NULL;

      chosen->is_solved |= result != NULL;
      if (result != NULL)
        g_ptr_array_add (results, result);
    }
  for (guint i = 0; i < results->len; i++)
    {
      eg_estimate_adopt (self->estimate, ((EgResult *) results->pdata[i])->flow->configuration);
      settle (self);
    }
  return self->n_gains > n_gains;
}

/* Until @end of the work, or until they have brought nothing for long. */
static void
repeat_descents (Descent *self, guint64 end)
{
  EgSolveBatch *batch = &self->list->batch;
  guint patience = batch->options.fewer_trials ? BRIEF_PATIENCE : PATIENCE;

  for (guint n_idle = 0; n_idle < patience && self->estimate->work < end &&
                         get_most_operations (self) >= (int) self->list->least_operations &&
                         may_go_on (self);)
    {
      guint n_gains = self->n_gains;

      descend_again (self);
      n_idle = self->n_gains > n_gains ? 0 : n_idle + 1;
      batch->fraction =
          SHARE_OF_PROGRESS * MIN (1, (double) self->estimate->work / (double) self->most_work);
    }
}

static void
search (Descent *self)
{
  self->exchanger.may_join = TRUE;
  descend (self, 8, 2);
  for (guint round = 0; round < N_ROUNDS; round++)
    {
      /* The first round gets half of the work. */
      guint64 end = self->most_work / (N_ROUNDS + 1) * (round + 2);

      repeat_descents (self, end);

      gboolean is_worn_out = self->estimate->work < end;
      gboolean has_gained = solve_records (self, self->list->n_trials / N_ROUNDS);
      if ((is_worn_out && !has_gained) || self->list->batch.options.fewer_trials)
        return;
    }
}

void
eg_descent_search (EgShortlist *list, const EgResult *first, mpq_srcptr bound)
{
  const EgSolveOptions *options = &list->batch.options;
  double target = eg_rational_estimate (bound),
         epsilon = eg_rational_estimate (list->epsilon->value);
  g_autoptr (EgEstimate) estimate = eg_estimate_new (list->network, MIN (target, 1));
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (GArray) records = g_array_new (FALSE, FALSE, sizeof (Record));
  g_autoptr (GArray) arcs = g_array_new (FALSE, FALSE, sizeof (EgArc));
  g_autofree guint8 *plan = eg_plan_new_for_configuration (first->flow->configuration);
  Descent self = {
    .list = list,
    .exchanger = { .estimate = estimate,
                   .random = random,
                   .keeps_grids_apart = options->rules.keeps_grids_apart },
    .estimate = estimate,
    .records = records,
    .arcs = arcs,
    .first = plan,
    .most_work = MOST_WORK / (options->fewer_trials ? BRIEF_DIVISOR : 1),
    .bound = options->objective == EG_OBJECTIVE_MAX_MIN ? -target : target,
    .n_outside = eg_plan_count_operations (plan, list->network),
    .objective = options->objective,
  };

  g_array_set_clear_func (records, (GDestroyNotify) record_clear);
  self.goal =
      self.bound + ROUNDING +
      (list->is_small ? 0 : epsilon) * (self.objective == EG_OBJECTIVE_MIN_RESERVE ? 1 : target);
  for (guint i = 0; i < estimate->core->links->len; i++)
    self.n_outside -= plan[estimate->origins[i]] == eg_network_link (estimate->core, i)->open;
  eg_estimate_adopt (estimate, first->flow->configuration);
  settle (&self);
  get_record (&self, 0)->is_solved = TRUE;
  search (&self);
  if (list->batch.stop != EG_STOP_NONE && !get_record (&self, records->len - 1)->is_solved)
    {
      g_autofree guint8 *best = get_plan (&self, get_record (&self, records->len - 1));

      eg_shortlist_rescue (list, best);
    }
  eg_trees_free (self.trees);
}
