#include "eg-canvas-editor-private.h"

#include "eg-navigation.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE (EgCanvasEditor, eg_canvas_editor, GTK_TYPE_WIDGET)

static void
on_camera_changed (EgCanvasEditor *self)
{
  double percent = eg_canvas_get_camera (self->canvas).zoom * 100;
  g_autofree char *text = g_strdup_printf (_ ("%.*f %%"), percent < 1 ? 1 : 0, percent);

  gtk_inscription_set_text (self->zoom_label, text);
  eg_minimap_update (self->minimap, self->canvas);
}

void
eg_canvas_editor_refresh (EgCanvasEditor *self)
{
  const EgSlide *preview = eg_studies_get_preview (self->studies);

  eg_label_take_text (self->chip, g_strdup (preview != NULL ? preview->title : ""));
  eg_canvas_set_diagram (
      self->canvas, preview != NULL ? preview->diagram : eg_answers_get_diagram (self->answers),
      eg_editor_get_selection (self->editor));
  eg_minimap_update (self->minimap, self->canvas);
  gtk_widget_set_visible (self->hint, eg_editor_get_network (self->editor)->nodes->len == 0);
}

/* Redraws only when a study's preview shows or has just gone. At other times the picture follows
 * the answers, which have a signal of their own. */
static void
on_studies_changed (EgCanvasEditor *self)
{
  if (eg_studies_get_preview (self->studies) != NULL ||
      gtk_widget_get_visible (GTK_WIDGET (self->chip)))
    eg_canvas_editor_refresh (self);
}

static void
on_document_changed (EgCanvasEditor *self)
{
  eg_canvas_editor_cancel (self);

  /* Setting the camera ends fitting, so that the drawing does not jump when the window is resized
   * after an edit. */
  eg_canvas_set_camera (self->canvas, eg_canvas_get_camera (self->canvas));
}

static void
on_selection_changed (EgCanvasEditor *self)
{
  EgDiagram *shown = eg_canvas_get_diagram (self->canvas);
  const EgSlide *preview = eg_studies_get_preview (self->studies);

  if (shown->document == eg_editor_get_document (self->editor) ||
      (preview != NULL && shown == preview->diagram))
    eg_canvas_set_diagram (self->canvas, shown, eg_editor_get_selection (self->editor));
}

void
eg_canvas_editor_set_studies (EgCanvasEditor *self, EgStudies *studies)
{
  self->studies = g_object_ref (studies);
  self->answers = eg_studies_get_answers (studies);
  self->editor = eg_answers_get_editor (self->answers);
  g_signal_connect_object (studies, "changed", G_CALLBACK (on_studies_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->answers, "changed", G_CALLBACK (eg_canvas_editor_refresh), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->editor, "changed", G_CALLBACK (on_document_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->editor, "selection-changed", G_CALLBACK (on_selection_changed),
                           self, G_CONNECT_SWAPPED);
  eg_canvas_editor_refresh (self);
  on_camera_changed (self);
}

EgCanvas *
eg_canvas_editor_get_canvas (EgCanvasEditor *self)
{
  return self->canvas;
}

void
eg_canvas_editor_set_tool (EgCanvasEditor *self, EgTool tool)
{
  eg_canvas_editor_cancel (self);
  self->tool = tool;
  eg_canvas_editor_update_cursor (self);
  gtk_widget_queue_draw (GTK_WIDGET (self->canvas));
}

void
eg_canvas_editor_fit (EgCanvasEditor *self)
{
  eg_canvas_editor_refresh (self);
  eg_canvas_fit (self->canvas);
}

void
eg_canvas_editor_reveal_selection (EgCanvasEditor *self)
{
  eg_canvas_reveal (self->canvas, eg_selection_get_bounds (eg_editor_get_selection (self->editor),
                                                           eg_editor_get_document (self->editor)));
}

EgPoint
eg_canvas_editor_get_drop_point (EgCanvasEditor *self)
{
  return self->has_pointer
             ? eg_camera_to_network (eg_canvas_get_camera (self->canvas), self->pointer)
             : eg_box_centre (eg_canvas_get_visible (self->canvas));
}

void
eg_canvas_editor_edit_node (EgCanvasEditor *self, gboolean for_rating)
{
  const EgSelection *selection = eg_editor_get_selection (self->editor);

  if (eg_selection_count (selection, EG_DOMAIN_NODE) != 1)
    return;

  guint node = eg_selection_get_index (selection, EG_DOMAIN_NODE, 0);
  EgPoint position = eg_network_locate (eg_editor_get_network (self->editor), node);
  if (!eg_box_holds (eg_canvas_get_visible (self->canvas), position))
    eg_canvas_editor_reveal_selection (self);

  EgPoint at = eg_camera_to_screen (eg_canvas_get_camera (self->canvas), position);
  gtk_popover_set_pointing_to (GTK_POPOVER (self->quick_edit),
                               &(GdkRectangle){ (int) at.x - 18, (int) at.y - 18, 36, 36 });
  eg_quick_edit_open (self->quick_edit, self->editor, node, for_rating);
}

void
eg_canvas_editor_find (EgCanvasEditor *self)
{
  eg_finder_open (self->finder, self->editor);
}

void
eg_canvas_editor_show_menu (EgCanvasEditor *self, EgPoint on_screen)
{
  const EgSelection *selection = eg_editor_get_selection (self->editor);
  GMenuModel *menu =
      eg_selection_count (selection, EG_DOMAIN_LINK) > 0 ? self->link_menu : self->canvas_menu;

  gtk_popover_menu_set_menu_model (
      self->context_menu,
      eg_selection_count (selection, EG_DOMAIN_NODE) > 0 ? self->node_menu : menu);
  gtk_popover_set_pointing_to (GTK_POPOVER (self->context_menu),
                               &(GdkRectangle){ (int) on_screen.x, (int) on_screen.y, 1, 1 });
  gtk_popover_popup (GTK_POPOVER (self->context_menu));
}

static gboolean
eg_canvas_editor_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (EG_CANVAS_EDITOR (widget)->canvas));
}

static void
eg_canvas_editor_dispose (GObject *object)
{
  EgCanvasEditor *self = EG_CANVAS_EDITOR (object);

  if (self->canvas != NULL)
    eg_canvas_editor_cancel (self);
  gtk_widget_dispose_template (GTK_WIDGET (self), EG_TYPE_CANVAS_EDITOR);
  g_clear_object (&self->studies);
  G_OBJECT_CLASS (eg_canvas_editor_parent_class)->dispose (object);
}

static void
eg_canvas_editor_class_init (EgCanvasEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = eg_canvas_editor_dispose;
  widget_class->grab_focus = eg_canvas_editor_grab_focus;
  g_type_ensure (EG_TYPE_CANVAS);
  g_type_ensure (EG_TYPE_FINDER);
  g_type_ensure (EG_TYPE_MINIMAP);
  g_type_ensure (EG_TYPE_QUICK_EDIT);
  gtk_widget_class_set_layout_manager_type (widget_class, GTK_TYPE_BIN_LAYOUT);
  gtk_widget_class_set_template_from_resource (widget_class, EG_RESOURCE_PATH "/canvas-editor.ui");
  gtk_widget_class_bind_template_child (widget_class, EgCanvasEditor, overlay);
  gtk_widget_class_bind_template_child (widget_class, EgCanvasEditor, canvas);
  gtk_widget_class_bind_template_child (widget_class, EgCanvasEditor, minimap);
  gtk_widget_class_bind_template_child (widget_class, EgCanvasEditor, finder);
  gtk_widget_class_bind_template_child (widget_class, EgCanvasEditor, quick_edit);
  gtk_widget_class_bind_template_child (widget_class, EgCanvasEditor, context_menu);
  gtk_widget_class_bind_template_child (widget_class, EgCanvasEditor, node_menu);
  gtk_widget_class_bind_template_child (widget_class, EgCanvasEditor, link_menu);
  gtk_widget_class_bind_template_child (widget_class, EgCanvasEditor, canvas_menu);
  gtk_widget_class_bind_template_child (widget_class, EgCanvasEditor, hint);
  gtk_widget_class_bind_template_child (widget_class, EgCanvasEditor, chip);

  gtk_widget_class_bind_template_child (widget_class, EgCanvasEditor, zoom_label);
  gtk_widget_class_bind_template_callback (widget_class, on_camera_changed);
}

static void
eg_canvas_editor_init (EgCanvasEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  eg_navigation_attach (self->canvas);
  self->link_anchor = EG_NONE;
  eg_canvas_editor_attach_pointer (self);
  eg_canvas_editor_attach_keys (self);
}
