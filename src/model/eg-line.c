#include "eg-line.h"

#include "eg-technology.h"

typedef struct
{
  guint degree;
  guint links[2];
  gboolean is_line;
} Junction;

static void
join_halves (EgSpan *spans, const EgNetwork *network, const Junction *junctions, guint node)
{
  const guint *links = junctions[node].links;
  EgSpan span = { eg_link_get_other_end (eg_network_link (network, links[0]), node),
                  eg_link_get_other_end (eg_network_link (network, links[1]), node), links[0],
                  links[1], node };

  /* Two lines in a row would share a link, so each keeps its circle. */
  if (span.from != span.to && !junctions[span.from].is_line && !junctions[span.to].is_line)
    spans[span.link] = spans[span.rest] = span;
}

static void
join_lines (EgSpan *spans, const EgNetwork *network)
{
  g_autofree Junction *junctions = g_new0 (Junction, network->nodes->len);

  for (guint i = 0; i < 2 * network->links->len; i++)
    {
      Junction *end = &junctions[i % 2 == 0 ? spans[i / 2].from : spans[i / 2].to];

      if (end->degree < 2)
        end->links[end->degree] = i / 2;
      end->degree++;
    }
  for (guint i = 0; i < network->nodes->len; i++)
    junctions[i].is_line =
        junctions[i].degree == 2 &&
        eg_node_get_technology (eg_network_node (network, i)) == EG_TECHNOLOGY_LINE;
  for (guint i = 0; i < network->nodes->len; i++)
    if (junctions[i].is_line)
      join_halves (spans, network, junctions, i);
}

EgSpan *
eg_spans_new (const EgNetwork *network)
{
  EgSpan *spans = g_new0 (EgSpan, network->links->len + 1);

  for (guint i = 0; i < network->links->len; i++)
    spans[i] = (EgSpan){ eg_network_link (network, i)->from, eg_network_link (network, i)->to, i, i,
                         EG_NONE };
  for (guint i = 0; i < network->nodes->len; i++)
    if (eg_node_get_technology (eg_network_node (network, i)) == EG_TECHNOLOGY_LINE)
      {
        join_lines (spans, network);
        break;
      }
  return spans;
}

EgSpan
eg_span_find (const EgNetwork *network, guint link)
{
  g_autofree EgSpan *spans = eg_spans_new (network);

  return spans[link];
}

guint
eg_line_find (const EgNetwork *network, guint link)
{
  return eg_span_find (network, link).line;
}

static void
append_bends (GArray *points, const EgLink *link, guint start)
{
  for (guint i = 0; link->bends != NULL && i < link->bends->len; i++)
    g_array_append_val (points, g_array_index (link->bends, EgPoint,
                                               link->from == start ? i : link->bends->len - 1 - i));
}

void
eg_span_list_stops (const EgSpan *self, const EgNetwork *network, GArray *points)
{
  EgPoint ends[] = { eg_network_locate (network, self->from),
                     eg_network_locate (network, self->to) };

  g_array_set_size (points, 0);
  g_array_append_val (points, ends[0]);
  append_bends (points, eg_network_link (network, self->link), self->from);
  if (self->line != EG_NONE)
    append_bends (points, eg_network_link (network, self->rest), self->line);
  g_array_append_val (points, ends[1]);
}

void
eg_span_set_stops (const EgSpan *self, EgNetwork *network, const GArray *points)
{
  EgLink *link = eg_network_link (network, self->link);
  guint n_bends = MIN (points->len - 2, EG_MOST_BENDS);
  g_autofree EgPoint *bends = g_new (EgPoint, n_bends + 1);

  for (guint i = 0; i < n_bends; i++)
    bends[link->from == self->from ? i : n_bends - 1 - i] =
        eg_point_confine (g_array_index (points, EgPoint, i + 1));
  eg_field_unset (EG_FIELD_BENDS, eg_network_link (network, self->rest));
  eg_field_set_points (EG_FIELD_BENDS, link, bends, n_bends);
}

/* Without bends it steps sideways in its middle. With them, it turns a corner between each two
 * stops, and leaves a stop at right angles to how it came. */
static void
add_corners (GArray *points)
{
  EgSegment first = eg_route_get_leg (points, 0);
  EgPoint way = eg_point_minus (first.to, first.from), middle = eg_segment_at (first, 0.5);
  gboolean is_level = fabs (way.x) >= fabs (way.y);

  if (points->len == 2 && way.x != 0 && way.y != 0)
    g_array_insert_vals (points, 1,
                         is_level
                             ? (EgPoint[]){ { middle.x, first.from.y }, { middle.x, first.to.y } }
                             : (EgPoint[]){ { first.from.x, middle.y }, { first.to.x, middle.y } },
                         2);
  for (guint i = 0; i + 1 < points->len; i++)
    {
      EgSegment leg = eg_route_get_leg (points, i);
      EgPoint corner =
          is_level ? (EgPoint){ leg.to.x, leg.from.y } : (EgPoint){ leg.from.x, leg.to.y };

      if (leg.from.x != leg.to.x && leg.from.y != leg.to.y)
        g_array_insert_val (points, i + 1, corner);
      else
        is_level = leg.from.y != leg.to.y;
    }
}

void
eg_span_trace (const EgSpan *self, const EgNetwork *network, GArray *points)
{
  eg_span_list_stops (self, network, points);
  if (eg_network_link (network, self->link)->right_angles ||
      eg_network_link (network, self->rest)->right_angles)
    add_corners (points);
}

guint
eg_route_find_main_leg (const GArray *points)
{
  guint longest = 0;

  for (guint i = 1; i + 1 < points->len; i++)
    if (eg_segment_length (eg_route_get_leg (points, i)) >
        1.001 * eg_segment_length (eg_route_get_leg (points, longest)))
      longest = i;
  return longest;
}

guint
eg_route_find_nearest_leg (const GArray *points, EgPoint point)
{
  guint nearest = 0;

  for (guint i = 1; i + 1 < points->len; i++)
    if (eg_segment_distance (eg_route_get_leg (points, i), point) <
        eg_segment_distance (eg_route_get_leg (points, nearest), point))
      nearest = i;
  return nearest;
}

EgPoint
eg_span_get_middle (const EgSpan *self, const EgNetwork *network)
{
  g_autoptr (GArray) points = eg_points_new ();

  eg_span_trace (self, network, points);
  return eg_segment_at (eg_route_get_leg (points, eg_route_find_main_leg (points)), 0.5);
}
