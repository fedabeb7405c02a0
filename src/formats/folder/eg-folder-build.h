/* Makes the document of a folder's case. */
#pragma once

#include "eg-folder-case.h"

/* Does nothing after a failure, and returns FALSE. */
gboolean eg_folder_case_build (EgFolderCase *self);
