#include "eg-window-driver.h"

void
eg_drive (const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *script = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  g_autofree char *path = eg_test_write_file ("script", script);
  g_free (eg_test_run_tool ("xdotool", path, NULL));
}

/* xdotool fails if any window closes while it goes through them, so it may have to look again. */
void
eg_drive_focus (const char *title)
{
  g_free (eg_test_run_tool ("timeout", "60", "sh", "-c",
                            "until xdotool search --sync --onlyvisible --name \"$0\" "
                            "windowfocus --sync sleep 0.4; do sleep 0.1; done",
                            title, NULL));
}

GSubprocess *
eg_drive_launch (const char *path, const char *title)
{
  g_autoptr (GSubprocessLauncher) launcher = g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_NONE);
  g_autofree char *home = eg_test_path ("");

  g_subprocess_launcher_setenv (launcher, "XDG_STATE_HOME", home, TRUE);

  /* GTK's file chooser leaks. It is test-lifecycle.c that looks for leaks of our own. */
  g_subprocess_launcher_setenv (launcher, "ASAN_OPTIONS", "detect_leaks=0", TRUE);
  g_subprocess_launcher_set_cwd (launcher, home);

  GSubprocess *app =
      g_subprocess_launcher_spawn (launcher, NULL, g_getenv ("EG_TEST_APP"), path, NULL);
  eg_drive_focus (title);
  return app;
}

void
eg_drive_quit (GSubprocess *app)
{
  g_autoptr (GError) error = NULL;

  eg_drive ("key ctrl+q\n");
  g_subprocess_wait_check (app, NULL, &error);
  g_assert_no_error (error);
  g_object_unref (app);
}

void
eg_drive_drag (int from_x, int from_y, int to_x, int to_y)
{
  eg_drive ("mousemove %d %d sleep 0.1 mousedown 1 mousemove %d %d sleep 0.1 mouseup 1 sleep 0.1\n",
            from_x, from_y, to_x, to_y);
}

void
eg_drive_choose_file (const char *dialog, const char *path)
{
  eg_drive_focus (dialog);

  /* The chooser's completion, racing with the typing, may leave letters behind the cursor. */
  eg_drive ("key ctrl+a\ntype %s\nsleep 0.5\nkey shift+End Delete sleep 0.3 key Return\n", path);
}

/* Empty while there is no such file. */
static char *
press_and_read (const char *keys, const char *path)
{
  char *text = NULL;

  if (keys != NULL)
    eg_drive ("key %s\n", keys);
  g_usleep (EG_DRIVE_POLL_MICROSECONDS);
  return g_file_get_contents (path, &text, NULL, NULL) ? text : g_strdup ("");
}

void
eg_drive_await_network (const char *keys, const char *path, const char *expected)
{
  g_autofree char *found = NULL;

  for (guint i = 0; i < EG_DRIVE_MOST_TRIES && g_strcmp0 (found, expected) != 0; i++)
    {
      g_autofree char *text = press_and_read (keys, path);
      g_autoptr (EgReading) reading = *text != '\0' ? eg_test_read (text) : NULL;

      g_free (found);
      found = reading != NULL ? eg_test_describe (reading->network) : NULL;
    }
  g_assert_cmpstr (found, ==, expected);
}

void
eg_drive_await_text (const char *keys, const char *path, const char *pattern)
{
  for (guint i = 0; i < EG_DRIVE_MOST_TRIES; i++)
    {
      g_autofree char *text = press_and_read (keys, path);

      if (g_regex_match_simple (pattern, text, G_REGEX_DOTALL, 0))
        return;
    }
  g_error ("%s never matched %s", path, pattern);
}
