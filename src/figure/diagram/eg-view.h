/* How a diagram is looked at: from where, how large, and with which annotations. */
#pragma once

#include "eg-diagram.h"
#include "eg-typesetter.h"

#define EG_MOST_ZOOM 8.0
#define EG_MOST_COVERS 7

typedef enum
{
  EG_ANNOTATE_NAMES = 1 << 0,
  EG_ANNOTATE_RATINGS = 1 << 1,
  EG_ANNOTATE_LOADS = 1 << 2,
  EG_ANNOTATE_FLOWS = 1 << 3,
  EG_ANNOTATE_ALL = (1 << 4) - 1,
} EgAnnotations;

/* How much has given way to make a diagram fit. Each level includes those before it. */
typedef enum
{
  EG_LEVEL_ALL,
  EG_LEVEL_NO_BUS_NAMES,
  EG_LEVEL_MAIN_FLOWS, /* and the smallest consumers and sources are named only if there is room */
  EG_LEVEL_MERGED,     /* the leaves of a bus are one glyph for each kind */
  EG_LEVEL_BARE,       /* only landmarks have glyphs, and other ends are dots at most */
} EgLevel;

/* How much a node's label says. Each is tried when the one before finds no room. */
typedef enum
{
  EG_DETAIL_FULL,
  EG_DETAIL_NARROW, /* all of it, with the name wrapped sooner */
  EG_DETAIL_BRIEF,  /* the name, a source's load, and any warning */
  EG_DETAIL_SHORT,  /* the same, with the name shortened */
  EG_DETAIL_NONE,
} EgDetail;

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
  double least_font; /* the smallest size of any text; 0 where labels are whole or left out */
  double slack;      /* of every font */
  double full_flow;  /* that gets the widest arrow, unless the diagram has a larger one */
  EgLevel level;
  EgDetail detail; /* the most that any but a landmark's label says */
  EgAnnotations annotations;
  gboolean is_clipped; /* on a screen: only what is near the clip is drawn */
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

/* Zoomed out, symbols shrink more slowly than distances, and no text is smaller than
 * @least_font. */
EgView
eg_view_for_screen (const EgDiagram *diagram, EgCamera camera, EgBox screen, double least_font);

/* Everything at its natural size, with the nodes @spread times as far apart. */
EgView eg_view_for_page (const EgDiagram *diagram, double spread, EgAnnotations annotations);

static inline EgPoint
eg_view_locate (const EgView *self, const EgNetwork *network, guint node)
{
  return eg_camera_to_screen (self->camera, eg_network_locate (network, node));
}

/* Whether it is for a page, with a frame that holds only a few labels. */
gboolean eg_view_is_small (const EgView *self);

/* For text that has @size at the natural scale. */
static inline EgFont
eg_view_get_font (const EgView *self, double size, gboolean bold)
{
  return (EgFont){ fmax (size * self->text_scale, self->least_font), bold, self->slack };
}
