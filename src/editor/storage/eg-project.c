#include "eg-project.h"

#include "eg-job.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define DRAFT_DELAY_MILLISECONDS 700

/* A huge network waits longer, so that writing keeps up. */
#define DRAFT_NODES_PER_MILLISECOND 100

struct _EgProject
{
  GObject parent_instance;

  EgEditor *editor;
  EgAnswers *answers;
  EgStudies *studies;
  EgOrigin origin;
  EgDraft *draft;
  char *draft_failure;
  GCancellable *lifetime; /* cancelled at its end, which a draft may outlast */
  guint draft_timer;
  gboolean is_saving;
};

G_DEFINE_FINAL_TYPE (EgProject, eg_project, G_TYPE_OBJECT)

static guint origin_changed_signal, recovery_changed_signal;

/* A load or a save. */
typedef struct
{
  GTask *task;
  GPtrArray *files; /* of GFile, to load */
  EgReading *reading;
  EgDocument *document;
  EgFlow *flow;
  guint version;
  EgOrigin origin;
  GError *error;
} Transfer;

static void
transfer_free (gpointer data)
{
  g_autofree Transfer *transfer = data;

  g_object_unref (transfer->task);
  g_clear_pointer (&transfer->files, g_ptr_array_unref);
  g_clear_pointer (&transfer->document, eg_document_unref);
  g_clear_pointer (&transfer->flow, eg_flow_unref);
  eg_origin_clear (&transfer->origin);
}

static void
load (gpointer data, EgJob *job)
{
  Transfer *transfer = data;

  transfer->reading = eg_storage_load (transfer->files, &transfer->origin,
                                       g_task_get_cancellable (transfer->task), &transfer->error);
}

static void
on_loaded (gpointer data, gpointer owner)
{
  Transfer *transfer = data;
  EgLoaded loaded = { transfer->reading, { 0 } };

  if (transfer->error != NULL)
    {
      g_task_return_error (transfer->task, transfer->error);
      return;
    }
  loaded.origin = eg_origin_copy (&transfer->origin);
  g_task_return_pointer (transfer->task, g_memdup2 (&loaded, sizeof loaded),
                         (GDestroyNotify) eg_loaded_free);
}

void
eg_load_async (GPtrArray *files,
               GCancellable *cancellable,
               GAsyncReadyCallback callback,
               gpointer user_data)
{
  static const EgJobType type = { load, on_loaded, transfer_free };
  Transfer *transfer = g_new0 (Transfer, 1);

  transfer->task = g_task_new (NULL, cancellable, callback, user_data);
  transfer->files = g_ptr_array_ref (files);
  eg_job_start (&type, transfer, NULL);
}

EgLoaded *
eg_load_finish (GAsyncResult *result, GError **error)
{
  return g_task_propagate_pointer (G_TASK (result), error);
}

void
eg_loaded_free (EgLoaded *self)
{
  eg_reading_free (self->reading);
  eg_origin_clear (&self->origin);
  g_free (self);
}

void
eg_project_discard_draft (EgProject *self)
{
  g_clear_handle_id (&self->draft_timer, g_source_remove);
  eg_draft_discard (self->draft);
}

static void
on_draft_written (GObject *source, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (GError) error = NULL;
  const char *failure = eg_draft_write_finish (result, &error) ? NULL : error->message;
  EgProject *self = user_data;

  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED) ||
      g_strcmp0 (failure, self->draft_failure) == 0)
    return;
  g_free (self->draft_failure);
  self->draft_failure = g_strdup (failure);
  g_signal_emit (self, recovery_changed_signal, 0);
}

const char *
eg_project_get_draft_failure (EgProject *self)
{
  return self->draft_failure;
}

static void
write_draft (gpointer user_data)
{
  EgProject *self = user_data;
  g_autoptr (EgDocument) document = eg_editor_begin (self->editor);

  self->draft_timer = 0;
  document->objective = eg_answers_get_objective (self->answers);
  eg_draft_write_async (self->draft, document, &self->origin, self->lifetime, on_draft_written,
                        self);
}

void
eg_project_update_draft (EgProject *self)
{
  if (self->draft_timer == 0)
    return;
  g_source_remove (self->draft_timer);
  write_draft (self);
}

static void
plan_draft (EgProject *self)
{
  guint n_nodes = eg_editor_get_network (self->editor)->nodes->len;

  if (!eg_editor_get_modified (self->editor))
    eg_project_discard_draft (self);
  else if (self->draft_timer == 0)
    self->draft_timer = g_timeout_add_once (
        DRAFT_DELAY_MILLISECONDS + n_nodes / DRAFT_NODES_PER_MILLISECOND, write_draft, self);
}

static void
set_origin (EgProject *self, const EgOrigin *origin)
{
  eg_origin_clear (&self->origin);
  self->origin = eg_origin_copy (origin);
  g_signal_emit (self, origin_changed_signal, 0);
}

EgProject *
eg_project_new (void)
{
  return g_object_new (EG_TYPE_PROJECT, NULL);
}

EgEditor *
eg_project_get_editor (EgProject *self)
{
  return self->editor;
}

EgStudies *
eg_project_get_studies (EgProject *self)
{
  return self->studies;
}

EgAnswers *
eg_project_get_answers (EgProject *self)
{
  return self->answers;
}

const EgOrigin *
eg_project_get_origin (EgProject *self)
{
  return &self->origin;
}

const char *
eg_project_get_name (EgProject *self)
{
  return self->origin.name != NULL ? self->origin.name : _ ("Untitled");
}

char *
eg_project_suggest_file_name (EgProject *self, const char *extension)
{
  const char *title = eg_editor_get_document (self->editor)->title;
  gboolean has_title = self->origin.name == NULL && *title != '\0';
  g_autofree char *stem =
      g_strdelimit (g_strdup (has_title ? title : eg_project_get_name (self)), "/\n", '-');
  char *dot = strrchr (stem, '.');

  if (!has_title && dot != NULL && dot != stem)
    *dot = '\0';
  return g_strconcat (stem, ".", extension, NULL);
}

void
eg_project_adopt (EgProject *self, const EgLoaded *loaded)
{
  eg_answers_set_objective (self->answers, loaded->reading->document->objective);
  eg_editor_reset (self->editor, loaded->reading->document);
  set_origin (self, &loaded->origin);
}

void
eg_project_recover (EgProject *self, const EgLoaded *loaded, EgDraft *draft)
{
  g_auto (EgOrigin) origin = eg_draft_read_origin (draft);

  eg_project_adopt (self, loaded);
  eg_draft_free (self->draft);
  self->draft = draft;
  eg_editor_set_saved_version (self->editor, 0);
  set_origin (self, &origin);
}

static void
save (gpointer data, EgJob *job)
{
  Transfer *transfer = data;

  eg_storage_save (transfer->document, transfer->flow, &transfer->origin,
                   g_task_get_cancellable (transfer->task), &transfer->error);
}

static void
on_saved (gpointer data, gpointer owner)
{
  Transfer *transfer = data;
  EgProject *self = owner;

  self->is_saving = FALSE;
  if (transfer->error != NULL)
    {
      g_task_return_error (transfer->task, transfer->error);
      return;
    }
  eg_editor_set_saved_version (self->editor, transfer->version);
  set_origin (self, &transfer->origin);
  plan_draft (self);
  g_task_return_boolean (transfer->task, TRUE);
}

void
eg_project_save_async (EgProject *self,
                       GFile *file,
                       GCancellable *cancellable,
                       GAsyncReadyCallback callback,
                       gpointer user_data)
{
  static const EgJobType type = { save, on_saved, transfer_free };

  g_return_if_fail (!self->is_saving && (file != NULL || self->origin.file != NULL));

  Transfer *transfer = g_new0 (Transfer, 1);
  transfer->task = g_task_new (self, cancellable, callback, user_data);

  /* A save that ended before it was cancelled has happened. */
  g_task_set_check_cancellable (transfer->task, FALSE);
  transfer->document = eg_answers_make_snapshot (self->answers, &transfer->flow);
  transfer->version = eg_editor_get_version (self->editor);
  transfer->origin = eg_origin_copy (&self->origin);
  if (file != NULL)
    {
      g_set_object (&transfer->origin.file, file);
      g_clear_pointer (&transfer->origin.checksum, g_free);
    }
  self->is_saving = TRUE;
  eg_job_start (&type, transfer, self);
}

gboolean
eg_project_save_finish (EgProject *self, GAsyncResult *result, GError **error)
{
  return g_task_propagate_boolean (G_TASK (result), error);
}

gboolean
eg_project_is_saving (EgProject *self)
{
  return self->is_saving;
}

static void
eg_project_finalize (GObject *object)
{
  EgProject *self = EG_PROJECT (object);

  eg_project_update_draft (self);
  g_cancellable_cancel (self->lifetime);
  g_object_unref (self->lifetime);
  g_free (self->draft_failure);

  /* This ends any search, even if a widget still holds the answers. */
  g_object_run_dispose (G_OBJECT (self->answers));
  g_object_run_dispose (G_OBJECT (self->studies));
  g_object_unref (self->studies);
  g_object_unref (self->answers);
  g_object_unref (self->editor);
  eg_origin_clear (&self->origin);
  eg_draft_free (self->draft);
  G_OBJECT_CLASS (eg_project_parent_class)->finalize (object);
}

static void
eg_project_class_init (EgProjectClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = eg_project_finalize;
  origin_changed_signal = g_signal_new ("origin-changed", EG_TYPE_PROJECT, G_SIGNAL_RUN_LAST, 0,
                                        NULL, NULL, NULL, G_TYPE_NONE, 0);
  recovery_changed_signal = g_signal_new ("recovery-changed", EG_TYPE_PROJECT, G_SIGNAL_RUN_LAST, 0,
                                          NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
eg_project_init (EgProject *self)
{
  self->editor = eg_editor_new ();
  self->answers = eg_answers_new (self->editor);
  self->studies = eg_studies_new (self->answers);
  self->draft = eg_draft_new ();
  self->lifetime = g_cancellable_new ();
  g_signal_connect_object (self->editor, "changed", G_CALLBACK (plan_draft), self,
                           G_CONNECT_SWAPPED);
}
