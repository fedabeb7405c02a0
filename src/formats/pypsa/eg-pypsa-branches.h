/* The lines, transformers and links of a PyPSA network. */
#pragma once

#include "eg-folder-case.h"

void eg_pypsa_read_branches (EgFolderCase *folder);
