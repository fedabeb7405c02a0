/* Images that meet the screen's pixels one to one, also at a scale such as 125 %. */
#pragma once

#include "eg-geometry.h"

#include <gtk/gtk.h>

/* The screen's pixels for each of @widget's, which must be realized. */
double eg_pixels_get_scale (GtkWidget *widget);

/* Calls @callback with @widget when that changes. */
void eg_pixels_watch_scale (GtkWidget *widget, GCallback callback);

/* Takes @surface, an ARGB32 image. The caller owns the texture, which is NULL if it could not be
 * made. */
GdkTexture *eg_texture_from_surface (cairo_surface_t *surface);

/* Moves and sizes @place, in a widget that begins at @origin of its surface, to whole pixels. */
EgBox eg_pixels_snap (EgBox place, EgPoint origin, double scale);

/* @texture is one from eg_texture_from_surface(). */
void eg_snapshot_append_image (GtkSnapshot *snapshot,
                               GtkWidget *widget,
                               GdkTexture *texture,
                               EgBox place);
