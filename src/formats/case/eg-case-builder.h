/* Turns a power-flow case, with its buses, injections and branches, into a network.
 *
 * Powers are in kW, and are kept to 15 significant digits, which undoes the rounding of doubles.
 * The technology of a load or a generator is the file's own word for it, or NULL.
 */
#pragma once

#include "eg-input.h"
#include "eg-technology.h"

typedef struct EgCaseBuilder EgCaseBuilder;

EgCaseBuilder *eg_case_builder_new (EgInput *input);
void eg_case_builder_free (EgCaseBuilder *self);

/* Fails if @n_nodes is past the limit, so that a reader can refuse a case before building it. */
gboolean eg_case_builder_expect (EgCaseBuilder *self, guint64 n_nodes);

/* Returns the bus's node, or EG_NONE after failing. @label may be NULL. */
guint eg_case_builder_add_bus (EgCaseBuilder *self, guint line, const char *id, const char *label);

/* Puts @bus on a map, on which @north grows upwards. Any unit will do, and so will degrees. Does
 * nothing if @bus is EG_NONE or a coordinate is not usable. */
void eg_case_builder_place (EgCaseBuilder *self, guint bus, double east, double north);

/* A sink on @bus; or if @demand is negative, a source. */
gboolean eg_case_builder_add_load (EgCaseBuilder *self,
                                   guint line,
                                   guint bus,
                                   const char *id,
                                   const char *label,
                                   const char *technology,
                                   double demand);

/* A source on @bus; a sink if @production is negative, and nothing if it is 0. One that is not
 * finite leaves the rating for the user to give. */
gboolean eg_case_builder_add_generator (EgCaseBuilder *self,
                                        guint line,
                                        guint bus,
                                        const char *id,
                                        const char *label,
                                        const char *technology,
                                        double production);

/* The node of the last load or generator, for setting "first", "profile" and the like; NULL if that
 * was left out. It is valid until the next node is added. */
EgNode *eg_case_builder_get_last (EgCaseBuilder *self);

/* Sets the export or the storage of the last load or generator, if that is a source and @amount is
 * finite and not negative. */
void eg_case_builder_set_amount (EgCaseBuilder *self, EgField field, double amount);

/* A @rating that is not above 0, or not finite, is no limit. @label, which may be NULL, names the
 * switch of one that is, and @technology says what that is. A closed breaker without a limit is a
 * coupler: branches that are parallel through couplers are merged, as other parallel ones are. */
void eg_case_builder_add_branch (EgCaseBuilder *self,
                                 guint line,
                                 guint from,
                                 guint to,
                                 const char *label,
                                 EgTechnology technology,
                                 double rating,
                                 gboolean is_open);

/* Says whether the last branch has a switch. Unless told, a breaker and an open branch have one.
 * Once a case has a breaker, or has said so of any branch, the links without a switch are fixed. */
void eg_case_builder_set_switched (EgCaseBuilder *self, gboolean has_switch);

/* Warns that the DC link or converter between two buses, which may be EG_NONE, is a plain branch.
 */
void eg_case_builder_note_converter (EgCaseBuilder *self, guint from, guint to);

/* Warns that @table was not read. If the case turns out to have no demand, it is refused instead.
 */
void eg_case_builder_leave_out (EgCaseBuilder *self, guint line, const char *table);

/* Counts an element that is left out for being out of service. */
void eg_case_builder_skip (EgCaseBuilder *self);

/* Makes the links, one for each set of parallel branches, gives each technology its usual
 * properties, and notes what was assumed. Spare buses are left out, with any sinks of 0 on them
 * that follow no profile, so nodes must be found by their ids afterwards. */
gboolean eg_case_builder_finish (EgCaseBuilder *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgCaseBuilder, eg_case_builder_free)
