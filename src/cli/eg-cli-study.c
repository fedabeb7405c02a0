#include "eg-cli-files.h"
#include "eg-cli-picture.h"
#include "eg-cli-print.h"
#include "eg-cli-solving.h"
#include "eg-figure.h"
#include "eg-study-figures.h"
#include "eg-study-text.h"

#include <glib/gi18n.h>

static gboolean
read_kind (const char *name, EgCliPicture *picture, EgStudyKind *kind, GError **error)
{
  for (*kind = 0; *kind < EG_N_STUDIES && !g_str_equal (name, eg_study_names[*kind]);)
    (*kind)++;
  if (*kind == EG_N_STUDIES)
    return eg_cli_refuse_option (error, "study", _ ("“%s” is not one of %s"), name,
                                 "compare, tradeoff, outages");
  if (picture->output == NULL)
    return TRUE;
  return eg_cli_picture_choose_format (picture, error) &&
         ((*kind != EG_STUDY_COMPARE && !g_str_equal (picture->format, "csv") &&
           !g_str_equal (picture->format, "html")) ||
          eg_cli_refuse_option (
              error, "-o", _ ("only tradeoff and outages have a picture; for data, use --json")));
}

static EgScene *
draw (const EgStudy *study, const EgReading *reading, const EgCliPicture *picture)
{
  EgFigureOptions options = eg_cli_picture_get_figure (picture);

  if (study->kind == EG_STUDY_TRADEOFF)
    return eg_study_build_plot (study, reading->document->title, options.room);

  g_autoptr (EgNetwork) network = eg_network_copy (study->network);
  g_autoptr (EgDocument) placed = eg_document_copy_with_network (reading->document, network);
  eg_layout_complete_for (network, reading->native, eg_figure_get_drawing_size (options.room));

  g_autoptr (EgDiagram) map = eg_study_map_outages (study, placed);
  g_autofree char *summary = eg_study_text_sum_up (study);
  g_autofree char *title = g_strconcat (placed->title, *placed->title != '\0' ? " – " : "",
                                        _ ("What each loss would do"), NULL);
  options.title = title;
  options.note = summary;
  return eg_figure_build (map, NULL, &options);
}

EgExit
eg_cli_study (GOptionContext *context, GStrv *arguments)
{
  g_auto (EgCliSolving) solving = { 0 };
  g_auto (EgCliPicture) picture = { 0 };
  g_autoptr (GError) error = NULL;
  g_autofree char *links = NULL;
  gboolean as_json = FALSE;
  EgStudyKind kind = EG_STUDY_COMPARE;
  const GOptionEntry entries[] = {
    { "json", 0, 0, G_OPTION_ARG_NONE, &as_json, N_ ("Print JSON instead of tables"), NULL },
    EG_CLI_LINKS_OPTION (&links),
    G_OPTION_ENTRY_NULL,
  };

  eg_cli_solving_add_options (&solving, context);
  eg_cli_picture_add_options (&picture, context);
  if (!eg_cli_parse (context, arguments, entries, 2, &error) ||
      !read_kind ((*arguments)[1], &picture, &kind, &error))
    return eg_cli_fail (error);

  const char *path = (*arguments)[2];
  const char *paths[] = { path, links, NULL };
  g_autoptr (EgReading) reading = eg_cli_read (paths, &error);
  if (reading == NULL || !eg_cli_solving_check (&solving, path, reading, &error) ||
      !eg_cli_check_distinct (path, picture.output, &error))
    return eg_cli_fail (error);

  g_autoptr (EgStudy) study = eg_cli_solving_study (&solving, kind, reading->network);
  g_autoptr (EgScene) scene = picture.output != NULL ? draw (study, reading, &picture) : NULL;
  EgExit status = g_strcmp0 (picture.output, "-") == 0
                      ? eg_cli_get_exit_status (eg_study_get_main_result (study))
                      : eg_cli_print_study (study, as_json);
  return scene == NULL || eg_cli_picture_write (&picture, scene, &error) ? status
                                                                         : eg_cli_fail (error);
}
