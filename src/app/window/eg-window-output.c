/* Exporting, printing, copying an image and presenting. */
#include "eg-window-private.h"

#include "eg-export-dialog.h"
#include "eg-presentation.h"
#include "eg-send.h"
#include "eg-settings.h"

static EgExport *
make_export (EgWindow *self)
{
  EgExport *export = eg_export_new (self->studies, eg_project_get_origin (self->project));
  EgColouring colouring = eg_settings_get_colouring ();

  export->colouring = colouring == EG_COLOURING_NONE ? EG_COLOURING_AUTO : colouring;
  return export;
}

static void
export_figure (EgWindow *self)
{
  eg_export_dialog_open (GTK_WIDGET (self->canvas_editor), self->project, make_export (self));
}

static void
export_report (EgWindow *self)
{
  EgExport *export = make_export (self);

  export->kind = EG_EXPORT_REPORT;
  eg_export_dialog_open (GTK_WIDGET (self->canvas_editor), self->project, export);
}

static void
export_plot (EgWindow *self)
{
  EgStudy *study = eg_studies_get_open (self->studies);

  if (study == NULL || (study->kind != EG_STUDY_TRADEOFF && !eg_study_needs_profiles (study->kind)))
    return;

  EgExport *export = make_export (self);
  export->plot = eg_study_ref (study);
  eg_export_dialog_open (GTK_WIDGET (self->canvas_editor), self->project, export);
}

static void
print (EgWindow *self)
{
  g_autoptr (EgExport) export = make_export (self);

  eg_send_to_printer (GTK_WIDGET (self->canvas_editor), export);
}

static void
copy_image (EgWindow *self)
{
  g_autoptr (EgExport) export = make_export (self);

  eg_send_to_clipboard (GTK_WIDGET (self->canvas_editor), export);
}

static void
present (EgWindow *self)
{
  eg_presentation_start (GTK_WINDOW (self), self->studies);
}

static const struct
{
  const char *name;
  EgErrand errand;
  EgErrandFunc run;
} outputs[] = {
  { "export", EG_ERRAND_OPEN_OUTPUT, export_figure },
  { "report", EG_ERRAND_OPEN_OUTPUT, export_report },
  { "export-plot", EG_ERRAND_OPEN_OUTPUT, export_plot },
  { "print", EG_ERRAND_OPEN_OUTPUT, print },
  { "present", EG_ERRAND_OPEN_OUTPUT, present },
  { "copy-image", EG_ERRAND_COPY_IMAGE, copy_image },
};

static void
activate_output (GAction *action, GVariant *parameter, EgWindow *self)
{
  for (guint i = 0; i < G_N_ELEMENTS (outputs); i++)
    if (g_str_equal (g_action_get_name (action), outputs[i].name) && eg_window_commit_typing (self))
      eg_window_when_answered (self, outputs[i].errand, outputs[i].run);
}

void
eg_window_add_output_actions (EgWindow *self)
{
  for (guint i = 0; i < G_N_ELEMENTS (outputs); i++)
    {
      g_autoptr (GSimpleAction) action = g_simple_action_new (outputs[i].name, NULL);

      g_signal_connect (action, "activate", G_CALLBACK (activate_output), self);
      g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
    }
}
