/* Lay Out, which takes another thread for a large network. */
#include "eg-window-private.h"

#include "eg-edit.h"
#include "eg-job.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

/* Up to here it takes a few milliseconds. */
#define MOST_ITEMS_AT_ONCE 500

typedef struct
{
  EgWindow *window;
  EgDocument *before;
  EgDocument *after;
} Layout;

static void
layout_free (gpointer data)
{
  g_autofree Layout *layout = data;

  layout->window->is_laying_out = FALSE;
  g_object_unref (layout->window);
  eg_document_unref (layout->before);
  g_clear_pointer (&layout->after, eg_document_unref);
}

static void
lay_out (gpointer data, EgJob *job)
{
  Layout *layout = data;

  layout->after = eg_document_copy (layout->before);
  eg_edit_lay_out (layout->after);
}

static void
on_laid_out (gpointer data, gpointer owner)
{
  Layout *layout = data;
  EgWindow *self = layout->window;

  if (self->is_closed)
    return;
  if (eg_editor_get_document (self->editor) != layout->before)
    {
      eg_widget_toast (GTK_WIDGET (self->canvas_editor),
                       _ ("Not laid out, because the network was edited meanwhile"));
      return;
    }
  eg_editor_commit (self->editor, layout->after, C_ ("edit", "Lay Out"), NULL);
  eg_canvas_editor_fit (self->canvas_editor);
  if (eg_document_get_plan (layout->after) != NULL)
    eg_widget_toast (
        GTK_WIDGET (self->canvas_editor),
        _ ("The nodes have left their places on the site plan. Ctrl+Z puts them back."));
}

static void
activate_lay_out (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  static const EgJobType type = { lay_out, on_laid_out, layout_free };
  EgWindow *self = user_data;

  if (self->is_laying_out)
    return;
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas_editor));

  const EgNetwork *network = eg_editor_get_network (self->editor);
  Layout *layout = g_new (Layout, 1);
  *layout = (Layout){ .window = g_object_ref (self),
                      .before = eg_document_ref (eg_editor_get_document (self->editor)) };
  self->is_laying_out = TRUE;
  if (network->nodes->len + network->links->len > MOST_ITEMS_AT_ONCE)
    {
      eg_widget_toast (GTK_WIDGET (self->canvas_editor), _ ("Laying out…"));
      eg_job_start (&type, layout, NULL);
      return;
    }
  lay_out (layout, NULL);
  on_laid_out (layout, NULL);
  layout_free (layout);
}

void
eg_window_add_lay_out_actions (EgWindow *self)
{
  static const GActionEntry entries[] = { { .name = "lay-out", .activate = activate_lay_out } };

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
}
