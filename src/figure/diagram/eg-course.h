/* Where a view puts glyphs, and the course of a link between them. */
#pragma once

#include "eg-symbols.h"
#include "eg-view.h"

EgGlyph eg_course_locate_glyph (const EgDiagram *diagram, const EgView *view, guint node);

/* Where a link that goes in @direction is @gap clear of @glyph. */
EgPoint eg_course_leave_glyph (EgGlyph glyph, EgPoint direction, double gap);

/* As below, between @ends that need not be where the span's nodes are. One of no radius is a bare
 * point, which the link reaches. */
gboolean eg_course_trace_between (const EgDiagram *diagram,
                                  const EgView *view,
                                  const EgSpan *span,
                                  const EgGlyph ends[2],
                                  double gap,
                                  gboolean is_reversed,
                                  GArray *points);

/* Replaces what is in @points with the corners of @span, from @gap outside the glyph at its first
 * end to the same at its second; or the other way if @is_reversed. Returns FALSE if the glyphs
 * leave nothing of it. */
gboolean eg_course_trace (const EgDiagram *diagram,
                          const EgView *view,
                          const EgSpan *span,
                          double gap,
                          gboolean is_reversed,
                          GArray *points);
