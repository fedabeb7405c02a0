#include "eg-widgets.h"

#include "eg-paint-cairo.h"

#define TOAST_KEY "eg-toast"

EgPalette
eg_style_get_palette (void)
{
  AdwStyleManager *style = adw_style_manager_get_default ();

  if (adw_style_manager_get_high_contrast (style))
    return adw_style_manager_get_dark (style) ? EG_PALETTE_DARK_CONTRAST
                                              : EG_PALETTE_LIGHT_CONTRAST;
  return adw_style_manager_get_dark (style) ? EG_PALETTE_DARK : EG_PALETTE_LIGHT;
}

void
eg_style_watch (GtkWidget *widget, GCallback callback)
{
  g_signal_connect_object (adw_style_manager_get_default (), "notify::dark", callback, widget,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (adw_style_manager_get_default (), "notify::high-contrast", callback,
                           widget, G_CONNECT_SWAPPED);
}

EgBox
eg_widget_get_box (GtkWidget *widget)
{
  return (EgBox){ 0, 0, gtk_widget_get_width (widget), gtk_widget_get_height (widget) };
}

void
eg_snapshot_append_scene (GtkSnapshot *snapshot, GtkWidget *widget, const EgScene *scene)
{
  EgBox whole = eg_widget_get_box (widget);
  EgBox ink = eg_box_grow (scene->bounds, 2);

  if (!eg_box_overlaps (whole, ink))
    return;
  ink = (EgBox){ floor (fmax (ink.left, 0)), floor (fmax (ink.top, 0)),
                 ceil (fmin (ink.right, whole.right)), ceil (fmin (ink.bottom, whole.bottom)) };

  cairo_t *cr = gtk_snapshot_append_cairo (
      snapshot, &GRAPHENE_RECT_INIT ((float) ink.left, (float) ink.top, (float) eg_box_width (ink),
                                     (float) eg_box_height (ink)));
  eg_paint_cairo (cr, scene, eg_style_get_palette ());
  cairo_destroy (cr);
}

void
eg_widget_set_class (GtkWidget *widget, const char *css_class, gboolean is_set)
{
  if (is_set)
    gtk_widget_add_css_class (widget, css_class);
  else
    gtk_widget_remove_css_class (widget, css_class);
}

void
eg_widget_set_accessible_label (GtkWidget *widget, const char *label)
{
  gtk_accessible_update_property (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_LABEL, label,
                                  -1);
}

GtkWidget *
eg_label_new (const char *text, const char *css_class, gboolean wraps)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", wraps,
                                   "wrap-mode", PANGO_WRAP_WORD_CHAR, "ellipsize",
                                   wraps ? PANGO_ELLIPSIZE_NONE : PANGO_ELLIPSIZE_END,
                                   "single-line-mode", !wraps, NULL);

  if (css_class != NULL)
    gtk_widget_add_css_class (label, css_class);
  return label;
}

char *
eg_split_first_sentence (const char *text, const char **rest)
{
  const char *stop = strstr (text, ". ");

  *rest = stop != NULL ? stop + 2 : strchr (text, '\0');
  return stop != NULL ? g_strndup (text, (gsize) (stop - text) + 1) : g_strdup (text);
}

void
eg_label_take_text (GtkLabel *label, char *text)
{
  g_autofree char *joined = eg_text_glue_units (text != NULL ? text : "");

  g_free (text);
  gtk_label_set_text (label, joined);
  gtk_widget_set_visible (GTK_WIDGET (label), *joined != '\0');
}

gboolean
eg_clipboard_offers (GdkClipboard *clipboard, GType type)
{
  g_autoptr (GdkContentFormats) formats = gdk_content_formats_union_deserialize_gtypes (
      gdk_content_formats_ref (gdk_clipboard_get_formats (clipboard)));

  return gdk_content_formats_contain_gtype (formats, type);
}

void
eg_list_box_clear (GtkListBox *list)
{
  for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index (list, 0)) != NULL;)
    gtk_list_box_remove (list, GTK_WIDGET (row));
}

static void
forget_toast (GObject *overlay)
{
  g_object_set_data (overlay, TOAST_KEY, NULL);
}

/* A toast that is still showing gets the new text. To dismiss it instead would crash libadwaita 1.2
 * whenever it had not finished sliding in. */
void
eg_widget_toast (GtkWidget *widget, const char *text)
{
  GtkWidget *overlay = gtk_widget_get_ancestor (widget, ADW_TYPE_TOAST_OVERLAY);
  g_autofree char *markup = g_markup_escape_text (text, -1);
  AdwToast *toast = g_object_get_data (G_OBJECT (overlay), TOAST_KEY);

  if (toast != NULL)
    adw_toast_set_title (g_object_ref (toast), markup);
  else
    {
      toast = adw_toast_new (markup);
      adw_toast_set_timeout (toast, 3);
      g_object_set_data (G_OBJECT (overlay), TOAST_KEY, toast);
      g_signal_connect_object (toast, "dismissed", G_CALLBACK (forget_toast), overlay,
                               G_CONNECT_SWAPPED);
    }
  adw_toast_overlay_add_toast (ADW_TOAST_OVERLAY (overlay), toast);
}
