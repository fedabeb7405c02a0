#include "eg-label-spots.h"

#define GAP 4.4
#define PADDING 1.4
#define N_SIDES 8
#define FARTHEST_WITHOUT_HAIR 18.0
#define N_FAR_RINGS 5
#define RIVAL_DISTANCE 1.15 /* as a multiple of that to the label's own glyph */

typedef struct
{
  EgBox box;
  EgAlign align;
} Spot;

/* Beside @anchor, on the side that the signs of @side give. */
static Spot
spot_beside (EgBox anchor, EgPoint side, const EgCaption *caption)
{
  EgPoint centre = eg_box_centre (anchor);

  centre.x += side.x * (eg_box_width (anchor) + caption->width) / 2;
  centre.y += side.y * (eg_box_height (anchor) + caption->height) / 2;
  return (Spot){ eg_box_around (centre, caption->width / 2, caption->height / 2),
                 (EgAlign) (EG_ALIGN_CENTRE - (int) side.x) };
}

/* Whose a label is. */
typedef struct
{
  EgBox item;      /* empty if it may lie anywhere */
  double reach;    /* within which another glyph could claim it */
  gboolean is_shy; /* any glyph in reach could, however near its own item is */
  EgBox label;
} Claim;

#define NO_CLAIM ((Claim){ .item = EG_BOX_EMPTY })

static double
measure_gap (EgBox a, EgBox b)
{
  return hypot (fmax (0, fmax (a.left - b.right, b.left - a.right)),
                fmax (0, fmax (a.top - b.bottom, b.top - a.bottom)));
}

static gboolean
is_rival (EgBox glyph, gconstpointer data)
{
  const Claim *claim = data;
  EgPoint centre = eg_box_centre (claim->label);
  double gap = measure_gap (glyph, claim->label);

  if (gap > claim->reach || eg_box_holds (claim->item, eg_box_centre (glyph)))
    return FALSE;

  /* Along a row of glyphs the gaps are alike, and the eye goes by the middle of the label. */
  return claim->is_shy || gap < 0.6 * measure_gap (claim->item, claim->label) ||
         eg_point_distance (eg_box_centre (glyph), centre) <
             RIVAL_DISTANCE * eg_point_distance (eg_box_centre (claim->item), centre);
}

static gboolean
is_misleading (const EgDraughting *self, Claim claim, EgBox label)
{
  claim.label = label;
  return !eg_box_is_empty (claim.item) &&
         eg_obstacles_any_box (self->ends, eg_box_grow (label, claim.reach), is_rival, &claim);
}

static gboolean
try_spots (EgDraughting *self,
           const EgCaption *caption,
           Claim claim,
           const Spot *spots,
           guint n_spots,
           EgClash allowed)
{
  double padding = PADDING * self->view->text_scale;

  for (guint i = 0; i < n_spots; i++)
    {
      EgBox box = spots[i].box;

      /* Side by side, two labels need more of a gap not to read as one. */
      EgBox padded = { box.left - 2 * padding, box.top - padding, box.right + 2 * padding,
                       box.bottom + padding };
      EgClash clash = eg_obstacles_test (self->obstacles, padded);

      if (clash > allowed || is_misleading (self, claim, box) ||
          (!eg_box_is_empty (self->view->frame) && !eg_box_encloses (self->view->frame, padded)))
        continue;
      if (clash == EG_CLASH_LINE)
        eg_scene_add_box (self->scene, padded, 2 * padding, (EgPen){ .fill = EG_INK_GROUND });
      eg_caption_add_to_scene (caption, self->scene, spots[i].box, spots[i].align);
      eg_obstacles_add_box (self->obstacles, padded);
      return TRUE;
    }
  return FALSE;
}

/* Tries each side of @anchor, starting with the one that faces most away from @pull. */
static void
list_spots_around (EgBox anchor,
                   double corner_cut,
                   EgPoint pull,
                   const EgCaption *caption,
                   Spot *spots)
{
  static const EgPoint sides[N_SIDES] = { { 0, -1 }, { 1, 0 }, { 0, 1 },   { -1, 0 },
                                          { 1, -1 }, { 1, 1 }, { -1, -1 }, { -1, 1 } };
  double costs[N_SIDES];

  for (guint i = 0; i < N_SIDES; i++)
    {
      gboolean is_corner = sides[i].x != 0 && sides[i].y != 0;
      double cost = (sides[i].x * pull.x + sides[i].y * pull.y) * (is_corner ? 0.7 : 1) +
                    (is_corner ? 1.5 : 0);
      guint at = i;

      for (; at > 0 && costs[at - 1] > cost + 1e-6; at--)
        {
          costs[at] = costs[at - 1];
          spots[at] = spots[at - 1];
        }
      costs[at] = cost;
      spots[at] = spot_beside (is_corner ? (EgBox){ anchor.left, anchor.top + corner_cut,
                                                    anchor.right, anchor.bottom - corner_cut }
                                         : anchor,
                               sides[i], caption);
    }
}

/* Leads from @item to its @label, if they are far apart. */
static void
add_hair (EgDraughting *self, EgBox item, EgBox label)
{
  double scale = self->view->text_scale;
  EgSegment in_item = { eg_box_centre (item), eg_box_centre (label) }, in_label = in_item;

  if (!eg_segment_clip (&in_item, eg_box_grow (item, GAP * scale / 2)) ||
      !eg_segment_clip (&in_label, eg_box_grow (label, GAP * scale / 2)) ||
      eg_point_distance (in_item.to, in_label.from) <= FARTHEST_WITHOUT_HAIR * scale)
    return;

  EgSegment hair = { in_item.to, in_label.from };
  eg_scene_add_line (self->scene, hair,
                     (EgPen){ .stroke = EG_INK_SOFT_TEXT, .width = fmax (0.6, 0.7 * scale) });
  eg_obstacles_add_line (self->obstacles, hair, 1);
}

gboolean
eg_label_spots_try_dragged (EgDraughting *self,
                            const EgCaption *caption,
                            EgPoint anchor,
                            EgBox item,
                            const GArray *offset)
{
  double scale = self->view->text_scale;
  EgPoint wanted = eg_point_step (anchor, g_array_index (offset, EgPoint, 0), scale);

  for (guint i = 0; i <= 3 * N_SIDES; i++)
    {
      EgPoint centre = eg_point_step (wanted, eg_point_at_angle (2 * G_PI * i / N_SIDES),
                                      ceil ((double) i / N_SIDES) * 2 * GAP * scale);
      Spot spot = { eg_box_around (centre, caption->width / 2, caption->height / 2),
                    EG_ALIGN_CENTRE };

      if (self->view->is_clipped && !eg_box_overlaps (self->view->clip, spot.box))
        return TRUE;
      if (!try_spots (self, caption, NO_CLAIM, &spot, 1, EG_CLASH_LINE))
        continue;
      add_hair (self, item, spot.box);
      return TRUE;
    }
  return FALSE;
}

/* Above and below, flush with either side of @item instead of centred on it. */
static gboolean
try_flush (EgDraughting *self, const EgCaption *caption, Claim claim, EgPoint pull, EgClash allowed)
{
  EgBox item = claim.item;
  double gap = GAP * self->view->text_scale, shift = (caption->width - eg_box_width (item)) / 2;
  Spot spots[4];

  for (guint i = 0; i < G_N_ELEMENTS (spots); i++)
    {
      double side = (i % 2 == 0) == (pull.x <= 0) ? 1 : -1;

      spots[i] = spot_beside (eg_box_grow (item, gap),
                              (EgPoint){ 0, (i < 2) == (pull.y >= 0) ? -1 : 1 }, caption);
      spots[i].box.left += side * shift;
      spots[i].box.right += side * shift;
      spots[i].align = side > 0 ? EG_ALIGN_LEFT : EG_ALIGN_RIGHT;
    }
  return shift > 0 && try_spots (self, caption, claim, spots, G_N_ELEMENTS (spots), allowed);
}

gboolean
eg_label_spots_try_around (EgDraughting *self,
                           const EgCaption *caption,
                           EgBox item,
                           EgPoint pull,
                           EgClash allowed)
{
  double gap = GAP * self->view->text_scale;
  Spot spots[N_SIDES];

  /* In a crowd, a label that is farther off would seem to belong to another glyph. */
  for (guint ring = 0; ring < (self->view->level == EG_LEVEL_ALL ? 3 : 2); ring++)
    {
      Claim claim = { .item = item, .reach = caption->is_letter ? 0 : gap * (2 + 1.5 * ring) };

      list_spots_around (eg_box_grow (item, gap * (1 + 1.5 * ring)), gap, pull, caption, spots);
      /* A leaf's label slides along before it takes the side, where its neighbour's would go. */
      gboolean slides_first = ring == 0 && fabs (pull.y) > 0.9 && fabs (pull.x) < 0.1;
      if (try_spots (self, caption, claim, spots, 1, allowed) ||
          (slides_first && try_flush (self, caption, claim, pull, allowed)) ||
          try_spots (self, caption, claim, spots + 1, N_SIDES - 1, allowed) ||
          (ring == 0 && !slides_first && try_flush (self, caption, claim, pull, allowed)))
        {
          self->tally->n_awkward += ring > 0 || allowed != EG_CLASH_NONE;
          return TRUE;
        }
    }
  return FALSE;
}

/* Whether a hair from @item to @label would miss all other glyphs and labels. */
static gboolean
is_in_sight (const EgDraughting *self, EgBox item, EgBox label)
{
  EgSegment hair = { eg_box_centre (item), eg_box_centre (label) };
  guint n_steps = (guint) (eg_segment_length (hair) / (2 * GAP * self->view->text_scale)) + 1;

  for (guint i = 1; i < n_steps; i++)
    {
      EgPoint at = eg_segment_at (hair, (double) i / n_steps);

      if (!eg_box_holds (eg_box_grow (item, 3 * GAP * self->view->text_scale), at) &&
          eg_obstacles_test (self->obstacles, eg_box_around (at, 0.5, 0.5)) == EG_CLASH_BOX)
        return FALSE;
    }
  return TRUE;
}

gboolean
eg_label_spots_try_afar (EgDraughting *self,
                         const EgCaption *caption,
                         EgBox item,
                         EgPoint pull,
                         EgClash allowed)
{
  double step = FARTHEST_WITHOUT_HAIR * self->view->text_scale;
  Claim claim = { .item = item,
                  .reach = caption->is_letter ? 0 : 2 * GAP * self->view->text_scale };
  Spot spots[N_SIDES];

  for (guint ring = 0; ring < N_FAR_RINGS; ring++)
    {
      list_spots_around (eg_box_grow (item, step * (1.3 + 0.8 * ring)), 0, pull, caption, spots);
      for (guint i = 0; i < N_SIDES; i++)
        if (is_in_sight (self, item, spots[i].box) &&
            try_spots (self, caption, claim, &spots[i], 1, allowed))
          {
            self->tally->n_awkward++;
            add_hair (self, item, spots[i].box);
            return TRUE;
          }
    }
  return FALSE;
}

gboolean
eg_label_spots_try_along (EgDraughting *self,
                          const EgCaption *caption,
                          const EgDrawnLink *drawn,
                          EgClash allowed)
{
  static const double fractions[] = { 0.47, 0.6, 0.35, 0.72, 0.25, 0.82 };
  EgPoint normal = eg_point_normal (eg_segment_direction (drawn->line));
  double half_width = caption->width / 2, half_height = caption->height / 2;
  double away = fabs (normal.x) * half_width + fabs (normal.y) * half_height + drawn->width / 2 +
                (GAP - 0.5) * self->view->text_scale;
  EgPoint middle = eg_segment_at (drawn->line, 0.5);

  /* A bare amount next to a consumer reads as its demand. */
  Claim claim = caption->is_bare_amount ? (Claim){ .item = eg_box_around (middle, 0, 0),
                                                   .reach = 3 * GAP * self->view->text_scale,
                                                   .is_shy = TRUE }
                                        : NO_CLAIM;
  Spot beside[2 * G_N_ELEMENTS (fractions)], over[G_N_ELEMENTS (fractions)];

  /* Above a level link, and to the right of an upright one. */
  if (normal.y > 1e-6 || (normal.y > -1e-6 && normal.x < 0))
    away = -away;
  for (gsize i = 0; i < G_N_ELEMENTS (fractions); i++)
    {
      EgPoint on = eg_segment_at (drawn->line, fractions[i]);

      beside[2 * i] =
          (Spot){ eg_box_around (eg_point_step (on, normal, away), half_width, half_height),
                  EG_ALIGN_CENTRE };
      beside[2 * i + 1] =
          (Spot){ eg_box_around (eg_point_step (on, normal, -away), half_width, half_height),
                  EG_ALIGN_CENTRE };
      over[i] = (Spot){ eg_box_around (on, half_width, half_height), EG_ALIGN_CENTRE };
    }
  return try_spots (self, caption, claim, beside, G_N_ELEMENTS (beside), EG_CLASH_NONE) ||
         (allowed == EG_CLASH_LINE &&
          (try_spots (self, caption, NO_CLAIM, over, G_N_ELEMENTS (over), allowed) ||
           try_spots (self, caption, claim, beside, G_N_ELEMENTS (beside), allowed)));
}
