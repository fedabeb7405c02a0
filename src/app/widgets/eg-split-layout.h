/* Lays out three children from the top: a scrolled head as tall as its content, a list that takes
 * the rest, and a foot. In a box, a scrolled window would not ask for the height of wrapped text.
 */
#pragma once

#include <gtk/gtk.h>

GtkLayoutManager *eg_split_layout_new (void);
