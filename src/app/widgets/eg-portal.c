#include "eg-portal.h"

#include <sys/xattr.h>

/* Other files are not touched, since one on a lost share would hold the window up. */
static gboolean
is_in_portal (const char *path)
{
  g_autofree char *mount = g_build_filename (g_get_user_runtime_dir (), "doc/", NULL);

  return path != NULL &&
         (g_str_has_prefix (path, mount) || g_str_has_prefix (path, "/run/flatpak/doc/"));
}

GFile *
eg_portal_get_folder (GFile *file)
{
  const char *path = g_file_peek_path (file);
  char host_path[PATH_MAX + 1] = "";

  if (!is_in_portal (path) ||
      getxattr (path, "user.document-portal.host-path", host_path, PATH_MAX) <= 0)
    return g_file_get_parent (file);

  g_autoptr (GFile) real = g_file_new_for_path (host_path);
  return g_file_get_parent (real);
}
