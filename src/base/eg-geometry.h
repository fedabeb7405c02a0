/* Points, boxes and segments, with y growing downwards. */
#pragma once

#include <glib.h>
#include <math.h>

typedef struct
{
  double x, y;
} EgPoint;
typedef struct
{
  double left, top, right, bottom;
} EgBox;
typedef struct
{
  EgPoint from, to;
} EgSegment;

/* Positions stay within this distance of the origin. */
#define EG_MAX_COORDINATE 1e12

/* Holds nothing. Joining it with another box gives that box. */
#define EG_BOX_EMPTY ((EgBox){ INFINITY, INFINITY, -INFINITY, -INFINITY })

static inline EgPoint
eg_point_minus (EgPoint a, EgPoint b)
{
  return (EgPoint){ a.x - b.x, a.y - b.y };
}

static inline EgPoint
eg_point_step (EgPoint from, EgPoint direction, double length)
{
  return (EgPoint){ from.x + direction.x * length, from.y + direction.y * length };
}

static inline double
eg_point_distance (EgPoint a, EgPoint b)
{
  return sqrt ((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

static inline EgPoint
eg_point_normal (EgPoint direction)
{
  return (EgPoint){ direction.y, -direction.x };
}

static inline EgPoint
eg_point_at_angle (double angle)
{
  return (EgPoint){ cos (angle), sin (angle) };
}

static inline EgBox
eg_box_around (EgPoint centre, double half_width, double half_height)
{
  return (EgBox){ centre.x - half_width, centre.y - half_height, centre.x + half_width,
                  centre.y + half_height };
}

static inline EgBox
eg_box_between (EgPoint a, EgPoint b)
{
  return (EgBox){ MIN (a.x, b.x), MIN (a.y, b.y), MAX (a.x, b.x), MAX (a.y, b.y) };
}

static inline EgBox
eg_box_join (EgBox a, EgBox b)
{
  return (EgBox){ MIN (a.left, b.left), MIN (a.top, b.top), MAX (a.right, b.right),
                  MAX (a.bottom, b.bottom) };
}

/* Empty if they have nothing in common. */
static inline EgBox
eg_box_meet (EgBox a, EgBox b)
{
  EgBox both = { MAX (a.left, b.left), MAX (a.top, b.top), MIN (a.right, b.right),
                 MIN (a.bottom, b.bottom) };

  return both.left <= both.right && both.top <= both.bottom ? both : EG_BOX_EMPTY;
}

/* Clockwise from the top left. */
static inline EgPoint
eg_box_get_corner (EgBox box, guint corner)
{
  return (EgPoint){ corner == 1 || corner == 2 ? box.right : box.left,
                    corner >= 2 ? box.bottom : box.top };
}

static inline EgBox
eg_box_grow (EgBox box, double margin)
{
  return (EgBox){ box.left - margin, box.top - margin, box.right + margin, box.bottom + margin };
}

static inline gboolean
eg_box_is_empty (EgBox box)
{
  return box.left > box.right;
}

static inline double
eg_box_width (EgBox box)
{
  return box.right - box.left;
}

static inline double
eg_box_height (EgBox box)
{
  return box.bottom - box.top;
}

static inline EgPoint
eg_box_centre (EgBox box)
{
  return (EgPoint){ (box.left + box.right) / 2, (box.top + box.bottom) / 2 };
}

static inline gboolean
eg_box_holds (EgBox box, EgPoint point)
{
  return point.x >= box.left && point.x <= box.right && point.y >= box.top && point.y <= box.bottom;
}

static inline gboolean
eg_box_encloses (EgBox outer, EgBox inner)
{
  return inner.left >= outer.left && inner.right <= outer.right && inner.top >= outer.top &&
         inner.bottom <= outer.bottom;
}

/* Boxes that only touch do not overlap. */
static inline gboolean
eg_box_overlaps (EgBox a, EgBox b)
{
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

static inline EgPoint
eg_segment_at (EgSegment segment, double fraction)
{
  return eg_point_step (segment.from, eg_point_minus (segment.to, segment.from), fraction);
}

static inline double
eg_segment_length (EgSegment segment)
{
  return eg_point_distance (segment.from, segment.to);
}

/* The nearest point within EG_MAX_COORDINATE. */
EgPoint eg_point_confine (EgPoint point);

/* An empty array of EgPoint, which the caller owns. */
static inline GArray *
eg_points_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (EgPoint));
}

/* For two arrays of EgPoint, either of which may be NULL. */
gboolean eg_points_equal (const GArray *a, const GArray *b);

/* Of length 1; to the right if the segment has no length. */
EgPoint eg_segment_direction (EgSegment segment);

EgPoint eg_segment_nearest (EgSegment segment, EgPoint point);

static inline double
eg_segment_distance (EgSegment segment, EgPoint point)
{
  return eg_point_distance (point, eg_segment_nearest (segment, point));
}

/* Cuts @segment down to its part in @box, or returns FALSE if it has none. */
gboolean eg_segment_clip (EgSegment *segment, EgBox box);

/* Whether they pass through each other; meeting at an end is not crossing. */
gboolean eg_segments_cross (EgSegment a, EgSegment b);
