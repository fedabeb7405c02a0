/* Saving, closing and recovering in the real window. */
#include "eg-window-driver.h"

#include <signal.h>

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
  g_autoptr (GSubprocess) killed = eg_drive_launch (path, "^a.graphml");

  eg_drive ("key ctrl+a ctrl+d\n");
  for (guint i = 0; i < EG_DRIVE_MOST_TRIES && !has_draft (); i++)
    g_usleep (EG_DRIVE_POLL_MICROSECONDS);
  g_subprocess_send_signal (killed, SIGKILL);
  g_assert_true (g_subprocess_wait (killed, NULL, NULL));
  eg_drive_await_network (NULL, path, "^s=5 #p=1 s-p");

  GSubprocess *app = eg_drive_launch (NULL, "^Equigrid");
  eg_drive ("key alt+r\n");
  eg_drive_focus ("a.graphml");
  eg_drive_await_network ("ctrl+s", path, "^s=5 #p=1 ^s_2=5 #p_2=1 s>p s_2>p_2");
  eg_drive_quit (app);
  g_assert_false (has_draft ());
}

static void
test_question_before_closing (void)
{
  g_autofree char *path = eg_test_save_network ("a.graphml", "^s=5 ^t=6");
  g_autoptr (GSubprocess) app = eg_drive_launch (path, "^a.graphml");

  eg_drive (
      "key ctrl+a ctrl+x sleep 0.3 key ctrl+v sleep 0.5 key ctrl+v sleep 0.5 key ctrl+w sleep 1\n");

  /* The window's own keys do nothing behind the question. */
  eg_drive ("key ctrl+z Delete Return\n");
  eg_drive_await_network (NULL, path, "^s=5 ^t=6 ^s_2=5 ^t_2=6");
  g_assert_true (g_subprocess_wait_check (app, NULL, NULL));
}

/* One press each time, with the text still in the entry. */
static void
test_save_while_typing (void)
{
  g_autofree char *path = eg_test_save_network ("a.graphml", "^s=5 #p=1 s-p");
  g_autoptr (GSubprocess) app = eg_drive_launch (path, "^a.graphml");

  eg_drive ("key ctrl+f sleep 0.3\ntype p\nkey Return alt+Return sleep 0.3 key Tab\ntype 3\nkey "
            "ctrl+s\n");
  eg_drive_await_network (NULL, path, "^s=5 #p=3 s>p");
  eg_drive_focus ("^a.graphml");
  eg_drive ("key ctrl+a\ntype 4\nkey ctrl+q sleep 1\n");
  eg_drive ("key Return\n");
  eg_drive_await_network (NULL, path, "^s=5 #p=4 s>p");
  g_assert_true (g_subprocess_wait_check (app, NULL, NULL));
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/saving/recover-after-kill", test_recover_after_kill);
  g_test_add_func ("/saving/question-before-closing", test_question_before_closing);
  g_test_add_func ("/saving/save-while-typing", test_save_while_typing);
  return g_test_run ();
}
