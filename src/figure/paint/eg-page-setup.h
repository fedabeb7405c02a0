/* A scene on a page of a given size, ready for a painter that writes a file. */
#pragma once

#include "eg-scene.h"

#define EG_PIXELS_PER_INCH 96.0
#define EG_POINTS_PER_PIXEL (72 / EG_PIXELS_PER_INCH)
#define EG_PIXELS_PER_MILLIMETRE (EG_PIXELS_PER_INCH / 25.4)

/* No text in a figure is smaller than 7 pt. */
#define EG_LEAST_FONT (7.02 / EG_POINTS_PER_PIXEL)

/* With a width alone, a figure is at most this many times as high. */
#define EG_TALLEST_PROPORTION 1.5

/* What a figure is composed for, in pixels. */
typedef struct
{
  double width, height; /* either is 0 if it follows from the drawing */
  double margin;        /* inside those */
  double slack;         /* of its fonts */
} EgRoom;

typedef struct
{
  const EgScene *scene;
  EgBox area;   /* the part of the scene that fills the page */
  double scale; /* the page is this many times as large as the area, in pixels at 96 to the inch */
  EgPalette palette;
  gboolean transparent;
  const char *title; /* for the file's properties; may be NULL */
} EgPageSetup;

/* The scene's sheet, or else its ink with a margin, at its natural size. The result borrows @scene.
 */
EgPageSetup eg_page_setup_around (const EgScene *scene);

static inline double
eg_page_setup_get_width (const EgPageSetup *self)
{
  return eg_box_width (self->area) * self->scale;
}

static inline double
eg_page_setup_get_height (const EgPageSetup *self)
{
  return eg_box_height (self->area) * self->scale;
}

/* The same, made smaller if it is past the largest page that PDF readers and TeX take. */
EgPageSetup eg_page_setup_limit_size (const EgPageSetup *self);

/* Paints the background and the scene from the origin. A pixel of the page is @unit units of
 * @cr. */
void eg_page_setup_paint (const EgPageSetup *self, cairo_t *cr, double unit);

/* Appends @value with at most two decimals, whatever the locale. */
void eg_page_setup_write_number (GString *out, double value);
