/* Writes JSON as it goes. JsonGenerator would print 0.7 as 0.69999999999999996, and needs a tree
 * of a million arcs in memory first.
 *
 * Each function takes the member's @name inside an object, and NULL inside an array.
 */
#pragma once

#include "eg-rational.h"

#define EG_JSON_MAX_DEPTH 8

typedef struct
{
  GString *out;
  guint depth;
  gboolean is_first;
  struct
  {
    char closer;
    gboolean on_one_line;
  } open[EG_JSON_MAX_DEPTH];
} EgJsonWriter;

typedef enum
{
  EG_JSON_LINES,
  EG_JSON_ONE_LINE,
} EgJsonLayout;

EgJsonWriter eg_json_writer_start (void);

/* Ends the writer. The caller owns the bytes. */
GBytes *eg_json_writer_finish (EgJsonWriter *self);

void eg_json_begin_object (EgJsonWriter *self, const char *name, EgJsonLayout layout);
void eg_json_begin_array (EgJsonWriter *self, const char *name, EgJsonLayout layout);
void eg_json_end (EgJsonWriter *self);

/* In these three, @text or @value may be NULL, which gives null. */
void eg_json_add_string (EgJsonWriter *self, const char *name, const char *text);
void eg_json_add_rational (EgJsonWriter *self,
                           const char *name,
                           mpq_srcptr value); /* the nearest double */
void eg_json_add_fraction (EgJsonWriter *self, const char *name, mpq_srcptr value); /* "7/10" */

void eg_json_add_double (EgJsonWriter *self, const char *name, double value);
void eg_json_add_flag (EgJsonWriter *self, const char *name, gboolean value);
