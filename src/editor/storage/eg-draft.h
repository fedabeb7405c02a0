/* A copy of unsaved work, kept apart from the user's file, for after a crash.
 *
 * A draft is a GraphML file and a note of its origin in the user's state folder. Its owner holds a
 * lock, so a draft that can be locked was left behind.
 */
#pragma once

#include "eg-storage.h"

typedef struct EgDraft EgDraft;

/* Nothing is on disk until the first write. */
EgDraft *eg_draft_new (void);

/* Takes over a draft that was left behind, the newest first; or returns NULL. */
EgDraft *eg_draft_find_orphan (void);

/* Lets go of the draft, and leaves its files. */
void eg_draft_free (EgDraft *self);

/* These work in the background, in the order of the calls. Cancelling does not stop the write; it
 * only turns its result into G_IO_ERROR_CANCELLED. */
void eg_draft_write_async (EgDraft *self,
                           EgDocument *document,
                           const EgOrigin *origin,
                           GCancellable *cancellable,
                           GAsyncReadyCallback callback,
                           gpointer user_data);
gboolean eg_draft_write_finish (GAsyncResult *result, GError **error);
void eg_draft_discard (EgDraft *self);

/* Waits for the above. */
void eg_drafts_flush (void);

GFile *eg_draft_get_file (const EgDraft *self);

/* Of an orphan: where its document came from, and when it was last edited. */
EgOrigin eg_draft_read_origin (const EgDraft *self);
GDateTime *eg_draft_read_time (const EgDraft *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgDraft, eg_draft_free)
