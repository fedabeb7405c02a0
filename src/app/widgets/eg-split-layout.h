/* Layouts that share a panel's height between parts that scroll. In a box, a scrolled window would
 * not ask for the height of wrapped text. A part that has to scroll ends between two widgets.
 */
#pragma once

#include <gtk/gtk.h>

/* Three children from the top: a scrolled head as tall as its content, a list that takes the rest,
 * and a foot. */
GtkLayoutManager *eg_split_layout_new (void);

/* Two children: a page, and under it a scrolled dock as tall as its content. */
GtkLayoutManager *eg_split_layout_new_with_dock (void);
