/* The loads, generators and batteries of a ding0 grid, with their worst cases and their series. */
#pragma once

#include "eg-folder-case.h"

/* @series is the folder of those, or NULL. */
void eg_ding0_read_elements (EgFolderCase *folder, EgNamedFile *topology, EgNamedFile *series);
