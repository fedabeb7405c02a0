/* A newer GTK tells the true scale. */
#undef GDK_VERSION_MAX_ALLOWED

#include "eg-pixels.h"

#include <math.h>

#define SURFACE_KEY "eg-surface"

static GdkSurface *
get_surface (GtkWidget *widget)
{
  return gtk_native_get_surface (gtk_widget_get_native (widget));
}

double
eg_pixels_get_scale (GtkWidget *widget)
{
#if GTK_CHECK_VERSION(4, 12, 0)
  return gdk_surface_get_scale (get_surface (widget));
#else
  return gdk_surface_get_scale_factor (get_surface (widget));
#endif
}

static void
watch_surface (GtkWidget *widget, gpointer callback)
{
  g_signal_connect_object (get_surface (widget),
                           GTK_CHECK_VERSION (4, 12, 0) ? "notify::scale" : "notify::scale-factor",
                           G_CALLBACK (callback), widget, G_CONNECT_SWAPPED);
}

void
eg_pixels_watch_scale (GtkWidget *widget, GCallback callback)
{
  g_signal_connect_after (widget, "realize", G_CALLBACK (watch_surface), (gpointer) callback);
}

GdkTexture *
eg_texture_from_surface (cairo_surface_t *surface)
{
  int height = cairo_image_surface_get_height (surface);
  gsize stride = cairo_image_surface_get_stride (surface);
  g_autoptr (GBytes) pixels =
      g_bytes_new_with_free_func (cairo_image_surface_get_data (surface), stride * height,
                                  (GDestroyNotify) cairo_surface_destroy, surface);

  if (stride * height == 0)
    return NULL;

  GdkTexture *texture = gdk_memory_texture_new (cairo_image_surface_get_width (surface), height,
                                                GDK_MEMORY_DEFAULT, pixels, stride);
  g_object_set_data (G_OBJECT (texture), SURFACE_KEY, surface);
  return texture;
}

EgBox
eg_pixels_snap (EgBox place, EgPoint origin, double scale)
{
  double left = round ((origin.x + place.left) * scale) / scale - origin.x;
  double top = round ((origin.y + place.top) * scale) / scale - origin.y;

  return (EgBox){ left, top, left + round (eg_box_width (place) * scale) / scale,
                  top + round (eg_box_height (place) * scale) / scale };
}

static EgPoint
locate_on_surface (GtkWidget *widget)
{
  GtkNative *native = gtk_widget_get_native (widget);
  graphene_point_t in_window;
  EgPoint shadow;

  gtk_native_get_surface_transform (native, &shadow.x, &shadow.y);
  if (!gtk_widget_compute_point (widget, GTK_WIDGET (native), &GRAPHENE_POINT_INIT (0, 0),
                                 &in_window))
    return shadow;
  return (EgPoint){ shadow.x + in_window.x, shadow.y + in_window.y };
}

/* GTK's software renderer converts all of a texture at each frame, which costs more than the rest
 * of the frame. So it is given the surface that holds the pixels. */
void
eg_snapshot_append_image (GtkSnapshot *snapshot,
                          GtkWidget *widget,
                          GdkTexture *texture,
                          EgBox place)
{
  EgBox box = eg_pixels_snap (place, locate_on_surface (widget), eg_pixels_get_scale (widget));
  graphene_rect_t bounds = GRAPHENE_RECT_INIT (
      (float) box.left, (float) box.top, (float) eg_box_width (box), (float) eg_box_height (box));

  if (!GSK_IS_CAIRO_RENDERER (gtk_native_get_renderer (gtk_widget_get_native (widget))))
    {
      gtk_snapshot_append_texture (snapshot, texture, &bounds);
      return;
    }

  cairo_t *cr = gtk_snapshot_append_cairo (snapshot, &bounds);
  cairo_translate (cr, box.left, box.top);
  cairo_scale (cr, eg_box_width (box) / gdk_texture_get_width (texture),
               eg_box_height (box) / gdk_texture_get_height (texture));
  cairo_set_source_surface (cr, g_object_get_data (G_OBJECT (texture), SURFACE_KEY), 0, 0);
  cairo_paint (cr);
  cairo_destroy (cr);
}
