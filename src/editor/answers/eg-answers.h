/* What is known about a document as it is now: its problems, its own configuration and the best.
 *
 * An edit that matters drops the answers at once and, if solving is live, starts the next ones in
 * the background. Every result here is about the document's present network.
 *
 * The signal "changed" follows every edit. It waits a moment for a quick answer, so that the
 * picture does not flicker.
 */
#pragma once

#include "eg-adviser.h"
#include "eg-diagram.h"
#include "eg-editor.h"
#include "eg-solve.h"

#define EG_TYPE_ANSWERS (eg_answers_get_type ())
G_DECLARE_FINAL_TYPE (EgAnswers, eg_answers, EG, ANSWERS, GObject)

EgAnswers *eg_answers_new (EgEditor *editor);
EgEditor *eg_answers_get_editor (EgAnswers *self);

EgObjective eg_answers_get_objective (EgAnswers *self);
void eg_answers_set_objective (EgAnswers *self, EgObjective objective);
EgQuantity *eg_answers_get_epsilon (EgAnswers *self);
void eg_answers_set_epsilon (EgAnswers *self, EgQuantity *epsilon);

/* A rule is dropped when an edit leaves it nothing to act on. */
EgSwitchingRules eg_answers_get_rules (EgAnswers *self);
void eg_answers_set_rules (EgAnswers *self, EgSwitchingRules rules);

gboolean eg_answers_get_live (EgAnswers *self);
void eg_answers_set_live (EgAnswers *self, gboolean live);

/* Whether the network has nodes, and no problem that blocks solving. */
gboolean eg_answers_can_solve (EgAnswers *self);

/* Shows the best configuration, in place of a saved one or one made by hand. */
void eg_answers_solve (EgAnswers *self);

/* Makes the configuration of @result, which has a flow, the document's own until it is unpinned.
 * If it is proven best for an objective, that becomes the objective. */
void eg_answers_pin (EgAnswers *self, EgResult *result);
void eg_answers_unpin (EgAnswers *self);

/* FALSE while the result to show is still on its way. "changed" follows when it is there. */
gboolean eg_answers_is_settled (EgAnswers *self);

/* Ends the search with its best answer so far. */
void eg_answers_stop (EgAnswers *self);
gboolean eg_answers_is_solving (EgAnswers *self);
double eg_answers_get_progress (EgAnswers *self);

/* Each may be NULL. The one that is shown is the document's own if it has one, or else the best.
 * An own one that is as good as the best has its proof. */
EgResult *eg_answers_get_best (EgAnswers *self);
EgResult *eg_answers_get_shown (EgAnswers *self);

/* The best one under the loosest limit on operations that was tried since the last edit, so that
 * its gains stay to choose from. May be NULL. */
const EgResult *eg_answers_get_widest (EgAnswers *self);

/* It advises on the best result. */
EgAdviser *eg_answers_get_adviser (EgAnswers *self);

/* Those of the shown result, or of the bare network. */
const GPtrArray *eg_answers_get_problems (EgAnswers *self);

/* The network with the shown result. */
EgDiagram *eg_answers_get_diagram (EgAnswers *self);

/* The document as it should be saved: with the objective and the shown configuration. The caller
 * owns it and @flow, which may be set to NULL. */
EgDocument *eg_answers_make_snapshot (EgAnswers *self, EgFlow **flow);
