/* Writes a scene in one of the picture formats. */
#pragma once

#include "eg-page-setup.h"

#define EG_DEFAULT_DPI 192

typedef enum
{
  EG_PICTURE_SVG,
  EG_PICTURE_PDF,
  EG_PICTURE_PNG,
  EG_PICTURE_TIKZ,
} EgPictureFormat;

#define EG_N_PICTURE_FORMATS 4

typedef struct
{
  EgPictureFormat format;
  gboolean monochrome;
  gboolean transparent;
  double millimetres; /* the width; 0 for the natural one */
  double pixels;      /* the width in a PNG's pixels, or in others at 96 to the inch; or 0 */
  double dpi;         /* for PNG; 0 for the default */
  const char *title;  /* for the file's properties; may be NULL */
} EgPictureOptions;

/* "svg" and so on. */
const char *eg_picture_format_get_extension (EgPictureFormat format);

/* The result borrows @scene and the title. */
EgPageSetup eg_picture_set_up_page (const EgScene *scene, const EgPictureOptions *options);

/* The caller owns the bytes. Faults such as labels that found no room are added to @warnings, an
 * array that owns its strings. */
GBytes *eg_picture_write (const EgScene *scene,
                          const EgPictureOptions *options,
                          GPtrArray *warnings,
                          GError **error);
