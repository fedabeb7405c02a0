/* Notes, areas and the site plan in GraphML. Other tools must not take them for nodes, so each
 * domain is one value of the graph: a JSON array with an object for each item. */
#pragma once

#include "eg-input.h"

/* NULL if @document has no item of @domain. */
char *eg_graphml_drawn_write (const EgDocument *document, EgDomain domain);

/* Adds the items that @text, at @line, holds. */
gboolean eg_graphml_drawn_read (EgInput *input, guint line, EgDomain domain, const char *text);
