/* What yEd, on the desktop or live, says about a node inside its graphics. */
#pragma once

#include "eg-xml.h"

typedef struct
{
  GString *label; /* the first one that is not blank */
  gboolean placed;
  double x, y;           /* of the centre */
  EgKind shape;          /* triangle, ellipse and rectangle are source, switch and sink */
  char *style_reference; /* to a shape that is shared, in yEd Live */
  gboolean in_label;
} EgGraphics;

EgGraphics *eg_graphics_new (void);
void eg_graphics_free (EgGraphics *self);

/* Feed these everything inside the node's graphics keys. */
void eg_graphics_start (EgGraphics *self, const EgXmlElement *element, gboolean is_outermost);
void eg_graphics_text (EgGraphics *self, const char *text, gsize length);
void eg_graphics_end (EgGraphics *self);

/* The kind that a shape element stands for, or EG_KIND_UNKNOWN for any other element. */
EgKind eg_graphics_read_shape (const EgXmlElement *element);
