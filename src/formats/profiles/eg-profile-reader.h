/* Reads scenarios or a series: the plain form, a workbook, cells from one, or a download. */
#pragma once

#include "eg-document.h"

/* A copy of @document with the scenarios or the series of @bytes merged into those that it has.
 * @name is the file's. @notes gets a char * to g_free() for each thing that was assumed, with its
 * place; it gets none on failure. Safe on any thread. */
EgDocument *eg_profiles_import (const EgDocument *document,
                                const char *name,
                                GBytes *bytes,
                                GPtrArray *notes,
                                GError **error);
