/* What makes one configuration better than another. */
#pragma once

#include <glib.h>

typedef enum
{
  EG_OBJECTIVE_MIN_MAX,
  EG_OBJECTIVE_MAX_MIN,
  EG_OBJECTIVE_MIN_RESERVE,
  EG_OBJECTIVE_VALID,
} EgObjective;

#define EG_N_OBJECTIVES 4

/* The name in files, in JSON and on the command line. */
const char *eg_objective_to_name (EgObjective objective);
gboolean eg_objective_from_name (const char *name, EgObjective *objective);

/* Plain words, translated. */
const char *eg_objective_get_title (EgObjective objective);
