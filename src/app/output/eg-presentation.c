#include "eg-presentation.h"

#include "eg-canvas.h"
#include "eg-navigation.h"
#include "eg-plot.h"
#include "eg-slide-deck.h"

#include "eg-load-bars.h"
#include "eg-narrow-bin.h"
#include "eg-overlay.h"
#include "eg-paint-cairo.h"
#include "eg-scoreboard.h"
#include "eg-split-layout.h"
#include "eg-spotlight.h"
#include "eg-time-chart.h"
#include "eg-timeline-text.h"
#include "eg-verdict.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

#define FRAME_MICROSECONDS 30000

/* The time chart is drawn this wide and then scaled, so that its type grows with it. */
#define CHART_WIDTH 500.0
#define CHART_FONT 11.0
#define CHART_MARGIN 14.0

struct _EgPresentation
{
  AdwWindow parent_instance;

  EgCanvas *canvas;
  GtkWidget *chart;
  EgScoreboard *scoreboard;
  EgPlot *plot;
  EgLoadBars *bars;
  GtkWidget *panel;
  EgNarrowBin *narrow_bin;
  GtkBox *halves;
  GtkLabel *network_title, *slide_title, *caption, *counter, *model_note;

  GtkWindow *parent; /* which outlives it */
  EgSlideDeck *slide_deck;
  guint current;
  guint spotlit; /* a sink, or EG_NONE */
  gint64 last_frame;
  EgPoint pointer; /* GTK repeats the last motion whenever it redraws */
};

G_DEFINE_FINAL_TYPE (EgPresentation, eg_presentation, ADW_TYPE_WINDOW)

static const EgSlide *
get_slide (EgPresentation *self, guint index)
{
  return eg_slide_deck_get_slide (self->slide_deck, index);
}

/* NULL unless the slide is the chart of one. */
static const EgTimeline *
get_timeline (const EgSlide *slide)
{
  return slide->study != NULL && slide->row == EG_NONE ? slide->study->timeline : NULL;
}

static void
draw_chart (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer user_data)
{
  EgPresentation *self = user_data;
  const EgTimeline *timeline = get_timeline (get_slide (self, self->current));
  double scale = fmax (1, width / CHART_WIDTH);
  EgPoint size = { width / scale - 2 * CHART_MARGIN, height / scale - CHART_MARGIN };

  if (timeline == NULL)
    return;

  g_autoptr (EgScene) scene = eg_time_chart_draw_all (timeline, size, EG_FONT (CHART_FONT, FALSE));
  cairo_scale (cr, scale, scale);
  cairo_translate (cr, CHART_MARGIN, CHART_MARGIN);
  eg_paint_cairo (cr, scene, eg_style_get_palette ());
}

static void
show_place (EgPresentation *self)
{
  gtk_label_set_text (self->slide_title, get_slide (self, self->current)->title);
  eg_label_take_text (self->counter, g_strdup_printf ("%u / %u", self->current + 1,
                                                      eg_slide_deck_count_all (self->slide_deck)));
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
    summary = g_strdup (slide->result != NULL && *slide->note != '\0' ? slide->note
                        : diagram->flow != NULL ? _ ("Point at a consumer to see who supplies it.")
                                                : "");
  eg_canvas_set_diagram (self->canvas, diagram, NULL);
  gtk_label_set_text (self->caption, summary);
  g_free (summary);
}

/* Only its first sentence is the headline. */
static void
show_note (EgPresentation *self, const char *note, const char *aside)
{
  const char *rest;
  g_autofree char *headline = eg_split_first_sentence (note, &rest);
  g_autofree char *detail = g_strstrip (g_strjoin ("\n\n", rest, aside, NULL));

  eg_scoreboard_show_message (self->scoreboard, headline, detail);
}

static void
show_words (EgPresentation *self, const EgSlide *slide)
{
  const char *hint =
      _ ("Use the arrow keys to step through the configurations, and Escape to leave.");
  const char *key = _ ("Green can be lost with demand still met. Orange costs under a tenth of the "
                       "demand, and red a tenth or more.");
  g_autofree char *method =
      get_timeline (slide) != NULL ? eg_timeline_text_get_method (get_timeline (slide)) : NULL;

  if (slide->result != NULL)
    eg_scoreboard_show_result (self->scoreboard, slide->result, TRUE);
  else
    show_note (self, slide->note,
               slide->study == NULL    ? hint
               : method != NULL        ? method
               : slide->row == EG_NONE ? key
                                       : "");
}

static void
show_slide (EgPresentation *self, guint index)
{
  const EgSlide *slide = get_slide (self, index);

  self->current = index;
  self->spotlit = EG_NONE;
  show_words (self, slide);
  gtk_widget_set_visible (self->chart, get_timeline (slide) != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->canvas), get_timeline (slide) == NULL);
  eg_plot_show (self->plot, slide->study, slide->row);
  eg_load_bars_set_result (self->bars, slide->result);
  gtk_label_set_text (self->model_note,
                      index > 0 ? eg_verdict_get_model_note (slide->diagram->network->sharing)
                                : "");
  show_diagram (self);
  show_place (self);
}

static void
go_back (EgPresentation *self)
{
  show_slide (self, MAX (self->current, 1) - 1);
}

static void
go_on (EgPresentation *self)
{
  show_slide (self, MIN (self->current + 1, eg_slide_deck_count_ready (self->slide_deck) - 1));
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
      show_slide (self, key == GDK_KEY_Home ? 0 : eg_slide_deck_count_ready (self->slide_deck) - 1);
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
  spotlight (self, eg_pick_glyph (eg_canvas_get_diagram (self->canvas), &pointer));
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

/* It is no dialog of @parent: Mutter would pin that to the middle of the parent, even on the full
 * screen. The slides are made from a snapshot, so editing may go on behind them. */
static EgPresentation *
replace_presentation (GtkWindow *parent)
{
  EgPresentation *self = g_object_new (EG_TYPE_PRESENTATION, NULL);
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  for (GList *at = windows; at != NULL; at = at->next)
    if (EG_IS_PRESENTATION (at->data) && EG_PRESENTATION (at->data)->parent == parent)
      {
        gtk_window_destroy (at->data);
        break;
      }
  self->parent = parent;
  g_signal_connect_object (parent, "unrealize", G_CALLBACK (gtk_window_destroy), self,
                           G_CONNECT_SWAPPED);
  return self;
}

void
eg_presentation_start (GtkWindow *parent, EgStudies *studies)
{
  EgPresentation *self = replace_presentation (parent);
  GdkMonitor *monitor = gdk_display_get_monitor_at_surface (
      gtk_widget_get_display (GTK_WIDGET (parent)), gtk_native_get_surface (GTK_NATIVE (parent)));
  GdkRectangle screen = { 0, 0, 1280, 720 };

  if (monitor != NULL)
    gdk_monitor_get_geometry (monitor, &screen);
  gtk_window_set_default_size (GTK_WINDOW (self), screen.width, screen.height);
  eg_widget_set_class (GTK_WIDGET (self), "large", screen.width >= 1600);
  eg_widget_set_class (GTK_WIDGET (self), "small", screen.width < 700);
  self->slide_deck = eg_slide_deck_new (studies);
  g_signal_connect_swapped (self->slide_deck, "changed", G_CALLBACK (show_place), self);
  eg_label_take_text (self->network_title,
                      g_strdup (get_slide (self, 0)->diagram->document->title));

  show_slide (self, 0);
  eg_canvas_fit (self->canvas);
  if (monitor != NULL)
    gtk_window_fullscreen_on_monitor (GTK_WINDOW (self), monitor);
  else
    gtk_window_fullscreen (GTK_WINDOW (self));
  gtk_window_present (GTK_WINDOW (self));
}

static void
eg_presentation_dispose (GObject *object)
{
  g_clear_object (&EG_PRESENTATION (object)->slide_deck);
  G_OBJECT_CLASS (eg_presentation_parent_class)->dispose (object);
}

static void
eg_presentation_class_init (EgPresentationClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = eg_presentation_dispose;
  g_type_ensure (EG_TYPE_PLOT);
  g_type_ensure (EG_TYPE_NARROW_BIN);
  gtk_widget_class_set_template_from_resource (widget_class, EG_RESOURCE_PATH "/presentation.ui");
  gtk_widget_class_bind_template_child (widget_class, EgPresentation, narrow_bin);
  gtk_widget_class_bind_template_child (widget_class, EgPresentation, halves);
  gtk_widget_class_bind_template_child (widget_class, EgPresentation, canvas);
  gtk_widget_class_bind_template_child (widget_class, EgPresentation, chart);
  gtk_widget_class_bind_template_child (widget_class, EgPresentation, scoreboard);
  gtk_widget_class_bind_template_child (widget_class, EgPresentation, bars);
  gtk_widget_class_bind_template_child (widget_class, EgPresentation, plot);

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
  eg_narrow_bin_stack (self->narrow_bin, self->halves);
  gtk_widget_set_layout_manager (self->panel, eg_split_layout_new ());
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self->chart), draw_chart, self, NULL);
  eg_style_watch (self->chart, G_CALLBACK (gtk_widget_queue_draw));
  eg_canvas_set_presenting (self->canvas);
  eg_navigation_attach (self->canvas);
  eg_navigation_add_drag (self->canvas, GDK_BUTTON_PRIMARY);
  gtk_widget_add_tick_callback (GTK_WIDGET (self), on_tick, NULL, NULL);
}
