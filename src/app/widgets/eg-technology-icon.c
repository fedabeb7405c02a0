#include "eg-technology-icon.h"

#include "eg-paint-cairo.h"
#include "eg-pictogram.h"
#include "eg-symbols.h"
#include "eg-widgets.h"

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  EgTechnology technology = GPOINTER_TO_UINT (data);
  EgPen pen = eg_glyph_get_pen (eg_technology_get_kind (technology), 1);
  g_autoptr (EgScene) scene = eg_scene_new ();

  eg_pictogram_add (scene, technology, (EgPoint){ width / 2.0, height / 2.0 }, MIN (width, height),
                    pen.stroke, pen.fill);
  eg_paint_cairo (cr, scene, eg_style_get_palette ());
}

GtkWidget *
eg_technology_icon_new (EgTechnology technology, int size)
{
  GtkWidget *icon = g_object_new (GTK_TYPE_DRAWING_AREA, "content-width", size, "content-height",
                                  size, "halign", GTK_ALIGN_CENTER, "valign", GTK_ALIGN_CENTER,
                                  "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);

  eg_technology_icon_set (icon, technology);
  eg_style_watch (icon, G_CALLBACK (gtk_widget_queue_draw));
  return icon;
}

void
eg_technology_icon_set (GtkWidget *icon, EgTechnology technology)
{
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (icon), draw, GUINT_TO_POINTER (technology),
                                  NULL);
}
