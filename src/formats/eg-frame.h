/* A pandas table in JSON, in any of the layouts that pandapower has used. */
#pragma once

#include "eg-python-json.h"

/* The object that @node is, wraps as its "_object", or spells in a string; or NULL. */
JsonObject *eg_frame_unwrap (EgInput *input, JsonNode *node);

typedef struct EgFrame EgFrame;

/* The table @name of @net; with no rows if there is none. Returns NULL after failing. */
EgFrame *eg_frame_new (EgInput *input, JsonObject *net, const char *name);
void eg_frame_free (EgFrame *self);

guint eg_frame_get_length (const EgFrame *self);
gboolean eg_frame_has_column (const EgFrame *self, const char *column);

/* The row's index, by which other tables refer to it. */
const char *eg_frame_get_index (const EgFrame *self, guint row);

/* NULL if the cell is missing or null. */
JsonNode *eg_frame_get (const EgFrame *self, guint row, const char *column);
char *eg_frame_get_text (const EgFrame *self, guint row, const char *column);

/* These give @fallback for a missing cell, and fail on the input for one of another type. */
double eg_frame_get_number (const EgFrame *self, guint row, const char *column, double fallback);
gboolean eg_frame_get_flag (const EgFrame *self, guint row, const char *column, gboolean fallback);

/* Records an error about a cell, and returns FALSE. */
gboolean eg_frame_fail (const EgFrame *self, guint row, const char *column, const char *cause);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgFrame, eg_frame_free)
