/* What comes of reading: a document, and notes on what was assumed or left out. */
#pragma once

#include "eg-document.h"
#include "eg-error.h"

typedef struct
{
  char *file; /* the name of the file that it is about */
  char *message;
  GPtrArray *nodes;    /* the ids of those that it is about, which outlast edits */
  guint line;          /* or 0 */
  gboolean is_warning; /* what it tells of could change the answer */
} EgNote;

/* The copy shares the list of nodes. */
EgNote *eg_note_copy (const EgNote *self);
void eg_note_free (EgNote *self);

/* Does nothing if @self is NULL, as a note past the limit is. */
void eg_note_add_node (EgNote *self, const char *id);

typedef struct
{
  EgDocument *document;
  EgNetwork *network;   /* the document's */
  GPtrArray *notes;     /* of EgNote, with the warnings first */
  guint n_files;        /* how many files were read */
  gboolean imported;    /* saving over the file would lose something, or change its format */
  gboolean native;      /* Equigrid saved it, so its positions are to scale */
  gboolean lacks_links; /* a table of nodes that needs a table of links */

  /* A second file, of links, adds the last nodes and links. */
  char *file, *links_file; /* their names; the second may be NULL */
  guint n_from_first[EG_N_GRAPH_DOMAINS];
} EgReading;

EgReading *eg_reading_new (void);
void eg_reading_free (EgReading *self);

/* The name of the file that @item was read from, and that its line is in. */
const char *eg_reading_get_file (const EgReading *self, EgItem item);

/* The reading owns the result. */
EgNote *eg_reading_add_note (EgReading *self, const char *file, guint line, const char *message);
EgNote *eg_reading_add_warning (EgReading *self, const char *file, guint line, const char *message);

guint eg_reading_count_warnings (const EgReading *self);

/* Each note with its place, for people. The caller owns them. */
GStrv eg_reading_list_notes (const EgReading *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgReading, eg_reading_free)
