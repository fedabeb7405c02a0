#include "eg-export-dialog.h"

#include "eg-dialogs.h"
#include "eg-export-preview.h"
#include "eg-job.h"
#include "eg-narrow-bin.h"
#include "eg-send.h"
#include "eg-settings.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>
#include <locale.h>

struct _EgExportDialog
{
  AdwWindow parent_instance;

  AdwWindowTitle *window_title;
  EgExportPreview *preview;
  EgNarrowBin *narrow_bin;
  GtkBox *halves;
  GtkDropDown *format, *paper, *page, *colouring;
  GtkSpinButton *width, *height, *dpi;
  GtkCheckButton *monochrome, *dark, *whole, *transparent, *names, *ratings, *loads, *flows, *title,
      *verdict, *legend, *bare, *selection_only, *decimal_comma;
  GtkWidget *label_group, *diagram_options, *figure_group, *page_row, *size_row, *height_row,
      *colouring_row, *dpi_row, *paper_row, *actions;

  GtkWidget *anchor;
  EgProject *project;
  EgExport *export;
  EgJob *writing;
};

G_DEFINE_FINAL_TYPE (EgExportDialog, eg_export_dialog, ADW_TYPE_WINDOW)

typedef struct
{
  EgExport *export;
  GFile *file;
  GPtrArray *warnings;
  GError *error;
} Writing;

/* The study's row that the file will show, or "". */
static const char *
get_subject (const EgExport *export)
{
  gboolean shows_none = eg_export_has_steps (export) ||
                        (export->kind < EG_EXPORT_CSV && (export->plot != NULL || export->bare));

  return export->subject != NULL && !shows_none ? export->subject : "";
}

static void
show_what_applies (EgExportDialog *self)
{
  const EgExport *export = self->export;
  gboolean is_figure = export->kind < EG_EXPORT_CSV, is_table = eg_export_is_table (export);
  gboolean has_diagram = is_figure ? export->plot == NULL : !is_table;
  gboolean can_write = eg_export_check (export, NULL);

  gtk_widget_set_visible (GTK_WIDGET (self->monochrome), !is_table);
  gtk_widget_set_visible (GTK_WIDGET (self->dark), is_figure);
  gtk_widget_set_sensitive (GTK_WIDGET (self->dark), !export->picture.monochrome);
  gtk_widget_set_visible (GTK_WIDGET (self->whole), is_figure && has_diagram);
  gtk_widget_set_visible (self->label_group, has_diagram);
  gtk_widget_set_visible (self->colouring_row, has_diagram);
  gtk_widget_set_visible (self->diagram_options, export->plot == NULL);
  gtk_widget_set_visible (self->figure_group, is_figure);
  gtk_widget_set_visible (self->page_row, is_figure);
  gtk_widget_set_visible (self->size_row, is_figure && export->picture.page == EG_PAGE_NONE);
  gtk_widget_set_visible (self->height_row, is_figure && export->picture.page == EG_PAGE_NONE);
  gtk_widget_set_visible (self->dpi_row, export->kind == EG_EXPORT_PNG);
  gtk_widget_set_visible (self->paper_row, export->kind == EG_EXPORT_REPORT);
  gtk_widget_set_visible (GTK_WIDGET (self->decimal_comma), export->kind == EG_EXPORT_CSV);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "export.write", can_write);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "export.copy", is_figure);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "export.print", !is_table && can_write);
}

static void
read_options (EgExportDialog *self)
{
  EgExport *export = self->export;
  GtkCheckButton *annotations[] = { self->names, self->ratings, self->loads, self->flows };

  if (export == NULL)
    return;
  export->kind = gtk_drop_down_get_selected (self->format);
  export->paper = gtk_drop_down_get_selected (self->paper);
  export->picture =
      (EgPictureOptions){ .monochrome = gtk_check_button_get_active (self->monochrome),
                          .transparent = gtk_check_button_get_active (self->transparent),
                          .dark = gtk_check_button_get_active (self->dark) &&
                                  !gtk_check_button_get_active (self->monochrome),
                          .page = gtk_drop_down_get_selected (self->page),
                          .width.millimetres = gtk_spin_button_get_value (self->width),
                          .height.millimetres = gtk_spin_button_get_value (self->height),
                          .dpi = gtk_spin_button_get_value (self->dpi) };
  export->colouring = gtk_drop_down_get_selected (self->colouring);
  export->is_whole = gtk_check_button_get_active (self->whole);
  export->annotations = 0;
  for (guint i = 0; i < G_N_ELEMENTS (annotations); i++)
    export->annotations |= (guint) gtk_check_button_get_active (annotations[i]) << i;
  export->title = gtk_check_button_get_active (self->title);
  export->verdict = gtk_check_button_get_active (self->verdict);
  export->legend = gtk_check_button_get_active (self->legend);
  export->bare = gtk_check_button_get_active (self->bare);
  export->selection_only = gtk_check_button_get_active (self->selection_only);
  export->decimal_comma = gtk_check_button_get_active (self->decimal_comma);

  show_what_applies (self);
  adw_window_title_set_subtitle (self->window_title, get_subject (export));
  eg_export_preview_show (self->preview, export);
}

static gboolean
show_free_length (GtkSpinButton *length)
{
  gboolean is_free = gtk_spin_button_get_value (length) == 0;

  if (is_free)
    gtk_editable_set_text (GTK_EDITABLE (length), _ ("Auto"));
  return is_free;
}

static void
writing_free (gpointer data)
{
  g_autofree Writing *writing = data;

  eg_export_free (writing->export);
  g_object_unref (writing->file);
  g_ptr_array_unref (writing->warnings);
  g_clear_error (&writing->error);
}

static void
write_file (gpointer data, EgJob *job)
{
  Writing *writing = data;
  g_autoptr (GBytes) bytes = eg_export_write (writing->export, writing->warnings, &writing->error);

  if (bytes != NULL)
    eg_storage_write (writing->file, bytes, eg_job_get_cancellable (job), &writing->error);
}

static void
on_written (gpointer data, gpointer owner)
{
  Writing *writing = data;
  EgExportDialog *self = owner;
  g_autofree char *name = eg_storage_get_display_name (writing->file);
  g_autofree char *message = NULL;

  self->writing = NULL;
  gtk_widget_set_sensitive (self->actions, TRUE);
  if (writing->error != NULL)
    message = g_strdup_printf (_ ("“%s” was not written: %s"), name, writing->error->message);
  else if (writing->warnings->len > 0)
    message = g_strdup_printf (_ ("“%s” was written, but %s"), name,
                               (const char *) g_ptr_array_index (writing->warnings, 0));
  if (message != NULL)
    {
      eg_export_preview_complain (self->preview, message);
      return;
    }
  message = g_strdup_printf (_ ("Exported “%s”"), name);
  eg_widget_toast (self->anchor, message);
  gtk_window_destroy (GTK_WINDOW (self));
}

/* A name that ends like another picture format's asks for that format. */
static void
follow_extension (EgExport *export, GFile *file)
{
  g_autofree char *name = g_file_get_basename (file);
  const char *dot = strrchr (name, '.');

  if (dot == NULL || g_ascii_strcasecmp (dot + 1, eg_export_get_extension (export)) == 0)
    return;
  for (EgExportKind kind = EG_EXPORT_SVG; kind <= EG_EXPORT_WEB_PAGE; kind++)
    if (kind != EG_EXPORT_REPORT &&
        g_ascii_strcasecmp (dot + 1, eg_export_get_extension (&(EgExport){ .kind = kind })) == 0)
      export->kind = kind;
}

static void
on_file_chosen (GtkWindow *window, GListModel *files)
{
  static const EgJobType type = { write_file, on_written, writing_free };
  EgExportDialog *self = EG_EXPORT_DIALOG (window);
  const EgOrigin *origin = eg_project_get_origin (self->project);
  g_autoptr (GFile) file = files != NULL ? g_list_model_get_item (files, 0) : NULL;

  if (file == NULL)
    return;
  if ((origin->file != NULL && g_file_equal (file, origin->file)) ||
      (origin->foreign != NULL && g_file_equal (file, origin->foreign)))
    {
      eg_export_preview_complain (self->preview,
                                  _ ("this is the network’s own file; choose another name"));
      return;
    }

  Writing writing = { eg_export_copy (self->export), g_object_ref (file),
                      g_ptr_array_new_with_free_func (g_free), NULL };
  follow_extension (writing.export, file);
  if (self->export->kind < EG_EXPORT_CSV)
    g_settings_set_uint (eg_settings_get (), "export-format", self->export->kind);
  gtk_widget_set_sensitive (self->actions, FALSE);
  self->writing = eg_job_start (&type, g_memdup2 (&writing, sizeof writing), self);
}

static void
commit_typing (EgExportDialog *self)
{
  gtk_spin_button_update (self->width);
  gtk_spin_button_update (self->height);
  gtk_spin_button_update (self->dpi);
}

static char *
suggest_file_name (EgExportDialog *self)
{
  /* It may be mailed to a system that allows none of these in a name. */
  g_autofree char *subject =
      g_strdelimit (g_strdup (get_subject (self->export)), "/\\:*?\"<>|\n", '-');
  g_autofree char *extension = g_strconcat (subject, *subject != '\0' ? "." : "",
                                            eg_export_get_extension (self->export), NULL);

  return eg_project_suggest_file_name (self->project, extension);
}

static void
on_write (GtkWidget *widget, const char *action, GVariant *parameter)
{
  EgExportDialog *self = EG_EXPORT_DIALOG (widget);
  const EgOrigin *origin = eg_project_get_origin (self->project);
  g_autofree char *name = suggest_file_name (self);

  commit_typing (self);
  if (self->writing == NULL)
    eg_dialogs_choose_to_save (GTK_WINDOW (self), _ ("Export To"), name,
                               origin->file != NULL ? origin->file : origin->foreign,
                               on_file_chosen);
}

static void
on_copy (GtkWidget *widget, const char *action, GVariant *parameter)
{
  commit_typing (EG_EXPORT_DIALOG (widget));
  eg_send_to_clipboard (GTK_WIDGET (EG_EXPORT_DIALOG (widget)->preview),
                        EG_EXPORT_DIALOG (widget)->export);
}

static void
on_print (GtkWidget *widget, const char *action, GVariant *parameter)
{
  commit_typing (EG_EXPORT_DIALOG (widget));
  eg_send_to_printer (GTK_WIDGET (EG_EXPORT_DIALOG (widget)->preview),
                      EG_EXPORT_DIALOG (widget)->export);
}

void
eg_export_dialog_open (GtkWidget *anchor, EgProject *project, EgExport *export)
{
  GtkWidget *parent = GTK_WIDGET (gtk_widget_get_root (anchor));
  EgExportDialog *self = g_object_new (EG_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);
  int width, height;

  gtk_drop_down_set_selected (self->format,
                              export->kind == EG_EXPORT_REPORT
                                  ? export->kind
                                  : g_settings_get_uint (eg_settings_get (), "export-format"));
  gtk_window_get_default_size (GTK_WINDOW (self), &width, &height);
  gtk_window_set_default_size (GTK_WINDOW (self), MIN (width, gtk_widget_get_width (parent)),
                               MIN (height, gtk_widget_get_height (parent)));
  gtk_drop_down_set_selected (self->paper, export->paper);
  gtk_drop_down_set_selected (self->colouring, export->colouring);
  gtk_check_button_set_active (self->decimal_comma,
                               g_str_equal (localeconv ()->decimal_point, ","));
  gtk_widget_set_sensitive (GTK_WIDGET (self->selection_only), export->selected != NULL);
  self->anchor = anchor;
  self->project = g_object_ref (project);
  self->export = export;
  read_options (self);
  gtk_window_present (GTK_WINDOW (self));
  gtk_widget_grab_focus (gtk_window_get_default_widget (GTK_WINDOW (self)));
}

static void
eg_export_dialog_dispose (GObject *object)
{
  EgExportDialog *self = EG_EXPORT_DIALOG (object);

  g_clear_pointer (&self->writing, eg_job_abandon);
  g_clear_pointer (&self->export, eg_export_free);
  g_clear_object (&self->project);
  G_OBJECT_CLASS (eg_export_dialog_parent_class)->dispose (object);
}

static void
eg_export_dialog_class_init (EgExportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = eg_export_dialog_dispose;
  g_type_ensure (EG_TYPE_EXPORT_PREVIEW);
  gtk_widget_class_install_action (widget_class, "export.write", NULL, on_write);
  gtk_widget_class_install_action (widget_class, "export.copy", NULL, on_copy);
  gtk_widget_class_install_action (widget_class, "export.print", NULL, on_print);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  g_type_ensure (EG_TYPE_NARROW_BIN);
  gtk_widget_class_set_template_from_resource (widget_class, EG_RESOURCE_PATH "/export-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, narrow_bin);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, halves);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, window_title);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, preview);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, format);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, paper);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, width);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, height);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, page);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, colouring);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, dark);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, whole);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, page_row);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, height_row);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, colouring_row);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, dpi);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, monochrome);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, transparent);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, names);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, ratings);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, loads);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, flows);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, title);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, verdict);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, legend);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, bare);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, selection_only);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, decimal_comma);

  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, label_group);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, diagram_options);

  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, figure_group);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, size_row);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, dpi_row);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, paper_row);
  gtk_widget_class_bind_template_child (widget_class, EgExportDialog, actions);
  gtk_widget_class_bind_template_callback (widget_class, read_options);
  gtk_widget_class_bind_template_callback (widget_class, show_free_length);
}

static void
eg_export_dialog_init (EgExportDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  eg_narrow_bin_stack (self->narrow_bin, self->halves);
}
