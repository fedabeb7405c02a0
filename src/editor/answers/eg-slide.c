#include "eg-slide.h"

#include "eg-advice-text.h"
#include "eg-outage-text.h"
#include "eg-study-figures.h"
#include "eg-study-text.h"
#include "eg-verdict.h"

#include <glib/gi18n-lib.h>

/* Takes all but @result. */
static EgSlide *
slide_new (char *title, char *note, EgDiagram *diagram, EgResult *result)
{
  EgSlide *self = g_new (EgSlide, 1);

  *self = (EgSlide){ .diagram = diagram,
                     .result = result != NULL ? eg_result_ref (result) : NULL,
                     .row = EG_NONE };
  self->title = title;
  self->note = note;
  return self;
}

void
eg_slide_free (EgSlide *self)
{
  g_free (self->title);
  g_free (self->note);
  eg_diagram_unref (self->diagram);
  g_clear_pointer (&self->result, eg_result_unref);
  g_clear_pointer (&self->aftermath, eg_result_unref);
  g_clear_pointer (&self->study, eg_study_unref);
  g_free (self);
}

EgSlide *
eg_slide_new_bare (EgDocument *document)
{
  return slide_new (g_strdup (_ ("The network")), eg_advice_text_get_totals (document->network),
                    eg_diagram_new (document, NULL, NULL), NULL);
}

static char *
mark_changes (EgDiagram *diagram, const EgResult *previous)
{
  if (previous == NULL || previous->flow == NULL || diagram->flow == NULL)
    return g_strdup ("");

  guint n_changes = eg_diagram_mark_changes (diagram, previous->flow->configuration);
  if (n_changes == 0)
    return g_strdup (_ ("No link differs from the step before."));
  return g_strdup_printf (
      g_dngettext (GETTEXT_PACKAGE, "%u link, picked out in purple, differs from the step before.",
                   "%u links, picked out in purple, differ from the step before.", n_changes),
      n_changes);
}

/* Takes @title. */
static EgSlide *
show_result (char *title, const EgDocument *document, EgResult *result, const EgResult *previous)
{
  g_autoptr (EgDocument) solved = eg_document_copy_with_network (document, result->network);
  EgDiagram *diagram = eg_diagram_new (solved, result->flow, result->problems);

  return slide_new (title, mark_changes (diagram, previous), diagram, result);
}

EgSlide *
eg_slide_new_for_result (const EgDocument *document, EgResult *result, const EgResult *previous)
{
  return show_result (g_strdup (result->status == EG_STATUS_INFEASIBLE
                                    ? _ ("Where it fails")
                                    : eg_verdict_get_aim (result)),
                      document, result, previous);
}

EgSlide *
eg_slide_new_for_own (const EgDocument *document, EgResult *result)
{
  return show_result (g_strdup (_ ("The present configuration")), document, result, NULL);
}

/* The verdict of @supplied speaks only of the part that still has a source. */
static EgResult *
judge_whole (EgResult *supplied, const EgOutage *outage)
{
  if (supplied->flow == NULL || mpq_sgn (outage->unserved) == 0)
    return eg_result_ref (supplied);

  EgResult *whole =
      eg_result_new (supplied->network, supplied->objective, eg_problems_find (supplied->network));
  eg_problems_add_breaches (whole->problems, whole->network, supplied->flow);
  whole->status = EG_STATUS_INFEASIBLE;
  whole->searched = TRUE;
  whole->flow = eg_flow_ref (supplied->flow);
  return whole;
}

static EgSlide *
show_outage (const EgDocument *document,
             const EgStudy *study,
             guint row,
             const EgSolveOptions *options)
{
  const EgOutage *outage = eg_study_row_outage (study, row);
  g_autofree guint8 *is_cut_off = NULL;
  g_autofree char *name = eg_outage_text_name_loss (study, row);
  g_autoptr (EgResult) result = eg_outage_solve (outage, study->network, options, &is_cut_off);

  EgSlide *self =
      slide_new (g_strdup_printf (_ ("Without %s"), name), eg_study_text_describe_row (study, row),
                 eg_study_draw_outage (outage, result, is_cut_off, document), NULL);

  self->aftermath = judge_whole (result, outage);
  return self;
}

static EgSlide *
show_moment (const EgDocument *document,
             const EgStudy *study,
             guint row,
             const EgSolveOptions *options)
{
  g_autoptr (EgResult) solved = study->kind == EG_STUDY_TIME
                                    ? eg_timeline_solve_step (study->timeline, row, options)
                                    : eg_result_ref (eg_study_result (study, row));
  g_autoptr (EgResult) result = eg_study_rebind_moment (solved, study->network);
  EgSlide *self = show_result (eg_study_text_name_row (study, row), document, result, NULL);

  if (study->kind == EG_STUDY_TIME)
    {
      g_free (self->note);
      self->note = eg_study_text_describe_row (study, row);
    }
  return self;
}

EgSlide *
eg_slide_new_for_study (const EgDocument *document,
                        EgStudy *study,
                        guint row,
                        const EgSolveOptions *options)
{
  g_autoptr (EgDocument) studied = eg_document_copy_with_network (document, study->network);
  EgSlide *self;

  if (row == EG_NONE && study->kind == EG_STUDY_TIME)
    self = slide_new (g_strdup (_ ("Over time")), eg_study_text_sum_up (study),
                      eg_diagram_new (studied, NULL, NULL), NULL);
  else if (row == EG_NONE)
    self = slide_new (g_strdup (_ ("What each loss would do")), eg_study_text_sum_up (study),
                      eg_study_map_outages (study, studied), NULL);
  else if (study->kind == EG_STUDY_OUTAGES)
    self = show_outage (studied, study, row, options);
  else if (eg_study_needs_profiles (study->kind))
    self = show_moment (studied, study, row, options);
  else
    self = slide_new (eg_study_text_name_row (study, row),
                      g_strdup (!eg_result_has_same_flow (eg_study_result (study, 0),
                                                          eg_study_result (study, row)) &&
                                        row > 0
                                    ? _ ("Purple links differ from the first configuration.")
                                    : ""),
                      eg_study_draw_result (study, row, studied), eg_study_result (study, row));
  if (row != EG_NONE && study->stop != EG_STOP_NONE)
    {
      g_autofree char *undone = eg_study_text_get_undone (study);
      g_autofree char *note = self->note;

      self->note = g_strstrip (g_strjoin ("\n", note, undone, NULL));
    }
  self->study = eg_study_ref (study);
  self->row = row;
  return self;
}
