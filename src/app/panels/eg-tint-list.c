#include "eg-tint-list.h"

#include "eg-paint-cairo.h"
#include "eg-records.h"
#include "eg-widgets.h"

#define SWATCH_SIZE 22
#define SWATCH_INSET 2.5
#define SWATCH_RADIUS 4

static void
draw_swatch (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer tint)
{
  EgInk ink = EG_INK_GREEN_TINT + GPOINTER_TO_UINT (tint);
  EgBox whole = eg_box_between ((EgPoint){ 0, 0 }, (EgPoint){ width, height });
  g_autoptr (EgScene) scene = eg_scene_new ();

  eg_scene_add_box (scene, eg_box_grow (whole, -SWATCH_INSET), SWATCH_RADIUS,
                    (EgPen){ .stroke = ink, .fill = ink, .width = 2 });
  eg_paint_cairo (cr, scene, eg_style_get_palette ());
}

static void
on_setup (GtkListItemFactory *factory, GtkListItem *item)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
  GtkWidget *swatch = g_object_new (GTK_TYPE_DRAWING_AREA, "content-width", SWATCH_SIZE,
                                    "content-height", SWATCH_SIZE, "valign", GTK_ALIGN_CENTER,
                                    "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);

  eg_style_watch (swatch, G_CALLBACK (gtk_widget_queue_draw));
  gtk_box_append (GTK_BOX (row), swatch);
  gtk_box_append (GTK_BOX (row), eg_label_new ("", NULL, FALSE));
  gtk_list_item_set_child (item, row);
}

static void
on_bind (GtkListItemFactory *factory, GtkListItem *item)
{
  GtkWidget *row = gtk_list_item_get_child (item), *swatch = gtk_widget_get_first_child (row);
  guint tint = gtk_list_item_get_position (item);

  gtk_widget_set_visible (swatch, tint < EG_N_TINTS);
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (swatch), draw_swatch, GUINT_TO_POINTER (tint),
                                  NULL);
  gtk_label_set_text (GTK_LABEL (gtk_widget_get_last_child (row)),
                      gtk_string_object_get_string (gtk_list_item_get_item (item)));
}

GtkListItemFactory *
eg_tint_list_new_factory (void)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();

  g_signal_connect (factory, "setup", G_CALLBACK (on_setup), NULL);
  g_signal_connect (factory, "bind", G_CALLBACK (on_bind), NULL);
  return factory;
}
