/* A document with all that goes with it in one window: its answers, its studies, its file and its
 * draft.
 *
 * The signal "origin-changed" says that its name or its file is another, and
 * "recovery-changed" that eg_project_get_draft_failure() is.
 */
#pragma once

#include "eg-draft.h"
#include "eg-studies.h"

/* A file that has been read, and is not in a project yet. */
typedef struct
{
  EgReading *reading;
  EgOrigin origin;
} EgLoaded;

/* Runs eg_storage_load() as a job. It keeps a reference to @files, which must not change. */
void eg_load_async (GPtrArray *files,
                    GCancellable *cancellable,
                    GAsyncReadyCallback callback,
                    gpointer user_data);
EgLoaded *eg_load_finish (GAsyncResult *result, GError **error);
void eg_loaded_free (EgLoaded *self);

#define EG_TYPE_PROJECT (eg_project_get_type ())
G_DECLARE_FINAL_TYPE (EgProject, eg_project, EG, PROJECT, GObject)

EgProject *eg_project_new (void);

EgEditor *eg_project_get_editor (EgProject *self);
EgAnswers *eg_project_get_answers (EgProject *self);
EgStudies *eg_project_get_studies (EgProject *self);
const EgOrigin *eg_project_get_origin (EgProject *self);

/* The file's name, or "Untitled". */
const char *eg_project_get_name (EgProject *self);

/* That name, or the title, with @extension in place of its own. */
char *eg_project_suggest_file_name (EgProject *self, const char *extension);

void eg_project_adopt (EgProject *self, const EgLoaded *loaded);

/* Goes on with the work in @draft, which it takes; @loaded is the draft's file. */
void eg_project_recover (EgProject *self, const EgLoaded *loaded, EgDraft *draft);

/* To @file, whatever is there; or if that is NULL to its own, unless that has changed on disk. */
void eg_project_save_async (EgProject *self,
                            GFile *file,
                            GCancellable *cancellable,
                            GAsyncReadyCallback callback,
                            gpointer user_data);
gboolean eg_project_save_finish (EgProject *self, GAsyncResult *result, GError **error);
gboolean eg_project_is_saving (EgProject *self);

/* The user has saved the work or given it up. */
void eg_project_discard_draft (EgProject *self);

/* Writes it now, if it is behind. */
void eg_project_update_draft (EgProject *self);

/* Why the last draft was not written, or NULL if it was. */
const char *eg_project_get_draft_failure (EgProject *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgLoaded, eg_loaded_free)
