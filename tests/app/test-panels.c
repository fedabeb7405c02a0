/* The inspector and the table in the real window. */
#include "eg-window-driver.h"

static void
test_undo_in_the_inspector_and_discard (void)
{
  g_autofree char *path = eg_test_save_network ("a.graphml", "^s=5 #p=1 s-p");
  g_autoptr (GSubprocess) app = eg_drive_launch (path, "^a.graphml");

  eg_drive ("key ctrl+f sleep 0.3\ntype p\nkey Return alt+Return sleep 0.3 key Tab\ntype 3\nkey "
            "Return\n");
  eg_drive_await_network ("ctrl+s", path, "^s=5 #p=3 s>p");
  eg_drive ("key ctrl+z\n");
  eg_drive_await_network ("ctrl+s", path, "^s=5 #p=1 s>p");
  eg_drive ("sleep 0.5 key ctrl+y sleep 0.3 key ctrl+w sleep 1 key alt+d\n");
  g_assert_true (g_subprocess_wait_check (app, NULL, NULL));
  eg_drive_await_network (NULL, path, "^s=5 #p=1 s>p");
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/panels/undo-in-the-inspector-and-discard",
                   test_undo_in_the_inspector_and_discard);
  return g_test_run ();
}
