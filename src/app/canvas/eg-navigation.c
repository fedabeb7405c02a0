#include "eg-navigation.h"

#define ZOOM_PER_CLICK 1.2
#define PIXELS_PER_CLICK 60.0

/* Where the pointer is, or how far a drag or a pinch had gone. */
typedef struct
{
  EgCanvas *canvas;
  EgPoint point;
  double scale;
} Track;

static Track *
track_new (EgCanvas *canvas, gpointer controller)
{
  Track *track = g_new0 (Track, 1);

  track->canvas = canvas;
  g_object_set_data_full (controller, "eg-track", track, g_free);
  gtk_widget_add_controller (GTK_WIDGET (canvas), controller);
  return track;
}

void
eg_navigation_pan (EgCanvas *canvas, EgPoint pixels)
{
  EgCamera camera = eg_canvas_get_camera (canvas);

  eg_canvas_set_camera (canvas, (EgCamera){ eg_camera_to_network (camera, pixels), camera.zoom });
}

static void
on_motion (Track *pointer, double x, double y)
{
  pointer->point = (EgPoint){ x, y };
}

static gboolean
on_scroll (GtkEventControllerScroll *controller, double dx, double dy, Track *pointer)
{
  GdkModifierType modifiers =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (controller));
  GdkDevice *device =
      gtk_event_controller_get_current_event_device (GTK_EVENT_CONTROLLER (controller));
  gboolean is_in_pixels =
      gtk_event_controller_scroll_get_unit (controller) == GDK_SCROLL_UNIT_SURFACE;
  gboolean is_touchpad =
      is_in_pixels || (device != NULL && gdk_device_get_source (device) == GDK_SOURCE_TOUCHPAD);
  double step = is_in_pixels ? 2 : PIXELS_PER_CLICK;

  if (modifiers & GDK_SHIFT_MASK)
    eg_navigation_pan (pointer->canvas, (EgPoint){ (dx + dy) * step, 0 });
  else if (!(modifiers & GDK_CONTROL_MASK) && (is_touchpad || dy == 0))
    eg_navigation_pan (pointer->canvas, (EgPoint){ dx * step, dy * step });
  else
    eg_canvas_zoom (pointer->canvas, pow (ZOOM_PER_CLICK, -dy * step / PIXELS_PER_CLICK),
                    &pointer->point);
  return TRUE;
}

static void
on_pinch_begin (GtkGesture *gesture, GdkEventSequence *sequence, Track *pinch)
{
  pinch->scale = 1;
  gtk_gesture_get_bounding_box_center (gesture, &pinch->point.x, &pinch->point.y);
  gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_CLAIMED);
}

static void
on_pinch (GtkGesture *gesture, double scale, Track *pinch)
{
  EgPoint centre = pinch->point;

  gtk_gesture_get_bounding_box_center (gesture, &centre.x, &centre.y);
  eg_navigation_pan (pinch->canvas, eg_point_minus (pinch->point, centre));
  if (scale > 0)
    {
      eg_canvas_zoom (pinch->canvas, scale / pinch->scale, &centre);
      pinch->scale = scale;
    }
  pinch->point = centre;
}

static void
on_drag_begin (Track *drag)
{
  drag->point = (EgPoint){ 0, 0 };
}

static void
on_drag (Track *drag, double x, double y)
{
  eg_navigation_pan (drag->canvas, eg_point_minus (drag->point, (EgPoint){ x, y }));
  drag->point = (EgPoint){ x, y };
}

void
eg_navigation_add_drag (EgCanvas *canvas, guint button)
{
  GtkGesture *gesture = gtk_gesture_drag_new ();
  Track *drag = track_new (canvas, gesture);

  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (gesture), button);
  g_signal_connect_swapped (gesture, "drag-begin", G_CALLBACK (on_drag_begin), drag);
  g_signal_connect_swapped (gesture, "drag-update", G_CALLBACK (on_drag), drag);
}

void
eg_navigation_attach (EgCanvas *canvas)
{
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkEventController *scroll =
      gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
  GtkGesture *zoom = gtk_gesture_zoom_new ();
  Track *pointer = track_new (canvas, motion);
  Track *pinch = track_new (canvas, zoom);

  g_signal_connect_swapped (motion, "enter", G_CALLBACK (on_motion), pointer);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), pointer);
  g_signal_connect (scroll, "scroll", G_CALLBACK (on_scroll), pointer);
  gtk_widget_add_controller (GTK_WIDGET (canvas), scroll);
  g_signal_connect (zoom, "begin", G_CALLBACK (on_pinch_begin), pinch);
  g_signal_connect (zoom, "scale-changed", G_CALLBACK (on_pinch), pinch);
  eg_navigation_add_drag (canvas, GDK_BUTTON_MIDDLE);
  eg_navigation_add_drag (canvas, GDK_BUTTON_SECONDARY);
}
