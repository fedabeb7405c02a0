#include "eg-gesture.h"

#include "eg-commands.h"
#include "eg-edit.h"

/* In pixels. */
#define DRAG_THRESHOLD 4.0
#define GUIDE_REACH 6.0

typedef struct
{
  void (*drag) (EgGesture *self, const EgPointer *pointer);
  void (*finish) (EgGesture *self);
} Behaviour;

struct EgGesture
{
  const Behaviour *behaviour;
  EgTool tool;
  EgEditor *editor;
  EgDiagram *diagram;
  EgPointer start;
  gboolean has_moved;
  guint node; /* that was pressed, or whose handle was */
  guint handle;
  guint8 *moved;
  gboolean may_split;
  EgFeedback feedback;
};

EgFeedback
eg_feedback_none (void)
{
  return (EgFeedback){ .item = EG_NO_ITEM,
                       .handle_owner = EG_NONE,
                       .handle = EG_NONE,
                       .link_from = EG_NONE,
                       .band = EG_BOX_EMPTY,
                       .guides = { NAN, NAN } };
}

/* In line with a visible node that is not @ignored, or else on the grid. */
static EgPoint
snap (const EgNetwork *network,
      const EgPointer *pointer,
      EgPoint wanted,
      const guint8 *ignored,
      EgPoint *guides)
{
  EgPoint snapped = eg_edit_snap (wanted);
  EgPoint reach = { GUIDE_REACH * pointer->pixel, GUIDE_REACH * pointer->pixel };

  *guides = (EgPoint){ NAN, NAN };
  if (pointer->is_free)
    return (EgPoint){ round (wanted.x), round (wanted.y) };
  for (guint i = 0; i < network->nodes->len; i++)
    {
      EgPoint other = eg_network_locate (network, i);

      if (!eg_box_holds (pointer->visible, other) || (ignored != NULL && ignored[i]))
        continue;
      if (fabs (other.x - wanted.x) < reach.x || (isnan (guides->x) && other.x == snapped.x))
        {
          reach.x = fmin (reach.x, fabs (other.x - wanted.x));
          snapped.x = guides->x = other.x;
        }
      if (fabs (other.y - wanted.y) < reach.y || (isnan (guides->y) && other.y == snapped.y))
        {
          reach.y = fmin (reach.y, fabs (other.y - wanted.y));
          snapped.y = guides->y = other.y;
        }
    }
  return snapped;
}

static EgPoint
project_onto_link (const EgDiagram *diagram, guint index, EgPoint point)
{
  const EgLink *link = eg_network_link (diagram->network, index);

  if (eg_diagram_get_stubs (diagram, index) != NULL)
    return point;
  point = eg_segment_nearest ((EgSegment){ eg_network_locate (diagram->network, link->from),
                                           eg_network_locate (diagram->network, link->to) },
                              point);
  return (EgPoint){ round (point.x * 100) / 100, round (point.y * 100) / 100 };
}

static void
aim_ghost (EgFeedback *feedback,
           const EgDiagram *diagram,
           const EgPointer *pointer,
           EgKind kind,
           gboolean may_split)
{
  feedback->ghost = kind;
  feedback->item = may_split ? eg_link_item (eg_pick_link (diagram, pointer)) : EG_NO_ITEM;
  feedback->point = snap (diagram->network, pointer, pointer->at, NULL, &feedback->guides);
  if (eg_item_exists (feedback->item))
    feedback->point = project_onto_link (diagram, feedback->item.index, feedback->point);
}

static gboolean
places_nodes (EgTool tool)
{
  return tool != EG_TOOL_SELECT && tool != EG_TOOL_LINK;
}

EgFeedback
eg_tool_hover (EgTool tool, const EgDiagram *diagram, const EgPointer *pointer)
{
  EgFeedback feedback = eg_feedback_none ();

  feedback.item = eg_node_item (eg_pick_node (diagram->network, pointer));
  if (places_nodes (tool) && !eg_item_exists (feedback.item))
    aim_ghost (&feedback, diagram, pointer, (EgKind) tool, TRUE);
  if (tool != EG_TOOL_SELECT)
    return feedback;

  feedback.handle_owner = eg_pick_handle_owner (diagram->network, pointer);
  if (!eg_item_exists (feedback.item))
    feedback.handle = eg_pick_handle (diagram->network, pointer, feedback.handle_owner);
  if (feedback.handle == EG_NONE)
    feedback.item = eg_pick_item (diagram, pointer);
  return feedback;
}

static void
place_drag (EgGesture *self, const EgPointer *pointer)
{
  self->feedback = eg_tool_hover (self->tool, self->diagram, pointer);
}

static void
place_finish (EgGesture *self)
{
  if (self->feedback.ghost != EG_KIND_UNKNOWN)
    eg_command_add_node (self->editor, self->feedback.ghost, self->feedback.point, EG_NONE,
                         eg_item_as (self->feedback.item, EG_DOMAIN_LINK));
}

/* A source mostly feeds a switch, and a switch sinks. */
static EgKind
choose_new_kind (const EgGesture *self)
{
  if (places_nodes (self->tool))
    return (EgKind) self->tool;
  return eg_network_node (self->diagram->network, self->node)->kind == EG_KIND_SOURCE
             ? EG_KIND_SWITCH
             : EG_KIND_SINK;
}

static void
connect_drag (EgGesture *self, const EgPointer *pointer)
{
  const EgNetwork *network = self->diagram->network;
  guint target = eg_pick_node (network, pointer);
  gboolean is_clear = eg_point_distance (pointer->at, eg_network_locate (network, self->node)) >
                      3 * pointer->radius;

  self->feedback = eg_feedback_none ();
  self->feedback.link_from = self->node;
  self->feedback.point = pointer->at;
  if (target != EG_NONE && target != self->node)
    {
      self->feedback.item = eg_node_item (target);
      self->feedback.point = eg_network_locate (network, target);
    }
  else if (self->tool != EG_TOOL_LINK && is_clear)
    aim_ghost (&self->feedback, self->diagram, pointer, choose_new_kind (self), FALSE);
}

/* A click on a handle adds a node on that side, unless a link leaves there already. */
static void
click_handle (EgGesture *self)
{
  const EgNetwork *network = self->diagram->network;
  EgPoint wanted = eg_point_step (eg_network_locate (network, self->node),
                                  eg_pick_get_handle_direction (self->handle), EG_LINK_LENGTH);
  guint link = eg_pick_link (self->diagram, &self->start);

  if (link != EG_NONE)
    eg_editor_select_item (self->editor, eg_link_item (link));
  else
    eg_command_add_node (self->editor, choose_new_kind (self),
                         eg_edit_find_free_spot (network, wanted), self->node, EG_NONE);
}

static void
connect_finish (EgGesture *self)
{
  const EgSelection *selection = eg_editor_get_selection (self->editor);

  if (self->has_moved && eg_item_exists (self->feedback.item))
    eg_command_link (self->editor, self->node, self->feedback.item.index);
  else if (self->has_moved && self->feedback.ghost != EG_KIND_UNKNOWN)
    eg_command_add_node (self->editor, self->feedback.ghost, self->feedback.point, self->node,
                         EG_NONE);
  else if (!self->has_moved && self->handle != EG_NONE)
    click_handle (self);
  else if (!self->has_moved && self->tool == EG_TOOL_LINK &&
           eg_selection_count (selection, EG_DOMAIN_NODE) == 1 &&
           eg_selection_get_index (selection, EG_DOMAIN_NODE, 0) != self->node)
    eg_command_link (self->editor, eg_selection_get_index (selection, EG_DOMAIN_NODE, 0),
                     self->node);
  else
    eg_editor_select_item (self->editor, eg_node_item (self->node));
}

static gboolean
is_loose_switch (const EgNetwork *network, guint node)
{
  for (guint i = 0; i < network->links->len; i++)
    if (eg_network_link (network, i)->from == node || eg_network_link (network, i)->to == node)
      return FALSE;
  return eg_network_node (network, node)->kind == EG_KIND_SWITCH;
}

static void
move_drag (EgGesture *self, const EgPointer *pointer)
{
  const EgNetwork *network = self->diagram->network;
  EgPoint origin = eg_network_locate (network, self->node);

  if (self->moved == NULL)
    {
      const EgSelection *selection = eg_editor_get_selection (self->editor);

      self->moved = eg_selection_to_mask (selection, self->diagram->document, EG_DOMAIN_NODE);
      self->may_split = eg_selection_count (selection, EG_DOMAIN_NODE) == 1 &&
                        is_loose_switch (network, self->node);
    }
  self->feedback = eg_feedback_none ();

  EgPoint target = snap (network, pointer,
                         eg_point_step (origin, eg_point_minus (pointer->at, self->start.at), 1),
                         self->moved, &self->feedback.guides);
  self->feedback.item =
      self->may_split ? eg_link_item (eg_pick_link (self->diagram, pointer)) : EG_NO_ITEM;
  if (eg_item_exists (self->feedback.item))
    target =
        project_onto_link (self->diagram, eg_item_as (self->feedback.item, EG_DOMAIN_LINK), target);
  self->feedback.moved = self->moved;
  self->feedback.offset = eg_point_minus (target, origin);
}

static void
move_finish (EgGesture *self)
{
  if (self->has_moved)
    eg_command_move (self->editor, self->feedback.offset,
                     eg_item_as (self->feedback.item, EG_DOMAIN_LINK));
  else if (!self->start.extends)
    eg_editor_select_item (self->editor, eg_node_item (self->node));
}

static void
band_drag (EgGesture *self, const EgPointer *pointer)
{
  self->feedback = eg_feedback_none ();
  self->feedback.band = eg_box_between (self->start.at, pointer->at);
}

static void
band_finish (EgGesture *self)
{
  const EgDocument *document = self->diagram->document;
  const EgSelection *old = eg_editor_get_selection (self->editor);
  g_autoptr (EgSelection) selection = eg_selection_new ();

  if (!self->has_moved)
    return;
  EG_FOR_EACH_ITEM (item, document)
    if (eg_box_encloses (self->feedback.band, eg_document_get_item_bounds (document, item)) ||
        (self->start.extends && eg_selection_contains (old, item)))
      eg_selection_set (selection, item, TRUE);
  eg_editor_select (self->editor, selection);
}

static const Behaviour placing = { place_drag, place_finish };
static const Behaviour connecting = { connect_drag, connect_finish };
static const Behaviour moving = { move_drag, move_finish };
static const Behaviour banding = { band_drag, band_finish };

/* Returns whether @item can then be dragged. */
static gboolean
select_pressed (EgEditor *editor, EgItem item, gboolean extends)
{
  g_autoptr (EgSelection) selection = eg_selection_copy (eg_editor_get_selection (editor));
  gboolean is_movable = item.domain == EG_DOMAIN_NODE;

  if (extends)
    {
      eg_selection_set (selection, item, !eg_selection_contains (selection, item));
      eg_editor_select (editor, selection);
    }
  else if (!is_movable || !eg_selection_contains (selection, item))
    eg_editor_select_item (editor, item);
  return is_movable && eg_selection_contains (eg_editor_get_selection (editor), item);
}

EgGesture *
eg_gesture_begin (EgTool tool, EgEditor *editor, EgDiagram *diagram, const EgPointer *pointer)
{
  EgGesture *self = g_new (EgGesture, 1);
  EgFeedback under = eg_tool_hover (tool, diagram, pointer);

  *self = (EgGesture){ .tool = tool,
                       .editor = g_object_ref (editor),
                       .diagram = eg_diagram_ref (diagram),
                       .start = *pointer,
                       .node = under.handle != EG_NONE ? under.handle_owner
                                                       : eg_item_as (under.item, EG_DOMAIN_NODE),
                       .handle = under.handle,
                       .feedback = under };
  if (under.handle != EG_NONE || (tool != EG_TOOL_SELECT && self->node != EG_NONE))
    self->behaviour = &connecting;
  else if (places_nodes (tool))
    self->behaviour = &placing;
  else
    self->behaviour = select_pressed (editor, under.item, pointer->extends) ? &moving : &banding;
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

void
eg_gesture_finish (EgGesture *self)
{
  self->behaviour->finish (self);
}

void
eg_gesture_free (EgGesture *self)
{
  g_object_unref (self->editor);
  eg_diagram_unref (self->diagram);
  g_free (self->moved);
  g_free (self);
}

const EgFeedback *
eg_gesture_get_feedback (const EgGesture *self)
{
  return &self->feedback;
}
