/* Measures and draws single lines of plain text. Widths scale exactly with the size. */
#pragma once

#include <glib.h>
#include <pango/pangocairo.h>

/* These share their metrics, so an SVG's labels fit on machines that have only one of them. */
#define EG_FONT_FAMILIES "Liberation Sans, Arial, Helvetica, sans-serif"

/* As multiples of the size: a line's height, and how far down it the baseline is. */
#define EG_LINE_HEIGHT 1.25
#define EG_BASELINE 0.95

typedef struct
{
  double size;
  gboolean bold;
  double slack; /* the share of its width that text is given on top, in case its font is replaced */
} EgFont;

#define EG_FONT(size, bold) ((EgFont){ (size), (bold), 0 })

/* Any thread may call these: each has its own fonts and its own cache. */
double eg_text_measure (const char *line, EgFont font);

/* With the left end of the baseline at the origin. */
void eg_text_draw (cairo_t *cr, const char *line, EgFont font);

/* Breaks @text at its line ends and wherever it is wider than @width. Other control characters
 * become spaces. The caller owns the lines. */
GStrv eg_text_wrap (const char *text, EgFont font, double width);

/* @text on one line. If it does not fit in @width, an ellipsis stands for its middle, since names
 * that start alike mostly end in what tells them apart. */
char *eg_text_shorten (const char *text, EgFont font, double width);

/* Attributes for @text that keep each number on the line of its unit. The caller owns them. */
PangoAttrList *eg_text_keep_units (const char *text);

/* The same with no-break spaces, where there are no attributes. The caller owns it. */
char *eg_text_glue_units (const char *text);

gboolean eg_text_is_right_to_left (const char *line);
