#include "eg-cli-solving.h"

#include "eg-check.h"
#include "eg-cli-files.h"
#include "eg-cli.h"
#include "eg-number-format.h"
#include "eg-premises.h"

#include <glib/gi18n.h>
#include <signal.h>
#include <unistd.h>

#define QUIET_MICROSECONDS 400000
#define REDRAW_MICROSECONDS 100000
#define CLEAR_LINE "\r\033[K"

typedef struct
{
  gboolean is_terminal;
  gboolean is_shown;
  gint64 next_draw;
  struct sigaction previous;
} ProgressLine;

static volatile sig_atomic_t interrupted;

static gboolean
parse_objective (const char *option, const char *value, gpointer data, GError **error)
{
  EgCliSolving *self = data;

  self->has_objective = TRUE;
  return eg_objective_from_name (value, &self->options.objective) ||
         eg_cli_refuse_option (error, option,
                               _ ("“%s” is not one of valid, min-max, max-min and min-reserve"),
                               value);
}

static gboolean
parse_sharing (const char *option, const char *value, gpointer data, GError **error)
{
  EgCliSolving *self = data;

  self->has_sharing = TRUE;
  return eg_cli_read_choice (option, value, eg_sharing_names, &self->sharing, error);
}

static gboolean
parse_epsilon (const char *option, const char *value, gpointer data, GError **error)
{
  EgCliSolving *self = data;
  g_autoptr (GError) cause = NULL;

  g_clear_pointer (&self->epsilon, eg_quantity_unref);
  self->options.epsilon = self->epsilon = eg_epsilon_parse (value, &cause);
  return self->epsilon != NULL || eg_cli_refuse_option (error, option, "%s", cause->message);
}

static gboolean
parse_time_limit (const char *option, const char *value, gpointer data, GError **error)
{
  EgCliSolving *self = data;
  g_autoptr (EgQuantity) seconds = eg_quantity_parse (value, NULL);

  if (seconds == NULL || mpq_sgn (seconds->value) <= 0)
    return eg_cli_refuse_option (error, option, _ ("“%s” is not a number of seconds above 0"),
                                 value);
  self->options.time_limit = eg_rational_to_double (seconds->value);
  return TRUE;
}

static gboolean
parse_method (const char *option, const char *value, gpointer data, GError **error)
{
  EgCliSolving *self = data;

  self->options.method = g_str_equal (value, "reference") ? EG_METHOD_REFERENCE : EG_METHOD_FAST;
  return self->options.method == EG_METHOD_REFERENCE || g_str_equal (value, "fast") ||
         eg_cli_refuse_option (error, option, _ ("“%s” is not one of %s"), value,
                               "fast, reference");
}

static gboolean
parse_memory_limit (const char *option, const char *value, gpointer data, GError **error)
{
  EgCliSolving *self = data;
  guint64 mebibytes;

  if (!g_ascii_string_to_unsigned (value, 10, 1, G_MAXSIZE >> 20, &mebibytes, NULL))
    return eg_cli_refuse_option (error, option, _ ("“%s” is not a whole number of MiB above 0"),
                                 value);
  self->options.memory_limit = mebibytes << 20;
  return TRUE;
}

static gboolean
parse_max_operations (const char *option, const char *value, gpointer data, GError **error)
{
  EgCliSolving *self = data;
  guint64 count;

  if (!g_ascii_string_to_unsigned (value, 10, 0, G_MAXINT, &count, NULL))
    return eg_cli_refuse_option (error, option, _ ("“%s” is not a whole number from 0 up"), value);
  self->options.rules.limits_operations = TRUE;
  self->options.rules.max_operations = count;
  return TRUE;
}

void
eg_cli_solving_add_limits (EgCliSolving *self, GOptionContext *context)
{
  const GOptionEntry entries[] = {
    { "time-limit", 0, 0, G_OPTION_ARG_CALLBACK, parse_time_limit,
      N_ ("Stop after this long with the best answer so far"), N_ ("SECONDS") },
    { "memory-limit", 0, 0, G_OPTION_ARG_CALLBACK, parse_memory_limit,
      N_ ("Stop when the search needs more MiB than this; default 2048"), N_ ("NUMBER") },
    G_OPTION_ENTRY_NULL,
  };

  g_option_context_set_main_group (context, g_option_group_new (NULL, NULL, NULL, self, NULL));
  g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
}

void
eg_cli_solving_add_options (EgCliSolving *self, GOptionContext *context)
{
  const GOptionEntry entries[] = {
    { "sharing", 0, 0, G_OPTION_ARG_CALLBACK, parse_sharing,
      N_ ("equal or controlled, in place of the file’s rule"), N_ ("NAME") },
    { "scenario", 0, 0, G_OPTION_ARG_STRING, &self->scenario,
      N_ ("Take the ratings of this scenario, or of this time in the series"), N_ ("NAME|TIME") },
    { "objective", 0, 0, G_OPTION_ARG_CALLBACK, parse_objective,
      N_ ("valid, min-max (the default), max-min or min-reserve"), N_ ("NAME") },
    { "epsilon", 0, 0, G_OPTION_ARG_CALLBACK, parse_epsilon,
      N_ ("How far from the optimum is near enough; default 0.001, and 0 is exact"), N_ ("E") },
    { "set-aside-idle", 0, 0, G_OPTION_ARG_NONE, &self->options.set_aside_idle,
      N_ ("Put sources that cannot run on standby first"), NULL },
    { "reconfigure", 0, 0, G_OPTION_ARG_NONE, &self->options.reconfigure,
      N_ ("Let the solver open or close any link that is not fixed"), NULL },
    { "max-operations", 0, 0, G_OPTION_ARG_CALLBACK, parse_max_operations,
      N_ ("Open and close no more links than this"), N_ ("NUMBER") },
    { "keep-grids-apart", 0, 0, G_OPTION_ARG_NONE, &self->options.rules.keeps_grids_apart,
      N_ ("Never join two grid connections in one tree"), NULL },
    { "method", 0, 0, G_OPTION_ARG_CALLBACK, parse_method,
      N_ ("fast (the default), or reference for the paper’s own scheme"), N_ ("NAME") },
    G_OPTION_ENTRY_NULL,
  };

  eg_cli_solving_add_limits (self, context);
  g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
}

void
eg_cli_solving_clear (EgCliSolving *self)
{
  g_clear_pointer (&self->epsilon, eg_quantity_unref);
  g_clear_pointer (&self->scenario, g_free);
}

static gboolean
refuse_moment (const EgDocument *document, const char *path, const char *asked, GError **error)
{
  const EgProfiles *series = document->series;
  g_autofree char *names =
      document->scenarios != NULL ? g_strjoinv (", ", document->scenarios->names) : NULL;
  g_autofree char *first = series != NULL ? eg_profiles_name_row (series, 0) : NULL;
  g_autofree char *last = series != NULL ? eg_profiles_name_row (series, series->n_rows - 1) : NULL;

  if (series != NULL && (names == NULL || g_ascii_isdigit (*asked)))
    return eg_cli_fail_at (error, path, 0, _ ("“%s” is not a time from %s to %s"), asked, first,
                           last);
  if (names != NULL)
    return eg_cli_fail_at (error, path, 0, _ ("“%s” is not one of %s"), asked, names);
  return eg_cli_fail_at (error, path, 0, _ ("there are no scenarios; add some with --profiles"));
}

gboolean
eg_cli_solving_choose_moment (const EgCliSolving *self,
                              const char *path,
                              const EgReading *reading,
                              GError **error)
{
  EgDocument *document = reading->document;
  const EgProfiles *profiles = NULL;
  guint row = EG_NONE;

  if (self->scenario == NULL)
    return TRUE;
  for (gboolean is_series = FALSE; is_series <= TRUE && row == EG_NONE; is_series++)
    {
      profiles = eg_document_get_profiles (document, is_series);
      row = profiles != NULL ? eg_profiles_find_row (profiles, self->scenario) : EG_NONE;
    }
  if (profiles == NULL || row == EG_NONE)
    return refuse_moment (document, path, self->scenario, error);
  if (eg_profiles_is_series (profiles) && reading->network->sharing == EG_SHARING_CONTROLLED &&
      eg_network_has_battery (reading->network))
    eg_cli_note (path, 0,
                 _ ("one moment is solved by itself, so a battery’s energy sets no limit; “study "
                    "time” carries it from step to step"));

  g_autoptr (EgNetwork) moment = eg_moment_project (profiles, row, reading->network);
  g_autofree char *name = eg_moment_get_title (profiles, row);
  g_autofree char *title = eg_document_make_heading (document, name);
  for (guint i = 0; i < moment->nodes->len; i++)
    eg_node_set_rating (eg_network_node (reading->network, i), eg_network_node (moment, i)->rating);
  eg_configuration_save (NULL, reading->network);
  eg_text_set (&document->title, title);

  /* Their factors were for the ratings as drawn. */
  eg_field_unset (EG_FIELD_SCENARIOS, document);
  eg_field_unset (EG_FIELD_SERIES, document);
  return TRUE;
}

gboolean
eg_cli_solving_check_study (const EgCliSolving *self,
                            EgStudyKind kind,
                            const char *path,
                            const EgDocument *document,
                            GError **error)
{
  if (!eg_study_needs_profiles (kind) ||
      eg_document_get_profiles (document, kind == EG_STUDY_TIME) != NULL)
    return TRUE;
  if (self->scenario != NULL)
    return eg_cli_refuse_option (error, "--scenario", _ ("this study is about all moments"));
  return eg_cli_fail_at (error, path, 0, "%s",
                         kind == EG_STUDY_TIME
                             ? _ ("there is no series; add one with --profiles")
                             : _ ("there are no scenarios; add some with --profiles"));
}

static void
note_idle_rules (const EgSwitchingRules *rules, const char *path, const EgNetwork *network)
{
  if (rules->keeps_grids_apart && eg_premises_count_grids (network) < 2)
    eg_cli_note (path, 0,
                 _ ("--keep-grids-apart changes nothing, since fewer than two sources have the "
                    "technology “grid”"));
  if ((rules->limits_operations || rules->keeps_grids_apart) &&
      !eg_network_has_switchable (network))
    eg_cli_note (path, 0,
                 _ ("no link can be switched, so --max-operations and --keep-grids-apart do not "
                    "change the answer; --reconfigure frees every link that is not fixed"));
}

gboolean
eg_cli_solving_check (const EgCliSolving *self,
                      const char *path,
                      const EgReading *reading,
                      GError **error)
{
  const EgNetwork *network = reading->network;

  if (self->has_sharing && self->sharing != network->sharing)
    {
      reading->network->sharing = self->sharing;
      eg_configuration_save (NULL, reading->network);
    }
  if (!eg_cli_solving_choose_moment (self, path, reading, error))
    return FALSE;
  if (network->sharing == EG_SHARING_CONTROLLED && self->options.method == EG_METHOD_REFERENCE)
    return eg_cli_fail_at (
        error, path, 0,
        _ ("the reference method is the paper’s, for equal split; add --sharing equal"));
  if (network->sharing == EG_SHARING_CONTROLLED &&
      (self->has_objective || self->epsilon != NULL || self->options.set_aside_idle))
    eg_cli_note (path, 0,
                 _ ("controlled sharing has one answer, which --objective, --epsilon and "
                    "--set-aside-idle do not change"));
  if (reading->lacks_links && network->nodes->len > 1)
    return eg_cli_fail_at (error, path, 0,
                           _ ("there are no links to solve; add a parent column, or give a table "
                              "of links with --links"));
  if (self->options.method == EG_METHOD_REFERENCE && network->nodes->len > EG_REFERENCE_MOST_NODES)
    return eg_cli_fail_at (error, path, 0,
                           _ ("the reference method is limited to %d nodes; use the fast one"),
                           EG_REFERENCE_MOST_NODES);

  g_autoptr (EgNetwork) switchable =
      self->options.reconfigure ? eg_network_copy_switchable (network) : NULL;
  const EgNetwork *solved = switchable != NULL ? switchable : network;
  if (self->options.method == EG_METHOD_REFERENCE && eg_network_has_switchable (solved))
    return eg_cli_fail_at (error, path, 0,
                           _ ("the reference method takes no switchable links; use the fast one"));
  note_idle_rules (&self->options.rules, path, solved);
  return eg_cli_check_solvable (reading, solved, error);
}

gboolean
eg_cli_solving_asks_for_search (const EgCliSolving *self)
{
  return self->has_objective || self->options.reconfigure || self->options.set_aside_idle ||
         self->options.rules.limits_operations || self->options.rules.keeps_grids_apart;
}

static void
on_interrupt (int number)
{
  interrupted = TRUE;
}

static void
draw_progress (const EgProgress *progress)
{
  EG_RATIONAL (value);

  mpq_set_d (value, progress->value);
  g_autofree char *best = eg_format_percent (value);
  g_printerr (CLEAR_LINE);
  if (progress->has_value)
    g_printerr (_ ("Solving: about %.0f %% done, best so far %s (Ctrl+C stops)"),
                progress->fraction * 100, best);
  else
    g_printerr (_ ("Solving: about %.0f %% done (Ctrl+C stops)"), progress->fraction * 100);
}

static gboolean
on_progress (const EgProgress *progress, gpointer user_data)
{
  ProgressLine *line = user_data;

  if (line->is_terminal && g_get_monotonic_time () >= line->next_draw)
    {
      draw_progress (progress);
      line->is_shown = TRUE;
      line->next_draw = g_get_monotonic_time () + REDRAW_MICROSECONDS;
    }
  return !interrupted;
}

static EgSolveOptions
begin (const EgCliSolving *self, ProgressLine *line)
{
  struct sigaction stop_once = { .sa_handler = on_interrupt,
                                 .sa_flags = (int) (SA_RESETHAND | SA_RESTART) };
  EgSolveOptions options = self->options;

  *line = (ProgressLine){ .is_terminal = isatty (STDERR_FILENO),
                          .next_draw = g_get_monotonic_time () + QUIET_MICROSECONDS };
  options.progress = on_progress;
  options.user_data = line;
  sigaction (SIGINT, &stop_once, &line->previous);
  return options;
}

static void
end (const ProgressLine *line)
{
  sigaction (SIGINT, &line->previous, NULL);
  if (line->is_shown)
    g_printerr (CLEAR_LINE);
}

EgResult *
eg_cli_solving_run (EgCliSolving *self, EgNetwork *network)
{
  ProgressLine line;
  EgSolveOptions options = begin (self, &line);
  EgResult *result = eg_solve (network, &options);

  end (&line);
  return result;
}

EgResult *
eg_cli_solving_evaluate (EgCliSolving *self,
                         EgNetwork *network,
                         const EgConfiguration *configuration)
{
  ProgressLine line;
  EgSolveOptions options = begin (self, &line);
  EgResult *result = eg_check_within (network, configuration, &options);

  end (&line);
  return result;
}

EgAdvice *
eg_cli_solving_advise (EgCliSolving *self, EgResult *result, double seconds)
{
  ProgressLine line;
  EgSolveOptions options = begin (self, &line);

  options.time_limit = seconds;

  EgAdvice *advice = eg_advise (result, &options);
  end (&line);
  return advice;
}

EgStudy *
eg_cli_solving_study (EgCliSolving *self,
                      EgStudyKind kind,
                      const EgDocument *document,
                      const EgStepListener *listener)
{
  ProgressLine line;
  EgSolveOptions options = begin (self, &line);
  EgStudy *study = eg_study_run_on (kind, document, listener, &options);

  end (&line);
  return study;
}
