#include "eg-narrow-bin.h"

struct _EgNarrowBin
{
  AdwBin parent_instance;

  int threshold;
  int wide_minimum; /* the child's, when it was last wide */
  gboolean narrow;
  guint turning;
};

G_DEFINE_FINAL_TYPE (EgNarrowBin, eg_narrow_bin, ADW_TYPE_BIN)

enum
{
  PROP_THRESHOLD = 1,
  PROP_NARROW,
  N_PROPS
};

static GParamSpec *properties[N_PROPS];

gboolean
eg_narrow_bin_get_narrow (EgNarrowBin *self)
{
  return self->narrow;
}

static void
orient (EgNarrowBin *self, GParamSpec *pspec, GtkOrientable *box)
{
  gtk_orientable_set_orientation (box, self->narrow ? GTK_ORIENTATION_VERTICAL
                                                    : GTK_ORIENTATION_HORIZONTAL);
}

void
eg_narrow_bin_stack (EgNarrowBin *self, GtkBox *box)
{
  g_signal_connect_object (self, "notify::narrow", G_CALLBACK (orient), box, G_CONNECT_DEFAULT);
  orient (self, NULL, GTK_ORIENTABLE (box));
}

static int
get_minimum (GtkWidget *child, GtkOrientation orientation, int for_size)
{
  int minimum;

  gtk_widget_measure (child, orientation, for_size, &minimum, NULL, NULL, NULL);
  return minimum;
}

static GtkSizeRequestMode
get_request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
measure (GtkWidget *widget,
         GtkOrientation orientation,
         int for_size,
         int *minimum,
         int *natural,
         int *minimum_baseline,
         int *natural_baseline)
{
  GtkWidget *child = adw_bin_get_child (ADW_BIN (widget));

  if (orientation == GTK_ORIENTATION_HORIZONTAL)
    {
      gtk_widget_measure (child, orientation, -1, NULL, natural, NULL, NULL);
      *minimum = 0;
      return;
    }
  if (for_size >= 0)
    for_size = MAX (for_size, get_minimum (child, GTK_ORIENTATION_HORIZONTAL, -1));
  gtk_widget_measure (child, orientation, for_size, minimum, natural, NULL, NULL);
}

static void
turn (gpointer user_data)
{
  EgNarrowBin *self = user_data;

  self->turning = 0;
  self->narrow = !self->narrow;
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_NARROW]);
}

/* Widgets must not change in the middle of a layout, so the child is clipped for one frame. */
static void
allocate (GtkWidget *widget, int width, int height, int baseline)
{
  EgNarrowBin *self = EG_NARROW_BIN (widget);
  GtkWidget *child = adw_bin_get_child (ADW_BIN (self));
  int minimum = get_minimum (child, GTK_ORIENTATION_HORIZONTAL, -1);

  if (!self->narrow)
    self->wide_minimum = minimum;
  g_clear_handle_id (&self->turning, g_source_remove);
  if (self->narrow != (width < MAX (self->threshold, self->wide_minimum)))
    self->turning = g_timeout_add_once (0, turn, self);
  width = MAX (width, minimum);
  gtk_widget_allocate (
      child, width, MAX (height, get_minimum (child, GTK_ORIENTATION_VERTICAL, width)), -1, NULL);
}

static void
eg_narrow_bin_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == PROP_NARROW)
    g_value_set_boolean (value, EG_NARROW_BIN (object)->narrow);
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
eg_narrow_bin_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  if (id == PROP_THRESHOLD)
    EG_NARROW_BIN (object)->threshold = g_value_get_int (value);
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
eg_narrow_bin_unmap (GtkWidget *widget)
{
  g_clear_handle_id (&EG_NARROW_BIN (widget)->turning, g_source_remove);
  GTK_WIDGET_CLASS (eg_narrow_bin_parent_class)->unmap (widget);
}

static void
eg_narrow_bin_dispose (GObject *object)
{
  g_clear_handle_id (&EG_NARROW_BIN (object)->turning, g_source_remove);
  G_OBJECT_CLASS (eg_narrow_bin_parent_class)->dispose (object);
}

static void
eg_narrow_bin_class_init (EgNarrowBinClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->get_property = eg_narrow_bin_get_property;
  object_class->set_property = eg_narrow_bin_set_property;
  object_class->dispose = eg_narrow_bin_dispose;
  GTK_WIDGET_CLASS (klass)->unmap = eg_narrow_bin_unmap;
  properties[PROP_THRESHOLD] = g_param_spec_int ("threshold", NULL, NULL, 0, G_MAXINT, 0,
                                                 G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS);
  properties[PROP_NARROW] =
      g_param_spec_boolean ("narrow", NULL, NULL, FALSE, G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);
  g_object_class_install_properties (object_class, N_PROPS, properties);
}

static void
eg_narrow_bin_init (EgNarrowBin *self)
{
  gtk_widget_set_layout_manager (GTK_WIDGET (self),
                                 gtk_custom_layout_new (get_request_mode, measure, allocate));
}
