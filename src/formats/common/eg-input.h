/* What every reader works with: the text, the network so far, and where errors and notes go. */
#pragma once

#include "eg-amount-cache.h"
#include "eg-error.h"
#include "eg-file-set.h"
#include "eg-reading.h"

typedef struct _EgInput
{
  EgNamedFile *file;     /* also leads to the files that it names */
  struct _EgInput *next; /* of the next chosen file, or NULL */
  char *text;            /* UTF-8, with no NUL but the last */
  gsize length;
  EgReading *reading;
  EgNetwork *network;           /* the reading's */
  EgAmountCache *amounts;       /* made when it is first needed */
  GError *error;                /* the first one */
  guint cell_line, cell_column; /* see eg_input_point_at() */
} EgInput;

void eg_input_clear (EgInput *self);

/* From now on, an error at @line of a sheet names the cell in @column of its CSV, which counts from
 * 0. EG_NONE takes that back. */
static inline void
eg_input_point_at (EgInput *self, guint line, guint column)
{
  self->cell_line = column != EG_NONE ? line : 0;
  self->cell_column = column;
}

/* These record an error at @line, which may be 0, and return FALSE. */
gboolean eg_input_fail (EgInput *self, guint line, const char *format, ...) G_GNUC_PRINTF (3, 4);
gboolean eg_input_fail_with (EgInput *self, EgError code, guint line, const char *format, ...)
    G_GNUC_PRINTF (4, 5);

/* A note says how the file was read. A warning is a note on something assumed or left out that
 * could change the answer. Past a hundred of either, the rest are only announced, and the result is
 * NULL. The result is borrowed, and is for eg_note_add_node(). */
EgNote *eg_input_note (EgInput *self, guint line, const char *format, ...) G_GNUC_PRINTF (3, 4);
EgNote *eg_input_warn (EgInput *self, guint line, const char *format, ...) G_GNUC_PRINTF (3, 4);

/* The same, but what has been said already is returned instead, so that it can gather nodes. */
EgNote *eg_input_note_once (EgInput *self, guint line, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
EgNote *eg_input_warn_once (EgInput *self, guint line, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

/* Fails unless @text is short enough for an id, a label, a title or a unit. */
gboolean eg_input_check_name (EgInput *self, guint line, const char *text);

/* For a reader that can tell early that there are too many nodes. Returns FALSE. */
gboolean eg_input_fail_past_nodes (EgInput *self, guint line);

/* Returns the new node's index, or EG_NONE after failing past a limit. */
guint eg_input_add_node (EgInput *self, guint line, const char *id, EgKind kind);

/* Puts @middle, the switch that stands for a branch's rating, halfway, and links @from to it. */
void eg_input_lead_through (EgInput *self, guint line, guint from, guint middle, guint to);

/* Sets @field of the node, whose kind is set, to what @text spells in @unit. An absent value, and
 * "unlimited" for a switch's rating, leave it without one. */
gboolean eg_input_set_amount (EgInput *self,
                              guint line,
                              guint index,
                              EgField field,
                              const char *text,
                              const char *unit,
                              EgDecimalSign sign);

/* Places the node if both @x and @y are present. */
gboolean eg_input_set_position (EgInput *self,
                                guint line,
                                guint index,
                                const char *x,
                                const char *y,
                                EgDecimalSign sign);

/* Reads "forward", "backward" or an absent value. */
gboolean eg_input_read_direction (EgInput *self, guint line, const char *text, guint8 *direction);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (EgInput, eg_input_clear)
