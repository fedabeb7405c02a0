#include "eg-storage.h"

#include "eg-file.h"
#include "eg-graphml-writer.h"
#include "eg-layout.h"

#include <glib/gi18n-lib.h>

EgOrigin
eg_origin_copy (const EgOrigin *self)
{
  EgOrigin copy = { .name = g_strdup (self->name), .checksum = g_strdup (self->checksum) };

  copy.notes = g_strdupv (self->notes);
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
  g_clear_pointer (&self->notes, g_strfreev);
  g_clear_pointer (&self->checksum, g_free);
}

EgReading *
eg_storage_load (const GPtrArray *files,
                 EgOrigin *origin,
                 GCancellable *cancellable,
                 GError **error)
{
  g_autoptr (EgFileSet) set = eg_storage_file_set_new (files, cancellable);
  EgNamedFile *first = eg_file_set_get_chosen (set, 0);
  g_autofree char *checksum = NULL;

  /* Reading uses the bytes up. */
  if (!eg_named_file_is_folder (first))
    {
      GBytes *bytes = eg_named_file_get_bytes (first, error);

      if (bytes == NULL)
        return NULL;
      checksum = g_compute_checksum_for_bytes (G_CHECKSUM_SHA256, bytes);
    }

  EgReading *reading = eg_read (set, error);
  if (reading == NULL)
    return NULL;
  if (!g_cancellable_is_cancelled (cancellable))
    eg_layout_complete (reading->network, reading->native);

  GFile *file = g_ptr_array_index (files, 0);
  *origin = (EgOrigin){ .name = eg_storage_get_display_name (file),
                        .notes = eg_reading_list_notes (reading) };
  if (reading->imported)
    origin->foreign = g_object_ref (file);
  else if (!g_file_has_uri_scheme (file, "resource"))
    {
      origin->file = g_object_ref (file);
      origin->checksum = g_steal_pointer (&checksum);
    }
  return reading;
}

static gboolean
is_cancelled (gpointer cancellable)
{
  return g_cancellable_is_cancelled (cancellable);
}

gboolean
eg_storage_write (GFile *file, GBytes *bytes, GCancellable *cancellable, GError **error)
{
  g_autoptr (GError) cause = NULL;

  /* GIO may write over a local file in place, with no copy. */
  if (!g_file_is_native (file))
    return g_file_replace_contents (file, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes),
                                    NULL, FALSE, G_FILE_CREATE_NONE, NULL, cancellable, error);
  if (eg_file_write (g_file_peek_path (file), bytes, is_cancelled, cancellable, &cause))
    return TRUE;
  if (cause->domain != G_FILE_ERROR || !g_cancellable_set_error_if_cancelled (cancellable, error))
    g_propagate_error (error, g_steal_pointer (&cause));
  return FALSE;
}

static gboolean
has_changed (const EgOrigin *origin, GCancellable *cancellable)
{
  g_autoptr (GBytes) bytes =
      origin->checksum != NULL ? eg_storage_read (origin->file, "", cancellable, NULL) : NULL;
  g_autofree char *checksum =
      bytes != NULL ? g_compute_checksum_for_bytes (G_CHECKSUM_SHA256, bytes) : NULL;

  return checksum != NULL && !g_str_equal (checksum, origin->checksum);
}

gboolean
eg_storage_save (const EgDocument *document,
                 const EgFlow *flow,
                 EgOrigin *origin,
                 GCancellable *cancellable,
                 GError **error)
{
  if (origin->foreign != NULL && g_file_equal (origin->file, origin->foreign))
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_EXISTS,
                           _ ("this file was imported, and writing over it would lose what was "
                              "left out; choose another name"));
      return FALSE;
    }
  if (has_changed (origin, cancellable))
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG,
                           _ ("something else has changed the file"));
      return FALSE;
    }

  g_autoptr (GBytes) bytes = eg_graphml_write (document, flow);
  if (!eg_storage_write (origin->file, bytes, cancellable, error))
    return FALSE;
  g_free (origin->checksum);
  g_free (origin->name);
  origin->checksum = g_compute_checksum_for_bytes (G_CHECKSUM_SHA256, bytes);
  origin->name = eg_storage_get_display_name (origin->file);
  return TRUE;
}
