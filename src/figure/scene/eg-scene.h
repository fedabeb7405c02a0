/* A picture as plain data, in painting order. The canvas and every export paint one of these. */
#pragma once

#include "eg-geometry.h"
#include "eg-palette.h"
#include "eg-path.h"
#include "eg-typesetter.h"

typedef enum
{
  EG_FORM_LINE,
  EG_FORM_POLYGON,
  EG_FORM_CIRCLE,
  EG_FORM_BOX,
  EG_FORM_TEXT,
  EG_FORM_PATH,
  EG_FORM_IMAGE,
} EgForm;

/* What a shape belongs to. */
typedef enum
{
  EG_ROLE_FRAME, /* titles, legends, charts and pages */
  EG_ROLE_LINK,
  EG_ROLE_FLOW, /* the shaft of an arc that carries something, from its tail */
  EG_ROLE_GLYPH,
  EG_ROLE_NODE_LABEL,
  EG_ROLE_LINK_LABEL,
  EG_ROLE_PLAN,
  EG_ROLE_AREA,
  EG_ROLE_AREA_LABEL,
  EG_ROLE_NOTE,
} EgRole;

typedef enum
{
  EG_DASH_NONE,
  EG_DASH_DOTS,
  EG_DASH_DASHES,
} EgDash;

typedef enum
{
  EG_ALIGN_LEFT,
  EG_ALIGN_CENTRE,
  EG_ALIGN_RIGHT,
} EgAlign;

typedef struct
{
  EgInk stroke;
  EgInk fill;
  double width;
  EgDash dash;
} EgPen;

/* For the crossed box that stands for a damaged image. */
#define EG_PEN_NO_IMAGE ((EgPen){ .stroke = EG_INK_IDLE, .width = 1 })

typedef struct
{
  EgForm form;
  EgRole role;
  guint item; /* its index among those of its kind */
  EgPen pen;  /* text has only a fill */
  EgBox bounds;
  guint n_points;
  EgPoint points[4]; /* a circle's centre, two corners of a box or an image, a path's origin, or
                        where text is anchored on its baseline */
  double radius;     /* of a circle, or of a box's corners; a path's scale */
  const char *text;
  EgFont font;
  EgAlign align;
  const EgPath *path;
  GBytes *image;
  double opacity; /* of an image */
} EgShape;

typedef struct
{
  GArray *shapes;
  GStringChunk *strings;
  GPtrArray *images;
  GPtrArray *paths; /* those that are not borrowed */
  EgBox bounds;     /* of all the ink */
  EgBox sheet;      /* that it was composed for; empty if it is to be cropped to the ink */
  guint n_left_out; /* labels that found no room */

  /* Given to the shapes that are added next. */
  EgRole role;
  guint item;
} EgScene;

EgScene *eg_scene_new (void);
void eg_scene_free (EgScene *self);

static inline const EgShape *
eg_scene_shape (const EgScene *self, guint index)
{
  return &g_array_index (self->shapes, EgShape, index);
}

/* Of a path. */
static inline EgStep
eg_shape_get_step (const EgShape *self, guint index)
{
  return eg_path_place_step (self->path, index, self->radius, self->points[0]);
}

/* The shapes that are added next belong to @item, in @role. */
void eg_scene_begin (EgScene *self, EgRole role, guint item);

void eg_scene_add_line (EgScene *self, EgSegment line, EgPen pen);
void eg_scene_add_polygon (EgScene *self, const EgPoint *points, guint n_points, EgPen pen);
void eg_scene_add_circle (EgScene *self, EgPoint centre, double radius, EgPen pen);
void eg_scene_add_box (EgScene *self, EgBox box, double radius, EgPen pen);

/* Borrows @path, which is scaled about its origin and then moved by @shift. */
void eg_scene_add_path (EgScene *self, const EgPath *path, double scale, EgPoint shift, EgPen pen);

/* Through any number of EgPoint but none. It is closed if @pen has a fill. */
void eg_scene_add_outline (EgScene *self, const GArray *points, EgPen pen);

/* A PNG or JPEG file, stretched over @box. The scene keeps a reference. Painting it decodes it,
 * unless eg_site_image_is_ready(); one that is damaged is painted as a crossed box. */
void eg_scene_add_image (EgScene *self, GBytes *image, EgBox box, double opacity);

/* What stands for an image that cannot be shown. */
void eg_scene_add_crossed_box (EgScene *self, EgBox box);

/* One line, whose top is at @at. Returns its width. */
double eg_scene_add_text (EgScene *self,
                          EgPoint at,
                          EgAlign align,
                          const char *line,
                          EgFont font,
                          EgInk ink);

/* Left-aligned and wrapped to @width. Returns the y of its lower edge. */
double eg_scene_add_paragraph (EgScene *self,
                               EgPoint at,
                               double width,
                               const char *text,
                               EgFont font,
                               EgInk ink);

/* A bar in a track. It is full, and red if @is_over, from a @fraction of 1. */
void eg_scene_add_gauge (EgScene *self, EgBox box, double fraction, gboolean is_over);

/* Copies @other, scaled about its origin and then moved by @shift. */
void eg_scene_add_scene (EgScene *self, const EgScene *other, double scale, EgPoint shift);

/* The lengths of a dash and of the gap after it, for lines with round ends. */
void eg_pen_get_dashes (const EgPen *self, double lengths[2]);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgScene, eg_scene_free)
