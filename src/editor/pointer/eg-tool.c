#include "eg-tool.h"

#include "eg-spot.h"

#define GUIDE_REACH 6.0 /* in pixels */

EgFeedback
eg_feedback_none (void)
{
  return (EgFeedback){ .item = EG_NO_ITEM,
                       .grip = EG_NONE,
                       .handle_owner = EG_NONE,
                       .handle = EG_NONE,
                       .link_from = EG_NONE,
                       .band = EG_BOX_EMPTY,
                       .guides = { NAN, NAN } };
}

const char *
eg_tool_to_name (EgTool tool)
{
  static const char *const names[] = { "select", "source", "switch", "sink", "link" };

  return names[tool];
}

gboolean
eg_tool_places_nodes (EgTool tool)
{
  return tool != EG_TOOL_SELECT && tool != EG_TOOL_LINK;
}

EgPoint
eg_tool_snap (const EgDiagram *diagram,
              const EgPointer *pointer,
              EgPoint wanted,
              const guint8 *ignored,
              EgPoint *guides)
{
  const EgNetwork *network = diagram->network;
  EgPoint snapped = eg_spot_snap (wanted);
  EgPoint reach = { GUIDE_REACH * pointer->pixel, GUIDE_REACH * pointer->pixel };

  *guides = (EgPoint){ NAN, NAN };
  if (pointer->is_free)
    return (EgPoint){ round (wanted.x), round (wanted.y) };
  for (guint i = 0; i < network->nodes->len; i++)
    {
      EgPoint other = eg_network_locate (network, i);

      if (!eg_box_holds (pointer->visible, other) || diagram->is_in_span[i] ||
          (ignored != NULL && ignored[i]))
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

EgPoint
eg_tool_project (const EgDiagram *diagram, guint link, EgPoint point)
{
  g_autoptr (GArray) route = eg_points_new ();

  if (eg_diagram_get_stubs (diagram, link) != NULL)
    return point;
  eg_span_trace (&diagram->spans[link], diagram->network, route);
  point = eg_segment_nearest (eg_route_get_leg (route, eg_route_find_nearest_leg (route, point)),
                              point);
  return (EgPoint){ round (point.x * 100) / 100, round (point.y * 100) / 100 };
}

/* A label stands for its node, so that a click on a name never puts a node there. */
static EgItem
pick_node_or_label (const EgDiagram *diagram, const EgPointer *pointer)
{
  guint node = eg_pick_glyph (diagram, pointer);
  const EgLabelPlace *label = eg_pick_label (pointer);

  return eg_node_item (node == EG_NONE && label != NULL ? eg_item_as (label->item, EG_DOMAIN_NODE)
                                                        : node);
}

EgFeedback
eg_tool_hover_new (EgNodeSort sort, const EgDiagram *diagram, const EgPointer *pointer)
{
  EgFeedback feedback = eg_feedback_none ();

  feedback.ghost = sort;
  feedback.link_from = pick_node_or_label (diagram, pointer).index;
  if (feedback.link_from != EG_NONE)
    {
      feedback.point =
          eg_spot_find (diagram->document, eg_network_locate (diagram->network, feedback.link_from),
                        feedback.link_from);
      return feedback;
    }
  feedback.item = eg_link_item (eg_pick_link (diagram, pointer));
  feedback.point = eg_tool_snap (diagram, pointer, pointer->at, NULL, &feedback.guides);
  if (eg_item_exists (feedback.item))
    feedback.point = eg_tool_project (diagram, feedback.item.index, feedback.point);
  return feedback;
}

static EgFeedback
hover_to_select (const EgDiagram *diagram, const EgSelection *selection, const EgPointer *pointer)
{
  EgFeedback feedback = eg_feedback_none ();

  feedback.grip = eg_pick_grip (diagram, selection, pointer);
  if (feedback.grip != EG_NONE)
    return feedback;

  gboolean is_on_glyph = eg_pick_glyph (diagram, pointer) != EG_NONE;
  feedback.is_on_label = !is_on_glyph && eg_pick_label (pointer) != NULL;
  feedback.handle_owner = eg_pick_handle_owner (diagram, pointer);
  if (!is_on_glyph && !feedback.is_on_label)
    feedback.handle = eg_pick_handle (diagram, pointer, feedback.handle_owner);
  if (feedback.handle == EG_NONE)
    feedback.item = eg_pick_item (diagram, pointer);
  return feedback;
}

EgFeedback
eg_tool_hover (EgTool tool,
               const EgDiagram *diagram,
               const EgSelection *selection,
               const EgPointer *pointer)
{
  EgFeedback feedback = eg_feedback_none ();

  if (tool == EG_TOOL_SELECT)
    return hover_to_select (diagram, selection, pointer);
  feedback.item = pick_node_or_label (diagram, pointer);
  if (eg_item_exists (feedback.item))
    return feedback;
  if (eg_pick_label (pointer) != NULL)
    feedback.item = eg_pick_item (diagram, pointer);
  else if (eg_tool_places_nodes (tool))
    return eg_tool_hover_new ((EgNodeSort){ .kind = (EgKind) tool }, diagram, pointer);
  return feedback;
}
