/* Drawing on the canvas of the real window. */
#include "eg-window-driver.h"

static void
test_draw_and_reopen (void)
{
  g_autofree char *path = eg_test_path ("drawn.graphml");
  GSubprocess *app = eg_drive_launch (NULL, "^Equigrid");

  eg_drive ("key ctrl+n\n");
  eg_drive_focus ("^Untitled");
  eg_drive (
      "key 2 mousemove 205 292 click 1 sleep 0.5 mousemove 605 292 click 1 key 4 mousemove 405 "
      "292 click 1 key 5\n");
  eg_drive_drag (205, 292, 405, 292);
  eg_drive_drag (605, 292, 405, 292);
  eg_drive (
      "key 1 mousemove 405 292 click 1 key F2 sleep 0.7\ntype Mill\nkey Tab\ntype 0.04MW\nkey "
      "Return sleep 0.5\n");
  eg_drive ("key Delete ctrl+z ctrl+Return ctrl+s\n");
  eg_drive_choose_file ("^Save As", path);
  eg_drive_focus ("^drawn.graphml");
  eg_drive_await_network ("ctrl+s", path,
                          "^Source 1=100 ^Source 2=100 #Mill=40 Source 1>Mill Source 2>Mill");
  eg_drive_quit (app);

  /* By keyboard alone: find a node, go to its link and reverse it, then add a sink to it. */
  app = eg_drive_launch (path, "^drawn.graphml");
  eg_drive ("key ctrl+f sleep 0.3\ntype 2\nkey Return n r\n");
  eg_drive_await_network ("ctrl+s", path,
                          "^Source 1=100 ^Source 2=100 #Mill=40 Source 1>Mill Source 2<Mill");
  eg_drive ("key ctrl+Return ctrl+f sleep 0.3\ntype 2\nkey Return 4 Return\n");
  eg_drive_await_network (
      "ctrl+s", path,
      "^Source 1=100 ^Source 2=100 #Mill=40 #Sink 1=40 Source 1>Mill Source 2>Mill "
      "Source 2>Sink 1");
  eg_drive_quit (app);
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/drawing/draw-and-reopen", test_draw_and_reopen);
  return g_test_run ();
}
