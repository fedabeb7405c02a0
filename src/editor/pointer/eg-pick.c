#include "eg-pick.h"

#include "eg-symbols.h"

/* In pixels. */
#define NODE_SLACK 4.0
#define LINK_SLACK 7.0
#define GRIP_SLACK 9.0
#define LABEL_SLACK 2.0
#define HANDLE_DISTANCE 17.0
#define HANDLE_RADIUS 6.5
#define HANDLE_SLACK 12.0
#define SMALLEST_RADIUS_WITH_HANDLES 8.0

static EgDomain
get_label_domain (EgRole role)
{
  switch (role)
    {
    case EG_ROLE_NODE_LABEL:
      return EG_DOMAIN_NODE;
    case EG_ROLE_LINK_LABEL:
      return EG_DOMAIN_LINK;
    case EG_ROLE_AREA_LABEL:
      return EG_DOMAIN_AREA;
    case EG_ROLE_NOTE:
      return EG_DOMAIN_NOTE;
    default:
      return EG_DOMAIN_GRAPH;
    }
}

GArray *
eg_pick_list_labels (const EgScene *scene, EgCamera camera)
{
  GArray *labels = g_array_new (FALSE, FALSE, sizeof (EgLabelPlace));
  EgLabelPlace *last = NULL;

  for (guint i = 0; i < scene->shapes->len; i++)
    {
      const EgShape *shape = eg_scene_shape (scene, i);
      EgLabelPlace place = { { get_label_domain (shape->role), shape->item },
                             eg_camera_box_to_network (camera, shape->bounds) };

      if (place.item.domain == EG_DOMAIN_GRAPH || shape->form == EG_FORM_LINE)
        continue;

      /* The two stubs of a link have a label each. */
      if (last != NULL && eg_item_equal (last->item, place.item) &&
          (place.item.domain != EG_DOMAIN_LINK ||
           eg_box_overlaps (eg_box_grow (last->box, LINK_SLACK / camera.zoom), place.box)))
        last->box = eg_box_join (last->box, place.box);
      else
        {
          g_array_append_val (labels, place);
          last = &g_array_index (labels, EgLabelPlace, labels->len - 1);
        }
    }
  return labels;
}

static const EgLabelPlace *
find_label_in (const GArray *labels, EgBox box)
{
  for (guint i = labels != NULL ? labels->len : 0; i-- > 0;)
    if (eg_box_overlaps (box, g_array_index (labels, EgLabelPlace, i).box))
      return &g_array_index (labels, EgLabelPlace, i);
  return NULL;
}

const EgLabelPlace *
eg_pick_label (const EgPointer *pointer)
{
  return find_label_in (pointer->labels, eg_box_around (pointer->at, LABEL_SLACK * pointer->pixel,
                                                        LABEL_SLACK * pointer->pixel));
}

const EgLabelPlace *
eg_pick_find_label (const GArray *labels, EgItem item)
{
  for (guint i = 0; labels != NULL && i < labels->len; i++)
    if (eg_item_equal (item, g_array_index (labels, EgLabelPlace, i).item))
      return &g_array_index (labels, EgLabelPlace, i);
  return NULL;
}

EgPoint
eg_pick_measure_label_offset (const EgDiagram *diagram, const EgPointer *pointer, EgItem item)
{
  const EgPoint zero = { 0, 0 };
  gboolean is_node = item.domain == EG_DOMAIN_NODE;

  /* There are labels only while @diagram is up to date. */
  if (pointer->labels == NULL || item.index >= eg_document_count (diagram->document, item.domain))
    return zero;

  const EgLabelPlace *label = eg_pick_find_label (
      pointer->labels, is_node ? item : eg_link_item (diagram->spans[item.index].link));
  EgPoint anchor = is_node ? eg_network_locate (diagram->network, item.index)
                           : eg_span_get_middle (&diagram->spans[item.index], diagram->network);
  return label != NULL ? eg_point_step (zero, eg_point_minus (eg_box_centre (label->box), anchor),
                                        1 / pointer->text_unit)
                       : zero;
}

static guint
find_nearest (const EgNetwork *network, const guint8 *ignored, EgPoint point, double reach)
{
  EgBox near = eg_box_around (point, reach, reach);
  guint nearest = EG_NONE;

  for (guint i = 0; i < network->nodes->len; i++)
    if (eg_box_holds (near, eg_network_locate (network, i)) && !ignored[i] &&
        eg_point_distance (point, eg_network_locate (network, i)) <= reach)
      {
        reach = eg_point_distance (point, eg_network_locate (network, i));
        nearest = i;
      }
  return nearest;
}

static EgGlyph
get_glyph (const EgDiagram *diagram, const EgPointer *pointer, guint node)
{
  return eg_glyph_for_node (eg_network_node (diagram->network, node),
                            eg_network_locate (diagram->network, node),
                            pointer->radius / EG_GLYPH_RADIUS);
}

guint
eg_pick_glyph (const EgDiagram *diagram, const EgPointer *pointer)
{
  guint node = find_nearest (diagram->network, diagram->is_in_span, pointer->at,
                             3 * pointer->radius + NODE_SLACK * pointer->pixel);

  return node != EG_NONE &&
                 (eg_point_distance (pointer->at, eg_network_locate (diagram->network, node)) <=
                      pointer->radius + NODE_SLACK * pointer->pixel ||
                  eg_box_holds (eg_glyph_get_box (get_glyph (diagram, pointer, node)), pointer->at))
             ? node
             : EG_NONE;
}

static double
measure_to_span (const EgDiagram *diagram,
                 const EgSpan *span,
                 EgPoint point,
                 double reach,
                 GArray *route)
{
  EgPoint from = eg_network_locate (diagram->network, span->from),
          to = eg_network_locate (diagram->network, span->to);

  if (eg_span_is_straight (span, diagram->network) &&
      !eg_box_holds (eg_box_grow (eg_box_between (from, to), reach + EG_STUB_LENGTH), point))
    return INFINITY;

  const EgPoint *stubs = eg_diagram_get_stubs (diagram, span->link);
  if (stubs != NULL)
    return fmin (eg_segment_distance (
                     (EgSegment){ from, eg_point_step (from, stubs[0], EG_STUB_LENGTH) }, point),
                 eg_segment_distance (
                     (EgSegment){ to, eg_point_step (to, stubs[1], EG_STUB_LENGTH) }, point));
  eg_span_trace (span, diagram->network, route);
  return eg_segment_distance (eg_route_get_leg (route, eg_route_find_nearest_leg (route, point)),
                              point);
}

static int
rank_half (const EgLink *half)
{
  return 4 * half->open + 2 * eg_link_is_switchable (half) + !half->fixed;
}

static guint
choose_half (const EgDiagram *diagram, guint link)
{
  const EgSpan *span = &diagram->spans[link];
  const EgLink *first = eg_network_link (diagram->network, span->link),
               *second = eg_network_link (diagram->network, span->rest);

  return rank_half (second) > rank_half (first) ? span->rest : span->link;
}

guint
eg_pick_link (const EgDiagram *diagram, const EgPointer *pointer)
{
  g_autoptr (GArray) route = eg_points_new ();
  double reach = LINK_SLACK * pointer->pixel;
  guint nearest = EG_NONE;

  for (guint i = 0; i < diagram->network->links->len; i++)
    {
      double distance = measure_to_span (diagram, &diagram->spans[i], pointer->at, reach, route);

      if (distance <= reach)
        {
          reach = distance;
          nearest = choose_half (diagram, i);
        }
    }
  return nearest;
}

static EgItem
pick_ground (const EgDocument *document, const EgPointer *pointer)
{
  const EgSitePlan *plan = eg_document_get_plan (document);
  double reach = LINK_SLACK * pointer->pixel;

  for (guint i = document->areas->len; i-- > 0;)
    {
      EgBox box = eg_extent_get_box (&eg_document_area (document, i)->extent);

      if (eg_box_holds (eg_box_grow (box, reach), pointer->at) &&
          !eg_box_holds (eg_box_grow (box, -reach), pointer->at))
        return (EgItem){ EG_DOMAIN_AREA, i };
    }
  return plan != NULL && !plan->locked &&
                 eg_box_holds (eg_extent_get_box (&plan->extent), pointer->at)
             ? (EgItem){ EG_DOMAIN_PLAN, 0 }
             : EG_NO_ITEM;
}

EgItem
eg_pick_item (const EgDiagram *diagram, const EgPointer *pointer)
{
  const EgLabelPlace *label = eg_pick_label (pointer);
  EgItem item = eg_node_item (eg_pick_glyph (diagram, pointer));

  if (!eg_item_exists (item) && label != NULL)
    return label->item.domain == EG_DOMAIN_LINK
               ? eg_link_item (choose_half (diagram, label->item.index))
               : label->item;
  if (!eg_item_exists (item))
    item = eg_link_item (eg_pick_link (diagram, pointer));
  return eg_item_exists (item) ? item : pick_ground (diagram->document, pointer);
}

EgPoint
eg_pick_get_handle_direction (guint handle)
{
  static const EgPoint directions[EG_N_HANDLES] = { { 1, 0 }, { 0, 1 }, { -1, 0 }, { 0, -1 } };

  return directions[handle];
}

gboolean
eg_pick_locate_handle (const EgDiagram *diagram,
                       const EgPointer *pointer,
                       guint node,
                       guint handle,
                       EgPoint *place)
{
  *place = eg_point_step (eg_network_locate (diagram->network, node),
                          eg_pick_get_handle_direction (handle),
                          pointer->radius + HANDLE_DISTANCE * pointer->pixel);
  return find_label_in (pointer->labels, eg_box_around (*place, HANDLE_RADIUS * pointer->pixel,
                                                        HANDLE_RADIUS * pointer->pixel)) == NULL;
}

guint
eg_pick_handle (const EgDiagram *diagram, const EgPointer *pointer, guint node)
{
  EgPoint place;

  for (guint handle = 0; node != EG_NONE && handle < EG_N_HANDLES; handle++)
    if (eg_pick_locate_handle (diagram, pointer, node, handle, &place) &&
        eg_point_distance (pointer->at, place) <= HANDLE_SLACK * pointer->pixel)
      return handle;
  return EG_NONE;
}

guint
eg_pick_handle_owner (const EgDiagram *diagram, const EgPointer *pointer)
{
  if (pointer->radius < SMALLEST_RADIUS_WITH_HANDLES * pointer->pixel)
    return EG_NONE;
  return find_nearest (diagram->network, diagram->is_in_span, pointer->at,
                       pointer->radius + (HANDLE_DISTANCE + HANDLE_SLACK) * pointer->pixel);
}

GArray *
eg_pick_list_grips (const EgDiagram *diagram, const EgSelection *selection)
{
  GArray *grips = eg_points_new ();
  EgItem item =
      eg_selection_get_size (selection) == 1 ? eg_selection_get_item (selection, 0) : EG_NO_ITEM;

  if (item.domain == EG_DOMAIN_LINK)
    {
      eg_span_list_stops (&diagram->spans[item.index], diagram->network, grips);
      g_array_remove_index (g_array_set_size (grips, grips->len - 1), 0);
    }
  else if (item.domain == EG_DOMAIN_AREA ||
           (item.domain == EG_DOMAIN_PLAN && !eg_document_get_plan (diagram->document)->locked))
    for (guint i = 0; i < 4; i++)
      {
        EgPoint corner =
            eg_box_get_corner (eg_document_get_item_bounds (diagram->document, item), i);

        g_array_append_val (grips, corner);
      }
  return grips;
}

guint
eg_pick_grip (const EgDiagram *diagram, const EgSelection *selection, const EgPointer *pointer)
{
  g_autoptr (GArray) grips = eg_pick_list_grips (diagram, selection);

  for (guint i = 0; i < grips->len; i++)
    if (eg_point_distance (pointer->at, g_array_index (grips, EgPoint, i)) <=
        GRIP_SLACK * pointer->pixel)
      return i;
  return EG_NONE;
}

guint
eg_pick_towards (const EgDiagram *diagram, EgPoint point, EgPoint direction)
{
  const EgNetwork *network = diagram->network;
  double least_cost = INFINITY;
  guint best = EG_NONE;

  for (guint i = 0; i < network->nodes->len; i++)
    {
      EgPoint way = eg_point_minus (eg_network_locate (network, i), point);
      double ahead = way.x * direction.x + way.y * direction.y;
      double cost = ahead + 3 * fabs (way.x * direction.y - way.y * direction.x);

      if (ahead > 0 && !diagram->is_in_span[i] && cost < least_cost)
        {
          least_cost = cost;
          best = i;
        }
    }
  return best;
}
