#include "eg-export.h"

#include "eg-error.h"
#include "eg-result-csv.h"
#include "eg-scenario-figure.h"
#include "eg-step-writers.h"
#include "eg-study-figures.h"
#include "eg-time-figure.h"
#include "eg-web-page.h"

#include <glib/gi18n-lib.h>

static EgResult *
ref_result (EgResult *result)
{
  return result != NULL && result->status != EG_STATUS_UNKNOWN ? eg_result_ref (result) : NULL;
}

EgExport *
eg_export_new (EgStudies *studies, const EgOrigin *origin)
{
  EgAnswers *answers = eg_studies_get_answers (studies);
  const EgSlide *preview = eg_studies_get_preview (studies);
  EgExport *self = g_new0 (EgExport, 1);
  const EgSelection *selection = eg_editor_get_selection (eg_answers_get_editor (answers));
  EgResult *shown = eg_answers_get_shown (answers);
  EgAdvice *advice = eg_adviser_get_advice (eg_answers_get_adviser (answers));
  gboolean is_row = preview != NULL && preview->row != EG_NONE;
  g_autofree char *heading = eg_document_make_heading (
      (is_row ? preview->diagram : eg_answers_get_diagram (answers))->document,
      is_row ? preview->title : NULL);

  if (is_row)
    shown = preview->result != NULL ? preview->result : preview->aftermath;
  self->diagram = eg_diagram_ref (is_row ? preview->diagram : eg_answers_get_diagram (answers));
  self->result = ref_result (shown);
  self->rules = eg_answers_get_rules (answers);
  if (!is_row && advice != NULL && shown != NULL && shown->searched)
    self->advice = eg_advice_ref (advice);
  self->subject = is_row ? g_ref_string_new (preview->title) : NULL;
  self->note = preview != NULL && preview->result == NULL ? g_ref_string_new (preview->note) : NULL;
  self->origin = origin != NULL ? eg_origin_copy (origin) : (EgOrigin){ 0 };
  self->heading = g_ref_string_new (heading);
  self->pictured = eg_diagram_ref (preview != NULL ? preview->diagram : self->diagram);

  /* The studies are about the undamaged network. */
  self->studies =
      is_row && preview->aftermath != NULL ? g_ptr_array_new () : eg_studies_list (studies);
  if (eg_selection_count (selection, EG_DOMAIN_NODE) > 0)
    self->selected =
        g_bytes_new_take (eg_selection_to_mask (selection, self->diagram->document, EG_DOMAIN_NODE),
                          self->diagram->network->nodes->len);
  self->document = eg_document_ref (eg_editor_get_document (eg_answers_get_editor (answers)));
  self->kind = EG_EXPORT_PNG;
  self->annotations = EG_ANNOTATE_ALL;
  self->paper = eg_paper_get_default ();
  self->title = self->verdict = self->legend = TRUE;
  return self;
}

EgExport *
eg_export_copy (const EgExport *self)
{
  eg_document_ref (self->document);
  eg_diagram_ref (self->diagram);
  eg_diagram_ref (self->pictured);
  ref_result (self->result);
  if (self->advice != NULL)
    eg_advice_ref (self->advice);
  g_ref_string_acquire (self->heading);
  if (self->subject != NULL)
    g_ref_string_acquire (self->subject);
  g_ptr_array_ref (self->studies);
  if (self->plot != NULL)
    eg_study_ref (self->plot);
  if (self->selected != NULL)
    g_bytes_ref (self->selected);
  if (self->note != NULL)
    g_ref_string_acquire (self->note);

  EgExport *copy = g_memdup2 (self, sizeof *self);
  copy->origin = eg_origin_copy (&self->origin);
  return copy;
}

void
eg_export_free (EgExport *self)
{
  eg_document_unref (self->document);
  eg_diagram_unref (self->diagram);
  eg_diagram_unref (self->pictured);
  g_clear_pointer (&self->result, eg_result_unref);
  g_clear_pointer (&self->advice, eg_advice_unref);
  g_clear_pointer (&self->subject, g_ref_string_release);
  g_clear_pointer (&self->note, g_ref_string_release);
  eg_origin_clear (&self->origin);
  g_ref_string_release (self->heading);
  g_ptr_array_unref (self->studies);
  g_clear_pointer (&self->plot, eg_study_unref);
  g_clear_pointer (&self->selected, g_bytes_unref);
  g_free (self);
}

const char *
eg_export_get_extension (const EgExport *self)
{
  if (eg_export_is_table (self))
    return self->kind == EG_EXPORT_CSV ? "csv" : "xlsx";
  if (self->kind == EG_EXPORT_WEB_PAGE)
    return "html";
  return eg_picture_format_get_extension (
      self->kind == EG_EXPORT_REPORT ? EG_PICTURE_PDF : (EgPictureFormat) self->kind);
}

gboolean
eg_export_check (const EgExport *self, GError **error)
{
  if (self->kind < EG_EXPORT_CSV || self->result != NULL || eg_export_has_steps (self))
    return TRUE;
  g_set_error_literal (
      error, EG_ERROR, EG_ERROR_INVALID,
      _ ("a report or a table of results needs a configuration; solve the network first"));
  return FALSE;
}

static EgReportOptions
get_report_options (const EgExport *self)
{
  return (EgReportOptions){ .paper = self->paper,
                            .title = self->heading,
                            .monochrome = self->picture.monochrome,
                            .annotations = self->annotations,
                            .studies = self->studies,
                            .advice = self->advice,
                            .colouring = self->colouring,
                            .file_name = self->origin.name,
                            .notes = (const char *const *) self->origin.notes,
                            .outage = self->subject != NULL ? self->note : NULL };
}

static EgPictureOptions
get_picture_options (const EgExport *self)
{
  EgPictureOptions options = self->picture;

  options.format = self->kind < EG_EXPORT_CSV ? (EgPictureFormat) self->kind : EG_PICTURE_PDF;
  options.title = self->plot != NULL || self->bare ? self->diagram->document->title : self->heading;
  return options;
}

static EgScene *
build_plot (const EgStudy *study, const EgDocument *document, EgFigureOptions *options)
{
  options->note = NULL;
  if (study->kind == EG_STUDY_TIME)
    return eg_time_figure_build (study, options);
  if (study->kind == EG_STUDY_SCENARIOS)
    return eg_scenario_figure_build (study, document, options);
  return eg_study_build_plot (study, options->title, options->room);
}

static EgScene *
build_figure (const EgExport *self)
{
  EgDocument *document = self->document;
  EgPictureOptions picture = get_picture_options (self);
  EgFigureOptions options = { .annotations = self->annotations,
                              .legend = self->legend,
                              .title = self->title ? document->title : NULL,
                              .verdict = self->verdict,
                              .note = self->bare ? NULL : self->note,
                              .colouring = self->colouring,
                              .is_whole = self->is_whole,
                              .room = eg_picture_get_room (&picture) };
  g_autoptr (EgDiagram) diagram =
      self->bare ? eg_diagram_new (document, NULL, NULL) : eg_diagram_copy (self->pictured);

  if (self->plot != NULL)
    return build_plot (self->plot, document, &options);
  if (!self->bare)
    options.title = self->title ? self->heading : self->verdict ? self->subject : NULL;
  if (self->selection_only && self->selected != NULL)
    eg_diagram_keep_only (diagram, g_bytes_get_data (self->selected, NULL));
  return eg_figure_build (
      diagram, self->bare || self->pictured != self->diagram ? NULL : self->result, &options);
}

GPtrArray *
eg_export_build (const EgExport *self)
{
  EgReportOptions options = get_report_options (self);

  if (self->kind >= EG_EXPORT_REPORT)
    return eg_report_build (self->diagram, self->result, &options);

  GPtrArray *scenes = g_ptr_array_new_with_free_func ((GDestroyNotify) eg_scene_free);
  g_ptr_array_add (scenes, build_figure (self));
  return scenes;
}

EgPageSetup
eg_export_set_up_page (const EgExport *self, const EgScene *scene)
{
  EgReportOptions report = get_report_options (self);
  EgPictureOptions picture = get_picture_options (self);

  return self->kind >= EG_EXPORT_REPORT ? eg_report_set_up_page (scene, &report)
                                        : eg_picture_set_up_page (scene, &picture);
}

/* The study did not keep each source's output, so it runs again. */
static GBytes *
write_steps (const EgStudy *study, EgSwitchingRules rules, EgCsvDialect dialect)
{
  g_auto (EgStepWriters) steps = eg_step_writers_start (study->network, study->profiles);
  EgStepListener listener = eg_step_writers_get_listener (&steps);

  eg_step_writers_begin_csv (&steps, dialect);

  g_autoptr (EgStudy) again = eg_study_run_over (study->network, study->profiles, &listener,
                                                 &(EgSolveOptions){ .rules = rules });
  return eg_step_writers_finish_csv (&steps, again);
}

GBytes *
eg_export_write (const EgExport *self, GPtrArray *warnings, GError **error)
{
  EgReportOptions report = get_report_options (self);
  EgPictureOptions picture = get_picture_options (self);

  if (!eg_export_check (self, error))
    return NULL;

  EgCsvDialect dialect = self->kind == EG_EXPORT_WORKBOOK ? EG_CSV_WORKBOOK
                         : self->decimal_comma            ? EG_CSV_SEMICOLONS
                                                          : EG_CSV_COMMAS;
  if (eg_export_is_table (self))
    return eg_csv_check_finished (eg_export_has_steps (self)
                                      ? write_steps (self->plot, self->rules, dialect)
                                      : eg_result_to_csv (self->result, dialect),
                                  error);

  /* Other objectives would have no meaning beside a study's row. */
  if (self->kind == EG_EXPORT_WEB_PAGE)
    return eg_web_page_write (self->diagram, self->result, &report,
                              self->subject == NULL ? &(EgSolveOptions){ .rules = self->rules }
                                                    : NULL);

  g_autoptr (GPtrArray) scenes = eg_export_build (self);
  if (self->kind == EG_EXPORT_REPORT)
    return eg_report_write (scenes, &report, error);
  return eg_picture_write (g_ptr_array_index (scenes, 0), &picture, warnings, error);
}
