/* Opening and saving files. These block, so the window runs them as jobs. Any cancellable may be
 * NULL. */
#pragma once

#include "eg-flow.h"
#include "eg-read.h"
#include "eg-storage-files.h"

/* Where a document came from. */
typedef struct
{
  GFile *file;    /* NULL if Save must ask for one: the document is new, imported or an example */
  char *name;     /* for people; NULL for a new document */
  char *checksum; /* of the file as it was last read or written; NULL to overwrite whatever is there
                   */
  GFile *foreign; /* the file that was imported, or NULL */
  GStrv notes;    /* on what reading it assumed, or NULL */
} EgOrigin;

EgOrigin eg_origin_copy (const EgOrigin *self);
void eg_origin_clear (EgOrigin *self);

/* Reads one network from @files, of GFile, and places all nodes. The first file is the @origin. The
 * caller owns the result, and clears @origin. */
EgReading *eg_storage_load (const GPtrArray *files,
                            EgOrigin *origin,
                            GCancellable *cancellable,
                            GError **error);

/* Writes to @origin's file with eg_storage_write(), and updates @origin. Fails with
 * G_IO_ERROR_WRONG_ETAG if something else has changed the file. @flow may be NULL. */
gboolean eg_storage_save (const EgDocument *document,
                          const EgFlow *flow,
                          EgOrigin *origin,
                          GCancellable *cancellable,
                          GError **error);

/* As eg_file_write(), for any file. */
gboolean eg_storage_write (GFile *file, GBytes *bytes, GCancellable *cancellable, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (EgOrigin, eg_origin_clear)
