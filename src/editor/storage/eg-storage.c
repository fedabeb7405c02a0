#include "eg-storage.h"

#include "eg-file.h"
#include "eg-graphml-writer.h"
#include "eg-layout.h"

#include <glib/gi18n-lib.h>

EgOrigin
eg_origin_copy (const EgOrigin *self)
{
  EgOrigin copy = { .name = g_strdup (self->name), .checksum = g_strdup (self->checksum) };

  g_set_object (&copy.file, self->file);
  g_set_object (&copy.foreign, self->foreign);
  return copy;
}

void
eg_origin_clear (EgOrigin *self)
{
  g_clear_object (&self->file);
  g_clear_object (&self->foreign);
  g_clear_pointer (&self->name, g_free);
  g_clear_pointer (&self->checksum, g_free);
}

char *
eg_storage_get_display_name (GFile *file)
{
  g_autofree char *name = g_file_get_basename (file);

  return g_filename_display_name (name != NULL ? name : "");
}

static GBytes *
load_bytes (GFile *file, const char *name, GError **error)
{
  g_autoptr (GFileInfo) info =
      g_file_query_info (file, G_FILE_ATTRIBUTE_STANDARD_SIZE, G_FILE_QUERY_INFO_NONE, NULL, NULL);

  if (info != NULL &&
      !eg_read_check_size (
          name, g_file_info_get_attribute_uint64 (info, G_FILE_ATTRIBUTE_STANDARD_SIZE), error))
    return NULL;
  return g_file_load_bytes (file, NULL, NULL, error);
}

EgReading *
eg_storage_load (GFile *file, GFile *links, EgOrigin *origin, GError **error)
{
  g_autofree char *name = eg_storage_get_display_name (file);
  g_autoptr (GBytes) bytes = load_bytes (file, name, error);
  g_autofree char *links_name = links != NULL ? eg_storage_get_display_name (links) : NULL;
  g_autoptr (GBytes) link_bytes =
      bytes != NULL && links != NULL ? load_bytes (links, links_name, error) : NULL;

  if (bytes == NULL || (links != NULL && link_bytes == NULL))
    return NULL;

  EgReading *reading = eg_read_tables (name, bytes, links_name, link_bytes, error);
  if (reading == NULL)
    return NULL;
  eg_layout_complete (reading->network, reading->native);
  *origin = (EgOrigin){ .name = g_steal_pointer (&name) };
  if (reading->imported)
    origin->foreign = g_object_ref (file);
  else if (!g_file_has_uri_scheme (file, "resource"))
    {
      origin->file = g_object_ref (file);
      origin->checksum = g_compute_checksum_for_bytes (G_CHECKSUM_SHA256, bytes);
    }
  return reading;
}

gboolean
eg_storage_write (GFile *file, GBytes *bytes, GError **error)
{
  /* Where it cannot make a temporary file, GIO would write over a local one in place. */
  if (g_file_is_native (file))
    return eg_file_write (g_file_peek_path (file), bytes, error);
  return g_file_replace_contents (file, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes),
                                  NULL, FALSE, G_FILE_CREATE_NONE, NULL, NULL, error);
}

static gboolean
has_changed (const EgOrigin *origin)
{
  g_autoptr (GBytes) bytes = origin->checksum != NULL ? load_bytes (origin->file, "", NULL) : NULL;
  g_autofree char *checksum =
      bytes != NULL ? g_compute_checksum_for_bytes (G_CHECKSUM_SHA256, bytes) : NULL;

  return checksum != NULL && !g_str_equal (checksum, origin->checksum);
}

gboolean
eg_storage_save (const EgNetwork *network, const EgFlow *flow, EgOrigin *origin, GError **error)
{
  if (origin->foreign != NULL && g_file_equal (origin->file, origin->foreign))
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_EXISTS,
                           _ ("this file was imported, and writing over it would lose what was "
                              "left out; choose another name"));
      return FALSE;
    }
  if (has_changed (origin))
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG,
                           _ ("something else has changed the file"));
      return FALSE;
    }

  g_autoptr (GBytes) bytes = eg_graphml_write (network, flow);
  if (!eg_storage_write (origin->file, bytes, error))
    return FALSE;
  g_free (origin->checksum);
  g_free (origin->name);
  origin->checksum = g_compute_checksum_for_bytes (G_CHECKSUM_SHA256, bytes);
  origin->name = eg_storage_get_display_name (origin->file);
  return TRUE;
}
