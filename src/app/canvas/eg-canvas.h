/* Shows a diagram through a camera. eg-navigation.h lets the user pan and zoom it.
 *
 * A small picture is painted at once. A large one is painted on another thread, and until that is
 * done the last one is moved and scaled into place, so no frame waits for it.
 *
 * Signals: "camera-changed", and "overlay" (EgScene *scene, const EgView *view), in which to add
 * shapes on top for this frame.
 */
#pragma once

#include "eg-gesture.h"

#include <gtk/gtk.h>

#define EG_TYPE_CANVAS (eg_canvas_get_type ())
G_DECLARE_FINAL_TYPE (EgCanvas, eg_canvas, EG, CANVAS, GtkWidget)

/* With larger type and no grid. */
void eg_canvas_set_presenting (EgCanvas *self);

EgDiagram *eg_canvas_get_diagram (EgCanvas *self);

/* @selection may be NULL. */
void eg_canvas_set_diagram (EgCanvas *self, EgDiagram *diagram, const EgSelection *selection);

/* Shows what @gesture, which is borrowed and may be NULL, has moved so far. Call it after each
 * update. */
void eg_canvas_follow_gesture (EgCanvas *self, const EgGesture *gesture);

/* Labels keep clear of @cover, which floats over the canvas, whenever it shows. A fitted diagram
 * stays wholly to one side of a cover that @is_side. */
void eg_canvas_add_cover (EgCanvas *self, GtkWidget *cover, gboolean is_side);

EgCamera eg_canvas_get_camera (EgCanvas *self);
void eg_canvas_set_camera (EgCanvas *self, EgCamera camera);

/* Shows everything, and goes on doing so as the canvas is resized until the camera is set. */
void eg_canvas_fit (EgCanvas *self);
gboolean eg_canvas_is_fitted (EgCanvas *self);

/* About @on_screen, or the middle if that is NULL. */
void eg_canvas_zoom (EgCanvas *self, double factor, const EgPoint *on_screen);

/* Moves the camera, if it has to, so that @area of the network can be seen and read. */
void eg_canvas_reveal (EgCanvas *self, EgBox area);

/* The part of the network that is in view. */
EgBox eg_canvas_get_visible (EgCanvas *self);

EgPointer eg_canvas_make_pointer (EgCanvas *self, EgPoint on_screen, GdkModifierType modifiers);
