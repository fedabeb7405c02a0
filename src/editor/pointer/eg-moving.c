/* The gestures that select things and move them. */
#include "eg-behaviour.h"

#include "eg-edit.h"
#include "eg-group.h"

static gboolean
is_loose_switch (const EgNetwork *network, guint node)
{
  for (guint i = 0; i < network->links->len; i++)
    if (eg_network_link (network, i)->from == node || eg_network_link (network, i)->to == node)
      return FALSE;
  return eg_network_node (network, node)->kind == EG_KIND_SWITCH;
}

static void
begin_moving (EgGesture *self)
{
  const EgDocument *document = self->diagram->document;

  self->group = eg_group_for_moving (document, eg_editor_get_selection (self->editor));
  self->moved = eg_selection_to_mask (self->group, document, EG_DOMAIN_NODE);
  self->may_split = eg_selection_get_size (self->group) == 1 &&
                    self->item.domain == EG_DOMAIN_NODE &&
                    is_loose_switch (document->network, self->item.index);
}

static void
move_drag (EgGesture *self, const EgPointer *pointer)
{
  EgPoint origin =
      eg_box_get_corner (eg_document_get_item_bounds (self->diagram->document, self->item), 0);
  EgPointer snapping = *pointer;

  if (self->group == NULL)
    begin_moving (self);
  self->feedback = eg_feedback_none ();

  /* A site plan is lined up by eye. An area goes by the grid, so that its nodes stay on it. */
  snapping.is_free |= self->item.domain == EG_DOMAIN_PLAN;
  if (self->item.domain == EG_DOMAIN_AREA)
    {
      origin = (EgPoint){ 0, 0 };
      snapping.visible = EG_BOX_EMPTY;
    }

  EgPoint target =
      eg_tool_snap (self->diagram, &snapping,
                    eg_point_step (origin, eg_point_minus (pointer->at, self->start.at), 1),
                    self->moved, &self->feedback.guides);
  self->feedback.item =
      self->may_split ? eg_link_item (eg_pick_link (self->diagram, pointer)) : EG_NO_ITEM;
  if (eg_item_exists (self->feedback.item))
    target = eg_tool_project (self->diagram, self->feedback.item.index, target);
  self->feedback.moved = self->moved;
  self->feedback.offset = eg_point_minus (target, origin);
}

static void
move_edit (const EgGesture *self, EgDocument *document)
{
  eg_edit_move (document, self->group, self->feedback.offset);
}

static void
move_finish (EgGesture *self)
{
  if (self->has_moved)
    eg_command_move (self->editor, self->feedback.offset,
                     eg_item_as (self->feedback.item, EG_DOMAIN_LINK));
  else if (!self->start.extends)
    eg_editor_select_item (self->editor, self->item);
}

static void
band_drag (EgGesture *self, const EgPointer *pointer)
{
  self->feedback = eg_feedback_none ();
  self->feedback.band = eg_box_between (self->start.at, pointer->at);
}

static gboolean
is_in_band (const EgGesture *self, EgItem item)
{
  const EgDiagram *diagram = self->diagram;

  if ((item.domain == EG_DOMAIN_NODE && diagram->is_in_span[item.index]) ||
      (item.domain == EG_DOMAIN_PLAN && eg_document_get_plan (diagram->document)->locked))
    return FALSE;
  if (item.domain == EG_DOMAIN_LINK)
    return diagram->spans[item.index].link == item.index &&
           eg_box_encloses (
               self->feedback.band,
               eg_box_between (
                   eg_network_locate (diagram->network, diagram->spans[item.index].from),
                   eg_network_locate (diagram->network, diagram->spans[item.index].to)));
  return eg_box_encloses (self->feedback.band,
                          eg_document_get_item_bounds (diagram->document, item));
}

static void
band_finish (EgGesture *self)
{
  const EgSelection *old = eg_editor_get_selection (self->editor);
  g_autoptr (EgSelection) selection = eg_selection_new ();

  if (!self->has_moved)
    {
      if (self->item.domain == EG_DOMAIN_PLAN && !self->start.extends)
        eg_editor_select_item (self->editor, self->item);
      return;
    }
  EG_FOR_EACH_ITEM (item, self->diagram->document)
    if (is_in_band (self, item) || (self->start.extends && eg_selection_contains (old, item)))
      eg_selection_set (selection, item, TRUE);
  eg_editor_select (self->editor, selection);
}

const EgBehaviour eg_moving = { move_drag, move_edit, move_finish };
const EgBehaviour eg_banding = { band_drag, NULL, band_finish };
