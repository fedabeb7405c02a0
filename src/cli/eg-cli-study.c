#include "eg-cli-files.h"
#include "eg-cli-picture.h"
#include "eg-cli-print.h"
#include "eg-cli-solving.h"
#include "eg-cli-write.h"
#include "eg-figure.h"
#include "eg-scenario-figure.h"
#include "eg-step-writers.h"
#include "eg-study-figures.h"
#include "eg-study-text.h"
#include "eg-time-figure.h"

#include <glib/gi18n.h>

static gboolean
read_kind (const char *name, EgCliPicture *picture, EgStudyKind *kind, GError **error)
{
  for (*kind = 0; *kind < EG_N_STUDIES && !g_str_equal (name, eg_study_names[*kind]);)
    (*kind)++;
  if (*kind == EG_N_STUDIES)
    return eg_cli_refuse_option (error, "study", _ ("“%s” is not one of %s"), name,
                                 "compare, tradeoff, outages, scenarios, time");
  if (picture->output == NULL)
    return TRUE;
  if (!eg_cli_picture_choose_format (picture, error))
    return FALSE;
  if (eg_cli_is_table (picture->format)
          ? *kind == EG_STUDY_TIME
          : *kind != EG_STUDY_COMPARE && !g_str_equal (picture->format, "html"))
    return TRUE;
  return eg_cli_refuse_option (
      error, "-o",
      _ ("all studies but compare have a picture, and time has a table; for data, use --json"));
}

static EgScene *
draw (const EgStudy *study, const EgReading *reading, const EgCliPicture *picture)
{
  EgFigureOptions options = eg_cli_picture_get_figure (picture);

  options.title = reading->document->title;
  if (study->kind == EG_STUDY_TRADEOFF)
    return eg_study_build_plot (study, options.title, options.room);
  if (study->kind == EG_STUDY_TIME)
    return eg_time_figure_build (study, &options);

  g_autoptr (EgNetwork) network = eg_network_copy (study->network);
  g_autoptr (EgDocument) placed = eg_document_copy_with_network (reading->document, network);
  eg_layout_complete_for (network, reading->native, eg_figure_get_drawing_size (options.room));
  if (study->kind == EG_STUDY_SCENARIOS)
    return eg_scenario_figure_build (study, placed, &options);

  g_autoptr (EgDiagram) map = eg_study_map_outages (study, placed);
  g_autofree char *summary = eg_study_text_sum_up (study);
  g_autofree char *title = eg_document_make_heading (placed, _ ("What each loss would do"));
  options.title = title;
  options.note = summary;
  return eg_figure_build (map, NULL, &options);
}

static EgExit
print (const EgStudy *study, EgStepWriters *steps, gboolean as_json)
{
  g_autoptr (GError) error = NULL;

  if (!as_json || study->kind != EG_STUDY_TIME)
    return eg_cli_print_study (study, as_json);

  g_autoptr (GBytes) json = eg_step_writers_finish_json (steps, study);
  return eg_cli_write ("-", json, &error)
             ? eg_cli_get_exit_status (eg_study_get_main_result (study))
             : eg_cli_fail (error);
}

static gboolean
write_output (const EgStudy *study,
              EgStepWriters *steps,
              const EgReading *reading,
              EgCliPicture *picture,
              GError **error)
{
  if (eg_cli_is_table (picture->format))
    {
      g_autoptr (GBytes) table =
          eg_csv_check_finished (eg_step_writers_finish_csv (steps, study), error);

      return table != NULL && eg_cli_write (picture->output, table, error);
    }

  g_autoptr (EgScene) scene = draw (study, reading, picture);
  return eg_cli_picture_write (picture, scene, error);
}

EgExit
eg_cli_study (GOptionContext *context, GStrv *arguments)
{
  g_auto (EgCliSolving) solving = { 0 };
  g_auto (EgCliPicture) picture = { 0 };
  g_autoptr (GError) error = NULL;
  g_auto (EgCliInput) input = { 0 };
  gboolean as_json = FALSE, decimal_comma = FALSE;
  EgStudyKind kind = EG_STUDY_COMPARE;
  const GOptionEntry entries[] = {
    { "json", 0, 0, G_OPTION_ARG_NONE, &as_json, N_ ("Print JSON instead of tables"), NULL },
    { "decimal-comma", 0, 0, G_OPTION_ARG_NONE, &decimal_comma,
      N_ ("Write CSV with semicolons and decimal commas"), NULL },
    EG_CLI_INPUT_OPTIONS (&input),
    G_OPTION_ENTRY_NULL,
  };

  eg_cli_solving_add_options (&solving, context);
  eg_cli_picture_add_options (&picture, context);
  if (!eg_cli_parse (context, arguments, entries, 2, &error) ||
      !read_kind ((*arguments)[1], &picture, &kind, &error))
    return eg_cli_fail (error);

  const char *path = (*arguments)[2];
  g_autoptr (EgReading) reading = eg_cli_read (&input, path, &error);
  if (reading == NULL || !eg_cli_solving_check (&solving, path, reading, &error) ||
      !eg_cli_solving_check_study (&solving, kind, path, reading->document, &error) ||
      !eg_cli_input_protect (&input, picture.output, &error) ||
      !eg_cli_check_distinct (path, picture.output, &error))
    return eg_cli_fail (error);

  gboolean prints = g_strcmp0 (picture.output, "-") != 0;
  g_auto (EgStepWriters) steps =
      eg_step_writers_start (reading->network, reading->document->series);
  EgStepListener listener = eg_step_writers_get_listener (&steps);
  if (kind == EG_STUDY_TIME && as_json && prints)
    eg_step_writers_begin_json (&steps);
  if (picture.output != NULL && eg_cli_is_table (picture.format))
    eg_step_writers_begin_csv (&steps, eg_cli_choose_dialect (picture.format, decimal_comma));

  g_autoptr (EgStudy) study = eg_cli_solving_study (&solving, kind, reading->document, &listener);
  EgExit status = prints ? print (study, &steps, as_json)
                         : eg_cli_get_exit_status (eg_study_get_main_result (study));
  return picture.output == NULL || write_output (study, &steps, reading, &picture, &error)
             ? status
             : eg_cli_fail (error);
}
