#include "eg-time-panel.h"

#include "eg-time-plot.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

#define PLAY_MILLISECONDS 200

struct _EgTimePanel
{
  AdwBin parent_instance;

  EgTimePlot *plot;
  GtkLabel *moment;
  GtkButton *play;
  GtkWidget *zoom_in, *zoom_out;

  EgStudies *studies;
  guint wanted; /* the step to show once the last one is drawn, or EG_NONE */
  guint playing;
};

G_DEFINE_FINAL_TYPE (EgTimePanel, eg_time_panel, ADW_TYPE_BIN)

static EgTimeline *
get_timeline (EgTimePanel *self)
{
  const EgStudy *study = eg_studies_get_open (self->studies);

  return study != NULL && study->timeline != NULL && study->timeline->steps->len > 0
             ? study->timeline
             : NULL;
}

static guint
get_step (EgTimePanel *self)
{
  return self->wanted != EG_NONE ? self->wanted : eg_studies_get_chosen (self->studies);
}

static void
show_controls (EgTimePanel *self)
{
  const EgTimeline *timeline = get_timeline (self);
  guint step = timeline != NULL ? get_step (self) : EG_NONE;
  g_autofree char *title = step != EG_NONE ? eg_moment_get_title (timeline->series, step) : NULL;

  eg_time_plot_set_cursor (self->plot, step);
  gtk_label_set_text (self->moment, title != NULL      ? title
                                    : timeline != NULL ? _ ("Drag along the chart to see a moment")
                                                       : "");
  eg_widget_set_class (GTK_WIDGET (self->moment), "dim-label", title == NULL);
  gtk_button_set_icon_name (self->play, self->playing != 0 ? "media-playback-pause-symbolic"
                                                           : "media-playback-start-symbolic");
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->play),
                               self->playing != 0 ? _ ("Pause") : _ ("Play"));
  gtk_widget_set_sensitive (self->zoom_in, eg_time_plot_can_zoom (self->plot, TRUE));
  gtk_widget_set_sensitive (self->zoom_out, eg_time_plot_can_zoom (self->plot, FALSE));
}

/* A drag asks for steps faster than they are drawn. Dropping each for the next would show none. */
static void
update (EgTimePanel *self)
{
  EgTimeline *timeline = get_timeline (self);
  guint wanted = self->wanted;

  gtk_widget_set_visible (GTK_WIDGET (self),
                          timeline != NULL ||
                              (gtk_widget_get_visible (GTK_WIDGET (self)) &&
                               eg_studies_is_running_kind (self->studies, EG_STUDY_TIME)));
  eg_time_plot_set_timeline (self->plot, timeline);
  if (timeline == NULL)
    g_clear_handle_id (&self->playing, g_source_remove);
  if (timeline == NULL || eg_studies_is_settled (self->studies))
    self->wanted = EG_NONE;
  if (timeline != NULL && wanted != self->wanted && wanted != eg_studies_get_chosen (self->studies))
    eg_studies_choose (self->studies, wanted);
  show_controls (self);
}

static void
on_step_chosen (EgTimePanel *self, guint step)
{
  g_clear_handle_id (&self->playing, g_source_remove);
  self->wanted = step;
  update (self);
}

static gboolean
advance (gpointer user_data)
{
  EgTimePanel *self = user_data;

  if (!eg_studies_is_settled (self->studies))
    return G_SOURCE_CONTINUE;

  guint next = get_step (self) == EG_NONE ? 0 : get_step (self) + 1;
  gboolean goes_on = next + 1 < get_timeline (self)->steps->len;
  self->playing = goes_on ? self->playing : 0;
  eg_studies_choose (self->studies, next);
  return goes_on;
}

static void
on_play (EgTimePanel *self)
{
  if (self->playing != 0)
    g_clear_handle_id (&self->playing, g_source_remove);
  else if (get_timeline (self) != NULL)
    {
      if (get_step (self) == get_timeline (self)->steps->len - 1)
        on_step_chosen (self, 0);
      self->playing = g_timeout_add (PLAY_MILLISECONDS, advance, self);
    }
  show_controls (self);
}

static void
on_worst (EgTimePanel *self)
{
  if (get_timeline (self) != NULL)
    on_step_chosen (self, get_timeline (self)->worst);
}

static void
on_zoom (EgTimePanel *self, GtkWidget *button)
{
  eg_time_plot_zoom (self->plot, button == self->zoom_in);
}

void
eg_time_panel_set_studies (EgTimePanel *self, EgStudies *studies)
{
  self->studies = g_object_ref (studies);
  g_signal_connect_object (studies, "changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  update (self);
}

static void
eg_time_panel_dispose (GObject *object)
{
  EgTimePanel *self = EG_TIME_PANEL (object);

  g_clear_handle_id (&self->playing, g_source_remove);
  if (self->studies != NULL)
    g_signal_handlers_disconnect_by_data (self->studies, self);
  g_clear_object (&self->studies);
  G_OBJECT_CLASS (eg_time_panel_parent_class)->dispose (object);
}

static void
eg_time_panel_class_init (EgTimePanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = eg_time_panel_dispose;
  g_type_ensure (EG_TYPE_TIME_PLOT);
  gtk_widget_class_set_css_name (widget_class, "timepanel");
  gtk_widget_class_set_template_from_resource (widget_class, EG_RESOURCE_PATH "/time-panel.ui");
  gtk_widget_class_bind_template_child (widget_class, EgTimePanel, plot);
  gtk_widget_class_bind_template_child (widget_class, EgTimePanel, moment);
  gtk_widget_class_bind_template_child (widget_class, EgTimePanel, play);
  gtk_widget_class_bind_template_child (widget_class, EgTimePanel, zoom_in);
  gtk_widget_class_bind_template_child (widget_class, EgTimePanel, zoom_out);
  gtk_widget_class_bind_template_callback (widget_class, on_play);
  gtk_widget_class_bind_template_callback (widget_class, on_worst);
  gtk_widget_class_bind_template_callback (widget_class, on_zoom);
  gtk_widget_class_bind_template_callback (widget_class, on_step_chosen);
  gtk_widget_class_bind_template_callback (widget_class, show_controls);
}

static void
eg_time_panel_init (EgTimePanel *self)
{
  self->wanted = EG_NONE;
  gtk_widget_init_template (GTK_WIDGET (self));
}
