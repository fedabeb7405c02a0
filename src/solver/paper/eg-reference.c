/* The paper tries every window of rounded loads. Here each window starts from the loads of the
 * last configuration found, which gives the same optimum. */
#include "eg-reference.h"

#include "eg-flow.h"
#include "eg-rounding.h"
#include "eg-scheme.h"

typedef struct
{
  const EgNetwork *network;
  EgBudget *budget;
  mpq_t grain, floor, ceiling, real_ceiling;
  gboolean below_ceiling;

  EgConfiguration *found; /* the last one */
  mpq_t lowest, highest;  /* its rounded loads */
} Search;

void
eg_reference_get_error (mpq_ptr error, EgObjective objective, mpq_srcptr epsilon)
{
  EG_RATIONAL (most);

  /* The paper needs it below 1/2, and its lemma on the spread costs three times as much. */
  mpq_set_ui (most, 49, 100);
  eg_rational_divide (error, epsilon, objective == EG_OBJECTIVE_MIN_RESERVE ? 3 : 1);
  eg_rational_lower (error, most);
}

static gboolean
fit (Search *self, EgSchemeWindow window)
{
  g_autoptr (EgScheme) scheme = eg_scheme_new (self->network, &window, self->budget);
  EgConfiguration *configuration = eg_scheme_orient (scheme);

  eg_budget_advance (self->budget, 1 - 0.95 * (1 - self->budget->progress.fraction));
  if (configuration == NULL)
    return FALSE;
  g_clear_pointer (&self->found, eg_configuration_free);
  self->found = configuration;
  eg_rounding_compute_loads (self->network, configuration, self->grain, self->lowest,
                             self->highest);
  return TRUE;
}

static EgSchemeWindow
get_window (const Search *self)
{
  return (EgSchemeWindow){ self->grain, self->floor,         self->ceiling,
                           FALSE,       self->below_ceiling, self->real_ceiling };
}

static void
take_middle (mpq_ptr middle, mpq_srcptr a, mpq_srcptr b)
{
  mpq_add (middle, a, b);
  mpq_div_2exp (middle, middle, 1);
}

/* Raises the floor or lowers the ceiling as far as it goes, and leaves it there. It asks in turn
 * for anything better than the last configuration, and for half of what may still be gained. */
static void
tighten (Search *self, gboolean raises_floor)
{
  mpq_ptr reached = raises_floor ? self->lowest : self->highest;
  EgSchemeWindow window = get_window (self);
  EG_RATIONAL (beyond);
  EG_RATIONAL (asked);
  EG_RATIONAL (before);

  mpq_set (beyond, raises_floor ? self->ceiling : self->floor);
  *(raises_floor ? &window.floor : &window.ceiling) = asked;
  *(raises_floor ? &window.above_floor : &window.below_ceiling) = TRUE;
  while (TRUE)
    {
      mpq_set (before, reached);
      mpq_set (asked, reached);
      if (!fit (self, window) || mpq_equal (before, reached))
        break;
      take_middle (asked, reached, beyond);
      if (!fit (self, window))
        mpq_set (beyond, asked);
    }
  mpq_set (raises_floor ? self->floor : self->ceiling, reached);
  self->below_ceiling = self->below_ceiling && raises_floor;
}

/* The paper's dichotomy, on productions that are cut down. Rounding plays no part in it. */
static void
lower_real_peak (Search *self, mpq_ptr bound)
{
  EG_RATIONAL (gap);
  EG_RATIONAL (peak);

  eg_flow_find_least_gap (self->network, gap);
  for (gboolean halves = FALSE; !eg_budget_is_spent (self->budget); halves = !halves)
    {
      g_autoptr (EgFlow) flow = eg_flow_new (self->network, self->found);

      mpq_set (peak, flow->max_load);
      if (halves)
        take_middle (self->real_ceiling, bound, peak);
      else
        mpq_sub (self->real_ceiling, peak, gap);
      if (fit (self, get_window (self)) || eg_budget_is_spent (self->budget))
        continue;
      mpq_set (bound, halves ? self->real_ceiling : peak);
      if (!halves)
        break;
    }
  mpq_set (self->real_ceiling, peak);
}

/* Goes down the windows that no other beats. Returns the least rounded spread in @spread. */
static void
narrow_spread (Search *self, mpq_ptr spread)
{
  EgConfiguration *best = NULL;
  EG_RATIONAL (width);

  do
    {
      tighten (self, TRUE);
      tighten (self, FALSE);
      mpq_sub (width, self->highest, self->lowest);
      if (best == NULL || mpq_cmp (width, spread) <= 0)
        {
          g_clear_pointer (&best, eg_configuration_free);
          best = eg_configuration_copy (self->found);
          mpq_set (spread, width);
        }
      mpq_set_ui (self->floor, 0, 1);
      self->below_ceiling = TRUE;
    }
  while (fit (self, get_window (self)));
  eg_configuration_free (self->found);
  self->found = best;
}

static void
optimize (Search *self, EgObjective objective, mpq_srcptr error, mpq_ptr bound)
{
  EG_RATIONAL (rounded);

  mpq_set_ui (bound, objective == EG_OBJECTIVE_MAX_MIN, 1);
  if (objective == EG_OBJECTIVE_MIN_MAX)
    {
      lower_real_peak (self, bound);
      tighten (self, TRUE);
    }
  else if (objective == EG_OBJECTIVE_MAX_MIN)
    {
      tighten (self, TRUE);
      mpq_sub (rounded, bound, error);
      mpq_div (rounded, self->lowest, rounded);
      if (!eg_budget_is_spent (self->budget))
        eg_rational_lower (bound, rounded);
      tighten (self, FALSE);
    }
  else if (objective == EG_OBJECTIVE_MIN_RESERVE)
    {
      narrow_spread (self, rounded);
      mpq_sub (rounded, rounded, error);
      if (!eg_budget_is_spent (self->budget))
        eg_rational_raise (bound, rounded);
    }
}

EgConfiguration *
eg_reference_search (const EgNetwork *network,
                     EgObjective objective,
                     mpq_srcptr epsilon,
                     EgBudget *budget,
                     mpq_ptr bound)
{
  Search self = { .network = network, .budget = budget };
  EG_RATIONAL (error);

  mpq_inits (self.grain, self.floor, self.ceiling, self.real_ceiling, self.lowest, self.highest,
             NULL);
  eg_reference_get_error (error, objective, epsilon);
  eg_rounding_get_grain (self.grain, error, network->nodes->len);
  mpq_set_ui (self.ceiling, 1, 1);
  mpq_set_ui (self.real_ceiling, 1, 1);
  if (fit (&self, get_window (&self)))
    optimize (&self, objective, error, bound);
  mpq_clears (self.grain, self.floor, self.ceiling, self.real_ceiling, self.lowest, self.highest,
              NULL);
  return self.found;
}
