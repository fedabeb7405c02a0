#include "eg-send.h"

#include "eg-job.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

#define MOST_PRINT_ENLARGEMENT 1.3

typedef struct
{
  GtkWidget *widget; /* weak */
  EgExport *export;
  GBytes *png;
  GPtrArray *scenes;
  GError *error;
} Share;

static Share *
share_new (GtkWidget *widget, const EgExport *export)
{
  Share *share = g_rc_box_new0 (Share);

  g_set_weak_pointer (&share->widget, widget);
  share->export = eg_export_copy (export);
  return share;
}

static void
share_clear (gpointer data)
{
  Share *share = data;

  g_clear_weak_pointer (&share->widget);
  eg_export_free (share->export);
  g_clear_pointer (&share->png, g_bytes_unref);
  g_clear_pointer (&share->scenes, g_ptr_array_unref);
  g_clear_error (&share->error);
}

static void
share_unref (gpointer share)
{
  g_rc_box_release_full (share, share_clear);
}

/* Returns FALSE, after saying why, if there is nothing to go on with. */
static gboolean
check_share (const Share *share)
{
  g_autofree char *complaint =
      share->error != NULL ? eg_sentence_from_message (share->error->message) : NULL;

  if (share->widget != NULL && complaint != NULL)
    eg_widget_toast (share->widget, complaint);
  return share->widget != NULL && complaint == NULL;
}

static void
make_png (gpointer data, EgJob *job)
{
  Share *share = data;
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);

  share->export->kind = EG_EXPORT_PNG;
  share->png = eg_export_write (share->export, warnings, &share->error);
}

static void
on_png_made (gpointer data, gpointer owner)
{
  Share *share = data;

  if (!check_share (share))
    return;

  g_autoptr (GdkContentProvider) content =
      gdk_content_provider_new_for_bytes ("image/png", share->png);
  gdk_clipboard_set_content (gtk_widget_get_clipboard (share->widget), content);
  eg_widget_toast (share->widget, _ ("The figure is on the clipboard"));
}

void
eg_send_to_clipboard (GtkWidget *widget, const EgExport *export)
{
  static const EgJobType type = { make_png, on_png_made, share_unref };

  eg_job_start (&type, share_new (widget, export), NULL);
}

static void
make_scenes (gpointer data, EgJob *job)
{
  Share *share = data;

  if (eg_export_check (share->export, &share->error))
    share->scenes = eg_export_build (share->export);
}

static void
on_draw_page (GtkPrintOperation *operation, GtkPrintContext *context, int page, Share *share)
{
  EgPageSetup setup =
      eg_export_set_up_page (share->export, g_ptr_array_index (share->scenes, page));
  cairo_t *cr = gtk_print_context_get_cairo_context (context);
  double width = gtk_print_context_get_width (context),
         height = gtk_print_context_get_height (context);

  if (share->export->kind == EG_EXPORT_REPORT && height > width &&
      eg_page_setup_get_width (&setup) > eg_page_setup_get_height (&setup))
    {
      cairo_translate (cr, 0, height);
      cairo_rotate (cr, -G_PI_2);
      width = height;
      height = gtk_print_context_get_width (context);
    }

  double unit = fmin (
      MOST_PRINT_ENLARGEMENT * EG_POINTS_PER_PIXEL,
      fmin (width / eg_page_setup_get_width (&setup), height / eg_page_setup_get_height (&setup)));

  setup.transparent = TRUE;
  cairo_translate (cr, (width - unit * eg_page_setup_get_width (&setup)) / 2, 0);
  eg_page_setup_paint (&setup, cr, unit);
}

static void
on_printed (GtkPrintOperation *operation, GtkPrintOperationResult result, Share *share)
{
  if (result == GTK_PRINT_OPERATION_RESULT_ERROR)
    gtk_print_operation_get_error (operation, &share->error);
  check_share (share);
}

static void
on_scenes_made (gpointer data, gpointer owner)
{
  Share *share = data;

  if (!check_share (share))
    return;

  g_autoptr (GtkPrintOperation) operation =
      g_object_new (GTK_TYPE_PRINT_OPERATION, "n-pages", (int) share->scenes->len, "unit",
                    GTK_UNIT_POINTS, "allow-async", TRUE, "embed-page-setup", TRUE, "use-full-page",
                    share->export->kind == EG_EXPORT_REPORT, NULL);
  g_autoptr (GtkPageSetup) paper = gtk_page_setup_new ();
  EgPageSetup setup = eg_export_set_up_page (share->export, g_ptr_array_index (share->scenes, 0));
  gtk_page_setup_set_orientation (paper, eg_page_setup_get_width (&setup) >
                                                 eg_page_setup_get_height (&setup)
                                             ? GTK_PAGE_ORIENTATION_LANDSCAPE
                                             : GTK_PAGE_ORIENTATION_PORTRAIT);
  gtk_print_operation_set_default_page_setup (operation, paper);
  g_object_set_data_full (G_OBJECT (operation), "eg-share", g_rc_box_acquire (share), share_unref);
  g_signal_connect (operation, "draw-page", G_CALLBACK (on_draw_page), share);
  g_signal_connect (operation, "done", G_CALLBACK (on_printed), share);
  gtk_print_operation_run (operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG,
                           GTK_WINDOW (gtk_widget_get_root (share->widget)), NULL);
}

void
eg_send_to_printer (GtkWidget *widget, const EgExport *export)
{
  static const EgJobType type = { make_scenes, on_scenes_made, share_unref };

  eg_job_start (&type, share_new (widget, export), NULL);
}
