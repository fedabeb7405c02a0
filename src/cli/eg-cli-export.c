#include "eg-cli-advice.h"
#include "eg-cli-files.h"
#include "eg-cli-picture.h"
#include "eg-cli-print.h"
#include "eg-cli-solving.h"
#include "eg-cli-write.h"
#include "eg-figure.h"
#include "eg-report.h"
#include "eg-result-csv.h"
#include "eg-site-image.h"
#include "eg-verdict.h"
#include "eg-web-page.h"

#include <glib/gi18n.h>

typedef struct
{
  EgCliSolving solving;
  EgCliPicture picture;
  EgCliInput input;
  gboolean report, bare, lay_out, no_legend, no_title, no_verdict, decimal_comma;
  char *title, *annotations, *only, *paper, *studies;
  EgFigureOptions figure;
  EgPaper paper_size;
  guint chosen_studies;
} Export;

static void
export_clear (Export *self)
{
  eg_cli_solving_clear (&self->solving);
  eg_cli_picture_clear (&self->picture);
  g_free (self->title);
  g_free (self->annotations);
  g_free (self->only);
  g_free (self->paper);
  g_free (self->studies);
  eg_cli_input_clear (&self->input);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Export, export_clear)

static gboolean
read_annotations (Export *self, GError **error)
{
  static const char *const names[] = { "names", "ratings", "loads", "flows", NULL };
  guint chosen = EG_ANNOTATE_ALL;

  if (self->annotations != NULL &&
      !eg_cli_read_choices ("--annotations", self->annotations, names, &chosen, error))
    return FALSE;
  self->figure = eg_cli_picture_get_figure (&self->picture);
  self->figure.annotations = (EgAnnotations) chosen;
  return TRUE;
}

static gboolean
read_report_options (Export *self, GError **error)
{
  gboolean is_web = g_str_equal (self->picture.format, "html");
  gboolean tells_result = self->report || is_web || eg_cli_is_table (self->picture.format);
  EgPage page = self->picture.options.page;

  self->paper_size = page == EG_PAGE_NONE     ? eg_paper_get_default ()
                     : page == EG_PAGE_LETTER ? EG_PAPER_LETTER
                                              : EG_PAPER_A4;
  if ((self->report || is_web) &&
      (page == EG_PAGE_SLIDE || self->picture.options.dark || self->picture.is_whole))
    return eg_cli_refuse_option (error,
                                 page == EG_PAGE_SLIDE        ? "--page"
                                 : self->picture.options.dark ? "--dark"
                                                              : "--detail",
                                 _ ("this is for a figure, not for a report or a web page"));
  if (self->paper != NULL && !eg_paper_from_name (self->paper, &self->paper_size))
    return eg_cli_refuse_option (error, "--paper", _ ("“%s” is neither a4 nor letter"),
                                 self->paper);
  if (self->studies != NULL && !self->report && !is_web)
    return eg_cli_refuse_option (error, "--studies",
                                 _ ("studies go in a report or a web page; add --report"));
  if (self->studies != NULL && !eg_cli_read_choices ("--studies", self->studies, eg_study_names,
                                                     &self->chosen_studies, error))
    return FALSE;
  if (self->report && !is_web && !g_str_equal (self->picture.format, "pdf"))
    return eg_cli_refuse_option (error, "--report",
                                 _ ("a report is a PDF; end the file’s name with .pdf"));
  if (self->bare && tells_result)
    return eg_cli_refuse_option (error, "--bare",
                                 _ ("a report or a table of results needs a configuration"));
  if (self->only != NULL && tells_result)
    return eg_cli_refuse_option (error, "--only",
                                 _ ("a report or a table of results covers the whole network"));
  return TRUE;
}

static gboolean
parse (Export *self, GOptionContext *context, GStrv *arguments, GError **error)
{
  const GOptionEntry entries[] = {
    { "report", 0, 0, G_OPTION_ARG_NONE, &self->report,
      N_ ("Write a paged PDF report instead of a figure"), NULL },
    { "paper", 0, 0, G_OPTION_ARG_STRING, &self->paper, N_ ("The report’s paper: a4 or letter"),
      N_ ("NAME") },
    { "bare", 0, 0, G_OPTION_ARG_NONE, &self->bare, N_ ("Draw the network without a configuration"),
      NULL },
    { "layout", 0, 0, G_OPTION_ARG_NONE, &self->lay_out,
      N_ ("Lay out the nodes even if the file has positions"), NULL },
    { "only", 0, 0, G_OPTION_ARG_STRING, &self->only, N_ ("Draw only the nodes with these ids"),
      N_ ("ID,ID…") },
    { "annotations", 0, 0, G_OPTION_ARG_STRING, &self->annotations,
      N_ ("Any of names, ratings, loads and flows; or none"), N_ ("LIST") },
    { "title", 0, 0, G_OPTION_ARG_STRING, &self->title,
      N_ ("A title in place of the network’s own"), N_ ("TEXT") },
    { "no-title", 0, 0, G_OPTION_ARG_NONE, &self->no_title, N_ ("Leave out the title"), NULL },
    { "no-verdict", 0, 0, G_OPTION_ARG_NONE, &self->no_verdict, N_ ("Leave out the result line"),
      NULL },
    { "no-legend", 0, 0, G_OPTION_ARG_NONE, &self->no_legend, N_ ("Leave out the legend"), NULL },
    { "decimal-comma", 0, 0, G_OPTION_ARG_NONE, &self->decimal_comma,
      N_ ("Write CSV with semicolons and decimal commas"), NULL },
    EG_CLI_INPUT_OPTIONS (&self->input),
    { "studies", 0, 0, G_OPTION_ARG_STRING, &self->studies,
      N_ ("Add any of compare, tradeoff, outages, scenarios and time to a report or a web page; or "
          "all"),
      N_ ("LIST") },
    G_OPTION_ENTRY_NULL,
  };

  eg_cli_solving_add_options (&self->solving, context);
  eg_cli_advice_add_options (&self->solving, context);
  eg_cli_picture_add_options (&self->picture, context);
  return eg_cli_parse (context, arguments, entries, 1, error) &&
         eg_cli_picture_choose_format (&self->picture, error) && read_annotations (self, error) &&
         read_report_options (self, error);
}

static gboolean
keep_only (EgDiagram *diagram, const char *list, GError **error)
{
  g_autofree guint8 *kept = g_new0 (guint8, diagram->network->nodes->len + 1);
  g_auto (GStrv) ids = g_strsplit (list, ",", -1);

  for (GStrv id = ids; *id != NULL; id++)
    {
      guint node = eg_network_find_node (diagram->network, g_strstrip (*id));

      if (node == EG_NONE)
        return eg_cli_refuse_option (error, "--only", _ ("no node has the id “%s”"), *id);
      kept[node] = TRUE;
    }
  eg_diagram_keep_only (diagram, kept);
  return TRUE;
}

static EgResult *
find_result (Export *self, EgNetwork *network)
{
  g_autoptr (EgConfiguration) saved = eg_configuration_new_saved (network);

  g_autoptr (EgResult) checked = saved != NULL && network->sharing == EG_SHARING_EQUAL &&
                                         !eg_cli_solving_asks_for_search (&self->solving)
                                     ? eg_check_within (network, saved, &self->solving.options)
                                     : NULL;

  return checked != NULL && checked->flow != NULL ? g_steal_pointer (&checked)
                                                  : eg_cli_solving_run (&self->solving, network);
}

static gboolean
write_report (Export *self,
              const EgReading *reading,
              const EgDiagram *diagram,
              EgResult *result,
              GError **error)
{
  g_auto (GStrv) notes = eg_reading_list_notes (reading);
  g_autofree char *file_name = g_filename_display_basename (reading->file);
  EgReportOptions options = { .paper = self->paper_size,
                              .title = self->picture.options.title,
                              .monochrome = self->picture.options.monochrome,
                              .annotations = self->figure.annotations,
                              .colouring = self->figure.colouring,
                              .file_name = file_name,
                              .notes = (const char *const *) notes };
  g_autoptr (GPtrArray) studies = g_ptr_array_new_with_free_func ((GDestroyNotify) eg_study_unref);

  for (EgStudyKind kind = 0; kind < EG_N_STUDIES; kind++)
    {
      /* "all" stands for all that the document allows. */
      gboolean is_named = self->chosen_studies != (1U << EG_N_STUDIES) - 1;

      if ((self->chosen_studies >> kind & 1) == 0)
        continue;
      if (eg_cli_solving_check_study (&self->solving, kind, reading->file, diagram->document,
                                      is_named ? error : NULL))
        g_ptr_array_add (studies,
                         eg_cli_solving_study (&self->solving, kind, diagram->document, NULL));
      else if (is_named)
        return FALSE;
    }

  g_autoptr (EgAdvice) advice = eg_cli_advice_find (&self->solving, result);
  options.studies = studies;
  options.advice = advice;

  g_autoptr (GPtrArray) pages = g_str_equal (self->picture.format, "pdf")
                                    ? eg_report_build (diagram, result, &options)
                                    : NULL;
  EgSolveOptions search = { .reconfigure = self->solving.options.reconfigure,
                            .rules = self->solving.options.rules,
                            .epsilon = self->solving.options.epsilon,
                            .time_limit = self->solving.options.time_limit,
                            .memory_limit = self->solving.options.memory_limit };
  g_autoptr (GBytes) bytes = pages != NULL ? eg_report_write (pages, &options, error)
                                           : eg_web_page_write (diagram, result, &options, &search);

  return bytes != NULL && eg_cli_write (self->picture.output, bytes, error);
}

/* They would no longer lie where their nodes do, and an area would add up the wrong demand. */
static void
leave_out_site (EgDocument *document, const char *name)
{
  guint n_items = 0;

  for (EgDomain domain = EG_N_GRAPH_DOMAINS; domain < EG_N_DOMAINS; domain++)
    {
      n_items += eg_document_count (document, domain);
      g_array_set_size (eg_document_get_records (document, domain), 0);
    }
  if (n_items > 0)
    eg_cli_note (name, 0,
                 _ ("--layout moves the nodes, so notes, areas and the site plan were left out"));
}

/* The layout follows the links that the result closes. */
static EgDocument *
place (Export *self, const EgReading *reading, const EgResult *result)
{
  const EgNetwork *network = result != NULL ? result->network : reading->network;
  g_autoptr (EgNetwork) placed = eg_network_copy (network);
  EgPoint page = g_str_equal (self->picture.format, "html")
                     ? EG_LAYOUT_USUAL_PAGE
                     : eg_figure_get_drawing_size (self->figure.room);

  if (result != NULL && result->flow != NULL)
    eg_configuration_adopt (result->flow->configuration, placed);
  if (self->lay_out)
    eg_layout_arrange_for (placed, page);
  else
    eg_layout_complete_for (placed, reading->native, page);
  for (guint i = 0; i < network->links->len; i++)
    {
      eg_network_link (placed, i)->open = eg_network_link (network, i)->open;
      eg_network_link (placed, i)->direction = eg_network_link (network, i)->direction;
    }

  EgDocument *document = eg_document_copy_with_network (reading->document, placed);
  if (self->lay_out)
    leave_out_site (document, eg_reading_get_file (reading, EG_GRAPH_ITEM));
  return document;
}

static void
note_damaged_plan (const EgDocument *document, const char *name)
{
  const EgSitePlan *plan = eg_document_get_plan (document);

  if (plan != NULL && !eg_site_image_prepare (plan->image))
    eg_cli_note (name, 0,
                 _ ("the site plan’s image is damaged, too large, or not a PNG or JPEG, so it was "
                    "not drawn"));
}

static gboolean
write_output (Export *self, const EgReading *reading, EgResult *result, GError **error)
{
  if (eg_cli_is_table (self->picture.format))
    {
      g_autoptr (GBytes) table = eg_csv_check_finished (
          eg_result_to_csv (result,
                            eg_cli_choose_dialect (self->picture.format, self->decimal_comma)),
          error);

      return table != NULL && eg_cli_write (self->picture.output, table, error);
    }

  g_autoptr (EgDocument) placed = place (self, reading, result);
  note_damaged_plan (placed, eg_reading_get_file (reading, EG_GRAPH_ITEM));

  g_autoptr (EgDiagram) diagram = eg_diagram_new (placed, result != NULL ? result->flow : NULL,
                                                  result != NULL ? result->problems : NULL);
  self->picture.options.title = self->title != NULL ? self->title : placed->title;
  if (self->report || g_str_equal (self->picture.format, "html"))
    return write_report (self, reading, diagram, result, error);
  if (self->only != NULL && !keep_only (diagram, self->only, error))
    return FALSE;

  self->figure.title = self->no_title ? NULL : self->picture.options.title;
  self->figure.legend = !self->no_legend;
  self->figure.verdict = !self->no_verdict;
  g_autoptr (EgScene) scene = eg_figure_build (diagram, result, &self->figure);
  return eg_cli_picture_write (&self->picture, scene, error);
}

EgExit
eg_cli_export (GOptionContext *context, GStrv *arguments)
{
  g_auto (Export) self = { 0 };
  g_autoptr (GError) error = NULL;

  if (!parse (&self, context, arguments, &error))
    return eg_cli_fail (error);

  const char *path = (*arguments)[1];
  g_autoptr (EgReading) reading = eg_cli_read (&self.input, path, &error);
  if (reading == NULL || !eg_cli_check_distinct (path, self.picture.output, &error) ||
      !eg_cli_input_protect (&self.input, self.picture.output, &error) ||
      !(self.bare ? eg_cli_solving_choose_moment : eg_cli_solving_check) (&self.solving, path,
                                                                          reading, &error))
    return eg_cli_fail (error);

  g_autoptr (EgResult) result = self.bare ? NULL : find_result (&self, reading->network);
  EgExit status = result != NULL ? eg_cli_get_exit_status (result) : EG_EXIT_DONE;
  if (status != EG_EXIT_DONE)
    {
      g_autofree char *headline = eg_verdict_get_headline (result);

      eg_cli_note (path, 0, headline);
    }
  if (status != EG_EXIT_NO_ANSWER && !write_output (&self, reading, result, &error))
    return eg_cli_fail (error);
  return status;
}
