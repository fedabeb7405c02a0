#pragma once

#include "eg-finder.h"
#include "eg-minimap.h"
#include "eg-quick-edit.h"
#include "eg-stage.h"

struct _EgStage
{
  GtkWidget parent_instance;

  GtkWidget *overlay;
  EgCanvas *canvas;
  EgMinimap *minimap;
  EgFinder *finder;
  EgQuickEdit *quick_edit;
  GtkPopoverMenu *context_menu;
  GMenuModel *node_menu, *link_menu, *canvas_menu;
  GtkWidget *hint;
  GtkLabel *chip;
  GtkInscription *zoom_label;

  EgStudies *studies;
  EgAnswers *answers;
  EgDocument *document;
  EgTool tool;

  EgGesture *gesture;
  gboolean has_pointer;
  EgPoint pointer; /* on the canvas */
  GdkModifierType modifiers;
  gboolean is_space_down;
  gboolean is_panning;
  guint edge_scroll;
  guint link_anchor; /* the node whose links the keyboard goes round */
};

/* Shows the document's present state, even if its answer is still to come. */
void eg_stage_refresh (EgStage *self);

/* For what is selected. */
void eg_stage_show_menu (EgStage *self, EgPoint on_screen);

void eg_stage_attach_pointer (EgStage *self);
void eg_stage_attach_keys (EgStage *self);
void eg_stage_update_cursor (EgStage *self);
