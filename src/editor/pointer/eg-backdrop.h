/* Paints a view of a diagram into an image, on any thread. */
#pragma once

#include "eg-scene.h"
#include "eg-selection.h"
#include "eg-view.h"

/* Up to this many visible nodes and links, a picture is painted within a frame. */
#define EG_BACKDROP_QUICK_ITEMS 260

typedef struct
{
  EgDiagram *diagram;
  EgView view;
  EgSelection *selection; /* or NULL */
  EgBox area;             /* on the screen, in whole pixels */
  double scale;           /* the image's pixels for each of those */
  EgPalette palette;
  gboolean has_grid;
} EgBackdrop;

/* What the image covers: the area, and up to a pixel more on the right and below. */
EgBox eg_backdrop_get_extent (const EgBackdrop *self);

/* An opaque ARGB32 image. @labels is set as by eg_pick_list_labels(). The caller owns both. */
cairo_surface_t *eg_backdrop_paint (const EgBackdrop *self, GArray **labels);
