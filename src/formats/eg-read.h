/* Reads a network from any supported format, told apart by content. Safe on any thread. */
#pragma once

#include "eg-file-set.h"
#include "eg-reading.h"

/* Reads one network from the chosen files, of which there is at least one. The caller owns the
 * result. An error reads "NAME:LINE: what is wrong", and is EG_ERROR_UNSUPPORTED if several files
 * do not belong together. */
EgReading *eg_read (EgFileSet *files, GError **error);

/* The same for one file in memory. @name is only for messages. */
EgReading *eg_read_bytes (const char *name, GBytes *bytes, GError **error);
