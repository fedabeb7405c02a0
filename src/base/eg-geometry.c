#include "eg-geometry.h"

EgPoint
eg_segment_direction (EgSegment segment)
{
  double length = eg_segment_length (segment);

  if (length == 0)
    return (EgPoint){ 1, 0 };
  return (EgPoint){ (segment.to.x - segment.from.x) / length,
                    (segment.to.y - segment.from.y) / length };
}

EgPoint
eg_segment_nearest (EgSegment segment, EgPoint point)
{
  EgPoint direction = eg_segment_direction (segment);
  double along =
      (point.x - segment.from.x) * direction.x + (point.y - segment.from.y) * direction.y;
  double length = eg_segment_length (segment);

  return eg_point_step (segment.from, direction, CLAMP (along, 0, length));
}

/* Narrows the range of fractions to where start + fraction * change is from @low to @high. */
static gboolean
clip_axis (double start, double change, double low, double high, double *enter, double *leave)
{
  if (change == 0)
    return start >= low && start <= high;

  double a = (low - start) / change;
  double b = (high - start) / change;
  *enter = fmax (*enter, fmin (a, b));
  *leave = fmin (*leave, fmax (a, b));
  return *enter <= *leave;
}

gboolean
eg_segment_clip (EgSegment *segment, EgBox box)
{
  EgPoint change = eg_point_minus (segment->to, segment->from);
  double enter = 0, leave = 1;

  if (!clip_axis (segment->from.x, change.x, box.left, box.right, &enter, &leave) ||
      !clip_axis (segment->from.y, change.y, box.top, box.bottom, &enter, &leave))
    return FALSE;
  *segment = (EgSegment){ eg_segment_at (*segment, enter), eg_segment_at (*segment, leave) };
  return TRUE;
}

static double
side_of (EgSegment line, EgPoint point)
{
  return (line.to.x - line.from.x) * (point.y - line.from.y) -
         (line.to.y - line.from.y) * (point.x - line.from.x);
}

gboolean
eg_segments_cross (EgSegment a, EgSegment b)
{
  return side_of (a, b.from) * side_of (a, b.to) < 0 && side_of (b, a.from) * side_of (b, a.to) < 0;
}

EgPoint
eg_point_confine (EgPoint point)
{
  /* Adding zero turns -0 into 0. */
  return (EgPoint){ CLAMP (point.x, -EG_MAX_COORDINATE, EG_MAX_COORDINATE) + 0.0,
                    CLAMP (point.y, -EG_MAX_COORDINATE, EG_MAX_COORDINATE) + 0.0 };
}

gboolean
eg_points_equal (const GArray *a, const GArray *b)
{
  if (a == NULL || b == NULL || a->len != b->len)
    return a == b;
  for (guint i = 0; i < a->len; i++)
    if (g_array_index (a, EgPoint, i).x != g_array_index (b, EgPoint, i).x ||
        g_array_index (a, EgPoint, i).y != g_array_index (b, EgPoint, i).y)
      return FALSE;
  return TRUE;
}
