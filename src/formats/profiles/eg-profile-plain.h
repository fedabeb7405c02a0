/* The plain form of a file of profiles, and the tables like it: HOMER's, REopt's, or a list. */
#pragma once

#include "eg-profile-layout.h"
#include "eg-profile-names.h"

gboolean eg_layout_find_plain (EgLayout *layout, const EgProfileNames *names);
