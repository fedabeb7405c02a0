#include "eg-send.h"

#include "eg-job.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

#define MOST_PRINT_ENLARGEMENT 1.3

/* An export on its way to the clipboard or the printer. */
typedef struct
{
  GtkWidget *widget; /* weak */
  EgExport *export;
  GBytes *png;
  GPtrArray *scenes;
  GError *error;
} Delivery;

static Delivery *
delivery_new (GtkWidget *widget, const EgExport *export)
{
  Delivery *delivery = g_rc_box_new0 (Delivery);

  g_set_weak_pointer (&delivery->widget, widget);
  delivery->export = eg_export_copy (export);
  return delivery;
}

static void
delivery_clear (gpointer data)
{
  Delivery *delivery = data;

  g_clear_weak_pointer (&delivery->widget);
  eg_export_free (delivery->export);
  g_clear_pointer (&delivery->png, g_bytes_unref);
  g_clear_pointer (&delivery->scenes, g_ptr_array_unref);
  g_clear_error (&delivery->error);
}

static void
delivery_unref (gpointer delivery)
{
  g_rc_box_release_full (delivery, delivery_clear);
}

/* Returns FALSE, after saying why, if there is nothing to go on with. */
static gboolean
can_go_on (const Delivery *delivery)
{
  g_autofree char *complaint =
      delivery->error != NULL ? eg_sentence_from_message (delivery->error->message) : NULL;

  if (delivery->widget != NULL && complaint != NULL)
    eg_widget_toast (delivery->widget, complaint);
  return delivery->widget != NULL && complaint == NULL;
}

static void
make_png (gpointer data, EgJob *job)
{
  Delivery *delivery = data;
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);

  delivery->export->kind = EG_EXPORT_PNG;
  delivery->png = eg_export_write (delivery->export, warnings, &delivery->error);
}

static void
on_png_made (gpointer data, gpointer owner)
{
  Delivery *delivery = data;

  if (!can_go_on (delivery))
    return;

  g_autoptr (GdkContentProvider) content =
      gdk_content_provider_new_for_bytes ("image/png", delivery->png);
  gdk_clipboard_set_content (gtk_widget_get_clipboard (delivery->widget), content);
  eg_widget_toast (delivery->widget, _ ("The figure is on the clipboard"));
}

void
eg_send_to_clipboard (GtkWidget *widget, const EgExport *export)
{
  static const EgJobType type = { make_png, on_png_made, delivery_unref };

  eg_job_start (&type, delivery_new (widget, export), NULL);
}

static void
make_scenes (gpointer data, EgJob *job)
{
  Delivery *delivery = data;

  if (eg_export_check (delivery->export, &delivery->error))
    delivery->scenes = eg_export_build (delivery->export);
}

static void
on_draw_page (GtkPrintOperation *operation, GtkPrintContext *context, int page, Delivery *delivery)
{
  EgPageSetup setup =
      eg_export_set_up_page (delivery->export, g_ptr_array_index (delivery->scenes, page));
  cairo_t *cr = gtk_print_context_get_cairo_context (context);
  double width = gtk_print_context_get_width (context),
         height = gtk_print_context_get_height (context);

  double unit = fmin (
      MOST_PRINT_ENLARGEMENT * EG_POINTS_PER_PIXEL,
      fmin (width / eg_page_setup_get_width (&setup), height / eg_page_setup_get_height (&setup)));

  setup.transparent = !eg_palette_is_dark (setup.palette);
  cairo_translate (cr, (width - unit * eg_page_setup_get_width (&setup)) / 2, 0);
  eg_page_setup_paint (&setup, cr, unit);
}

static void
on_printed (GtkPrintOperation *operation, GtkPrintOperationResult result, Delivery *delivery)
{
  if (result == GTK_PRINT_OPERATION_RESULT_ERROR)
    gtk_print_operation_get_error (operation, &delivery->error);
  can_go_on (delivery);
}

static void
on_scenes_made (gpointer data, gpointer owner)
{
  Delivery *delivery = data;

  if (!can_go_on (delivery))
    return;

  g_autoptr (GtkPrintOperation) operation =
      g_object_new (GTK_TYPE_PRINT_OPERATION, "n-pages", (int) delivery->scenes->len, "unit",
                    GTK_UNIT_POINTS, "allow-async", TRUE, "embed-page-setup", TRUE, "use-full-page",
                    delivery->export->kind == EG_EXPORT_REPORT, NULL);
  g_autoptr (GtkPageSetup) paper = gtk_page_setup_new ();
  EgPageSetup setup =
      eg_export_set_up_page (delivery->export, g_ptr_array_index (delivery->scenes, 0));
  gtk_page_setup_set_orientation (paper, eg_page_setup_get_width (&setup) >
                                                 eg_page_setup_get_height (&setup)
                                             ? GTK_PAGE_ORIENTATION_LANDSCAPE
                                             : GTK_PAGE_ORIENTATION_PORTRAIT);
  gtk_print_operation_set_default_page_setup (operation, paper);
  g_object_set_data_full (G_OBJECT (operation), "eg-delivery", g_rc_box_acquire (delivery),
                          delivery_unref);
  g_signal_connect (operation, "draw-page", G_CALLBACK (on_draw_page), delivery);
  g_signal_connect (operation, "done", G_CALLBACK (on_printed), delivery);
  gtk_print_operation_run (operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG,
                           GTK_WINDOW (gtk_widget_get_root (delivery->widget)), NULL);
}

void
eg_send_to_printer (GtkWidget *widget, const EgExport *export)
{
  static const EgJobType type = { make_scenes, on_scenes_made, delivery_unref };

  eg_job_start (&type, delivery_new (widget, export), NULL);
}
