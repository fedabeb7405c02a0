#include "eg-gesture.h"

#include "eg-behaviour.h"

#define DRAG_THRESHOLD 4.0 /* in pixels */

static const EgBehaviour *
press_to_extend (EgGesture *self)
{
  g_autoptr (EgSelection) selection = eg_selection_copy (eg_editor_get_selection (self->editor));

  if (self->item.domain == EG_DOMAIN_PLAN)
    return &eg_banding;
  eg_selection_set (selection, self->item, !eg_selection_contains (selection, self->item));
  eg_editor_select (self->editor, selection);
  return self->item.domain != EG_DOMAIN_LINK && eg_selection_contains (selection, self->item)
             ? &eg_moving
             : &eg_banding;
}

static const EgBehaviour *
press_to_select (EgGesture *self)
{
  const EgSelection *selection = eg_editor_get_selection (self->editor);
  gboolean was_selected = eg_selection_contains (selection, self->item);

  if (was_selected && self->item.domain != EG_DOMAIN_LINK &&
      (eg_selection_get_size (selection) > 1 || self->item.domain == EG_DOMAIN_PLAN))
    return &eg_moving;

  /* A site plan lies under everything, so a drag on it is a band until a click has selected it. */
  eg_editor_select_item (self->editor,
                         self->item.domain != EG_DOMAIN_PLAN ? self->item : EG_NO_ITEM);
  if (!eg_item_exists (self->item) || self->item.domain == EG_DOMAIN_PLAN)
    return &eg_banding;
  if (self->item.domain == EG_DOMAIN_LINK &&
      eg_diagram_get_stubs (self->diagram, self->item.index) != NULL && self->pressed.is_on_label)
    return &eg_banding;
  if (self->pressed.is_on_label && self->item.domain < EG_N_GRAPH_DOMAINS)
    return &eg_labelling;
  return self->item.domain == EG_DOMAIN_LINK ? &eg_bending : &eg_moving;
}

static const EgBehaviour *
press (EgGesture *self)
{
  if (self->pressed.grip != EG_NONE)
    {
      self->item = eg_selection_get_item (eg_editor_get_selection (self->editor), 0);
      return self->item.domain == EG_DOMAIN_LINK ? &eg_bending : &eg_resizing;
    }
  if (self->pressed.handle != EG_NONE)
    {
      self->item = eg_node_item (self->pressed.handle_owner);
      return &eg_connecting;
    }
  if (self->pressed.ghost.kind != EG_KIND_UNKNOWN)
    return &eg_placing;
  if (self->tool != EG_TOOL_SELECT && eg_item_as (self->item, EG_DOMAIN_NODE) != EG_NONE)
    return &eg_connecting;
  return self->start.extends ? press_to_extend (self) : press_to_select (self);
}

EgGesture *
eg_gesture_begin (EgTool tool, EgEditor *editor, EgDiagram *diagram, const EgPointer *pointer)
{
  EgGesture *self = g_new (EgGesture, 1);
  EgFeedback under = eg_tool_hover (tool, diagram, eg_editor_get_selection (editor), pointer);

  *self = (EgGesture){ .tool = tool,
                       .editor = g_object_ref (editor),
                       .diagram = eg_diagram_ref (diagram),
                       .start = *pointer,
                       .pressed = under,
                       .item = under.item,
                       .feedback = under };
  self->start.labels = NULL;
  if (under.is_on_label)
    self->label_centre = eg_box_centre (eg_pick_label (pointer)->box);
  self->behaviour = press (self);
  return self;
}

void
eg_gesture_update (EgGesture *self, const EgPointer *pointer)
{
  self->has_moved |=
      eg_point_distance (pointer->at, self->start.at) > DRAG_THRESHOLD * pointer->pixel;
  if (self->has_moved)
    self->behaviour->drag (self, pointer);
}

EgTool
eg_gesture_finish (EgGesture *self)
{
  self->behaviour->finish (self);
  return self->tool;
}

void
eg_gesture_free (EgGesture *self)
{
  g_object_unref (self->editor);
  eg_diagram_unref (self->diagram);
  g_clear_pointer (&self->group, eg_selection_free);
  g_free (self->moved);
  g_free (self);
}

const EgFeedback *
eg_gesture_get_feedback (const EgGesture *self)
{
  return &self->feedback;
}

gboolean
eg_gesture_has_preview (const EgGesture *self)
{
  return self->has_moved && self->behaviour->edit != NULL;
}

EgDiagram *
eg_gesture_make_preview (const EgGesture *self)
{
  g_autoptr (EgDocument) document = eg_document_copy (self->diagram->document);

  self->behaviour->edit (self, document);
  return eg_diagram_new_moved (self->diagram, document);
}
