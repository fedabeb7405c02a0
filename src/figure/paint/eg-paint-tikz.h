#pragma once

#include "eg-page-setup.h"

/* A whole LaTeX document of one page. The same sheet gives the same bytes. Clears @is_whole if the
 * text has characters that pdflatex lacks. */
GBytes *eg_paint_tikz (const EgPageSetup *setup, gboolean *is_whole);
