/* Drives the real program with xdotool. Its title and its files tell when it has caught up. */
#include "eg-test.h"

#include <gio/gio.h>
#include <signal.h>
#include <string.h>

#define MOST_TRIES 600
#define POLL_MICROSECONDS 100000

static void xdo (const char *format, ...) G_GNUC_PRINTF (1, 2);

static void
xdo (const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *script = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  g_autofree char *path = eg_test_write_file ("script", script);
  g_free (eg_test_run_tool ("xdotool", path, NULL));
}

static void
focus_window (const char *title)
{
  g_free (eg_test_run_tool ("timeout", "60", "xdotool", "search", "--sync", "--onlyvisible",
                            "--name", title, "windowfocus", "--sync", "sleep", "0.4", NULL));
}

/* @path may be NULL. */
static GSubprocess *
launch (const char *path, const char *title)
{
  g_autoptr (GSubprocessLauncher) launcher = g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_NONE);
  g_autofree char *home = eg_test_path ("");

  g_subprocess_launcher_setenv (launcher, "XDG_STATE_HOME", home, TRUE);

  /* GTK's file chooser leaks. It is test-lifecycle.c that looks for leaks of our own. */
  g_subprocess_launcher_setenv (launcher, "ASAN_OPTIONS", "detect_leaks=0", TRUE);
  g_subprocess_launcher_set_cwd (launcher, home);

  GSubprocess *app =
      g_subprocess_launcher_spawn (launcher, NULL, g_getenv ("EG_TEST_APP"), path, NULL);
  focus_window (title);
  return app;
}

static void
quit (GSubprocess *app)
{
  g_autoptr (GError) error = NULL;

  xdo ("key ctrl+q\n");
  g_subprocess_wait_check (app, NULL, &error);
  g_assert_no_error (error);
  g_object_unref (app);
}

static void
drag (int from_x, int from_y, int to_x, int to_y)
{
  xdo ("mousemove %d %d sleep 0.1 mousedown 1 mousemove %d %d sleep 0.1 mouseup 1 sleep 0.1\n",
       from_x, from_y, to_x, to_y);
}

static void
choose_file (const char *dialog, const char *path)
{
  focus_window (dialog);
  xdo ("key ctrl+a\ntype %s\nsleep 0.5\nkey Return\n", path);
}

/* Presses @keys, if any, until the file at @path holds @expected. */
static void
await_network (const char *keys, const char *path, const char *expected)
{
  g_autofree char *found = NULL;

  for (guint i = 0; i < MOST_TRIES && g_strcmp0 (found, expected) != 0; i++)
    {
      g_autofree char *text = NULL;

      if (keys != NULL)
        xdo ("key %s\n", keys);
      g_usleep (POLL_MICROSECONDS);
      if (g_file_get_contents (path, &text, NULL, NULL))
        {
          g_autoptr (EgReading) reading = eg_test_read (text);

          g_free (found);
          found = eg_test_describe (reading->network);
        }
    }
  g_assert_cmpstr (found, ==, expected);
}

static void
test_open_solve_save (void)
{
  g_autofree char *path = eg_test_save_network ("figure.graphml", EG_TEST_FIGURE);
  GSubprocess *app = launch (path, "^figure.graphml");

  xdo ("key ctrl+Return\n");
  await_network ("ctrl+s", path, EG_TEST_FIGURE_NODES "s1>w1 s1>p3 s2>w3 w1>p1 w2<w1 w2>w3 w3>p2");
  quit (app);
}

static void
test_draw_and_reopen (void)
{
  g_autofree char *path = eg_test_path ("drawn.graphml");
  GSubprocess *app = launch (NULL, "^Equigrid");

  xdo ("key ctrl+n\n");
  focus_window ("^Untitled");
  xdo ("key 2 mousemove 205 292 click 1 sleep 0.5 mousemove 605 292 click 1 key 4 mousemove 405 "
       "292 click 1 key 5\n");
  drag (205, 292, 405, 292);
  drag (605, 292, 405, 292);
  xdo ("key 1 mousemove 405 292 click 1 key F2 sleep 0.7\ntype Mill\nkey Tab\ntype 0.04MW\nkey "
       "Return sleep 0.5\n");
  xdo ("key Delete ctrl+z ctrl+Return ctrl+s\n");
  choose_file ("^Save As", path);
  focus_window ("^drawn.graphml");
  await_network ("ctrl+s", path,
                 "^Source 1=100 ^Source 2=100 #Mill=40 Source 1>Mill Source 2>Mill");
  quit (app);

  /* By keyboard alone: find a node, go to its link and reverse it, then add a sink to it. */
  app = launch (path, "^drawn.graphml");
  xdo ("key ctrl+f sleep 0.3\ntype 2\nkey Return n r\n");
  await_network ("ctrl+s", path,
                 "^Source 1=100 ^Source 2=100 #Mill=40 Source 1>Mill Source 2<Mill");
  xdo ("key ctrl+Return ctrl+f sleep 0.3\ntype 2\nkey Return 4 Return\n");
  await_network ("ctrl+s", path,
                 "^Source 1=100 ^Source 2=100 #Mill=40 #Sink 1=40 Source 1>Mill Source 2>Mill "
                 "Source 2>Sink 1");
  quit (app);
}

static gboolean
has_draft (void)
{
  g_autofree char *path = eg_test_path ("equigrid/drafts");
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);

  for (const char *name; folder != NULL && (name = g_dir_read_name (folder)) != NULL;)
    if (g_str_has_suffix (name, ".graphml"))
      return TRUE;
  return FALSE;
}

static void
test_recover_after_kill (void)
{
  g_autofree char *path = eg_test_save_network ("a.graphml", "^s=5 #p=1 s-p");
  g_autoptr (GSubprocess) killed = launch (path, "^a.graphml");

  xdo ("key ctrl+a ctrl+d\n");
  for (guint i = 0; i < MOST_TRIES && !has_draft (); i++)
    g_usleep (POLL_MICROSECONDS);
  g_subprocess_send_signal (killed, SIGKILL);
  g_assert_true (g_subprocess_wait (killed, NULL, NULL));
  await_network (NULL, path, "^s=5 #p=1 s-p");

  GSubprocess *app = launch (NULL, "^Equigrid");
  xdo ("key alt+r\n");
  focus_window ("a.graphml");
  await_network ("ctrl+s", path, "^s=5 #p=1 ^s_2=5 #p_2=1 s>p s_2>p_2");
  quit (app);
  g_assert_false (has_draft ());
}

static void
test_question_before_closing (void)
{
  g_autofree char *path = eg_test_save_network ("a.graphml", "^s=5 ^t=6");
  g_autoptr (GSubprocess) app = launch (path, "^a.graphml");

  xdo (
      "key ctrl+a ctrl+x sleep 0.3 key ctrl+v sleep 0.5 key ctrl+v sleep 0.5 key ctrl+w sleep 1\n");
  xdo ("key Return\n");
  await_network (NULL, path, "^s=5 ^t=6 ^s_2=5 ^t_2=6");
  g_assert_true (g_subprocess_wait_check (app, NULL, NULL));
}

static void
test_undo_in_the_inspector_and_discard (void)
{
  g_autofree char *path = eg_test_save_network ("a.graphml", "^s=5 #p=1 s-p");
  g_autoptr (GSubprocess) app = launch (path, "^a.graphml");

  xdo ("key ctrl+f sleep 0.3\ntype p\nkey Return alt+Return sleep 0.3 key Tab\ntype 3\nkey "
       "Return\n");
  await_network ("ctrl+s", path, "^s=5 #p=3 s>p");
  xdo ("key ctrl+z\n");
  await_network ("ctrl+s", path, "^s=5 #p=1 s>p");
  xdo ("sleep 0.5 key ctrl+y sleep 0.3 key ctrl+w sleep 1 key alt+d\n");
  g_assert_true (g_subprocess_wait_check (app, NULL, NULL));
  await_network (NULL, path, "^s=5 #p=1 s>p");
}

static void
test_export (void)
{
  g_autofree char *path = eg_test_save_network ("a.graphml", EG_TEST_FIGURE);
  g_autofree char *output = eg_test_path ("out.svg");
  GSubprocess *app = launch (path, "^a.graphml");

  xdo ("key ctrl+e\n");
  focus_window ("^Export$");
  xdo ("key Return\n");
  choose_file ("^Export To", output);
  for (guint i = 0; i < MOST_TRIES && !g_file_test (output, G_FILE_TEST_EXISTS); i++)
    g_usleep (POLL_MICROSECONDS);

  g_autofree char *svg = eg_test_load_file (output);
  eg_assert_contains (svg, ">70 / 100 kW</text>");
  focus_window ("^a.graphml");
  quit (app);
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/window/open-solve-save", test_open_solve_save);
  g_test_add_func ("/window/draw-and-reopen", test_draw_and_reopen);
  g_test_add_func ("/window/recover-after-kill", test_recover_after_kill);
  g_test_add_func ("/window/question-before-closing", test_question_before_closing);
  g_test_add_func ("/window/undo-in-the-inspector-and-discard",
                   test_undo_in_the_inspector_and_discard);
  g_test_add_func ("/window/export", test_export);
  return g_test_run ();
}
