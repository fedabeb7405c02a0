/* The record of a link. */
#pragma once

#include "eg-record.h"

/* Sets all but its ends. */
gboolean eg_record_read_link (EgRecord *self, guint index);

/* Links have no limit of their own, so one with a capacity leads through a switch. The second adds
 * that between @end and @other, links @end to it, and makes it the new @end. */
gboolean eg_record_limits_link (const EgRecord *self);
gboolean
eg_record_pass_through_switch (EgRecord *self, EgNameIndex *names, guint *end, guint other);
