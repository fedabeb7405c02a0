/* The nodes, lines, transformers and switches of a SimBench grid. */
#pragma once

#include "eg-folder-case.h"

/* Columns of any table that only say where in the data set a row belongs. */
#define EG_SIMBENCH_PLACES "subnet voltLvl substation "

void eg_simbench_read_grid (EgFolderCase *folder);
