#include "eg-install.h"

#include "eg-config.h"

#include <glib/gi18n-lib.h>
#include <langinfo.h>
#include <locale.h>

char *
eg_install_find_data (const char *installed, const char *built)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);

  if (program == NULL)
    return g_build_filename (EG_DATA_DIR, installed, NULL);

  g_autofree char *folder = g_path_get_dirname (program);
  g_autofree char *build_file = g_build_filename (folder, "..", "..", "build.ninja", NULL);
  if (g_file_test (build_file, G_FILE_TEST_EXISTS))
    return g_build_filename (folder, "..", "..", built, NULL);

  g_autofree char *beside = g_build_filename (folder, "..", "share", installed, NULL);
  return g_file_test (beside, G_FILE_TEST_IS_DIR) ? g_steal_pointer (&beside)
                                                  : g_build_filename (EG_DATA_DIR, installed, NULL);
}

void
eg_install_set_up_locale (void)
{
  g_autofree char *translations = eg_install_find_data ("locale", "po");

  (void) setlocale (LC_ALL, "");
  /* The plain "C" locale would turn each accent and curly quote into a question mark. */
  if (g_str_equal (nl_langinfo (CODESET), "ANSI_X3.4-1968"))
    (void) setlocale (LC_CTYPE, "C.UTF-8");
  bindtextdomain (GETTEXT_PACKAGE, translations);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}
