/* What part of the drawing the canvas shows: fitting, zooming and revealing. */
#include "eg-canvas-private.h"

#include "eg-widgets.h"

#include <math.h>

#define LEAST_ZOOM 1e-10
#define READABLE_ZOOM 0.7
#define EDGE_MARGIN 16 /* round a site plan, notes and areas, when they are fitted */

static void
move_camera (EgCanvas *self, EgCamera camera)
{
  if (camera.zoom == self->camera.zoom && camera.origin.x == self->camera.origin.x &&
      camera.origin.y == self->camera.origin.y)
    return;
  self->camera = camera;
  eg_canvas_invalidate (self);
  g_signal_emit_by_name (self, "camera-changed");
}

/* The part of the canvas that the controls at its side leave. */
static EgBox
get_free_box (EgCanvas *self)
{
  EgBox box = eg_widget_get_box (GTK_WIDGET (self));
  int width = 0;

  if (self->side != NULL)
    gtk_widget_measure (self->side, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &width, NULL, NULL);

  /* In a narrow window the shelf hides the drawing wherever that goes. */
  if (width > box.right / 2)
    return box;
  if (gtk_widget_get_direction (GTK_WIDGET (self)) == GTK_TEXT_DIR_RTL)
    box.right -= width;
  else
    box.left = width;
  return box;
}

/* The same, less room for the outermost labels. */
static EgBox
get_inner_box (EgCanvas *self, double zoom)
{
  EgBox box = get_free_box (self);
  double text = fmax (zoom, eg_canvas_get_least_font (self) / 11);
  double across = fmin (eg_box_width (box) / 8, 90 * text), down = fmin (box.bottom / 4, 78 * text);

  return (EgBox){ box.left + across, down, box.right - across, box.bottom - down };
}

/* Only nodes need room round them, so a site plan may reach nearly to the edge. */
static EgCamera
find_fit (EgCanvas *self)
{
  EgBox nodes = self->diagram->node_bounds;
  EgBox outer = eg_box_grow (get_free_box (self), -EDGE_MARGIN);
  double most_zoom = self->is_presenting ? 2.2 : 1.4;
  EgCamera camera = { .zoom = 0 };

  for (guint i = 0; i < 3; i++)
    camera = eg_camera_fit (nodes, get_inner_box (self, camera.zoom), most_zoom);
  if (eg_box_is_empty (nodes))
    return eg_camera_fit (self->diagram->bounds, outer, most_zoom);
  for (guint i = 0;
       i < 3 && !eg_box_encloses (outer, eg_camera_box_to_screen (camera, self->diagram->bounds));
       i++)
    {
      EgBox inner = get_inner_box (self, camera.zoom);
      EgBox roomy = eg_box_around (
          eg_box_centre (nodes),
          (eg_box_width (nodes) + (eg_box_width (outer) - eg_box_width (inner)) / camera.zoom) / 2,
          (eg_box_height (nodes) + (eg_box_height (outer) - eg_box_height (inner)) / camera.zoom) /
              2);

      camera = eg_camera_fit (eg_box_join (roomy, self->diagram->bounds), outer, camera.zoom);
    }
  return camera;
}

void
eg_canvas_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  EgCanvas *self = EG_CANVAS (widget);
  EgBox nodes = eg_camera_box_to_screen (self->camera, self->diagram->node_bounds);
  EgBox before = self->free_box;

  /* What was all in view stays so when the table or the shelf takes some of the room. */
  self->free_box = get_free_box (self);
  if (!eg_box_is_empty (self->diagram->node_bounds) && eg_box_encloses (before, nodes) &&
      !eg_box_encloses (self->free_box, nodes))
    self->is_fitted = TRUE;
  eg_canvas_invalidate (self);
  if (self->is_fitted)
    move_camera (self, find_fit (self));
}

EgCamera
eg_canvas_get_camera (EgCanvas *self)
{
  return self->camera;
}

void
eg_canvas_set_camera (EgCanvas *self, EgCamera camera)
{
  self->is_fitted = FALSE;
  move_camera (self, camera);
}

void
eg_canvas_fit (EgCanvas *self)
{
  self->is_fitted = TRUE;
  move_camera (self, find_fit (self));
}

gboolean
eg_canvas_is_fitted (EgCanvas *self)
{
  return self->is_fitted;
}

void
eg_canvas_zoom (EgCanvas *self, double factor, const EgPoint *on_screen)
{
  EgPoint pivot =
      on_screen != NULL ? *on_screen : eg_box_centre (eg_widget_get_box (GTK_WIDGET (self)));
  double least = fmin (self->camera.zoom, fmax (LEAST_ZOOM, fmin (0.1, find_fit (self).zoom / 3)));

  eg_canvas_set_camera (self,
                        eg_camera_aim (eg_camera_to_network (self->camera, pivot), pivot,
                                       CLAMP (self->camera.zoom * factor, least, EG_MOST_ZOOM)));
}

EgBox
eg_canvas_get_visible (EgCanvas *self)
{
  return eg_camera_box_to_network (self->camera, eg_widget_get_box (GTK_WIDGET (self)));
}

void
eg_canvas_reveal (EgCanvas *self, EgBox area)
{
  EgBox inner = get_inner_box (self, 1);
  EgBox seen = eg_camera_box_to_network (self->camera, eg_box_grow (inner, 40));

  if (eg_box_is_empty (area) ||
      (self->camera.zoom >= READABLE_ZOOM / 2 && eg_box_encloses (seen, area)))
    return;

  EgCamera centred = eg_camera_fit (
      area, inner, self->camera.zoom < READABLE_ZOOM / 2 ? READABLE_ZOOM : self->camera.zoom);
  EgPoint shift = { fmin (0, area.left - seen.left) + fmax (0, area.right - seen.right),
                    fmin (0, area.top - seen.top) + fmax (0, area.bottom - seen.bottom) };

  /* For something just out of sight, the view moves no further than it has to. */
  if (centred.zoom == self->camera.zoom && fabs (shift.x) < eg_box_width (seen) / 2 &&
      fabs (shift.y) < eg_box_height (seen) / 2)
    centred.origin = eg_point_step (self->camera.origin, shift, 1);
  eg_canvas_set_camera (self, centred);
}
