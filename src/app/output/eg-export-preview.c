#include "eg-export-preview.h"

#include "eg-job.h"
#include "eg-paint-file.h"
#include "eg-pixels.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

#define PREVIEW_PIXELS 1400.0
#define MOST_TABLE_ROWS 28

struct _EgExportPreview
{
  GtkBox parent_instance;

  GtkWidget *picture, *size;
  EgJob *painting;
  EgExport *waiting; /* asked for while another was being painted */
};

G_DEFINE_FINAL_TYPE (EgExportPreview, eg_export_preview, GTK_TYPE_BOX)

typedef struct
{
  EgExport *export;
  GdkTexture *texture;
  char *size;
  GError *error;
} Proof;

static void
proof_free (gpointer data)
{
  g_autofree Proof *proof = data;

  eg_export_free (proof->export);
  g_clear_object (&proof->texture);
  g_free (proof->size);
  g_clear_error (&proof->error);
}

static GdkTexture *
paint_page (EgPageSetup setup)
{
  setup.scale = PREVIEW_PIXELS / fmax (eg_box_width (setup.area), eg_box_height (setup.area));

  cairo_surface_t *surface = cairo_image_surface_create (
      CAIRO_FORMAT_ARGB32, (int) ceil (eg_page_setup_get_width (&setup)),
      (int) ceil (eg_page_setup_get_height (&setup)));
  cairo_t *cr = cairo_create (surface);
  eg_page_setup_paint (&setup, cr, 1);
  cairo_destroy (cr);
  return eg_texture_from_surface (surface);
}

static void
prove_table (Proof *proof)
{
  EgExport as_text = *proof->export;

  /* A workbook has the same cells. */
  as_text.decimal_comma &= as_text.kind == EG_EXPORT_CSV;
  as_text.kind = EG_EXPORT_CSV;

  g_autoptr (GBytes) bytes = eg_export_write (&as_text, NULL, NULL);
  g_autofree char *text = g_utf8_make_valid (g_bytes_get_data (bytes, NULL),
                                             (gssize) MIN (g_bytes_get_size (bytes), 8000));
  g_auto (GStrv) rows = g_strsplit (text, "\r\n", MOST_TABLE_ROWS + 1);
  g_autoptr (EgScene) scene = eg_scene_new ();
  const EgNetwork *network = proof->export->diagram->network;
  guint n_rows = network->nodes->len + network->links->len;

  for (guint i = 0; i < MOST_TABLE_ROWS && rows[i] != NULL; i++)
    {
      g_autofree char *row = eg_text_shorten (rows[i], EG_FONT (13, i == 0), 620);

      eg_scene_add_text (scene, (EgPoint){ 0, i * 19.0 }, EG_ALIGN_LEFT, row, EG_FONT (13, i == 0),
                         EG_INK_TEXT);
    }
  proof->texture = paint_page (eg_page_setup_around (scene));
  proof->size = g_strdup_printf (ngettext ("%u row", "%u rows", n_rows), n_rows);
}

static void
prove_picture (Proof *proof)
{
  const EgExport *export = proof->export;
  g_autoptr (GPtrArray) scenes = eg_export_build (export);
  EgPageSetup setup = eg_export_set_up_page (export, g_ptr_array_index (scenes, 0));
  int width, height;

  proof->texture = paint_page (setup);
  if (export->kind == EG_EXPORT_WEB_PAGE)
    proof->size =
        g_strdup (_ ("This report as one file for any browser, with a diagram to explore"));
  else if (export->kind == EG_EXPORT_REPORT)
    proof->size = g_strdup_printf (ngettext ("%u page", "%u pages", scenes->len), scenes->len);
  else if (export->kind != EG_EXPORT_PNG)
    proof->size = g_strdup_printf (_ ("%.0f × %.0f mm"),
                                   eg_page_setup_get_width (&setup) / EG_PIXELS_PER_MILLIMETRE,
                                   eg_page_setup_get_height (&setup) / EG_PIXELS_PER_MILLIMETRE);
  else if (eg_paint_get_png_size (&setup, export->picture.dpi, &width, &height, &proof->error))
    proof->size = g_strdup_printf (_ ("%d × %d pixels"), width, height);
}

static void
prove (gpointer data, EgJob *job)
{
  Proof *proof = data;

  if (!eg_export_check (proof->export, &proof->error))
    return;
  if (eg_export_is_table (proof->export))
    prove_table (proof);
  else
    prove_picture (proof);
}

void
eg_export_preview_complain (EgExportPreview *self, const char *message)
{
  eg_label_take_text (GTK_LABEL (self->size), eg_sentence_from_message (message));
  gtk_widget_add_css_class (self->size, "error");
}

static void
on_proven (gpointer data, gpointer owner)
{
  Proof *proof = data;
  EgExportPreview *self = owner;
  g_autoptr (EgExport) next = g_steal_pointer (&self->waiting);

  self->painting = NULL;
  gtk_picture_set_paintable (GTK_PICTURE (self->picture), GDK_PAINTABLE (proof->texture));
  eg_widget_set_class (GTK_WIDGET (self), "see-through",
                       proof->export->picture.transparent && proof->export->kind < EG_EXPORT_CSV);
  gtk_widget_remove_css_class (self->size, "error");
  if (proof->error != NULL)
    eg_export_preview_complain (self, proof->error->message);
  else
    gtk_label_set_text (GTK_LABEL (self->size), proof->size);
  if (next != NULL)
    eg_export_preview_show (self, next);
}

void
eg_export_preview_show (EgExportPreview *self, const EgExport *export)
{
  static const EgJobType type = { prove, on_proven, proof_free };

  if (self->painting != NULL)
    {
      g_clear_pointer (&self->waiting, eg_export_free);
      self->waiting = eg_export_copy (export);
      return;
    }

  Proof *proof = g_new0 (Proof, 1);
  proof->export = eg_export_copy (export);
  self->painting = eg_job_start (&type, proof, self);
}

static void
eg_export_preview_dispose (GObject *object)
{
  g_clear_pointer (&EG_EXPORT_PREVIEW (object)->painting, eg_job_abandon);
  g_clear_pointer (&EG_EXPORT_PREVIEW (object)->waiting, eg_export_free);
  G_OBJECT_CLASS (eg_export_preview_parent_class)->dispose (object);
}

static void
eg_export_preview_class_init (EgExportPreviewClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = eg_export_preview_dispose;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "preview");
}

static void
eg_export_preview_init (EgExportPreview *self)
{
  self->picture =
      g_object_new (GTK_TYPE_PICTURE, "vexpand", TRUE, "alternative-text", _ ("Preview"), NULL);
  self->size = eg_label_new ("", NULL, TRUE);
  g_object_set (self->size, "xalign", 0.5, "justify", GTK_JUSTIFY_CENTER, NULL);
  g_object_set (self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 10, NULL);
  gtk_box_append (GTK_BOX (self), g_object_new (GTK_TYPE_OVERLAY, "vexpand", TRUE, NULL));
  gtk_overlay_add_overlay (GTK_OVERLAY (gtk_widget_get_first_child (GTK_WIDGET (self))),
                           self->picture);
  gtk_box_append (GTK_BOX (self), self->size);
}
