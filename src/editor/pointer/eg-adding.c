/* The gestures that add nodes and links. */
#include "eg-behaviour.h"

#include "eg-spot.h"

static void
place_drag (EgGesture *self, const EgPointer *pointer)
{
  self->feedback =
      eg_tool_hover (self->tool, self->diagram, eg_editor_get_selection (self->editor), pointer);
}

static void
place_finish (EgGesture *self)
{
  if (self->feedback.ghost.kind != EG_KIND_UNKNOWN)
    eg_command_add_node (self->editor, self->feedback.ghost, self->feedback.point, EG_NONE,
                         eg_item_as (self->feedback.item, EG_DOMAIN_LINK));
}

/* A source mostly feeds a switch, and a switch sinks. Whoever has just placed a source and drags
 * from it wants what it feeds, and not a second one. */
static EgNodeSort
choose_new_sort (const EgGesture *self)
{
  gboolean is_from_source =
      eg_network_node (self->diagram->network, self->item.index)->kind == EG_KIND_SOURCE;

  if (eg_tool_places_nodes (self->tool) && !(self->tool == EG_TOOL_SOURCE && is_from_source))
    return (EgNodeSort){ .kind = (EgKind) self->tool };
  return (EgNodeSort){ .kind = is_from_source ? EG_KIND_SWITCH : EG_KIND_SINK };
}

static void
connect_drag (EgGesture *self, const EgPointer *pointer)
{
  const EgNetwork *network = self->diagram->network;
  guint node = self->item.index, target = eg_pick_glyph (self->diagram, pointer);
  gboolean is_clear =
      eg_point_distance (pointer->at, eg_network_locate (network, node)) > 3 * pointer->radius &&
      eg_point_distance (pointer->at, self->start.at) > pointer->radius;

  self->feedback = eg_feedback_none ();
  self->feedback.link_from = node;
  self->feedback.point = pointer->at;
  if (target != EG_NONE && target != node)
    {
      self->feedback.item = eg_node_item (target);
      self->feedback.point = eg_network_locate (network, target);
    }
  else if (self->tool != EG_TOOL_LINK && is_clear)
    {
      self->feedback.ghost = choose_new_sort (self);
      self->feedback.point =
          eg_tool_snap (self->diagram, pointer, pointer->at, NULL, &self->feedback.guides);
    }
}

/* A click on a handle adds a node on that side, unless a link leaves there already. */
static void
click_handle (EgGesture *self)
{
  guint node = self->item.index, link = eg_pick_link (self->diagram, &self->start);
  EgPoint wanted =
      eg_point_step (eg_network_locate (self->diagram->network, node),
                     eg_pick_get_handle_direction (self->pressed.handle), EG_LINK_LENGTH);

  if (link != EG_NONE)
    eg_editor_select_item (self->editor, eg_link_item (link));
  else
    eg_command_add_node (self->editor, choose_new_sort (self),
                         eg_spot_find (self->diagram->document, wanted, node), node, EG_NONE);
}

static void
connect_finish (EgGesture *self)
{
  guint node = self->item.index;
  guint selected = eg_selection_get_only (eg_editor_get_selection (self->editor), EG_DOMAIN_NODE);

  if (self->has_moved && eg_item_exists (self->feedback.item))
    eg_command_link (self->editor, node, self->feedback.item.index);
  else if (self->has_moved && self->feedback.ghost.kind != EG_KIND_UNKNOWN)
    {
      eg_command_add_node (self->editor, self->feedback.ghost, self->feedback.point, node, EG_NONE);
      if (self->tool == EG_TOOL_SOURCE && self->feedback.ghost.kind != EG_KIND_SOURCE)
        self->tool = EG_TOOL_SINK;
    }
  else if (!self->has_moved && self->pressed.handle != EG_NONE)
    click_handle (self);
  else if (!self->has_moved && self->tool == EG_TOOL_LINK && selected != EG_NONE &&
           selected != node)
    eg_command_link (self->editor, selected, node);
  else
    eg_editor_select_item (self->editor, self->item);
}

const EgBehaviour eg_placing = { place_drag, NULL, place_finish };
const EgBehaviour eg_connecting = { connect_drag, NULL, connect_finish };
