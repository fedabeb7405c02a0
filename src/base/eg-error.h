/* The error domain of all that Equigrid itself refuses. */
#pragma once

#include <glib.h>

#define EG_ERROR (eg_error_quark ())

typedef enum
{
  EG_ERROR_INVALID,     /* the input is wrong */
  EG_ERROR_LIMIT,       /* the input or the output is past a documented limit */
  EG_ERROR_UNSUPPORTED, /* the input may be right, but this version cannot use it */
  EG_ERROR_DAMAGED,     /* a write failed, and the file is not as it was */
} EgError;

GQuark eg_error_quark (void);

/* Puts a capital at the start of an error's message. */
char *eg_sentence_from_message (const char *message);

/* "NAME:LINE: message", without the line if it is 0. */
char *eg_locate_message (const char *name, guint line, const char *message);
