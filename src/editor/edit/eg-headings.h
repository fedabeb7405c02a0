/* The headings of profiles that a network answers to, and what people call them. */
#pragma once

#include "eg-network.h"

typedef struct EgHeadings EgHeadings;

/* Reads the nodes once, and keeps nothing of @network. */
EgHeadings *eg_headings_new (const EgNetwork *network);
void eg_headings_free (EgHeadings *self);

/* "All consumers" for "sinks", or a node's name for its id. NULL if it matches no node. */
const char *eg_headings_get_title (const EgHeadings *self, const char *heading);

/* Those of whole kinds, technologies and profiles, of char *. */
const GPtrArray *eg_headings_get_groups (const EgHeadings *self);

/* A sentence that names the headings of @profiles that match no node, or "". */
char *eg_headings_name_unmatched (const EgHeadings *self, const EgProfiles *profiles);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgHeadings, eg_headings_free)
