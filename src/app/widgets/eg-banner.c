#include "eg-banner.h"

#include "eg-narrow-bin.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

#define LONGEST_BESIDE_BUTTONS 32 /* characters of a message, in a narrow window */
#define NARROW_WIDTH 560

struct _EgBanner
{
  AdwBin parent_instance;
  GtkBox *buttons;
};

G_DEFINE_FINAL_TYPE (EgBanner, eg_banner, ADW_TYPE_BIN)

void
eg_banner_hide (EgBanner *self)
{
  gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
}

void
eg_banner_add_button (EgBanner *self, const char *label, const char *action)
{
  gtk_box_append (self->buttons, g_object_new (GTK_TYPE_BUTTON, "label", label, "use-underline",
                                               TRUE, "action-name", action, NULL));
}

GtkMenuButton *
eg_banner_add_details (EgBanner *self, GtkWidget *details)
{
  GtkWidget *scroller = g_object_new (
      GTK_TYPE_SCROLLED_WINDOW, "child", details, "hscrollbar-policy", GTK_POLICY_NEVER,
      "propagate-natural-height", TRUE, "max-content-height", 360, "width-request", 300,
      "propagate-natural-width", TRUE, "max-content-width", 520, NULL);
  GtkWidget *button =
      g_object_new (GTK_TYPE_MENU_BUTTON, "label", _ ("De_tails"), "use-underline", TRUE, "popover",
                    g_object_new (GTK_TYPE_POPOVER, "child", scroller, NULL), NULL);

  gtk_box_append (self->buttons, button);
  return GTK_MENU_BUTTON (button);
}

/* Returns the row that holds it all. */
static GtkBox *
fill (EgBanner *self, GtkMessageType type, const char *message)
{
  GtkBox *row = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 8));
  GtkBox *box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 8));
  GtkWidget *label = eg_label_new (message, NULL, TRUE);
  EgNarrowBin *bin =
      g_object_new (EG_TYPE_NARROW_BIN, "child", box, "threshold", NARROW_WIDTH, NULL);

  self->buttons = g_object_new (GTK_TYPE_BOX, "spacing", 6, "halign", GTK_ALIGN_START, "valign",
                                GTK_ALIGN_CENTER, NULL);
  g_object_set (label, "hexpand", TRUE, "lines", 4, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  if (g_utf8_strlen (message, -1) > LONGEST_BESIDE_BUTTONS)
    eg_narrow_bin_stack (bin, box);
  gtk_box_append (box, label);
  gtk_box_append (box, GTK_WIDGET (self->buttons));
  gtk_box_append (row, GTK_WIDGET (bin));
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (row));
  eg_widget_set_class (GTK_WIDGET (self), "failure", type == GTK_MESSAGE_ERROR);
  eg_widget_set_class (GTK_WIDGET (self), "caution", type == GTK_MESSAGE_WARNING);
  gtk_widget_set_visible (GTK_WIDGET (self), TRUE);
  return row;
}

void
eg_banner_show (EgBanner *self, GtkMessageType type, const char *message, const char *details)
{
  GtkWidget *close =
      g_object_new (GTK_TYPE_BUTTON, "icon-name", "window-close-symbolic", "has-frame", FALSE,
                    "valign", GTK_ALIGN_CENTER, "tooltip-text", _ ("Dismiss"), NULL);

  eg_widget_set_accessible_label (close, _ ("Dismiss"));
  g_signal_connect_swapped (close, "clicked", G_CALLBACK (eg_banner_hide), self);
  gtk_box_append (fill (self, type, message), close);
  if (details != NULL)
    eg_banner_add_details (self, eg_label_new (details, "details", TRUE));
}

void
eg_banner_show_state (EgBanner *self, GtkMessageType type, const char *icon, const char *message)
{
  gtk_box_prepend (fill (self, type, message),
                   g_object_new (GTK_TYPE_IMAGE, "icon-name", icon, "accessible-role",
                                 GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));
}

static void
eg_banner_class_init (EgBannerClass *klass)
{
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "notice");
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_ALERT);
}

static void
eg_banner_init (EgBanner *self)
{
  eg_banner_hide (self);
}
