#include "eg-palette.h"

#define HALO_OPACITY 0.18
#define TINT_FILL_OPACITY 0.13
#define TINT_STROKE_OPACITY 0.5

/* Amber, slate and blue stay apart for colour-blind readers. */
static const struct
{
  const char *name;
  guint32 values[EG_PALETTE_DARK_CONTRAST + 1];
} inks[EG_N_INKS] = {
  [EG_INK_NONE] = { "None", { 0 } },
  [EG_INK_GROUND] = { "Ground", { 0xffffff, 0x1e1e1e, 0xffffff, 0xffffff, 0x000000 } },
  [EG_INK_TEXT] = { "Text", { 0x1c2430, 0xf2f4f7, 0x000000, 0x000000, 0xffffff } },
  [EG_INK_SOFT_TEXT] = { "SoftText", { 0x566170, 0xb0b8c4, 0x222222, 0x111111, 0xeeeeee } },
  [EG_INK_LINE] = { "Line", { 0x4d5a6b, 0xa6b1c0, 0x000000, 0x000000, 0xffffff } },
  [EG_INK_IDLE] = { "Idle", { 0x9aa3af, 0x6f7885, 0x777777, 0x555555, 0xaaaaaa } },
  [EG_INK_TRACK] = { "Track", { 0xe3e6eb, 0x3b3f46, 0xdddddd, 0xcccccc, 0x444444 } },
  [EG_INK_SOURCE] = { "Source", { 0xa86400, 0xf7b955, 0x000000, 0x6b3f00, 0xffd080 } },
  [EG_INK_SOURCE_FILL] = { "SourceFill", { 0xfff3d9, 0x45371c, 0xffffff, 0xfff3d9, 0x2e2410 } },
  [EG_INK_GAUGE] = { "Gauge", { 0xf2a51f, 0xe8a02a, 0x777777, 0xc77c00, 0xffb02e } },
  [EG_INK_SWITCH] = { "Switch", { 0x4d5a6b, 0xb4bfcd, 0x000000, 0x000000, 0xffffff } },
  [EG_INK_SWITCH_FILL] = { "SwitchFill", { 0xe4e9ef, 0x3c444f, 0xffffff, 0xe4e9ef, 0x30363f } },
  [EG_INK_SINK] = { "Sink", { 0x1f63b0, 0x7db4f5, 0x000000, 0x0a3d7a, 0xa8d0ff } },
  [EG_INK_SINK_FILL] = { "SinkFill", { 0xcfe3fa, 0x234469, 0xffffff, 0xcfe3fa, 0x183250 } },
  [EG_INK_FAULT] = { "Fault", { 0xc9202b, 0xff7b72, 0x000000, 0xa00000, 0xff9a94 } },
  [EG_INK_FAULT_FILL] = { "FaultFill", { 0xfbdcdc, 0x5a2626, 0xbbbbbb, 0xfbdcdc, 0x4a1a1a } },
  [EG_INK_WARNING] = { "Warning", { 0xd96c00, 0xffa348, 0x777777, 0x9a4a00, 0xffb870 } },
  [EG_INK_GOOD] = { "Good", { 0x14857a, 0x4fd1bd, 0xb4b4b4, 0x005a50, 0x7ff0dd } },
  [EG_INK_CHANGE] = { "Change", { 0x8b3fc4, 0xd49cf7, 0x000000, 0x5e1594, 0xe6bfff } },
  [EG_INK_NOTE_FILL] = { "NoteFill", { 0xfffbe6, 0x35332a, 0xffffff, 0xffffff, 0x000000 } },
  [EG_INK_GREEN_TINT] = { "GreenTint", { 0x2e9e5b, 0x57c785, 0x888888, 0x1d7a42, 0x57c785 } },
  [EG_INK_BLUE_TINT] = { "BlueTint", { 0x3584e4, 0x78aeed, 0x888888, 0x1f63b0, 0x78aeed } },
  [EG_INK_YELLOW_TINT] = { "YellowTint", { 0xe0b400, 0xe8cc55, 0x888888, 0xb08d00, 0xe8cc55 } },
  [EG_INK_ROSE_TINT] = { "RoseTint", { 0xd6568f, 0xe88ab5, 0x888888, 0xb03a70, 0xe88ab5 } },
  [EG_INK_GREY_TINT] = { "GreyTint", { 0x77808c, 0xa6b1c0, 0x888888, 0x566170, 0xa6b1c0 } },
  /* Neighbours in this list differ in lightness too. Red and purple have other meanings. */
  [EG_INK_FIRST_SUPPLIER] = { "SupplierA", { 0x0b5394, 0x5aa9f0, 0x000000, 0x003a75, 0x7fc0ff } },
  [EG_INK_FIRST_SUPPLIER + 1] = { "SupplierB",
                                  { 0xe08a00, 0xffd166, 0xa0a0a0, 0xb06a00, 0xffe08a } },
  [EG_INK_FIRST_SUPPLIER + 2] = { "SupplierC",
                                  { 0x0f8a64, 0x2fa37c, 0x585858, 0x006644, 0x3fc397 } },
  [EG_INK_FIRST_SUPPLIER + 3] = { "SupplierD",
                                  { 0x56b4e9, 0xc4ecff, 0xc4c4c4, 0x2a8fc8, 0xd8f3ff } },
  [EG_INK_FIRST_SUPPLIER + 4] = { "SupplierE",
                                  { 0x6b4520, 0xb9875a, 0x333333, 0x4a2c10, 0xd09a68 } },
  [EG_INK_FIRST_SUPPLIER + 5] = { "SupplierF",
                                  { 0xde8fb8, 0xf5b8d6, 0x808080, 0xc0608f, 0xffc8e2 } },
  [EG_INK_LIGHTLY_LOADED] = { "LightlyLoaded",
                              { 0x7cc4b8, 0x2f7d73, 0x9c9c9c, 0x4fa598, 0x3f9d90 } },
  [EG_INK_HALF_LOADED] = { "HalfLoaded", { 0xd99100, 0xd9a02f, 0x5c5c5c, 0xa06a00, 0xe8b040 } },
  [EG_INK_HEAVILY_LOADED] = { "HeavilyLoaded",
                              { 0x8f3200, 0xffd9b8, 0x000000, 0x5c1f00, 0xffe6cf } },
  /* As a plain line, but in monochrome that would be the black of the fullest. */
  [EG_INK_UNRANKED] = { "Unranked", { 0x4d5a6b, 0xa6b1c0, 0xd4d4d4, 0x000000, 0xffffff } },
  /* Calm enough for large areas, and never the black that a fault has in monochrome. */
  [EG_INK_FIRST_BAND] = { "OtherA", { 0x5fb8ad, 0x3f9d90, 0x888888, 0x5fb8ad, 0x3f9d90 } },
  [EG_INK_FIRST_BAND + 1] = { "OtherB", { 0xb2ded8, 0x8fd0c6, 0xcacaca, 0xb2ded8, 0x8fd0c6 } },
  [EG_INK_FIRST_BAND + 2] = { "OtherC", { 0x2f857a, 0x2a6a62, 0x5c5c5c, 0x2f857a, 0x2a6a62 } },
  [EG_INK_FIRST_BAND + 3] = { "GridA", { 0x8794ab, 0x66738c, 0xa0a0a0, 0x8794ab, 0x66738c } },
  [EG_INK_FIRST_BAND + 4] = { "GridB", { 0xc3cad8, 0xa3aec2, 0xbcbcbc, 0xc3cad8, 0xa3aec2 } },
  [EG_INK_FIRST_BAND + 5] = { "GridC", { 0x5d6b85, 0x485267, 0x848484, 0x5d6b85, 0x485267 } },
  [EG_INK_FIRST_BAND + 6] = { "SolarA", { 0xf6c445, 0xe0ae35, 0xd2d2d2, 0xf6c445, 0xe0ae35 } },
  [EG_INK_FIRST_BAND + 7] = { "SolarB", { 0xfbe3a0, 0xf0dc9e, 0xebebeb, 0xfbe3a0, 0xf0dc9e } },
  [EG_INK_FIRST_BAND + 8] = { "SolarC", { 0xe59f24, 0xc4861c, 0xbababa, 0xe59f24, 0xc4861c } },
  [EG_INK_FIRST_BAND + 9] = { "WindA", { 0x8fd0f0, 0x6db9de, 0xb4b4b4, 0x8fd0f0, 0x6db9de } },
  [EG_INK_FIRST_BAND + 10] = { "WindB", { 0xcbe9f8, 0xb0dcf0, 0xdedede, 0xcbe9f8, 0xb0dcf0 } },
  [EG_INK_FIRST_BAND + 11] = { "WindC", { 0x55aedb, 0x467d99, 0x949494, 0x55aedb, 0x467d99 } },
  [EG_INK_FIRST_BAND + 12] = { "HydroA", { 0x3579c4, 0x3570b8, 0x868686, 0x3579c4, 0x3570b8 } },
  [EG_INK_FIRST_BAND + 13] = { "HydroB", { 0x86b0e0, 0x7ba4d8, 0xa6a6a6, 0x86b0e0, 0x7ba4d8 } },
  [EG_INK_FIRST_BAND + 14] = { "HydroC", { 0x22528a, 0x274c7a, 0x606060, 0x22528a, 0x274c7a } },
  [EG_INK_FIRST_BAND + 15] = { "DieselA", { 0x8a6240, 0x85603f, 0x505050, 0x8a6240, 0x85603f } },
  [EG_INK_FIRST_BAND + 16] = { "DieselB", { 0xc2a283, 0xb89878, 0x787878, 0xc2a283, 0xb89878 } },
  [EG_INK_FIRST_BAND + 17] = { "DieselC", { 0x5f4127, 0x5f4630, 0x404040, 0x5f4127, 0x5f4630 } },
  [EG_INK_FIRST_BAND + 18] = { "GasA", { 0xb79ad6, 0xa085c4, 0x606060, 0xb79ad6, 0xa085c4 } },
  [EG_INK_FIRST_BAND + 19] = { "GasB", { 0xdccdec, 0xcbb8e2, 0x8c8c8c, 0xdccdec, 0xcbb8e2 } },
  [EG_INK_FIRST_BAND + 20] = { "GasC", { 0x8c6cb3, 0x6a5885, 0x484848, 0x8c6cb3, 0x6a5885 } },
  [EG_INK_FIRST_BAND + 21] = { "BatteryA", { 0x3fa672, 0x3aa06e, 0x747474, 0x3fa672, 0x3aa06e } },
  [EG_INK_FIRST_BAND + 22] = { "BatteryB", { 0x9dd5b6, 0x276647, 0xaeaeae, 0x9dd5b6, 0x276647 } },
  [EG_INK_FIRST_BAND + 23] = { "BatteryC", { 0x24774d, 0x8ccfab, 0x585858, 0x24774d, 0x8ccfab } },
  [EG_INK_SELECTION] = { "Selection", { 0x3584e4, 0x78aeed, 0x000000, 0x0050c0, 0x99c8ff } },
  [EG_INK_HALO] = { "Halo", { 0x3584e4, 0x78aeed, 0x000000, 0x0050c0, 0x99c8ff } },
};

guint32
eg_palette_get (EgPalette palette, EgInk ink)
{
  return inks[ink].values[palette];
}

const char *
eg_ink_to_name (EgInk ink)
{
  return inks[ink].name;
}

double
eg_ink_get_opacity (EgInk ink, gboolean is_stroke)
{
  if (ink >= EG_INK_GREEN_TINT && ink <= EG_INK_GREY_TINT)
    return is_stroke ? TINT_STROKE_OPACITY : TINT_FILL_OPACITY;
  return ink == EG_INK_HALO ? HALO_OPACITY : 1;
}

gboolean
eg_palette_is_dark (EgPalette palette)
{
  return palette == EG_PALETTE_DARK || palette == EG_PALETTE_DARK_CONTRAST;
}
