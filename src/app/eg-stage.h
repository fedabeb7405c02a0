/* The canvas as an editor: its tools, its pointer and keys, and the controls that float on it. */
#pragma once

#include "eg-canvas.h"
#include "eg-studies.h"

#include <adwaita.h>

#define EG_TYPE_STAGE (eg_stage_get_type ())
G_DECLARE_FINAL_TYPE (EgStage, eg_stage, EG, STAGE, GtkWidget)

void eg_stage_set_studies (EgStage *self, EgStudies *studies);
EgCanvas *eg_stage_get_canvas (EgStage *self);

void eg_stage_set_tool (EgStage *self, EgTool tool);

/* Gives up the gesture under way. Returns FALSE if there is none. */
gboolean eg_stage_cancel (EgStage *self);

/* Catches up with the document, and shows all of it. */
void eg_stage_fit (EgStage *self);
void eg_stage_reveal_selection (EgStage *self);

/* Where something new goes: at the pointer or the last context menu, or else in the middle. */
EgPoint eg_stage_get_drop_point (EgStage *self);

/* Opens the popover on the selected node. */
void eg_stage_edit_node (EgStage *self, gboolean for_rating);
void eg_stage_find (EgStage *self);
