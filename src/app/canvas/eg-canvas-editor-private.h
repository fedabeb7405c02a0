/* The canvas editor's state and the functions that its parts call, for those parts alone. */
#pragma once

#include "eg-canvas-editor.h"
#include "eg-finder.h"
#include "eg-minimap.h"
#include "eg-quick-edit.h"
#include "eg-ruler.h"
#include "eg-shelf.h"

struct _EgCanvasEditor
{
  GtkWidget parent_instance;

  GtkWidget *overlay;
  EgCanvas *canvas;
  EgMinimap *minimap;
  EgFinder *finder;
  EgQuickEdit *quick_edit;
  GtkPopoverMenu *context_menu;
  GMenuModel *node_menu, *link_menu, *site_menu, *canvas_menu;
  GtkWidget *side, *zoom_controls, *shelf;
  GtkWidget *hint;
  GtkLabel *chip, *tip;
  GtkInscription *zoom_label;

  EgStudies *studies;
  EgAnswers *answers;
  EgEditor *editor;
  EgTool tool;

  /* Digits that chose tools, but will start the selected item's name if more is typed. */
  struct
  {
    char text[16];
    EgTool tool; /* from before them */
    EgItem item;
    EgPoint pointer;
  } digits;

  EgGesture *gesture;
  EgRuler ruler;
  EgNodeSort carried; /* from the shelf; of an unknown kind if nothing is */
  EgBox form_anchor;  /* in the network, what the quick edit stands under */
  gboolean has_pointer;
  EgPoint pointer; /* on the canvas */
  GdkModifierType modifiers;
  gboolean is_space_down;
  gboolean is_panning;
  guint edge_scroll;
  guint link_anchor; /* the node whose links the keyboard goes round */
};

/* Shows the document's present state, even if its answer is still to come. */
void eg_canvas_editor_refresh (EgCanvasEditor *self);

/* Opens the context menu of what is selected. */
void eg_canvas_editor_show_menu (EgCanvasEditor *self, EgPoint on_screen);

/* Says what to do next, if there is something to say. */
void eg_canvas_editor_update_tip (EgCanvasEditor *self);

/* Once the ruler is laid. */
void eg_canvas_editor_ask_distance (EgCanvasEditor *self);

void eg_canvas_editor_attach_form (EgCanvasEditor *self);
void eg_canvas_editor_attach_pointer (EgCanvasEditor *self);
void eg_canvas_editor_attach_keys (EgCanvasEditor *self);
void eg_canvas_editor_update_cursor (EgCanvasEditor *self);
