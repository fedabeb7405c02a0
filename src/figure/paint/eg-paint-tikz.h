/* Writes a scene as TikZ, for LaTeX. */
#pragma once

#include "eg-page-setup.h"

/* A whole LaTeX document of one page. The same page setup gives the same bytes, which the caller
 * owns. Sets @is_whole to FALSE if the text has characters that pdflatex lacks. */
GBytes *eg_paint_tikz (const EgPageSetup *setup, gboolean *is_whole);
