/* How a diagram is looked at: from where, how large, and with which annotations. */
#pragma once

#include "eg-diagram.h"

#define EG_MOST_ZOOM 8.0
#define EG_MOST_COVERS 6

typedef enum
{
  EG_ANNOTATE_NAMES = 1 << 0,
  EG_ANNOTATE_RATINGS = 1 << 1,
  EG_ANNOTATE_LOADS = 1 << 2,
  EG_ANNOTATE_FLOWS = 1 << 3,
  EG_ANNOTATE_ALL = (1 << 4) - 1,
} EgAnnotations;

typedef struct
{
  EgPoint origin; /* the point of the network that is at the top left */
  double zoom;
} EgCamera;

typedef struct
{
  EgCamera camera;
  double symbol_scale;
  double text_scale;
  double room; /* the gap between nodes over what full labels need; below 1, some may go */
  EgAnnotations annotations;
  gboolean
      is_clipped; /* on a screen: only what is near the clip is drawn, and long names are cut */
  EgBox clip;
  EgBox frame; /* that labels stay inside, if it is not empty */

  /* What floats over a screen, which labels keep clear of while they stay inside the frame. */
  EgBox covers[EG_MOST_COVERS];
  guint n_covers;
  gboolean skips_plan_image; /* while it is still being decoded */
} EgView;

static inline EgPoint
eg_camera_to_screen (EgCamera camera, EgPoint point)
{
  return (EgPoint){ (point.x - camera.origin.x) * camera.zoom,
                    (point.y - camera.origin.y) * camera.zoom };
}

static inline EgPoint
eg_camera_to_network (EgCamera camera, EgPoint point)
{
  return eg_point_step (camera.origin, point, 1 / camera.zoom);
}

static inline EgBox
eg_camera_box_to_screen (EgCamera camera, EgBox box)
{
  return eg_box_between (eg_camera_to_screen (camera, eg_box_get_corner (box, 0)),
                         eg_camera_to_screen (camera, eg_box_get_corner (box, 2)));
}

static inline EgBox
eg_camera_box_to_network (EgCamera camera, EgBox box)
{
  return eg_box_between (eg_camera_to_network (camera, eg_box_get_corner (box, 0)),
                         eg_camera_to_network (camera, eg_box_get_corner (box, 2)));
}

/* Puts @point at @on_screen. */
EgCamera eg_camera_aim (EgPoint point, EgPoint on_screen, double zoom);

/* Shows all of @bounds inside @screen, at @most_zoom or less. */
EgCamera eg_camera_fit (EgBox bounds, EgBox screen, double most_zoom);

/* Zoomed out, symbols shrink more slowly than distances, and text stays at @least_text_scale. */
EgView eg_view_for_screen (const EgDiagram *diagram,
                           EgCamera camera,
                           EgBox screen,
                           double least_text_scale);

/* Everything at its natural size, with the nodes @spread times as far apart. */
EgView eg_view_for_page (const EgDiagram *diagram, double spread, EgAnnotations annotations);

static inline EgPoint
eg_view_locate (const EgView *self, const EgNetwork *network, guint node)
{
  return eg_camera_to_screen (self->camera, eg_network_locate (network, node));
}
