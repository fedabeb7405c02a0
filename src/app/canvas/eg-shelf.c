#include "eg-shelf.h"

#include "eg-technology-icon.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

#define N_COLUMNS 4
#define ICON_SIZE 24

struct _EgShelf
{
  GtkWidget parent_instance;

  GtkGrid *grid;
  GtkWidget *first_button;
  int n_cells;
  gboolean is_dragging;
};

G_DEFINE_FINAL_TYPE (EgShelf, eg_shelf, GTK_TYPE_WIDGET)

static guint dragged_signal;

static void
report (EgShelf *self, GtkGesture *gesture, gboolean is_dropped)
{
  GtkWidget *button = gtk_event_controller_get_widget (GTK_EVENT_CONTROLLER (gesture));
  GVariant *name = gtk_actionable_get_action_target_value (GTK_ACTIONABLE (button));
  EgShelfDrag drag = { .sort = eg_node_sort_from_name (g_variant_get_string (name, NULL)),
                       .is_dropped = is_dropped };
  EgPoint at;

  if (!gtk_gesture_get_point (gesture, NULL, &at.x, &at.y) ||
      !gtk_widget_translate_coordinates (button, GTK_WIDGET (self), at.x, at.y, &drag.at.x,
                                         &drag.at.y))
    drag.sort.kind = EG_KIND_UNKNOWN;
  g_signal_emit (self, dragged_signal, 0, &drag);
}

/* Until the pointer has left the button, it may still be a click. */
static void
on_drag_update (GtkGesture *gesture, double dx, double dy, EgShelf *self)
{
  GtkWidget *button = gtk_event_controller_get_widget (GTK_EVENT_CONTROLLER (gesture));
  EgPoint start;

  gtk_gesture_drag_get_start_point (GTK_GESTURE_DRAG (gesture), &start.x, &start.y);
  self->is_dragging |= !gtk_widget_contains (button, start.x + dx, start.y + dy);
  if (!self->is_dragging)
    return;
  gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  report (self, gesture, FALSE);
}

static void
on_drag_end (GtkGesture *gesture, double dx, double dy, EgShelf *self)
{
  if (self->is_dragging)
    report (self, gesture, TRUE);
  self->is_dragging = FALSE;
}

static void
on_drag_cancelled (EgShelf *self)
{
  if (self->is_dragging)
    g_signal_emit (self, dragged_signal, 0, &(EgShelfDrag){ .sort.kind = EG_KIND_UNKNOWN });
  self->is_dragging = FALSE;
}

static void
add_heading (EgShelf *self, const char *text)
{
  int row = (self->n_cells + N_COLUMNS - 1) / N_COLUMNS;

  gtk_grid_attach (self->grid, eg_label_new (text, "caption-heading", FALSE), 0, row, N_COLUMNS, 1);
  self->n_cells = (row + 1) * N_COLUMNS;
}

/* A button waits a moment before it acts on a key, and would swallow the start of a name. */
static void
act_at_once (GtkWidget *button)
{
  GtkEventController *keys = gtk_shortcut_controller_new ();

  gtk_shortcut_controller_add_shortcut (
      GTK_SHORTCUT_CONTROLLER (keys),
      gtk_shortcut_new (gtk_shortcut_trigger_parse_string ("Return|KP_Enter|space"),
                        gtk_signal_action_new ("clicked")));
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (button, keys);
}

static GtkWidget *
add_button (EgShelf *self, GtkWidget *icon, const char *title, const char *action)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 2);
  GtkWidget *button =
      g_object_new (GTK_TYPE_BUTTON, "child", box, "has-frame", FALSE, "focus-on-click", FALSE,
                    "tooltip-text", title, "action-name", action, NULL);

  gtk_box_append (GTK_BOX (box), icon);
  gtk_box_append (GTK_BOX (box),
                  g_object_new (GTK_TYPE_LABEL, "label", title, "wrap", TRUE, "justify",
                                GTK_JUSTIFY_CENTER, "max-width-chars", 1, NULL));
  eg_widget_set_accessible_label (button, title);
  act_at_once (button);
  gtk_grid_attach (self->grid, button, self->n_cells % N_COLUMNS, self->n_cells / N_COLUMNS, 1, 1);
  self->n_cells++;
  if (self->first_button == NULL)
    self->first_button = button;
  return button;
}

static void
add_node_button (EgShelf *self, GtkWidget *icon, const char *title, const char *name)
{
  GtkWidget *button = add_button (self, icon, title, NULL);
  GtkGesture *drag = gtk_gesture_drag_new ();

  gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "s", name);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "win.insert");
  gtk_widget_set_tooltip_text (button,
                               _ ("Drag it into place, or click to link it to the selected node"));
  gtk_event_controller_set_propagation_phase (GTK_EVENT_CONTROLLER (drag), GTK_PHASE_CAPTURE);
  g_signal_connect (drag, "drag-update", G_CALLBACK (on_drag_update), self);
  g_signal_connect (drag, "drag-end", G_CALLBACK (on_drag_end), self);
  g_signal_connect_swapped (drag, "cancel", G_CALLBACK (on_drag_cancelled), self);
  gtk_widget_add_controller (button, GTK_EVENT_CONTROLLER (drag));
}

static GtkWidget *
make_icon (const char *name)
{
  return g_object_new (GTK_TYPE_IMAGE, "icon-name", name, "height-request", ICON_SIZE, NULL);
}

/* A line is not here: it comes with a link's capacity. The plain kind fills a gap in the last row.
 */
static void
add_kind (EgShelf *self, EgKind kind, const char *heading)
{
  g_autofree char *icon_name = g_strdup_printf ("eg-%s-symbolic", eg_kind_to_name (kind));

  add_heading (self, heading);
  for (EgTechnology each = EG_TECHNOLOGY_NONE + 1; each < EG_N_TECHNOLOGIES; each++)
    if (eg_technology_get_kind (each) == kind && each != EG_TECHNOLOGY_LINE)
      add_node_button (self, eg_technology_icon_new (each, ICON_SIZE),
                       eg_technology_get_title (each), eg_technology_to_name (each));
  if (self->n_cells % N_COLUMNS != 0)
    add_node_button (self, make_icon (icon_name), eg_kind_get_title (kind), eg_kind_to_name (kind));
}

static gboolean
eg_shelf_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (EG_SHELF (widget)->first_button);
}

static void
eg_shelf_dispose (GObject *object)
{
  GtkWidget *child = gtk_widget_get_first_child (GTK_WIDGET (object));

  g_clear_pointer (&child, gtk_widget_unparent);
  G_OBJECT_CLASS (eg_shelf_parent_class)->dispose (object);
}

static void
eg_shelf_class_init (EgShelfClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = eg_shelf_dispose;
  widget_class->grab_focus = eg_shelf_grab_focus;
  gtk_widget_class_set_layout_manager_type (widget_class, GTK_TYPE_BIN_LAYOUT);
  gtk_widget_class_set_css_name (widget_class, "shelf");
  dragged_signal = g_signal_new ("dragged", EG_TYPE_SHELF, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 1, G_TYPE_POINTER);
}

static void
eg_shelf_init (EgShelf *self)
{
  self->grid = g_object_new (GTK_TYPE_GRID, "column-homogeneous", TRUE, NULL);
  gtk_widget_set_parent (g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", self->grid,
                                       "hscrollbar-policy", GTK_POLICY_NEVER, "overlay-scrolling",
                                       FALSE, "propagate-natural-width", TRUE,
                                       "propagate-natural-height", TRUE, NULL),
                         GTK_WIDGET (self));
  add_kind (self, EG_KIND_SOURCE, _ ("Sources"));
  add_kind (self, EG_KIND_SWITCH, _ ("Switches"));
  add_kind (self, EG_KIND_SINK, _ ("Consumers"));
  add_heading (self, _ ("Site"));
  add_button (self, make_icon ("eg-note-symbolic"), _ ("Note"), "win.add-note");
  add_button (self, make_icon ("eg-area-symbolic"), _ ("Area"), "win.add-area");
  add_button (self, make_icon ("eg-plan-symbolic"), _ ("Site plan"), "win.choose-plan");
}
