/* What the user can do to the look of a document. Each is one undo step, and none changes an
 * answer. */
#pragma once

#include "eg-editor.h"

/* These three select what they add. */
void eg_command_add_note (EgEditor *editor, EgPoint near);

/* Round the selected nodes and notes, or round @fallback if there is none. */
void eg_command_add_area (EgEditor *editor, EgPoint fallback);

/* @image is @width by @height pixels. It takes the place of any site plan, and otherwise fills
 * @room. */
void eg_command_set_plan (EgEditor *editor, GBytes *image, int width, int height, EgBox room);

/* Scales the site plan so that @length in the drawing is @metres on the ground. */
void eg_command_scale_plan (EgEditor *editor, double length, double metres);

/* Moves the bottom right corner of each selected area and site plan. */
void eg_command_resize (EgEditor *editor, EgPoint offset);

/* Moves the label of a node or a link by @step. One that was never moved starts at @drawn_offset.
 */
void eg_command_nudge_label (EgEditor *editor, EgItem item, EgPoint drawn_offset, EgPoint step);

/* These act on what is selected. */
void eg_command_put_labels_back (EgEditor *editor);
void eg_command_add_bend (EgEditor *editor);
void eg_command_straighten (EgEditor *editor);
void eg_command_toggle_right_angles (EgEditor *editor);

/* The edits themselves, for gestures to show beforehand. A site plan keeps its proportions. */
void eg_site_move_corner (EgDocument *document, EgItem item, guint corner, EgPoint to);

/* A NULL @offset puts it back. */
void eg_site_place_label (EgDocument *document, EgItem item, const EgPoint *offset);
