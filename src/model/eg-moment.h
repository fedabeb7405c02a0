/* A network at one moment of its profiles, which is again a plain network for either solver.
 *
 * A node follows the most specific column that says something: the one headed by its id, its name,
 * its profile, its technology, or "sources" or "sinks". Case matters only in ids.
 */
#pragma once

#include "eg-network.h"
#include "eg-profiles.h"

/* By node, the column that it follows in @row, or EG_NONE. In a series that is the same in all. */
guint *eg_moment_bind (const EgProfiles *profiles, guint row, const EgNetwork *network);

/* How many nodes a column with @heading could apply to. */
guint eg_moment_count_matches (const char *heading, const EgNetwork *network);

/* Turns @value, a cell of @column, into what @node is rated then. Returns FALSE for a switch that
 * stays unlimited, as it does under any factor but 0. */
gboolean eg_moment_rate (const EgProfile *column, const EgNode *node, mpq_ptr value);

/* A copy of @network with the ratings of @row. It is for solving and showing, not for saving. */
EgNetwork *eg_moment_project (const EgProfiles *profiles, guint row, const EgNetwork *network);

/* For people: a scenario's name, or a step's day and time. */
char *eg_moment_get_title (const EgProfiles *profiles, guint row);
