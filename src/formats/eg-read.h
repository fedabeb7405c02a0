/* Reads a network from any supported format, told apart by content. */
#pragma once

#include "eg-network.h"

/* Something that was assumed or left out. */
typedef struct
{
  guint line; /* or 0 */
  char *message;
} EgNote;

typedef struct
{
  EgNetwork *network;
  GPtrArray *notes;     /* of EgNote */
  gboolean imported;    /* saving over the file would lose something, or change its format */
  gboolean native;      /* Equigrid saved it, so its positions are to scale */
  gboolean lacks_links; /* a table of nodes that needs a table of links */
} EgReading;

/* @name is only for messages; an error reads "NAME:LINE: what is wrong". Safe on any thread. */
EgReading *eg_read (const char *name, GBytes *bytes, GError **error);

/* A table of nodes and a table of links, in either order. EG_ERROR_UNSUPPORTED means that they are
 * not such a pair. */
EgReading *eg_read_tables (const char *name,
                           GBytes *bytes,
                           const char *links_name,
                           GBytes *links,
                           GError **error);

void eg_reading_free (EgReading *self);

/* Refuses a file of @size bytes before it is loaded, if that is past the limit. */
gboolean eg_read_check_size (const char *name, guint64 size, GError **error);

/* "NAME:LINE: message", without the line if it is 0. */
char *eg_locate_message (const char *name, guint line, const char *message);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgReading, eg_reading_free)
