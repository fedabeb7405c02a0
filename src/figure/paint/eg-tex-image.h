/* Puts an image into LaTeX source, so that the document needs no second file. */
#pragma once

#include "eg-mipmap.h"
#include "eg-palette.h"

/* Appends what goes in a TikZ node to show @image at a size in big points. pdfLaTeX and LuaLaTeX
 * show it, and other engines leave the node empty. A large image loses detail, to fit in TeX's
 * memory. */
void eg_tex_write_image (GString *out,
                         const EgMipmap *image,
                         EgPalette palette,
                         double width,
                         double height,
                         double opacity);
