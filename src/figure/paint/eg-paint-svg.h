/* Writes a scene as SVG. */
#pragma once

#include "eg-page-setup.h"

/* With real text, and a group for each glyph, link and label. The same page setup gives the same
 * bytes, which the caller owns. */
GBytes *eg_paint_svg (const EgPageSetup *setup);
