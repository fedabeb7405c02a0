#include "eg-symbols.h"

#include "eg-pictogram.h"

/* Sizes as multiples of the radius, chosen so that the three shapes look equally heavy. */
#define TRIANGLE_APOTHEM 0.72
#define SQUARE_APOTHEM 0.86
#define CIRCLE_RADIUS 0.9
#define JUNCTION_SCALE 0.6
#define BUS_SCALE 0.72
#define HOLDER_SCALE 1.25 /* of a glyph with a pictogram in it */
#define SIN_60 0.8660254037844386

#define SMALLEST_PICTOGRAM 11.0

/* Where a pictogram goes, in radii. A triangle's is on its left shoulder, clear of the gauge, of
 * the fault mark, and of level and upright links. */
static const struct
{
  EgPoint offset;
  double size;
} pictogram_places[] = {
  [EG_KIND_UNKNOWN] = { { 0, 0 }, 0 },
  [EG_KIND_SOURCE] = { { -1.55, -1.08 }, 1.6 },
  [EG_KIND_SWITCH] = { { 0, 0 }, 1.36 },
  [EG_KIND_SINK] = { { 0, 0 }, 1.3 },
};

/* Empty if it has none, or if that would be too small to read. */
static EgBox
place_pictogram (EgGlyph glyph)
{
  double size = pictogram_places[glyph.kind].size * glyph.radius;

  if (glyph.technology == EG_TECHNOLOGY_NONE || glyph.technology == EG_TECHNOLOGY_BUS ||
      size < SMALLEST_PICTOGRAM)
    return EG_BOX_EMPTY;
  return eg_box_around (
      eg_point_step (glyph.centre, pictogram_places[glyph.kind].offset, glyph.radius), size / 2,
      size / 2);
}

gboolean
eg_glyph_has_pictogram (EgGlyph glyph)
{
  return !eg_box_is_empty (place_pictogram (glyph));
}

EgGlyph
eg_glyph_for_node (const EgNode *node, EgPoint centre, double scale)
{
  EgGlyph glyph = { node->kind, centre, EG_GLYPH_RADIUS * scale, eg_node_get_technology (node) };
  EgGlyph holder = glyph;

  holder.radius *= node->kind != EG_KIND_SOURCE ? HOLDER_SCALE : 1;
  if (!eg_box_is_empty (place_pictogram (holder)))
    return holder;
  if (node->kind == EG_KIND_SWITCH && node->rating == NULL)
    glyph.radius *= JUNCTION_SCALE;
  else if (glyph.technology == EG_TECHNOLOGY_BUS)
    glyph.radius *= BUS_SCALE;
  return glyph;
}

EgPen
eg_glyph_get_pen (EgKind kind, double scale)
{
  static const EgPen pens[] = {
    [EG_KIND_UNKNOWN] = { EG_INK_IDLE, EG_INK_GROUND, 0, EG_DASH_DASHES },
    [EG_KIND_SOURCE] = { EG_INK_SOURCE, EG_INK_SOURCE_FILL, 0, EG_DASH_NONE },
    [EG_KIND_SWITCH] = { EG_INK_SWITCH, EG_INK_SWITCH_FILL, 0, EG_DASH_NONE },
    [EG_KIND_SINK] = { EG_INK_SINK, EG_INK_SINK_FILL, 0, EG_DASH_NONE },
  };
  EgPen pen = pens[kind];

  pen.width = MAX (EG_STROKE_WIDTH * scale, 0.8);
  return pen;
}

static EgBox
get_outline_box (EgGlyph glyph)
{
  double apothem = glyph.radius * TRIANGLE_APOTHEM;
  double reach = eg_glyph_get_reach (glyph, (EgPoint){ 1, 0 });

  if (glyph.kind != EG_KIND_SOURCE)
    return eg_box_around (glyph.centre, reach, reach);
  return (EgBox){ glyph.centre.x - 2 * SIN_60 * apothem, glyph.centre.y - 2 * apothem,
                  glyph.centre.x + 2 * SIN_60 * apothem, glyph.centre.y + apothem };
}

EgBox
eg_glyph_get_box (EgGlyph glyph)
{
  return eg_box_join (get_outline_box (glyph), place_pictogram (glyph));
}

double
eg_glyph_get_reach (EgGlyph glyph, EgPoint direction)
{
  switch (glyph.kind)
    {
    case EG_KIND_SOURCE:
      return glyph.radius * TRIANGLE_APOTHEM /
             fmax (direction.y, fabs (direction.x) * SIN_60 - direction.y / 2);
    case EG_KIND_SINK:
      return glyph.radius * SQUARE_APOTHEM / fmax (fabs (direction.x), fabs (direction.y));
    case EG_KIND_SWITCH:
      return glyph.radius * CIRCLE_RADIUS;
    default:
      return glyph.radius / (fabs (direction.x) + fabs (direction.y));
    }
}

static void
add_triangle (EgScene *scene, EgBox box, EgPen pen, double level, EgInk level_ink)
{
  double middle = eg_box_centre (box).x;
  const EgPoint corners[] = { { middle, box.top },
                              { box.right, box.bottom },
                              { box.left, box.bottom } };

  if (level > 0)
    {
      /* The width at which the filled part has that share of the area. */
      double rest = sqrt (1 - MIN (level, 1));
      double half = rest * eg_box_width (box) / 2;
      double y = box.top + rest * eg_box_height (box);
      const EgPoint filled[] = {
        { middle - half, y }, { middle + half, y }, corners[1], corners[2]
      };

      eg_scene_add_polygon (scene, corners, 3, (EgPen){ .fill = pen.fill });
      eg_scene_add_polygon (scene, filled, 4, (EgPen){ .fill = level_ink });
      pen.fill = EG_INK_NONE;
    }
  eg_scene_add_polygon (scene, corners, 3, pen);
}

static void
add_pictogram (EgScene *scene, EgGlyph glyph, EgPen pen)
{
  EgBox box = place_pictogram (glyph);
  gboolean is_outside = glyph.kind == EG_KIND_SOURCE;

  if (eg_box_is_empty (box) || pen.stroke == EG_INK_NONE)
    return;
  if (is_outside)
    eg_pictogram_add_rim (scene, glyph.technology, eg_box_centre (box), eg_box_width (box));
  eg_pictogram_add (scene, glyph.technology, eg_box_centre (box), eg_box_width (box), pen.stroke,
                    is_outside ? pen.fill : EG_INK_GROUND);
}

void
eg_symbols_add_glyph (EgScene *scene, EgGlyph glyph, EgPen pen, double level, EgInk level_ink)
{
  EgBox box = get_outline_box (glyph);
  EgPoint centre = glyph.centre;
  const EgPoint diamond[] = {
    { centre.x, box.top }, { box.right, centre.y }, { centre.x, box.bottom }, { box.left, centre.y }
  };

  if (glyph.kind == EG_KIND_SOURCE)
    add_triangle (scene, box, pen, level, level_ink);
  else if (glyph.kind == EG_KIND_SWITCH)
    eg_scene_add_circle (scene, centre, glyph.radius * CIRCLE_RADIUS, pen);
  else if (glyph.kind == EG_KIND_SINK)
    eg_scene_add_box (scene, box, glyph.radius / 8, pen);
  else
    eg_scene_add_polygon (scene, diamond, 4, pen);
  add_pictogram (scene, glyph, pen);
}

EgBox
eg_symbols_add_fault_mark (EgScene *scene, EgGlyph glyph, double scale)
{
  const EgPoint up_right = { G_SQRT2 / 2, -G_SQRT2 / 2 };
  double radius = 7 * scale;
  EgPoint at =
      eg_point_step (glyph.centre, up_right, eg_glyph_get_reach (glyph, up_right) + radius * 0.7);
  EgPen stem = { .stroke = EG_INK_GROUND, .width = radius * 0.28 };

  eg_scene_add_circle (scene, at, radius, (EgPen){ .fill = EG_INK_FAULT });
  eg_scene_add_line (
      scene, (EgSegment){ { at.x, at.y - radius * 0.52 }, { at.x, at.y + radius * 0.08 } }, stem);
  eg_scene_add_circle (scene, (EgPoint){ at.x, at.y + radius * 0.52 }, radius * 0.16,
                       (EgPen){ .fill = EG_INK_GROUND });
  return eg_box_around (at, radius, radius);
}

void
eg_symbols_add_line (EgScene *scene, EgSegment line, EgPen pen, const EgBox *clip)
{
  if (clip == NULL || eg_segment_clip (&line, *clip))
    eg_scene_add_line (scene, line, pen);
}

void
eg_symbols_add_arrow (EgScene *scene, EgSegment line, EgPen pen, double scale, const EgBox *clip)
{
  EgPoint direction = eg_segment_direction (line);
  double length = fmin (7 * scale + 1.7 * pen.width, eg_segment_length (line) * 0.7);
  double half_width = fmax (length * 0.42, pen.width * 0.9);
  EgPoint neck = eg_point_step (line.to, direction, -length);
  const EgPoint head[] = { line.to, eg_point_step (neck, eg_point_normal (direction), half_width),
                           eg_point_step (neck, eg_point_normal (direction), -half_width) };

  eg_symbols_add_line (scene, (EgSegment){ line.from, neck }, pen, clip);
  if (clip == NULL || eg_box_holds (*clip, line.to))
    eg_scene_add_polygon (scene, head, 3, (EgPen){ .fill = pen.stroke });
}

void
eg_symbols_add_stub (EgScene *scene, EgSegment line, EgInk ink, double scale, const EgBox *clip)
{
  EgPoint normal = eg_point_normal (eg_segment_direction (line));
  EgPen pen = { .stroke = ink, .width = MAX (1.5 * scale, 0.8) };

  eg_symbols_add_line (scene,
                       (EgSegment){ eg_point_step (line.to, normal, 5 * scale),
                                    eg_point_step (line.to, normal, -5 * scale) },
                       pen, clip);
  pen.dash = EG_DASH_DASHES;
  eg_symbols_add_line (scene, (EgSegment){ line.to, line.from }, pen, clip);
}

void
eg_symbols_add_open_link (EgScene *scene,
                          EgSegment line,
                          EgInk ink,
                          double scale,
                          const EgBox *clip)
{
  EgPoint middle = eg_segment_at (line, 0.5);
  EgPoint direction = eg_segment_direction (line);
  double gap = fmin (5 * scale, eg_segment_length (line) / 4);

  eg_symbols_add_stub (scene, (EgSegment){ line.from, eg_point_step (middle, direction, -gap) },
                       ink, scale, clip);
  eg_symbols_add_stub (scene, (EgSegment){ line.to, eg_point_step (middle, direction, gap) }, ink,
                       scale, clip);
}

void
eg_symbols_add_open_ring (EgScene *scene, EgPoint at, double radius, EgInk ink)
{
  EgPen pen = { ink, EG_INK_GROUND, radius / 4, EG_DASH_NONE };

  eg_scene_add_circle (scene, at, radius, pen);
  pen.fill = EG_INK_NONE;
  for (int side = -1; side <= 1; side += 2)
    eg_scene_add_line (scene,
                       (EgSegment){ { at.x + side * radius * 0.28, at.y - radius * 0.42 },
                                    { at.x + side * radius * 0.28, at.y + radius * 0.42 } },
                       pen);
}

void
eg_symbols_add_breaker (EgScene *scene, EgPoint at, EgInk ink, double scale)
{
  eg_symbols_add_glyph (scene, (EgGlyph){ .centre = at, .radius = 5.5 * scale },
                        (EgPen){ ink, EG_INK_GROUND, fmax (1.4 * scale, 0.8), EG_DASH_NONE }, 0,
                        EG_INK_NONE);
}
