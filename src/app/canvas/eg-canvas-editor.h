/* The canvas as an editor: its tools, its pointer and keys, and the controls that float on it. */
#pragma once

#include "eg-canvas.h"
#include "eg-studies.h"

#include <adwaita.h>

#define EG_TYPE_CANVAS_EDITOR (eg_canvas_editor_get_type ())
G_DECLARE_FINAL_TYPE (EgCanvasEditor, eg_canvas_editor, EG, CANVAS_EDITOR, GtkWidget)

void eg_canvas_editor_set_studies (EgCanvasEditor *self, EgStudies *studies);
EgCanvas *eg_canvas_editor_get_canvas (EgCanvasEditor *self);

void eg_canvas_editor_set_tool (EgCanvasEditor *self, EgTool tool);

/* Gives up the gesture or the measuring under way. Returns FALSE if there is none. */
gboolean eg_canvas_editor_cancel (EgCanvasEditor *self);

/* Catches up with the document, and shows all of it. */
void eg_canvas_editor_fit (EgCanvasEditor *self);
void eg_canvas_editor_reveal_selection (EgCanvasEditor *self);

/* Where something new goes: at the pointer or the last context menu, or else in the middle. */
EgPoint eg_canvas_editor_get_drop_point (EgCanvasEditor *self);

/* Opens a form at the one selected item. Returns FALSE if there is nothing to type in. */
gboolean eg_canvas_editor_edit_item (EgCanvasEditor *self, gboolean for_rating);

/* Asks for two points of the site plan, and then for their distance. */
void eg_canvas_editor_measure (EgCanvasEditor *self);

/* Shows the shelf with the focus on it, or hides it if it has the focus. */
void eg_canvas_editor_toggle_shelf (EgCanvasEditor *self);

/* After a command has added what is selected: brings it into view, ready for its name. */
void eg_canvas_editor_welcome_selection (EgCanvasEditor *self);
void eg_canvas_editor_find (EgCanvasEditor *self);
