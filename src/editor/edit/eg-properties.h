/* Sets the properties of nodes, links and the document from what the user typed or chose. Each call
 * is one undo step, and a refused one changes nothing. @nodes and @links are arrays of indices. */
#pragma once

#include "eg-editor.h"

gboolean
eg_properties_set_name (EgEditor *editor, const GArray *nodes, const char *name, GError **error);
void eg_properties_set_kind (EgEditor *editor, const GArray *nodes, EgKind kind);

/* Takes "12,5", "1.2e3" or "1.5 MW". Nothing, or "unlimited", lifts a switch's limit. */
gboolean
eg_properties_set_rating (EgEditor *editor, const GArray *nodes, const char *text, GError **error);

/* All three of one node at once. */
gboolean eg_properties_set_node (EgEditor *editor,
                                 guint node,
                                 const char *name,
                                 EgKind kind,
                                 const char *rating,
                                 GError **error);

void eg_properties_set_standby (EgEditor *editor, const GArray *nodes, gboolean standby);
void eg_properties_set_open (EgEditor *editor, const GArray *links, gboolean open);
void eg_properties_set_switchable (EgEditor *editor, const GArray *links, gboolean switchable);

gboolean eg_properties_set_title (EgEditor *editor, const char *title, GError **error);

/* The unit is only a label: ratings keep their numbers. */
gboolean eg_properties_set_unit (EgEditor *editor, const char *unit, GError **error);

/* Every digit, as eg_properties_set_rating() reads it back; nothing for NULL. */
char *eg_properties_format_quantity (const EgQuantity *quantity);
