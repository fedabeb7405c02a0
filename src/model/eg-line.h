/* Links as people see them.
 *
 * Only a node has a rating, so a link with a capacity is two links with a switch between them. If
 * that switch's technology is "line", the three are drawn and edited as one, which is a span. Any
 * other link is a span by itself.
 */
#pragma once

#include "eg-network.h"

typedef struct
{
  guint from, to; /* the nodes at its ends */
  guint link;     /* at @from; it stands for the whole */
  guint rest;     /* the link at @to, which is the same one if there is no line */
  guint line;     /* the switch, or EG_NONE */
} EgSpan;

/* By link, the span that it is part of. The caller frees the array. Takes linear time. */
EgSpan *eg_spans_new (const EgNetwork *network);

/* These two take linear time as well. */
EgSpan eg_span_find (const EgNetwork *network, guint link);

/* The switch that is drawn as part of @link, or EG_NONE. */
guint eg_line_find (const EgNetwork *network, guint link);

static inline gboolean
eg_span_is_straight (const EgSpan *self, const EgNetwork *network)
{
  const EgLink *first = eg_network_link (network, self->link);
  const EgLink *second = eg_network_link (network, self->rest);

  return first->bends == NULL && second->bends == NULL && !first->right_angles &&
         !second->right_angles;
}

/* Replaces what is in @points with the EgPoints of its first end, its bends and its second end. */
void eg_span_list_stops (const EgSpan *self, const EgNetwork *network, GArray *points);

/* The reverse: all but the first and the last of @points become its bends. */
void eg_span_set_stops (const EgSpan *self, EgNetwork *network, const GArray *points);

/* As eg_span_list_stops(), with the corners that right angles add. */
void eg_span_trace (const EgSpan *self, const EgNetwork *network, GArray *points);

/* The straight part of @points that starts at @index. */
static inline EgSegment
eg_route_get_leg (const GArray *points, guint index)
{
  return (EgSegment){ g_array_index (points, EgPoint, index),
                      g_array_index (points, EgPoint, index + 1) };
}

/* The longest leg, which carries the label and any symbol. */
guint eg_route_find_main_leg (const GArray *points);

guint eg_route_find_nearest_leg (const GArray *points, EgPoint point);

/* The middle of the main leg. */
EgPoint eg_span_get_middle (const EgSpan *self, const EgNetwork *network);
