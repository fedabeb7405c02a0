/* Turns a file's columns into profiles: whose each is, and its values as factors or as power. */
#pragma once

#include "eg-profile-layout.h"
#include "eg-profile-names.h"

/* Adds them to @table, whose rows are those of the layout in @order. */
gboolean eg_profile_columns_read (const EgLayout *layout,
                                  const EgProfileNames *names,
                                  const guint *order,
                                  EgProfiles *table);
