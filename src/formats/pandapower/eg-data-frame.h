/* A pandas table in JSON, in any of the layouts that pandapower has used. */
#pragma once

#include "eg-json-parser.h"

/* The object that @node is, wraps as its "_object", or spells in a string; or NULL. @node may be
 * NULL. The caller owns the result. */
JsonObject *eg_data_frame_unwrap (EgInput *input, JsonNode *node);

typedef struct EgDataFrame EgDataFrame;

/* The table @name of @net; with no rows if there is none. Returns NULL after failing. */
EgDataFrame *eg_data_frame_new (EgInput *input, JsonObject *net, const char *name);
void eg_data_frame_free (EgDataFrame *self);

guint eg_data_frame_get_length (const EgDataFrame *self);
gboolean eg_data_frame_has_column (const EgDataFrame *self, const char *column);

/* The row's index, by which other tables refer to it. */
const char *eg_data_frame_get_index (const EgDataFrame *self, guint row);

/* A cell, which @self owns; NULL if it is missing or null. */
JsonNode *eg_data_frame_get (const EgDataFrame *self, guint row, const char *column);

/* A string or a number as text, which the caller owns; NULL for any other cell. */
char *eg_data_frame_get_text (const EgDataFrame *self, guint row, const char *column);

/* These give @fallback for a missing cell, and fail on the input for one of another type. */
double
eg_data_frame_get_number (const EgDataFrame *self, guint row, const char *column, double fallback);
gboolean
eg_data_frame_get_flag (const EgDataFrame *self, guint row, const char *column, gboolean fallback);

/* Records an error about a cell, and returns FALSE. */
gboolean
eg_data_frame_fail (const EgDataFrame *self, guint row, const char *column, const char *cause);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgDataFrame, eg_data_frame_free)
