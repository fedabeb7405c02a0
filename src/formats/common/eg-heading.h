/* Takes apart the name of a column or a key, such as "Peak demand (MW, winter)" or "p_kw". */
#pragma once

#include <glib.h>

typedef struct
{
  char *subject;      /* outside any brackets, without the unit: "peakdemand" */
  char *bare_subject; /* the same, without words such as "peak" and "rated" */
  char *unit;         /* in its usual spelling, or NULL */
  char *strange_unit; /* without a unit: what is in brackets, if that seems to be one; or NULL */
  gboolean is_power;  /* the unit, if any, is neither an energy, a current nor a rate */
  gboolean has_aside; /* something is in brackets */
} EgHeading;

EgHeading eg_heading_parse (const char *written);
void eg_heading_clear (EgHeading *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (EgHeading, eg_heading_clear)
