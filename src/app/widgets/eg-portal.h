/* In a sandbox, a chosen file is seen in a folder of the document portal, which means nothing to
 * the user. */
#pragma once

#include <gio/gio.h>

/* The folder in which the user knows @file to be, or NULL if it has none. It is for showing and for
 * a file chooser: the sandbox may not reach it. */
GFile *eg_portal_get_folder (GFile *file);
