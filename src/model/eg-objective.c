#include "eg-objective.h"

#include <glib/gi18n-lib.h>

static const struct
{
  const char *name;
  const char *title;
} objectives[EG_N_OBJECTIVES] = {
  [EG_OBJECTIVE_MIN_MAX] = { "min-max", N_ ("Lowest peak load") },
  [EG_OBJECTIVE_MAX_MIN] = { "max-min", N_ ("Highest minimum load") },
  [EG_OBJECTIVE_MIN_RESERVE] = { "min-reserve", N_ ("Smallest spread") },
  [EG_OBJECTIVE_VALID] = { "valid", N_ ("Any valid configuration") },
};

const char *
eg_objective_to_name (EgObjective objective)
{
  return objectives[objective].name;
}

gboolean
eg_objective_from_name (const char *name, EgObjective *objective)
{
  for (EgObjective each = 0; each < EG_N_OBJECTIVES; each++)
    if (g_str_equal (name, objectives[each].name))
      {
        *objective = each;
        return TRUE;
      }
  return FALSE;
}

const char *
eg_objective_get_title (EgObjective objective)
{
  return _ (objectives[objective].title);
}
