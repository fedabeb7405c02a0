/* Opens the quick edit, and keeps it beside what it is about. */
#include "eg-canvas-editor-private.h"

#include "eg-line.h"
#include "eg-widgets.h"

#define GAP 4

static EgBox
find_anchor (EgCanvasEditor *self, EgItem item)
{
  const EgDocument *document = eg_editor_get_document (self->editor);
  EgBox bounds = eg_document_get_item_bounds (document, item);
  EgPointer pointer = eg_canvas_make_pointer (self->canvas, (EgPoint){ 0, 0 }, 0);
  EgPoint centre = eg_box_centre (bounds);

  if (item.domain == EG_DOMAIN_LINK)
    {
      EgSpan span = eg_span_find (document->network, item.index);

      centre = eg_span_get_middle (&span, document->network);
    }

  const EgLabelPlace *label = eg_pick_find_label (pointer.labels, item);
  if (label != NULL && (item.domain == EG_DOMAIN_NOTE || item.domain == EG_DOMAIN_AREA))
    return label->box;
  return eg_box_around (centre, pointer.radius, pointer.radius);
}

gboolean
eg_canvas_editor_edit_item (EgCanvasEditor *self, gboolean for_rating)
{
  const EgSelection *selection = eg_editor_get_selection (self->editor);

  if (eg_selection_get_size (selection) != 1 || eg_selection_count (selection, EG_DOMAIN_PLAN) > 0)
    return FALSE;
  eg_canvas_editor_cancel (self);
  self->form_anchor = find_anchor (self, eg_selection_get_item (selection, 0));
  if (!eg_box_holds (eg_canvas_get_visible (self->canvas), eg_box_centre (self->form_anchor)))
    eg_canvas_reveal (self->canvas, self->form_anchor);
  eg_quick_edit_open (self->quick_edit, for_rating);
  gtk_widget_queue_draw (GTK_WIDGET (self->canvas));
  return TRUE;
}

void
eg_canvas_editor_measure (EgCanvasEditor *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
  eg_canvas_editor_cancel (self);
  self->ruler.state = EG_RULER_READY;
  eg_canvas_editor_update_tip (self);
  eg_canvas_editor_update_cursor (self);
}

void
eg_canvas_editor_ask_distance (EgCanvasEditor *self)
{
  EgRuler laid = self->ruler;

  self->form_anchor = eg_box_around (eg_segment_at (laid.line, 0.5), 0, 0);
  eg_quick_edit_ask_distance (self->quick_edit, eg_segment_length (laid.line));
  self->ruler = laid;
  eg_canvas_editor_update_tip (self);
  gtk_widget_queue_draw (GTK_WIDGET (self->canvas));
}

/* Under its anchor if there is room, and always on the canvas. */
static gboolean
place_form (EgCanvasEditor *self, GtkWidget *child, GdkRectangle *place)
{
  EgBox anchor = eg_camera_box_to_screen (eg_canvas_get_camera (self->canvas), self->form_anchor);
  EgBox room = eg_widget_get_box (self->overlay);

  if (child != GTK_WIDGET (self->quick_edit))
    return FALSE;
  gtk_widget_measure (child, GTK_ORIENTATION_HORIZONTAL, -1, &place->width, NULL, NULL, NULL);
  gtk_widget_measure (child, GTK_ORIENTATION_VERTICAL, place->width, NULL, &place->height, NULL,
                      NULL);

  double top = anchor.bottom + GAP + place->height <= room.bottom
                   ? anchor.bottom + GAP
                   : anchor.top - GAP - place->height;
  place->x = (int) fmax (
      0, fmin (eg_box_centre (anchor).x - place->width / 2.0, room.right - place->width));
  place->y = (int) fmax (0, fmin (top, room.bottom - place->height));
  return TRUE;
}

static void
follow_camera (EgCanvasEditor *self)
{
  if (gtk_widget_get_visible (GTK_WIDGET (self->quick_edit)) && !eg_canvas_is_fitted (self->canvas))
    gtk_widget_queue_allocate (self->overlay);
}

static void
on_closed (EgCanvasEditor *self)
{
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (GTK_WIDGET (self)));

  if (focus == NULL || gtk_widget_is_ancestor (focus, GTK_WIDGET (self->quick_edit)))
    gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
  eg_canvas_editor_cancel (self);
}

void
eg_canvas_editor_attach_form (EgCanvasEditor *self)
{
  g_signal_connect_swapped (self->overlay, "get-child-position", G_CALLBACK (place_form), self);
  g_signal_connect_swapped (self->canvas, "camera-changed", G_CALLBACK (follow_camera), self);
  g_signal_connect_swapped (self->quick_edit, "closed", G_CALLBACK (on_closed), self);
}
