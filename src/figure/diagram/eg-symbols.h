/* The symbols of a diagram, which its legend and the editor's previews share. */
#pragma once

#include "eg-network.h"
#include "eg-scene.h"
#include "eg-technology.h"

#define EG_GLYPH_RADIUS 15.0
#define EG_STROKE_WIDTH 1.8
#define EG_DOT_RADIUS 2.6 /* of a source or a sink that has no room for its glyph */

typedef struct
{
  EgKind kind;
  EgPoint centre;
  double radius;
  EgTechnology technology; /* whose pictogram goes in it, or beside a triangle */
} EgGlyph;

/* A bus is drawn smaller, and so is a switch without a limit, which is a mere junction. A glyph
 * grows to hold its pictogram, and has none at a @scale where that could not be read. */
EgGlyph eg_glyph_for_node (const EgNode *node, EgPoint centre, double scale);

EgPen eg_glyph_get_pen (EgKind kind, double scale);

gboolean eg_glyph_has_pictogram (EgGlyph glyph);

/* With its pictogram, so a source's centre need not be in the middle of it. */
EgBox eg_glyph_get_box (EgGlyph glyph);

/* How far the outline is from the centre along @direction. */
double eg_glyph_get_reach (EgGlyph glyph, EgPoint direction);

/* A source's triangle is filled with @level_ink up to @level, from 0 to 1. */
void eg_symbols_add_glyph (EgScene *scene, EgGlyph glyph, EgPen pen, double level, EgInk level_ink);

/* An exclamation mark on the glyph's shoulder. Returns its box. */
EgBox eg_symbols_add_fault_mark (EgScene *scene, EgGlyph glyph, double scale);

/* The head ends exactly at the line's end. Here and below, only the part in @clip is added, or all
 * if @clip is NULL. */
void
eg_symbols_add_arrow (EgScene *scene, EgSegment line, EgPen pen, double scale, const EgBox *clip);
void eg_symbols_add_line (EgScene *scene, EgSegment line, EgPen pen, const EgBox *clip);

/* Dashed, with a gap between two bars in the middle. */
void eg_symbols_add_open_link (EgScene *scene,
                               EgSegment line,
                               EgInk ink,
                               double scale,
                               const EgBox *clip);

/* A link stub: one half of an open link, with its bar at the line's end. */
void
eg_symbols_add_stub (EgScene *scene, EgSegment line, EgInk ink, double scale, const EgBox *clip);

/* An open link on a map, where its gap would be too small to see. */
void eg_symbols_add_open_ring (EgScene *scene, EgPoint at, double radius, EgInk ink);

/* On a closed link that the solver may open. */
void eg_symbols_add_breaker (EgScene *scene, EgPoint at, EgInk ink, double scale);
