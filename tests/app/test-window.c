/* Whole jobs in the real window. */
#include "eg-window-driver.h"

static void
test_open_solve_save (void)
{
  g_autofree char *path = eg_test_save_network ("figure.graphml", EG_TEST_FIGURE);
  GSubprocess *app = eg_drive_launch (path, "^figure.graphml");

  eg_drive ("key ctrl+Return\n");
  eg_drive_await_network ("ctrl+s", path,
                          EG_TEST_FIGURE_NODES "s1>w1 s1>p3 s2>w3 w1>p1 w2<w1 w2>w3 w3>p2");
  eg_drive_quit (app);
}

static void
test_export (void)
{
  g_autofree char *path = eg_test_save_network ("a.graphml", EG_TEST_FIGURE);
  g_autofree char *output = eg_test_path ("out.svg");
  GSubprocess *app = eg_drive_launch (path, "^a.graphml");

  eg_drive ("key ctrl+e\n");
  eg_drive_focus ("^Export$");
  eg_drive ("key Return\n");
  eg_drive_choose_file ("^Export To", output);
  for (guint i = 0; i < EG_DRIVE_MOST_TRIES && !g_file_test (output, G_FILE_TEST_EXISTS); i++)
    g_usleep (EG_DRIVE_POLL_MICROSECONDS);

  g_autofree char *svg = eg_test_load_file (output);
  eg_assert_contains (svg, ">70 / 100 kW</text>");
  eg_drive_focus ("^a.graphml");
  eg_drive_quit (app);
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/window/open-solve-save", test_open_solve_save);
  g_test_add_func ("/window/export", test_export);
  return g_test_run ();
}
