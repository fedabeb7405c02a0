/* Asks for no width on behalf of its child, and tells when the child should make do with less.
 *
 * The property "narrow" is true below the width "threshold", or below what the child needs while it
 * is false. libadwaita has breakpoints for this from 1.4 on.
 */
#pragma once

#include <adwaita.h>

#define EG_TYPE_NARROW_BIN (eg_narrow_bin_get_type ())
G_DECLARE_FINAL_TYPE (EgNarrowBin, eg_narrow_bin, EG, NARROW_BIN, AdwBin)

gboolean eg_narrow_bin_get_narrow (EgNarrowBin *self);

/* Makes @box a column while it is narrow, and a row otherwise. */
void eg_narrow_bin_stack (EgNarrowBin *self, GtkBox *box);
