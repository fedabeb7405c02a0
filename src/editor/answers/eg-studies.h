/* The planning studies of a document as it is now. They run in the background, one at a time, and
 * an edit that matters drops them. The signal "changed" follows anything new.
 */
#pragma once

#include "eg-answers.h"
#include "eg-slide.h"

#define EG_TYPE_STUDIES (eg_studies_get_type ())
G_DECLARE_FINAL_TYPE (EgStudies, eg_studies, EG, STUDIES, GObject)

EgStudies *eg_studies_new (EgAnswers *answers);
EgAnswers *eg_studies_get_answers (EgStudies *self);

/* Turns to one study, and runs it if that is still to do. While solving is live, it also runs again
 * after each edit. */
void eg_studies_open (EgStudies *self, EgStudyKind kind);
void eg_studies_close (EgStudies *self);

gboolean eg_studies_is_open (EgStudies *self, EgStudyKind kind);

/* Runs the open one afresh. */
void eg_studies_run (EgStudies *self);

/* NULL if none is open, or it has not run. */
EgStudy *eg_studies_get_open (EgStudies *self);

/* An array that owns those that have run. */
GPtrArray *eg_studies_list (EgStudies *self);

/* A row of the open study, or EG_NONE. A scenario or a step stays chosen across edits, and so may
 * be chosen while its study is still to come. */
void eg_studies_choose (EgStudies *self, guint row);
guint eg_studies_get_chosen (EgStudies *self);

/* The chosen row of the document's scenarios, or EG_NONE. */
guint eg_studies_get_scenario (EgStudies *self);

/* NULL while it is not known. While solving is live, scenarios are studied even if not open. */
EgResult *eg_studies_get_scenario_result (EgStudies *self, guint row);

/* The summary of @study, or if that is NULL, why there is none. */
char *eg_studies_sum_up (EgStudies *self, const EgStudy *study);

/* What the open study shows in place of the document's result, or NULL. */
const EgSlide *eg_studies_get_preview (EgStudies *self);

/* Finds the sources that cannot run, and puts them on standby in one undo step. The signal
 * "set-aside" then gives their number. */
void eg_studies_set_aside_idle (EgStudies *self);

/* A study that is stopped keeps what it has found. */
void eg_studies_stop (EgStudies *self);
gboolean eg_studies_is_running (EgStudies *self);
gboolean eg_studies_is_running_kind (EgStudies *self, EgStudyKind kind);
double eg_studies_get_progress (EgStudies *self);

/* FALSE while a study runs, or the preview is not yet that of the chosen row. */
gboolean eg_studies_is_settled (EgStudies *self);
