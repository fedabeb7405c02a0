#include "eg-panel-style.h"

#include <gtk/gtk.h>

static const char style[] =
    "nodetable columnview > listview > row { padding: 0; }"
    "nodetable columnview > listview > row > cell { padding: 0; }"
    "nodetable .sheet-cell { min-height: 28px; padding: 0 6px; }"
    "nodetable .sheet-cell.chosen { background-color: alpha(@accent_bg_color, 0.14); }"
    "nodetable .sheet-cell.cursor { box-shadow: inset 0 0 0 1px alpha(currentColor, 0.35); }"
    "nodetable:focus-within .sheet-cell.cursor { box-shadow: inset 0 0 0 2px @accent_color; }"
    "nodetable .sheet-cell checkbutton { padding: 0; }"
    "nodetable .sheet-editor entry { padding: 0 6px; border-radius: 0; outline: 2px solid "
    "@accent_color;"
    "  outline-offset: -2px; background: @view_bg_color; transition: none; }"
    "nodetable .sheet-editor.error entry { outline-color: @error_color; }"
    "nodetable .sheet-remark { padding: 4px 8px; font-size: 0.92em; border-bottom: 1px solid "
    "@borders; }"
    ".technologies button, .technology button { font-weight: normal; }"
    ".technologies button { min-height: 28px; padding: 0 6px; }"
    ".technologies button.present { background-color: alpha(@accent_bg_color, 0.2); }"
    ".technologies grid > label { margin: 6px 6px 2px; }"
    ".note-text { border-radius: 6px; background-color: alpha(currentColor, 0.1); }"
    ".note-text:focus-within { outline: 2px solid alpha(@accent_color, 0.5); outline-offset: -2px; "
    "}"
    ".note-text textview, .note-text text { background: none; }";

void
eg_panel_style_ensure (void)
{
  static gboolean is_loaded;

  if (is_loaded)
    return;

  g_autoptr (GtkCssProvider) provider = gtk_css_provider_new ();
  gtk_css_provider_load_from_data (provider, style, -1);
  gtk_style_context_add_provider_for_display (gdk_display_get_default (),
                                              GTK_STYLE_PROVIDER (provider),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION + 1);
  is_loaded = TRUE;
}
