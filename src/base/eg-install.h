/* Where the running program's own files are. */
#pragma once

#include <glib.h>

/* The folder @installed under the prefix's data folder; or, for a program that runs where it was
 * built, the folder @built of the build. */
char *eg_install_find_data (const char *installed, const char *built);

/* Takes on the user's locale, and finds the translations. */
void eg_install_set_up_locale (void);
