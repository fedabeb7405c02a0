#include "eg-technology-picker.h"

#include "eg-technology-icon.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

#define ICON_SIZE 22
#define N_COLUMNS 2

struct _EgTechnologyPicker
{
  GtkPopover parent_instance;

  GtkWidget *buttons[EG_N_TECHNOLOGIES];
  EgTechnology present;
};

G_DEFINE_FINAL_TYPE (EgTechnologyPicker, eg_technology_picker, GTK_TYPE_POPOVER)

static guint picked_signal;

GtkWidget *
eg_technology_label_new (void)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);

  gtk_box_append (GTK_BOX (box), eg_technology_icon_new (EG_TECHNOLOGY_NONE, ICON_SIZE));
  gtk_box_append (GTK_BOX (box), eg_label_new ("", NULL, FALSE));
  return box;
}

void
eg_technology_label_set (GtkWidget *label, EgTechnology technology, const char *text)
{
  eg_technology_icon_set (gtk_widget_get_first_child (label), technology);
  gtk_widget_set_visible (gtk_widget_get_first_child (label), technology != EG_TECHNOLOGY_NONE);
  gtk_label_set_text (GTK_LABEL (gtk_widget_get_last_child (label)), text);
}

void
eg_technology_picker_set_present (EgTechnologyPicker *self, EgTechnology technology)
{
  self->present = technology;
}

static void
on_clicked (EgTechnologyPicker *self, GtkWidget *button)
{
  EgTechnology technology = EG_TECHNOLOGY_NONE;

  while (self->buttons[technology] != button)
    technology++;
  gtk_popover_popdown (GTK_POPOVER (self));
  g_signal_emit (self, picked_signal, 0, technology);
}

static GtkWidget *
make_button (EgTechnologyPicker *self, EgTechnology technology)
{
  GtkWidget *label = eg_technology_label_new ();
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "has-frame", FALSE, "child", label, NULL);

  eg_technology_label_set (label, technology, eg_technology_get_title (technology));
  g_object_set (gtk_widget_get_last_child (label), "max-width-chars", 16, NULL);
  eg_widget_set_accessible_label (button, eg_technology_get_title (technology));
  g_signal_connect_swapped (button, "clicked", G_CALLBACK (on_clicked), self);
  self->buttons[technology] = button;
  return button;
}

static GtkWidget *
make_grid (EgTechnologyPicker *self)
{
  static const char *const headings[EG_N_KINDS] = { NULL, N_ ("Sources"), N_ ("Switches"),
                                                    N_ ("Sinks") };
  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, "column-homogeneous", TRUE, NULL);
  int row = 0;

  for (EgKind kind = 0; kind < EG_N_KINDS; kind++)
    {
      int n_placed = 0;

      if (headings[kind] != NULL)
        gtk_grid_attach (grid, eg_label_new (_ (headings[kind]), "aside", FALSE), 0, row++,
                         N_COLUMNS, 1);
      for (EgTechnology each = 0; each < EG_N_TECHNOLOGIES; each++)
        if (eg_technology_get_kind (each) == kind)
          {
            gtk_grid_attach (grid, make_button (self, each), n_placed % N_COLUMNS,
                             row + n_placed / N_COLUMNS, 1, 1);
            n_placed++;
          }
      row += (n_placed + N_COLUMNS - 1) / N_COLUMNS;
    }
  return GTK_WIDGET (grid);
}

static void
eg_technology_picker_show (GtkWidget *widget)
{
  EgTechnologyPicker *self = EG_TECHNOLOGY_PICKER (widget);

  for (EgTechnology each = 0; each < EG_N_TECHNOLOGIES; each++)
    eg_widget_set_class (self->buttons[each], "present",
                         each == self->present && each != EG_TECHNOLOGY_NONE);
  GTK_WIDGET_CLASS (eg_technology_picker_parent_class)->show (widget);
  gtk_widget_grab_focus (self->buttons[self->present]);
}

static void
eg_technology_picker_class_init (EgTechnologyPickerClass *klass)
{
  GTK_WIDGET_CLASS (klass)->show = eg_technology_picker_show;
  picked_signal = g_signal_new ("picked", EG_TYPE_TECHNOLOGY_PICKER, G_SIGNAL_RUN_LAST, 0, NULL,
                                NULL, NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void
eg_technology_picker_init (EgTechnologyPicker *self)
{
  GtkWidget *viewport =
      g_object_new (GTK_TYPE_VIEWPORT, "child", make_grid (self), "scroll-to-focus", TRUE,
                    "vscroll-policy", GTK_SCROLL_NATURAL, NULL);

  gtk_widget_add_css_class (GTK_WIDGET (self), "technologies");
  g_object_set (self, "has-arrow", FALSE, "child",
                g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", viewport, "hscrollbar-policy",
                              GTK_POLICY_NEVER, "propagate-natural-width", TRUE,
                              "propagate-natural-height", TRUE, NULL),
                NULL);
}
