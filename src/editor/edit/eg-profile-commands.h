/* Edits of a document's scenarios and series. Each is one undo step, a refused one changes nothing,
 * and none changes a rating. A @row is one of the document's scenarios. */
#pragma once

#include "eg-editor.h"

/* These two are for a document that has no scenarios, or no series. The second returns FALSE if no
 * node would follow it. */
void eg_command_add_usual_scenarios (EgEditor *editor);
gboolean eg_command_add_usual_week (EgEditor *editor);

void eg_command_remove_series (EgEditor *editor);

/* With a free name and no factor. Returns its row, or EG_NONE if there are too many. */
guint eg_command_add_scenario (EgEditor *editor);
gboolean eg_command_rename_scenario (EgEditor *editor, guint row, const char *name, GError **error);
void eg_command_remove_scenario (EgEditor *editor, guint row);

/* @text is a percentage of the rating, or an amount if that is what the column under @heading
 * holds. Nothing removes the factor. */
gboolean eg_command_set_factor (EgEditor *editor,
                                guint row,
                                const char *heading,
                                const char *text,
                                GError **error);

/* Starts one at the rating as drawn. */
void eg_command_add_factor (EgEditor *editor, guint row, const char *heading);

/* A cell that is set, as eg_command_set_factor() reads it back. */
char *eg_factor_get_text (const EgProfile *column, guint row);
