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

typedef enum
{
  EG_PAGE_NONE,
  EG_PAGE_A4,
  EG_PAGE_LETTER,
  EG_PAGE_SLIDE,
} EgPage;

#define EG_N_PAGES (EG_PAGE_SLIDE + 1)

/* One of the two is set, or neither if the length follows from the drawing. */
typedef struct
{
  double millimetres;
  double pixels; /* of a PNG, or in other formats at 96 to the inch */
} EgLength;

typedef struct
{
  EgPictureFormat format;
  gboolean monochrome;
  gboolean transparent;
  gboolean dark; /* light ink, for a dark ground */
  EgLength width, height;
  EgPage page;       /* in place of those two */
  double dpi;        /* for PNG; 0 for the default */
  const char *title; /* for the file's properties; may be NULL */
} EgPictureOptions;

/* "svg" and so on. */
const char *eg_picture_format_get_extension (EgPictureFormat format);

/* What to compose a figure for. */
EgRoom eg_picture_get_room (const EgPictureOptions *options);

/* Scales @scene to the size that was asked for. The result borrows @scene and the title. */
EgPageSetup eg_picture_set_up_page (const EgScene *scene, const EgPictureOptions *options);

/* The caller owns the bytes. Faults such as labels that found no room are added to @warnings, an
 * array that owns its strings. */
GBytes *eg_picture_write (const EgScene *scene,
                          const EgPictureOptions *options,
                          GPtrArray *warnings,
                          GError **error);
