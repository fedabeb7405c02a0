/* The loads, generators, batteries and grid connections of a SimBench grid, with their profiles. */
#pragma once

#include "eg-folder-case.h"

/* Each by study case. */
typedef struct
{
  const double *load, *wind, *solar, *other;
} EgStudyFactors;

void eg_simbench_read_elements (EgFolderCase *folder, const EgStudyFactors *factors);
