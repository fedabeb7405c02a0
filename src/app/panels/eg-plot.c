#include "eg-plot.h"

#include "eg-study-figures.h"
#include "eg-widgets.h"

/* The plot is drawn this wide and then scaled, so that its type grows with it. */
#define WIDTH 300.0
#define REACH 24.0
#define ASPECT 0.68

struct _EgPlot
{
  GtkWidget parent_instance;

  EgStudy *study;
  guint chosen;
};

G_DEFINE_FINAL_TYPE (EgPlot, eg_plot, GTK_TYPE_WIDGET)

static guint point_chosen_signal;

static EgScene *
build_scene (EgPlot *self)
{
  EgBox box = eg_widget_get_box (GTK_WIDGET (self));
  double scale = fmax (1, box.right / WIDTH);
  g_autoptr (EgScene) plot = eg_study_plot_tradeoff (
      self->study, (EgBox){ 0, 0, box.right / scale, box.bottom / scale }, self->chosen);
  EgScene *scene = eg_scene_new ();

  eg_scene_add_scene (scene, plot, scale, (EgPoint){ 0, 0 });
  return scene;
}

static GtkSizeRequestMode
eg_plot_get_request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

/* In a low window it flattens, down to the height in the stylesheet. */
static void
eg_plot_measure (GtkWidget *widget,
                 GtkOrientation orientation,
                 int for_size,
                 int *minimum,
                 int *natural,
                 int *minimum_baseline,
                 int *natural_baseline)
{
  *minimum = 0;
  *natural = orientation == GTK_ORIENTATION_VERTICAL ? (int) (fmax (for_size, WIDTH) * ASPECT) : 0;
}

static void
eg_plot_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  g_autoptr (EgScene) scene = build_scene (EG_PLOT (widget));

  eg_snapshot_append_scene (snapshot, widget, scene);
}

static void
on_pressed (EgPlot *self, int n_presses, double x, double y)
{
  g_autoptr (EgScene) scene = build_scene (self);
  double least = REACH;
  guint nearest = EG_NONE;

  for (guint i = 0; i < scene->shapes->len; i++)
    {
      const EgShape *shape = eg_scene_shape (scene, i);
      double distance = eg_point_distance (shape->points[0], (EgPoint){ x, y });

      if (shape->role != EG_ROLE_GLYPH || distance >= least)
        continue;
      least = distance;
      nearest = shape->item;
    }
  if (nearest != EG_NONE)
    g_signal_emit (self, point_chosen_signal, 0, nearest);
}

void
eg_plot_show (EgPlot *self, EgStudy *study, guint chosen)
{
  gboolean has_points = study != NULL && study->kind == EG_STUDY_TRADEOFF &&
                        eg_result_is_feasible (eg_study_result (study, 0));

  g_clear_pointer (&self->study, eg_study_unref);
  self->study = has_points ? eg_study_ref (study) : NULL;
  self->chosen = chosen;
  gtk_widget_set_visible (GTK_WIDGET (self), has_points);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
eg_plot_finalize (GObject *object)
{
  g_clear_pointer (&EG_PLOT (object)->study, eg_study_unref);
  G_OBJECT_CLASS (eg_plot_parent_class)->finalize (object);
}

static void
eg_plot_class_init (EgPlotClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = eg_plot_finalize;
  GTK_WIDGET_CLASS (klass)->get_request_mode = eg_plot_get_request_mode;
  GTK_WIDGET_CLASS (klass)->measure = eg_plot_measure;
  GTK_WIDGET_CLASS (klass)->snapshot = eg_plot_snapshot;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "plot");
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_IMG);
  point_chosen_signal = g_signal_new ("point-chosen", EG_TYPE_PLOT, G_SIGNAL_RUN_LAST, 0, NULL,
                                      NULL, NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void
eg_plot_init (EgPlot *self)
{
  GtkGesture *click = gtk_gesture_click_new ();

  g_signal_connect_swapped (click, "pressed", G_CALLBACK (on_pressed), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (click));
  gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
  eg_style_watch (GTK_WIDGET (self), G_CALLBACK (gtk_widget_queue_draw));
}
