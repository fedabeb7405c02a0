/* The options of commands that write a picture, and writing it. */
#pragma once

#include "eg-figure.h"
#include "eg-picture.h"

typedef struct
{
  char *output;
  char *format; /* as asked for, or the output's extension, in lower case */
  char *page, *detail, *colour;
  EgPictureOptions options;
  gboolean is_whole;
  EgColouring colouring;
} EgCliPicture;

/* Parsing @context then fills in @self, which starts zeroed. Returns the group, which @context
 * owns, so that more options can be added. */
GOptionGroup *eg_cli_picture_add_options (EgCliPicture *self, GOptionContext *context);
void eg_cli_picture_clear (EgCliPicture *self);

/* Checks the options, and works out the format, which may be a picture's, a table's or "html". */
gboolean eg_cli_picture_choose_format (EgCliPicture *self, GError **error);

/* With every part of a figure, at the size and the detail that were asked for. */
EgFigureOptions eg_cli_picture_get_figure (const EgCliPicture *self);

/* Writes @scene to the output, and prints any warnings about the picture. */
gboolean eg_cli_picture_write (const EgCliPicture *self, const EgScene *scene, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (EgCliPicture, eg_cli_picture_clear)
