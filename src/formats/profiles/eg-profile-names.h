/* What a heading means in one network, as in eg-moment.h, without a pass over it for each. */
#pragma once

#include "eg-network.h"

typedef struct EgProfileNames EgProfileNames;

/* @network must outlive it. */
EgProfileNames *eg_profile_names_new (const EgNetwork *network);
void eg_profile_names_free (EgProfileNames *self);

/* The id of the one node that @heading names, which a new name does not change; else @heading. */
const char *eg_profile_names_settle (const EgProfileNames *self, const char *heading);

/* How many nodes @heading could apply to, once it is settled. */
guint eg_profile_names_count (const EgProfileNames *self, const char *heading);

/* A text that is the same for headings that mean the same. */
char *eg_profile_names_identify (const EgProfileNames *self, const char *heading);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgProfileNames, eg_profile_names_free)
