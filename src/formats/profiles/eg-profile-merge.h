/* Adds a file's table of profiles to the one that a document has. */
#pragma once

#include "eg-input.h"
#include "eg-profile-names.h"

/* Both are scenarios, or both series. Where both say something, @added wins. NULL after failing. */
EgProfiles *eg_profiles_merge (EgInput *input,
                               const EgProfileNames *names,
                               const EgProfiles *old,
                               const EgProfiles *added);

/* Fails unless a table may be that large. */
gboolean eg_profiles_check_size (EgInput *input, guint64 n_rows, guint n_columns);
