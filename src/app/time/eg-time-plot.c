#include "eg-time-plot.h"

#include "eg-time-chart.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

#define SECONDS_IN_DAY 86400
#define LEAST_STEPS 6
#define CURSOR_WIDTH 2

struct _EgTimePlot
{
  GtkWidget parent_instance;

  EgTimeline *timeline;
  guint first, n_shown; /* the steps in view */
  guint n_steps;        /* of the last timeline, which outlasts the wait for the next */
  guint cursor;
  double pointer; /* its x */

  GskRenderNode *picture; /* all but the cursor, which moves far more often; or NULL */
  EgPoint size;
  EgBox plot;
};

G_DEFINE_FINAL_TYPE (EgTimePlot, eg_time_plot, GTK_TYPE_WIDGET)

static guint step_chosen_signal, zoomed_signal;

static void
redraw (EgTimePlot *self)
{
  g_clear_pointer (&self->picture, gsk_render_node_unref);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
set_view (EgTimePlot *self, double first, guint n_shown)
{
  self->n_shown = MIN (n_shown, self->n_steps);
  self->first = (guint) CLAMP (first, 0, self->n_steps - self->n_shown);
  redraw (self);
}

static gboolean
is_in_view (EgTimePlot *self, guint step)
{
  return step >= self->first && step - self->first < self->n_shown;
}

void
eg_time_plot_set_timeline (EgTimePlot *self, EgTimeline *timeline)
{
  if (timeline == self->timeline)
    return;
  g_clear_pointer (&self->timeline, eg_timeline_unref);
  self->timeline = timeline != NULL ? eg_timeline_ref (timeline) : NULL;
  if (timeline != NULL && timeline->steps->len != self->n_steps)
    {
      self->n_steps = timeline->steps->len;
      set_view (self, 0, self->n_steps);
    }
  redraw (self);
}

void
eg_time_plot_set_cursor (EgTimePlot *self, guint step)
{
  if (step == self->cursor)
    return;
  self->cursor = step;
  if (step != EG_NONE && self->n_shown > 0 && !is_in_view (self, step))
    set_view (self, step - step % self->n_shown, self->n_shown);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

/* How many steps the next zoom shows; as many as now if there is none. */
static guint
find_zoom (EgTimePlot *self, gboolean is_closer)
{
  static const guint days[] = { 1, 7, 30, 91 };
  guint found = is_closer ? self->n_shown : self->n_steps;

  for (guint i = 0; self->timeline != NULL && i < G_N_ELEMENTS (days); i++)
    {
      guint span = MAX (days[i] * SECONDS_IN_DAY / self->timeline->series->step, LEAST_STEPS);

      if (is_closer ? span < self->n_shown : span > self->n_shown && span < found)
        found = span;
    }
  return found;
}

gboolean
eg_time_plot_can_zoom (EgTimePlot *self, gboolean is_closer)
{
  return self->timeline != NULL && find_zoom (self, is_closer) != self->n_shown;
}

/* The step at @anchor stays where it is on the screen. */
static void
zoom_about (EgTimePlot *self, gboolean is_closer, double anchor)
{
  guint n_shown = find_zoom (self, is_closer);

  if (!eg_time_plot_can_zoom (self, is_closer))
    return;
  set_view (self, anchor - (anchor - self->first) / self->n_shown * n_shown, n_shown);
  g_signal_emit (self, zoomed_signal, 0);
}

void
eg_time_plot_zoom (EgTimePlot *self, gboolean is_closer)
{
  zoom_about (self, is_closer,
              is_in_view (self, self->cursor) ? self->cursor + 0.5
                                              : self->first + self->n_shown / 2.0);
}

static double
find_step (EgTimePlot *self, double x)
{
  double share = (x - self->plot.left) / fmax (eg_box_width (self->plot), 1);

  return self->first + CLAMP (share, 0, 1 - 1e-9) * self->n_shown;
}

static void
choose (EgTimePlot *self, double step)
{
  if (self->timeline != NULL && self->n_steps > 0)
    g_signal_emit (self, step_chosen_signal, 0, (guint) CLAMP (step, 0, self->n_steps - 1));
}

static void
on_dragged (EgTimePlot *self, double x, double y, GtkGestureDrag *drag)
{
  if (gtk_gesture_get_point (GTK_GESTURE (drag),
                             gtk_gesture_single_get_current_sequence (GTK_GESTURE_SINGLE (drag)),
                             &x, &y))
    choose (self, find_step (self, x));
  gtk_widget_grab_focus (GTK_WIDGET (self));
}

static void
on_moved (EgTimePlot *self, double x, double y)
{
  self->pointer = x;
}

static gboolean
on_scrolled (EgTimePlot *self, double dx, double dy, GtkEventController *controller)
{
  gboolean is_shifted =
      (gtk_event_controller_get_current_event_state (controller) & GDK_SHIFT_MASK) != 0;

  if (dx != 0 || is_shifted)
    set_view (self, self->first + (dx + dy) * fmax (1, self->n_shown / 8.0), self->n_shown);
  else if (dy != 0)
    zoom_about (self, dy < 0, find_step (self, self->pointer));
  return TRUE;
}

static gboolean
on_key (EgTimePlot *self, guint key, guint code, GdkModifierType modifiers)
{
  double at = self->cursor != EG_NONE ? self->cursor : self->first;

  if ((modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK)) != 0)
    return FALSE;
  if (key == GDK_KEY_Left || key == GDK_KEY_Right)
    choose (self, at + (key == GDK_KEY_Left ? -1 : 1));
  else if (key == GDK_KEY_Page_Up || key == GDK_KEY_Page_Down)
    choose (self, at + (key == GDK_KEY_Page_Up ? -1.0 : 1.0) * self->n_shown);
  else if (key == GDK_KEY_Home || key == GDK_KEY_End)
    choose (self, key == GDK_KEY_Home ? 0 : self->n_steps);
  else
    return FALSE;
  return TRUE;
}

static void
eg_time_plot_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  EgTimePlot *self = EG_TIME_PLOT (widget);

  if (self->size.x == width && self->size.y == height)
    return;
  self->size = (EgPoint){ width, height };
  redraw (self);
}

static void
eg_time_plot_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  EgTimePlot *self = EG_TIME_PLOT (widget);
  GdkRGBA ink;

  if (self->timeline == NULL || self->n_shown == 0)
    return;
  if (self->picture == NULL)
    {
      g_autoptr (EgScene) scene =
          eg_time_chart_draw (self->timeline, self->first, self->n_shown, self->size, &self->plot);
      GtkSnapshot *own = gtk_snapshot_new ();

      eg_snapshot_append_scene (own, widget, scene);
      self->picture = gtk_snapshot_free_to_node (own);
    }
  if (self->picture != NULL)
    gtk_snapshot_append_node (snapshot, self->picture);
  if (!is_in_view (self, self->cursor))
    return;

  double x = self->plot.left +
             (self->cursor - self->first + 0.5) / self->n_shown * eg_box_width (self->plot);
  gtk_style_context_get_color (gtk_widget_get_style_context (widget), &ink);
  gtk_snapshot_append_color (snapshot, &ink,
                             &GRAPHENE_RECT_INIT ((float) round (x) - CURSOR_WIDTH / 2.0F,
                                                  (float) self->plot.top, CURSOR_WIDTH,
                                                  (float) eg_box_height (self->plot)));
}

static void
eg_time_plot_finalize (GObject *object)
{
  g_clear_pointer (&EG_TIME_PLOT (object)->timeline, eg_timeline_unref);
  g_clear_pointer (&EG_TIME_PLOT (object)->picture, gsk_render_node_unref);
  G_OBJECT_CLASS (eg_time_plot_parent_class)->finalize (object);
}

static void
eg_time_plot_class_init (EgTimePlotClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = eg_time_plot_finalize;
  GTK_WIDGET_CLASS (klass)->size_allocate = eg_time_plot_size_allocate;
  GTK_WIDGET_CLASS (klass)->snapshot = eg_time_plot_snapshot;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "timeplot");
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_IMG);
  step_chosen_signal = g_signal_new ("step-chosen", EG_TYPE_TIME_PLOT, G_SIGNAL_RUN_LAST, 0, NULL,
                                     NULL, NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
  zoomed_signal = g_signal_new ("zoomed", EG_TYPE_TIME_PLOT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 0);
}

static void
add_controller (EgTimePlot *self,
                GtkEventController *controller,
                const char *signal,
                GCallback callback)
{
  g_signal_connect_swapped (controller, signal, callback, self);
  gtk_widget_add_controller (GTK_WIDGET (self), controller);
}

static void
eg_time_plot_init (EgTimePlot *self)
{
  GtkGesture *drag = gtk_gesture_drag_new ();

  self->cursor = EG_NONE;
  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (on_dragged), self);
  add_controller (self, GTK_EVENT_CONTROLLER (drag), "drag-update", G_CALLBACK (on_dragged));
  add_controller (self, gtk_event_controller_motion_new (), "motion", G_CALLBACK (on_moved));
  add_controller (self, gtk_event_controller_key_new (), "key-pressed", G_CALLBACK (on_key));
  add_controller (self,
                  gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES |
                                                   GTK_EVENT_CONTROLLER_SCROLL_DISCRETE),
                  "scroll", G_CALLBACK (on_scrolled));
  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), "col-resize");
  eg_widget_set_accessible_label (GTK_WIDGET (self), _ ("Who supplies the demand over time"));
  eg_style_watch (GTK_WIDGET (self), G_CALLBACK (redraw));
}
