#include "eg-presentation.h"

#include "eg-canvas.h"
#include "eg-deck.h"
#include "eg-job.h"
#include "eg-load-bars.h"
#include "eg-overlay.h"
#include "eg-scoreboard.h"
#include "eg-split-layout.h"
#include "eg-spotlight.h"
#include "eg-verdict.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

/* An audience should not wait for a proof; a slide says so if its search was cut short. */
#define MOST_SECONDS_A_SLIDE 10
#define FRAME_MICROSECONDS 30000

struct _EgPresentation
{
  AdwWindow parent_instance;

  EgCanvas *canvas;
  EgScoreboard *scoreboard;
  EgLoadBars *bars;
  GtkWidget *panel;
  GtkLabel *network_title, *slide_title, *caption, *counter, *model_note;

  GPtrArray *slides;
  guint current;
  guint spotlit; /* a sink, or EG_NONE */
  EgQuantity *epsilon;
  EgObjective next_objective;
  EgJob *solving;
  gint64 last_frame;
  EgPoint pointer; /* GTK repeats the last motion whenever it redraws */
};

G_DEFINE_FINAL_TYPE (EgPresentation, eg_presentation, ADW_TYPE_WINDOW)

typedef struct
{
  EgNetwork *network;
  EgQuantity *epsilon;
  EgObjective objective;
  EgResult *previous;
  EgSlide *slide;
} Order;

static void solve_next (EgPresentation *self);

static const EgSlide *
get_slide (EgPresentation *self, guint index)
{
  return g_ptr_array_index (self->slides, index);
}

static void
show_counter (EgPresentation *self)
{
  guint n_coming = self->solving != NULL ? EG_N_MEASURES - self->next_objective + 1 : 0;

  eg_label_take_text (self->counter,
                      g_strdup_printf ("%u / %u", self->current + 1, self->slides->len + n_coming));
}

static void
show_diagram (EgPresentation *self)
{
  const EgSlide *slide = get_slide (self, self->current);
  char *summary = NULL;
  g_autoptr (EgDiagram) diagram =
      self->spotlit != EG_NONE ? eg_spotlight_supply (slide->diagram, self->spotlit, &summary)
                               : eg_diagram_ref (slide->diagram);

  if (summary == NULL)
    summary = g_strdup (slide->result == NULL  ? ""
                        : *slide->note != '\0' ? slide->note
                                               : _ ("Point at a consumer to see who supplies it."));
  eg_canvas_set_diagram (self->canvas, diagram, NULL);
  gtk_label_set_text (self->caption, summary);
  g_free (summary);
}

static void
show_slide (EgPresentation *self, guint index)
{
  const EgSlide *slide = get_slide (self, index);

  self->current = index;
  self->spotlit = EG_NONE;
  gtk_label_set_text (self->slide_title, slide->title);
  if (slide->result != NULL)
    eg_scoreboard_show_result (self->scoreboard, slide->result);
  else
    eg_scoreboard_show_message (
        self->scoreboard, slide->note,
        _ ("Use the arrow keys to step through the configurations, and Escape to leave."));
  eg_load_bars_set_result (self->bars, slide->result);
  gtk_label_set_text (self->model_note, slide->result != NULL ? eg_verdict_get_model_note () : "");
  show_diagram (self);
  show_counter (self);
}

static void
order_free (gpointer data)
{
  g_autofree Order *order = data;

  eg_network_unref (order->network);
  eg_quantity_unref (order->epsilon);
  g_clear_pointer (&order->previous, eg_result_unref);
  g_clear_pointer (&order->slide, eg_slide_free);
}

static void
fulfil (gpointer data, EgJob *job)
{
  Order *order = data;
  EgSolveOptions options = { .objective = order->objective,
                             .epsilon = order->epsilon,
                             .time_limit = MOST_SECONDS_A_SLIDE,
                             .progress = eg_job_report,
                             .user_data = job };

  order->slide = eg_deck_solve (order->network, &options, order->previous);
}

static void
on_fulfilled (gpointer data, gpointer owner)
{
  EgPresentation *self = owner;
  EgSlide *slide = g_steal_pointer (&((Order *) data)->slide);

  self->solving = NULL;
  g_ptr_array_add (self->slides, slide);
  if (self->next_objective < EG_N_MEASURES && slide->result->status != EG_STATUS_INFEASIBLE)
    solve_next (self);
  show_counter (self);
}

static void
solve_next (EgPresentation *self)
{
  static const EgJobType type = { fulfil, on_fulfilled, order_free };
  EgResult *previous = get_slide (self, self->slides->len - 1)->result;
  Order order = { eg_network_ref (get_slide (self, 0)->diagram->network),
                  eg_quantity_ref (self->epsilon), self->next_objective++,
                  previous != NULL ? eg_result_ref (previous) : NULL, NULL };

  self->solving = eg_job_start (&type, g_memdup2 (&order, sizeof order), self);
}

static void
go_back (EgPresentation *self)
{
  show_slide (self, MAX (self->current, 1) - 1);
}

static void
go_on (EgPresentation *self)
{
  show_slide (self, MIN (self->current + 1, self->slides->len - 1));
}

static void
spotlight (EgPresentation *self, guint node)
{
  const EgDiagram *diagram = get_slide (self, self->current)->diagram;

  if (node != EG_NONE &&
      (diagram->flow == NULL || eg_network_node (diagram->network, node)->kind != EG_KIND_SINK))
    node = EG_NONE;
  if (node == self->spotlit)
    return;
  self->spotlit = node;
  show_diagram (self);
}

static void
spotlight_next_sink (EgPresentation *self)
{
  const EgNetwork *network = get_slide (self, self->current)->diagram->network;
  guint node = self->spotlit + 1;

  while (node < network->nodes->len && eg_network_node (network, node)->kind != EG_KIND_SINK)
    node++;
  spotlight (self, node < network->nodes->len ? node : EG_NONE);
}

static gboolean
on_key_pressed (EgPresentation *self, guint key)
{
  switch (key)
    {
    case GDK_KEY_Right:
    case GDK_KEY_Down:
    case GDK_KEY_Page_Down:
    case GDK_KEY_space:
      go_on (self);
      break;
    case GDK_KEY_Left:
    case GDK_KEY_Up:
    case GDK_KEY_Page_Up:
    case GDK_KEY_BackSpace:
      go_back (self);
      break;
    case GDK_KEY_Home:
    case GDK_KEY_End:
      show_slide (self, key == GDK_KEY_Home ? 0 : self->slides->len - 1);
      break;
    case GDK_KEY_Tab:
      spotlight_next_sink (self);
      break;
    case GDK_KEY_0:
      eg_canvas_fit (self->canvas);
      break;
    case GDK_KEY_Escape:
    case GDK_KEY_F5:
      gtk_window_close (GTK_WINDOW (self));
      break;
    default:
      return GDK_EVENT_PROPAGATE;
    }
  return GDK_EVENT_STOP;
}

static void
on_motion (EgPresentation *self, double x, double y)
{
  EgPointer pointer = eg_canvas_make_pointer (self->canvas, (EgPoint){ x, y }, 0);

  if (eg_point_distance (self->pointer, (EgPoint){ x, y }) == 0)
    return;
  self->pointer = (EgPoint){ x, y };
  pointer.radius *= 1.6;
  spotlight (self, eg_pick_node (eg_canvas_get_diagram (self->canvas)->network, &pointer));
}

static void
on_node_activated (EgPresentation *self, guint node)
{
  eg_canvas_reveal (
      self->canvas,
      eg_box_around (eg_network_locate (eg_canvas_get_diagram (self->canvas)->network, node), 0,
                     0));
}

static gboolean
is_animated (EgPresentation *self)
{
  return eg_canvas_get_diagram (self->canvas)->flow != NULL &&
         adw_get_enable_animations (GTK_WIDGET (self));
}

static void
on_overlay (EgPresentation *self, EgScene *scene, const EgView *view)
{
  if (is_animated (self))
    eg_overlay_add_motion (scene, eg_canvas_get_diagram (self->canvas), view,
                           (double) self->last_frame / G_USEC_PER_SEC);
}

static gboolean
on_tick (GtkWidget *widget, GdkFrameClock *clock, gpointer user_data)
{
  EgPresentation *self = EG_PRESENTATION (widget);

  if (is_animated (self) &&
      gdk_frame_clock_get_frame_time (clock) >= self->last_frame + FRAME_MICROSECONDS)
    {
      self->last_frame = gdk_frame_clock_get_frame_time (clock);
      gtk_widget_queue_draw (GTK_WIDGET (self->canvas));
    }
  return G_SOURCE_CONTINUE;
}

void
eg_presentation_start (GtkWindow *parent, EgAnswers *answers)
{
  EgPresentation *self = g_object_new (EG_TYPE_PRESENTATION, "transient-for", parent, NULL);
  GdkMonitor *monitor = gdk_display_get_monitor_at_surface (
      gtk_widget_get_display (GTK_WIDGET (parent)), gtk_native_get_surface (GTK_NATIVE (parent)));
  GdkRectangle screen = { 0, 0, 1280, 720 };

  if (monitor != NULL)
    gdk_monitor_get_geometry (monitor, &screen);
  gtk_window_set_default_size (GTK_WINDOW (self), screen.width, screen.height);
  eg_widget_set_class (GTK_WIDGET (self), "large", screen.width >= 1600);
  self->slides = eg_deck_begin (answers);
  self->epsilon = eg_quantity_ref (eg_answers_get_epsilon (answers));
  eg_label_take_text (self->network_title, g_strdup (get_slide (self, 0)->diagram->network->title));
  if (eg_answers_can_solve (answers))
    solve_next (self);
  show_slide (self, 0);
  eg_canvas_fit (self->canvas);
  gtk_window_fullscreen (GTK_WINDOW (self));
  gtk_window_present (GTK_WINDOW (self));
}

static void
eg_presentation_dispose (GObject *object)
{
  g_clear_pointer (&EG_PRESENTATION (object)->solving, eg_job_abandon);
  G_OBJECT_CLASS (eg_presentation_parent_class)->dispose (object);
}

static void
eg_presentation_finalize (GObject *object)
{
  g_ptr_array_unref (EG_PRESENTATION (object)->slides);
  eg_quantity_unref (EG_PRESENTATION (object)->epsilon);
  G_OBJECT_CLASS (eg_presentation_parent_class)->finalize (object);
}

static void
eg_presentation_class_init (EgPresentationClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = eg_presentation_dispose;
  G_OBJECT_CLASS (klass)->finalize = eg_presentation_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, EG_RESOURCE_PATH "/presentation.ui");
  gtk_widget_class_bind_template_child (widget_class, EgPresentation, canvas);
  gtk_widget_class_bind_template_child (widget_class, EgPresentation, scoreboard);
  gtk_widget_class_bind_template_child (widget_class, EgPresentation, bars);
  gtk_widget_class_bind_template_child (widget_class, EgPresentation, panel);
  gtk_widget_class_bind_template_child (widget_class, EgPresentation, network_title);
  gtk_widget_class_bind_template_child (widget_class, EgPresentation, slide_title);
  gtk_widget_class_bind_template_child (widget_class, EgPresentation, caption);
  gtk_widget_class_bind_template_child (widget_class, EgPresentation, counter);
  gtk_widget_class_bind_template_child (widget_class, EgPresentation, model_note);
  gtk_widget_class_bind_template_callback (widget_class, go_back);
  gtk_widget_class_bind_template_callback (widget_class, go_on);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_motion);
  gtk_widget_class_bind_template_callback (widget_class, on_node_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_overlay);
}

static void
eg_presentation_init (EgPresentation *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_widget_set_layout_manager (self->panel, eg_split_layout_new ());
  eg_canvas_set_presenting (self->canvas);
  gtk_widget_add_tick_callback (GTK_WIDGET (self), on_tick, NULL, NULL);
}
