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

static gboolean
has_just_added_node (EgCanvasEditor *self)
{
  return eg_selection_get_only (eg_editor_get_selection (self->editor), EG_DOMAIN_NODE) ==
             eg_editor_get_network (self->editor)->nodes->len - 1 &&
         g_strcmp0 (eg_editor_get_undo_title (self->editor), C_ ("edit", "Add Node")) == 0;
}

void
eg_canvas_editor_update_tip (EgCanvasEditor *self)
{
  const char *tip = "";

  if (self->ruler.state == EG_RULER_READY || self->ruler.state == EG_RULER_STARTED)
    tip = _ ("Click two points whose distance you know, or press Enter for the plan’s whole width");
  else if (has_just_added_node (self))
    tip =
        _ ("Type a name and a rating, such as “School 9 kW”. Shift+Enter adds the next consumer.");
  eg_label_take_text (self->tip,
                      g_strdup (eg_studies_get_preview (self->studies) == NULL ? tip : ""));
}

static gboolean
is_blank (const EgDocument *document)
{
  return document->network->nodes->len + document->notes->len + document->areas->len +
             document->plans->len ==
         0;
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
  gtk_widget_set_visible (self->hint, is_blank (eg_editor_get_document (self->editor)) &&
                                          !gtk_widget_get_visible (self->shelf));
  eg_canvas_editor_update_tip (self);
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
  eg_canvas_editor_update_tip (self);
}

void
eg_canvas_editor_set_studies (EgCanvasEditor *self, EgStudies *studies)
{
  self->studies = g_object_ref (studies);
  self->answers = eg_studies_get_answers (studies);
  self->editor = eg_answers_get_editor (self->answers);
  eg_quick_edit_set_editor (self->quick_edit, self->editor);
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

static void
on_shelf_toggled (EgCanvasEditor *self)
{
  if (self->studies == NULL)
    return;
  gtk_widget_queue_allocate (GTK_WIDGET (self->canvas));
  eg_canvas_editor_refresh (self);
}

void
eg_canvas_editor_toggle_shelf (EgCanvasEditor *self)
{
  gboolean had_focus = gtk_widget_get_focus_child (self->shelf) != NULL;

  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
  gtk_widget_set_visible (self->shelf, !had_focus);
  if (!had_focus)
    gtk_widget_grab_focus (self->shelf);
}

void
eg_canvas_editor_welcome_selection (EgCanvasEditor *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));

  /* In a narrow window the shelf would hide it. */
  if (gtk_widget_get_width (self->side) > gtk_widget_get_width (GTK_WIDGET (self)) / 2)
    gtk_widget_set_visible (self->shelf, FALSE);
  eg_canvas_editor_reveal_selection (self);
}

void
eg_canvas_editor_find (EgCanvasEditor *self)
{
  eg_finder_open (self->finder, self->editor);
}

static GMenuModel *
choose_menu (EgCanvasEditor *self)
{
  const EgSelection *selection = eg_editor_get_selection (self->editor);

  if (eg_selection_count (selection, EG_DOMAIN_NODE) > 0)
    return self->node_menu;
  if (eg_selection_count (selection, EG_DOMAIN_LINK) > 0)
    return self->link_menu;
  return eg_selection_get_size (selection) > eg_selection_count (selection, EG_DOMAIN_PLAN)
             ? self->site_menu
             : self->canvas_menu;
}

void
eg_canvas_editor_show_menu (EgCanvasEditor *self, EgPoint on_screen)
{
  gtk_popover_menu_set_menu_model (self->context_menu, choose_menu (self));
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
  g_type_ensure (EG_TYPE_SHELF);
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
  gtk_widget_class_bind_template_child (widget_class, EgCanvasEditor, tip);
  gtk_widget_class_bind_template_child (widget_class, EgCanvasEditor, side);
  gtk_widget_class_bind_template_child (widget_class, EgCanvasEditor, shelf);
  gtk_widget_class_bind_template_child (widget_class, EgCanvasEditor, zoom_controls);
  gtk_widget_class_bind_template_child (widget_class, EgCanvasEditor, site_menu);
  gtk_widget_class_bind_template_child (widget_class, EgCanvasEditor, zoom_label);
  gtk_widget_class_bind_template_callback (widget_class, on_camera_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_shelf_toggled);
}

static void
eg_canvas_editor_init (EgCanvasEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  eg_navigation_attach (self->canvas);
  self->link_anchor = EG_NONE;
  eg_canvas_add_cover (self->canvas, self->side, TRUE);
  eg_canvas_add_cover (self->canvas, self->zoom_controls, FALSE);
  eg_canvas_add_cover (self->canvas, GTK_WIDGET (self->chip), FALSE);
  eg_canvas_add_cover (self->canvas, GTK_WIDGET (self->tip), FALSE);
  eg_canvas_editor_attach_form (self);
  eg_canvas_editor_attach_pointer (self);
  eg_canvas_editor_attach_keys (self);
}
