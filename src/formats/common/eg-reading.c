#include "eg-reading.h"
#include "eg-error.h"
#include <glib/gi18n-lib.h>

EgNote *
eg_note_copy (const EgNote *self)
{
  EgNote copy = *self;

  copy.file = g_strdup (self->file);
  copy.message = g_strdup (self->message);
  copy.nodes = g_ptr_array_ref (self->nodes);
  return g_memdup2 (&copy, sizeof copy);
}

void
eg_note_free (EgNote *self)
{
  g_free (self->file);
  g_free (self->message);
  g_ptr_array_unref (self->nodes);
  g_free (self);
}

void
eg_note_add_node (EgNote *self, const char *id)
{
  if (self != NULL)
    g_ptr_array_add (self->nodes, g_strdup (id));
}

EgReading *
eg_reading_new (void)
{
  EgReading *self = g_new0 (EgReading, 1);

  self->document = eg_document_new ();
  self->network = self->document->network;
  self->notes = g_ptr_array_new_with_free_func ((GDestroyNotify) eg_note_free);
  return self;
}

void
eg_reading_free (EgReading *self)
{
  eg_document_unref (self->document);
  g_ptr_array_unref (self->notes);
  g_free (self->file);
  g_free (self->links_file);
  g_free (self);
}

const char *
eg_reading_get_file (const EgReading *self, EgItem item)
{
  gboolean is_from_links = self->links_file != NULL && item.domain < EG_N_GRAPH_DOMAINS &&
                           item.index >= self->n_from_first[item.domain];

  return is_from_links ? self->links_file : self->file;
}

static EgNote *
note_new (const char *file, guint line, const char *message)
{
  EgNote *note = g_new (EgNote, 1);

  *note = (EgNote){ .file = g_strdup (file),
                    .message = g_utf8_make_valid (message, -1), /* a quotation may be cut short */
                    .nodes = g_ptr_array_new_with_free_func (g_free),
                    .line = line };
  return note;
}

EgNote *
eg_reading_add_note (EgReading *self, const char *file, guint line, const char *message)
{
  EgNote *note = note_new (file, line, message);

  g_ptr_array_add (self->notes, note);
  return note;
}

EgNote *
eg_reading_add_warning (EgReading *self, const char *file, guint line, const char *message)
{
  EgNote *note = note_new (file, line, message);

  note->is_warning = TRUE;
  g_ptr_array_insert (self->notes, (int) eg_reading_count_warnings (self), note);
  return note;
}

guint
eg_reading_count_warnings (const EgReading *self)
{
  guint n = 0;

  while (n < self->notes->len && ((const EgNote *) g_ptr_array_index (self->notes, n))->is_warning)
    n++;
  return n;
}

GStrv
eg_reading_list_notes (const EgReading *self)
{
  GStrv list = g_new0 (char *, self->notes->len + 1);

  for (guint i = 0; i < self->notes->len; i++)
    {
      const EgNote *note = g_ptr_array_index (self->notes, i);
      g_autofree char *name = g_path_get_basename (note->file);

      /* The file's name is left out where it tells nothing. */
      if (self->n_files > 1 &&
          (note->line > 0 || self->links_file != NULL || g_strcmp0 (note->file, self->file) != 0))
        list[i] = eg_locate_message (name, note->line, note->message);
      else if (note->line > 0)
        list[i] = g_strdup_printf (_ ("Line %u: %s"), note->line, note->message);
      else
        list[i] = eg_sentence_from_message (note->message);
    }
  return list;
}
