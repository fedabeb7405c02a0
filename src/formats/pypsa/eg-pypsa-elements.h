/* The generators, storage and loads of a PyPSA network. */
#pragma once

#include "eg-folder-case.h"

void eg_pypsa_read_elements (EgFolderCase *folder);
