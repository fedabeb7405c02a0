/* Shapes name their colours by purpose, and a palette gives the values. */
#pragma once

#include <glib.h>

#define EG_N_SUPPLIER_INKS 6
#define EG_N_SHADES 3
#define EG_N_BAND_INKS (8 * EG_N_SHADES)

typedef enum
{
  EG_INK_NONE,
  EG_INK_GROUND,
  EG_INK_TEXT,
  EG_INK_SOFT_TEXT,
  EG_INK_LINE,
  EG_INK_IDLE,
  EG_INK_TRACK,
  EG_INK_SOURCE,
  EG_INK_SOURCE_FILL,
  EG_INK_GAUGE,
  EG_INK_SWITCH,
  EG_INK_SWITCH_FILL,
  EG_INK_SINK,
  EG_INK_SINK_FILL,
  EG_INK_FAULT,
  EG_INK_FAULT_FILL,
  EG_INK_WARNING,
  EG_INK_GOOD,
  EG_INK_CHANGE,
  EG_INK_NOTE_FILL,
  EG_INK_GREEN_TINT, /* these five are in the order of EgTint, and see-through */
  EG_INK_BLUE_TINT,
  EG_INK_YELLOW_TINT,
  EG_INK_ROSE_TINT,
  EG_INK_GREY_TINT,
  EG_INK_FIRST_SUPPLIER, /* and five more, for links by who supplies them */
  EG_INK_LIGHTLY_LOADED = EG_INK_FIRST_SUPPLIER + EG_N_SUPPLIER_INKS,
  EG_INK_HALF_LOADED,
  EG_INK_HEAVILY_LOADED,
  EG_INK_UNRANKED,   /* a link that has none of those colours */
  EG_INK_FIRST_BAND, /* of a chart: the shades of each EgTechnology up to the battery */
  EG_INK_SELECTION = EG_INK_FIRST_BAND + EG_N_BAND_INKS,
  EG_INK_HALO, /* the same, see-through; only for the screen */
} EgInk;

#define EG_N_INKS (EG_INK_HALO + 1)

typedef enum
{
  EG_PALETTE_LIGHT,
  EG_PALETTE_DARK,
  EG_PALETTE_MONOCHROME,
  EG_PALETTE_LIGHT_CONTRAST,
  EG_PALETTE_DARK_CONTRAST,
} EgPalette;

/* As 0xRRGGBB. */
guint32 eg_palette_get (EgPalette palette, EgInk ink);

/* One word of letters, for TeX. */
const char *eg_ink_to_name (EgInk ink);

/* From 0 to 1. An outline shows more of a see-through ink than a fill does. */
double eg_ink_get_opacity (EgInk ink, gboolean is_stroke);

gboolean eg_palette_is_dark (EgPalette palette);
