#include "eg-test.h"

#include "eg-graphml-writer.h"

#include <gio/gio.h>
#include <locale.h>
#include <string.h>

static char *scratch;

static const char kind_signs[] = "?^o#";

static void
add_control (EgNode *node, const char *control)
{
  const char *amount = strchr (control, '=');

  node->first = g_str_equal (control, "first");
  node->critical = g_str_equal (control, "critical");
  if (amount != NULL)
    *(g_str_has_prefix (control, "export") ? &node->export : &node->storage) =
        eg_quantity_parse (amount + 1, NULL);
}

static void
add_node (EgNetwork *network, char *word)
{
  char *control = strchr (word, ':');

  if (control != NULL)
    *control++ = '\0';

  gboolean standby = word[1] != '\0' && g_str_has_suffix (word, "?");
  g_auto (GStrv) parts = g_strsplit_set (word + 1, "=?", 3);
  g_autoptr (EgQuantity) rating = parts[1] != NULL ? eg_quantity_parse (parts[1], NULL) : NULL;
  guint index = eg_network_add_node (network, parts[0],
                                     (EgKind) (strchr (kind_signs, word[0]) - kind_signs), rating);

  eg_network_node (network, index)->standby = (guint8) standby;
  if (control != NULL)
    add_control (eg_network_node (network, index), control);
}

static void
add_link (EgNetwork *network, const char *word, char sign)
{
  g_auto (GStrv) ends = g_strsplit_set (word, "-<>/", 2);
  EgLink *link = eg_network_link (
      network, eg_network_add_link (network, eg_network_find_node (network, ends[0]),
                                    eg_network_find_node (network, ends[1])));

  link->open = sign == '/';
  if (sign == '>' || sign == '<')
    link->direction = sign == '>' ? EG_DIRECTION_FORWARD : EG_DIRECTION_BACKWARD;
}

EgNetwork *
eg_test_network (const char *description)
{
  g_auto (GStrv) words = g_strsplit (description, " ", -1);
  EgNetwork *network = eg_network_new ();

  for (GStrv word = words; *word != NULL; word++)
    {
      const char *sign = strchr (*word, '=') == NULL ? strpbrk (*word, "-<>/") : NULL;

      if (sign != NULL)
        add_link (network, *word, *sign);
      else if (**word != '\0')
        add_node (network, *word);
    }
  return network;
}

char *
eg_test_describe (const EgNetwork *network)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (network, i);
      g_autofree char *rating = node->rating != NULL ? eg_quantity_to_string (node->rating) : NULL;

      g_string_append_printf (text, "%c%s%s%s%s ", kind_signs[node->kind], eg_node_get_name (node),
                              rating != NULL ? "=" : "", rating != NULL ? rating : "",
                              node->standby ? "?" : "");
    }
  for (guint i = 0; i < network->links->len; i++)
    {
      const EgLink *link = eg_network_link (network, i);

      g_string_append_printf (text, "%s%c%s ",
                              eg_node_get_name (eg_network_node (network, link->from)),
                              link->open ? '/' : "-><"[link->direction],
                              eg_node_get_name (eg_network_node (network, link->to)));
    }
  return g_strchomp (g_string_free (text, FALSE));
}

EgResult *
eg_test_solve (EgNetwork *network, EgObjective objective, const char *epsilon)
{
  g_autoptr (EgQuantity) parsed = epsilon != NULL ? eg_epsilon_parse (epsilon, NULL) : NULL;

  return eg_solve (network, &(EgSolveOptions){ .objective = objective, .epsilon = parsed });
}

EgNode *
eg_test_node (const EgNetwork *network, const char *id)
{
  guint index = eg_network_find_node (network, id);

  g_assert_cmpuint (index, !=, EG_NONE);
  return eg_network_node (network, index);
}

char *
eg_test_join_problems (const GPtrArray *problems)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < problems->len; i++)
    g_string_append_printf (text, "%s\n", ((const EgProblem *) problems->pdata[i])->message);
  return g_strchomp (g_string_free (text, FALSE));
}

char *
eg_test_join_notes (const EgReading *reading)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < reading->notes->len; i++)
    g_string_append_printf (text, "%s\n", ((const EgNote *) reading->notes->pdata[i])->message);
  return g_strchomp (g_string_free (text, FALSE));
}

EgReading *
eg_test_read_bytes (GBytes *bytes)
{
  g_autoptr (GError) error = NULL;
  EgReading *reading = eg_read_bytes ("in", bytes, &error);

  g_assert_no_error (error);
  return reading;
}

EgReading *
eg_test_read_taken (GBytes *taken)
{
  g_autoptr (GBytes) bytes = taken;

  return eg_test_read_bytes (bytes);
}

EgReading *
eg_test_read (const char *text)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  return eg_test_read_bytes (bytes);
}

void
eg_test_assert_refused (const char *text, const char *message)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
  g_autoptr (GError) error = NULL;
  g_autoptr (EgReading) reading = eg_read_bytes ("in", bytes, &error);

  if (reading != NULL)
    g_error ("no error “%s” for: %s", message, text);
  eg_assert_contains (error->message, message);
}

char *
eg_test_bytes_to_text (GBytes *bytes)
{
  return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

char *
eg_test_path (const char *name)
{
  g_autofree char *folder = g_build_filename (scratch, g_test_get_path (), NULL);

  g_assert_cmpint (g_mkdir_with_parents (folder, 0700), ==, 0);
  return g_build_filename (folder, name, NULL);
}

char *
eg_test_write_file (const char *name, const char *text)
{
  char *path = eg_test_path (name);

  g_assert_true (g_file_set_contents (path, text, -1, NULL));
  return path;
}

GBytes *
eg_test_write_network (EgNetwork *network, const EgFlow *flow)
{
  g_autoptr (EgDocument) document = eg_document_new_for_network (network);

  return eg_graphml_write (document, flow);
}

char *
eg_test_save_network (const char *name, const char *description)
{
  g_autoptr (EgNetwork) network = eg_test_network (description);
  g_autoptr (GBytes) bytes = eg_test_write_network (network, NULL);
  g_autofree char *text = eg_test_bytes_to_text (bytes);

  return eg_test_write_file (name, text);
}

char *
eg_test_load_file (const char *path)
{
  g_autoptr (GError) error = NULL;
  char *text = NULL;

  g_file_get_contents (path, &text, NULL, &error);
  g_assert_no_error (error);
  return text;
}

static EgTestRun
run_program (const char *program, const char *input, va_list arguments)
{
  g_autoptr (GPtrArray) words = g_ptr_array_new ();
  g_autoptr (GError) error = NULL;
  EgTestRun run = { 0 };

  g_ptr_array_add (words, (gpointer) program);
  do
    g_ptr_array_add (words, va_arg (arguments, char *));
  while (words->pdata[words->len - 1] != NULL);

  g_autoptr (GSubprocess) process =
      g_subprocess_newv ((const char *const *) words->pdata,
                         G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE |
                             G_SUBPROCESS_FLAGS_STDERR_PIPE,
                         &error);
  g_assert_no_error (error);
  g_subprocess_communicate_utf8 (process, input != NULL ? input : "", NULL, &run.out, &run.err,
                                 &error);
  g_assert_no_error (error);
  if (!g_subprocess_get_if_exited (process) || strstr (run.err, "Sanitizer") != NULL)
    g_error ("%s crashed: %s", program, run.err);
  run.status = g_subprocess_get_exit_status (process);
  return run;
}

EgTestRun
eg_test_run_cli (const char *input, ...)
{
  va_list arguments;

  va_start (arguments, input);
  EgTestRun run = run_program (g_getenv ("EG_TEST_CLI"), input, arguments);
  va_end (arguments);
  return run;
}

char *
eg_test_run_tool (const char *program, ...)
{
  va_list arguments;

  va_start (arguments, program);
  g_auto (EgTestRun) run = run_program (program, NULL, arguments);
  va_end (arguments);

  if (run.status != 0)
    g_error ("%s failed: %s%s", program, run.out, run.err);
  return g_steal_pointer (&run.out);
}

char *
eg_test_extract_pdf_text (GBytes *pdf)
{
  g_autofree char *path = eg_test_path ("extracted.pdf");

  g_assert_true (g_file_set_contents (path, g_bytes_get_data (pdf, NULL),
                                      (gssize) g_bytes_get_size (pdf), NULL));
  return eg_test_run_tool ("pdftotext", "-raw", path, "-", NULL);
}

EgDiagram *
eg_test_diagram (EgNetwork *network, const EgResult *result)
{
  g_autoptr (EgNetwork) placed = eg_network_copy (network);
  g_autoptr (EgDocument) document = eg_document_new_for_network (placed);

  eg_layout_complete (placed, TRUE);
  return eg_diagram_new (document, result != NULL ? result->flow : NULL,
                         result != NULL ? result->problems : NULL);
}

void
eg_test_run_clear (EgTestRun *self)
{
  g_free (self->out);
  g_free (self->err);
}

JsonObject *
eg_test_parse_json (const char *text)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (JsonNode) root = json_from_string (text, &error);

  g_assert_no_error (error);
  return json_node_dup_object (root);
}

void
eg_test_assert_contains (const char *text, const char *part, const char *place)
{
  if (text == NULL || strstr (text, part) == NULL)
    g_error ("%s: “%s” is not in “%s”", place, part, text);
}

static void
remove_scratch (void)
{
  g_free (eg_test_run_tool ("rm", "-rf", scratch, NULL));
  g_clear_pointer (&scratch, g_free);
}

/* G_TEST_OPTION_ISOLATE_DIRS would do, but it leaks, and hides the system's icons from GTK. */
void
eg_test_init (int *argc, char ***argv)
{
  static const char *const variables[] = { "HOME", "XDG_CACHE_HOME", "XDG_CONFIG_HOME",
                                           "XDG_DATA_HOME", "XDG_STATE_HOME" };

  (void) setlocale (LC_ALL, "");
  scratch = g_dir_make_tmp ("equigrid-test-XXXXXX", NULL);
  g_assert_nonnull (scratch);
  g_assert_cmpint (atexit (remove_scratch), ==, 0);
  for (guint i = 0; i < G_N_ELEMENTS (variables); i++)
    g_setenv (variables[i], scratch, TRUE);
  g_test_init (argc, argv, NULL);
}
