#include "eg-file-identity.h"

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define PERMISSIONS 07777

#ifdef __linux__
#include <errno.h>
#include <linux/limits.h>
#include <sys/xattr.h>

#define ACCESS_LIST "system.posix_acl_access"

/* The system makes these up, from the content or the place. */
static gboolean
is_derived (const char *name)
{
  return g_str_equal (name, "security.ima") || g_str_equal (name, "security.evm") ||
         g_str_has_prefix (name, "user.document-portal.");
}

static gboolean
copy_attribute (const char *path, int copy, const char *name)
{
  g_autofree char *wanted = g_malloc (XATTR_SIZE_MAX);
  g_autofree char *present = g_malloc (XATTR_SIZE_MAX);
  ssize_t size = getxattr (path, name, wanted, XATTR_SIZE_MAX);

  if (size < 0)
    return FALSE;

  /* A security label may be right already, and yet not ours to set. */
  return (fgetxattr (copy, name, present, XATTR_SIZE_MAX) == size &&
          memcmp (present, wanted, (size_t) size) == 0) ||
         fsetxattr (copy, name, wanted, (size_t) size, 0) == 0;
}

static gboolean
copy_attributes (const char *path, int copy)
{
  g_autofree char *names = g_malloc (XATTR_LIST_MAX);
  ssize_t size = listxattr (path, names, XATTR_LIST_MAX);

  if (size < 0)
    return errno == ENOTSUP;

  /* A new file inherits its folder's access list, which the old one may not have had. */
  (void) fremovexattr (copy, ACCESS_LIST);
  for (gsize at = 0; at < (gsize) size; at += strlen (names + at) + 1)
    if (!is_derived (names + at) && !copy_attribute (path, copy, names + at))
      return FALSE;
  return TRUE;
}
#else
static gboolean
copy_attributes (const char *path, int copy)
{
  return TRUE;
}
#endif

/* It goes by what comes of each call and not by its result: a Windows share refuses them all, but
 * gives every file the same owner and mode. */
gboolean
eg_file_copy_identity (const char *path, int copy)
{
  struct stat wanted, got;

  if (stat (path, &wanted) != 0)
    return FALSE;

  G_GNUC_UNUSED int ignored = fchown (copy, wanted.st_uid, wanted.st_gid);
  if (fstat (copy, &got) != 0 || got.st_uid != wanted.st_uid || got.st_gid != wanted.st_gid ||
      !copy_attributes (path, copy))
    return FALSE;

  (void) fchmod (copy, wanted.st_mode & PERMISSIONS);
  return fstat (copy, &got) == 0 && ((got.st_mode ^ wanted.st_mode) & PERMISSIONS) == 0;
}
