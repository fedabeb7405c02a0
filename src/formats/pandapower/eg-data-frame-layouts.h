/* The ways in which pandapower has written its tables. Each fills an empty frame, or returns FALSE
 * after failing on the frame's input. */
#pragma once

#include "eg-data-frame.h"

/* The object that @value is, wraps as its "_object", or spells in a string; or NULL. The last goes
 * in @room. */
const char *eg_data_frame_unwrap (EgInput *input, const char *value, GString *room);

/* @value is as in eg-json-walk.h: a table that is split into rows, or one by columns. */
gboolean eg_data_frame_read_json (EgDataFrame *self, const char *value);

/* A sheet of a workbook, whose first column is the index. */
gboolean eg_data_frame_read_sheet (EgDataFrame *self, EgNamedFile *file);
