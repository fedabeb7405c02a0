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

/* Returns the bus's node, or EG_NONE after failing. @label may be NULL. */
guint eg_case_builder_add_bus (EgCaseBuilder *self, guint line, const char *id, const char *label);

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

/* A @rating that is not above 0, or not finite, is no limit. @label, which may be NULL, names the
 * switch of one that is, and @technology says what that is. */
void eg_case_builder_add_branch (EgCaseBuilder *self,
                                 guint line,
                                 guint from,
                                 guint to,
                                 const char *label,
                                 EgTechnology technology,
                                 double rating,
                                 gboolean is_open);

/* Counts an element that is left out for being out of service. */
void eg_case_builder_skip (EgCaseBuilder *self);

/* Makes the links, one for each set of parallel branches, gives each technology its usual
 * properties, and notes what was assumed. */
gboolean eg_case_builder_finish (EgCaseBuilder *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgCaseBuilder, eg_case_builder_free)
