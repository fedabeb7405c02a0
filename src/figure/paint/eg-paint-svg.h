#pragma once

#include "eg-page-setup.h"

/* With real text, and a group for each glyph, link and label. The same sheet gives the same bytes.
 */
GBytes *eg_paint_svg (const EgPageSetup *setup);
