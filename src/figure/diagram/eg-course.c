#include "eg-course.h"

EgGlyph
eg_course_locate_glyph (const EgDiagram *diagram, const EgView *view, guint node)
{
  return eg_glyph_for_node (eg_network_node (diagram->network, node),
                            eg_view_locate (view, diagram->network, node), view->symbol_scale);
}

EgPoint
eg_course_leave_glyph (EgGlyph glyph, EgPoint direction, double gap)
{
  return eg_point_step (glyph.centre, direction, eg_glyph_get_reach (glyph, direction) + gap);
}

static void
reverse (GArray *points)
{
  EgPoint *first = &g_array_index (points, EgPoint, 0);

  for (EgPoint *last = first + points->len - 1; first < last; first++, last--)
    {
      EgPoint swapped = *first;

      *first = *last;
      *last = swapped;
    }
}

/* Cuts off the end of @points that lies in @glyph. */
static gboolean
stop_at (GArray *points, EgGlyph glyph, double gap)
{
  if (glyph.radius == 0)
    return TRUE;
  for (; points->len >= 2; g_array_set_size (points, points->len - 1))
    {
      EgPoint before = g_array_index (points, EgPoint, points->len - 2);
      EgPoint end = eg_course_leave_glyph (
          glyph, eg_segment_direction ((EgSegment){ glyph.centre, before }), gap);

      if (eg_point_distance (glyph.centre, end) < eg_point_distance (glyph.centre, before))
        {
          g_array_index (points, EgPoint, points->len - 1) = end;
          return TRUE;
        }
    }
  return FALSE;
}

gboolean
eg_course_trace_between (const EgDiagram *diagram,
                         const EgView *view,
                         const EgSpan *span,
                         const EgGlyph ends[2],
                         double gap,
                         gboolean is_reversed,
                         GArray *points)
{
  eg_span_trace (span, diagram->network, points);
  for (guint i = 1; i + 1 < points->len; i++)
    g_array_index (points, EgPoint, i) =
        eg_camera_to_screen (view->camera, g_array_index (points, EgPoint, i));
  g_array_index (points, EgPoint, 0) = ends[0].centre;
  g_array_index (points, EgPoint, points->len - 1) = ends[1].centre;
  if (!stop_at (points, ends[1], gap))
    return FALSE;
  reverse (points);
  if (!stop_at (points, ends[0], gap))
    return FALSE;
  if (!is_reversed)
    reverse (points);
  return TRUE;
}

gboolean
eg_course_trace (const EgDiagram *diagram,
                 const EgView *view,
                 const EgSpan *span,
                 double gap,
                 gboolean is_reversed,
                 GArray *points)
{
  const EgGlyph ends[] = { eg_course_locate_glyph (diagram, view, span->from),
                           eg_course_locate_glyph (diagram, view, span->to) };

  return eg_course_trace_between (diagram, view, span, ends, gap, is_reversed, points);
}
