#include "eg-view.h"

#define SMALLEST_SYMBOLS 0.34
#define SMALLEST_NATURAL_FONT 11.0
#define LABEL_REACH 240.0
#define SMALL_FRAME 200.0

EgCamera
eg_camera_aim (EgPoint point, EgPoint on_screen, double zoom)
{
  return (EgCamera){ eg_point_step (point, on_screen, -1 / zoom), zoom };
}

EgCamera
eg_camera_fit (EgBox bounds, EgBox screen, double most_zoom)
{
  if (eg_box_is_empty (bounds))
    return eg_camera_aim ((EgPoint){ 0, 0 }, (EgPoint){ 0, 0 }, 1);

  double zoom = fmin (fmax (eg_box_width (screen), 1) / fmax (eg_box_width (bounds), 1),
                      fmax (eg_box_height (screen), 1) / fmax (eg_box_height (bounds), 1));
  return eg_camera_aim (eg_box_centre (bounds), eg_box_centre (screen), fmin (zoom, most_zoom));
}

/* @room is the gap between nodes over what full labels need. A screen goes by that alone, so that
 * panning never changes the level. */
static EgLevel
choose_level (double room)
{
  static const double least_rooms[] = { [EG_LEVEL_ALL] = 0.5,
                                        [EG_LEVEL_NO_BUS_NAMES] = 0.4,
                                        [EG_LEVEL_MAIN_FLOWS] = 0.17,
                                        [EG_LEVEL_MERGED] = 0.1 };
  EgLevel level = EG_LEVEL_ALL;

  while (level < EG_LEVEL_BARE && room < least_rooms[level])
    level++;
  return level;
}

EgView
eg_view_for_screen (const EgDiagram *diagram, EgCamera camera, EgBox screen, double least_font)
{
  double zoom = camera.zoom, least_scale = least_font / SMALLEST_NATURAL_FONT;
  double gap = zoom * fmax (diagram->spacing, EG_LINK_LENGTH * 0.7) / EG_LINK_LENGTH;
  EgView view = {
    .camera = camera,
    .symbol_scale = fmax (fmax (zoom, SMALLEST_SYMBOLS * least_scale),
                          fmin (sqrt (zoom * least_scale), 1.9 * gap)),
    .text_scale = fmax (zoom, least_scale * (gap < 0.6 * least_scale ? 0.88 : 1)),
    .least_font = least_font,
    .annotations = EG_ANNOTATE_ALL,
    .is_clipped = TRUE,
  };

  /* Labels are kept inside the screen only while the whole network is in view. Otherwise they would
   * jump as panning brings them near the edge. */
  view.frame = eg_box_encloses (screen, eg_camera_box_to_screen (camera, diagram->node_bounds))
                   ? screen
                   : EG_BOX_EMPTY;
  view.level = choose_level (gap / least_scale);
  view.clip = eg_box_grow (screen, LABEL_REACH / 2 * view.text_scale);
  return view;
}

EgView
eg_view_for_page (const EgDiagram *diagram, double spread, EgAnnotations annotations)
{
  EgPoint corner = eg_box_is_empty (diagram->bounds)
                       ? (EgPoint){ 0, 0 }
                       : (EgPoint){ diagram->bounds.left, diagram->bounds.top };

  return (EgView){ .camera = { corner, spread },
                   .symbol_scale = 1,
                   .text_scale = 1,
                   .frame = EG_BOX_EMPTY,
                   .annotations = annotations };
}

gboolean
eg_view_is_small (const EgView *self)
{
  return !self->is_clipped && !eg_box_is_empty (self->frame) &&
         fmin (eg_box_width (self->frame), eg_box_height (self->frame)) < SMALL_FRAME;
}
