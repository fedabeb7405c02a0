/* A picture as plain data, in painting order. The canvas and every export paint one of these. */
#pragma once

#include "eg-geometry.h"
#include "eg-palette.h"
#include "eg-typesetter.h"

typedef enum
{
  EG_FORM_LINE,
  EG_FORM_POLYGON,
  EG_FORM_CIRCLE,
  EG_FORM_BOX,
  EG_FORM_TEXT,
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

typedef struct
{
  EgForm form;
  EgRole role;
  guint item; /* its index among those of its kind */
  EgPen pen;  /* text has only a fill */
  EgBox bounds;
  guint n_points;
  EgPoint points[4]; /* a circle's centre, a box's two corners, or where text is anchored on its
                        baseline */
  double radius;     /* of a circle, or of a box's corners */
  const char *text;
  EgFont font;
  EgAlign align;
} EgShape;

typedef struct
{
  GArray *shapes;
  GStringChunk *strings;
  EgBox bounds;     /* of all the ink */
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

/* The shapes that are added next belong to @item, in @role. */
void eg_scene_begin (EgScene *self, EgRole role, guint item);

void eg_scene_add_line (EgScene *self, EgSegment line, EgPen pen);
void eg_scene_add_polygon (EgScene *self, const EgPoint *points, guint n_points, EgPen pen);
void eg_scene_add_circle (EgScene *self, EgPoint centre, double radius, EgPen pen);
void eg_scene_add_box (EgScene *self, EgBox box, double radius, EgPen pen);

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
