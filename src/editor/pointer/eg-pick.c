#include "eg-pick.h"

#include <string.h>

/* In pixels. */
#define NODE_SLACK 4.0
#define LINK_SLACK 7.0
#define HANDLE_DISTANCE 17.0
#define HANDLE_SLACK 12.0
#define SMALLEST_RADIUS_WITH_HANDLES 8.0

static guint
find_nearest (const EgNetwork *network, EgPoint point, double reach)
{
  EgBox near = eg_box_around (point, reach, reach);
  guint nearest = EG_NONE;

  for (guint i = 0; i < network->nodes->len; i++)
    if (eg_box_holds (near, eg_network_locate (network, i)) &&
        eg_point_distance (point, eg_network_locate (network, i)) <= reach)
      {
        reach = eg_point_distance (point, eg_network_locate (network, i));
        nearest = i;
      }
  return nearest;
}

guint
eg_pick_node (const EgNetwork *network, const EgPointer *pointer)
{
  return find_nearest (network, pointer->at, pointer->radius + NODE_SLACK * pointer->pixel);
}

static double
distance_to (EgSegment line, EgPoint point)
{
  return eg_point_distance (point, eg_segment_nearest (line, point));
}

guint
eg_pick_link (const EgDiagram *diagram, const EgPointer *pointer)
{
  const EgNetwork *network = diagram->network;
  double reach = LINK_SLACK * pointer->pixel;
  guint nearest = EG_NONE;

  for (guint i = 0; i < network->links->len; i++)
    {
      EgSegment line = { eg_network_locate (network, eg_network_link (network, i)->from),
                         eg_network_locate (network, eg_network_link (network, i)->to) };

      if (!eg_box_holds (eg_box_grow (eg_box_between (line.from, line.to), reach + EG_STUB_LENGTH),
                         pointer->at))
        continue;

      const EgPoint *stubs = eg_diagram_get_stubs (diagram, i);
      double distance =
          stubs == NULL
              ? distance_to (line, pointer->at)
              : fmin (distance_to ((EgSegment){ line.from, eg_point_step (line.from, stubs[0],
                                                                          EG_STUB_LENGTH) },
                                   pointer->at),
                      distance_to (
                          (EgSegment){ line.to, eg_point_step (line.to, stubs[1], EG_STUB_LENGTH) },
                          pointer->at));
      if (distance <= reach)
        {
          reach = distance;
          nearest = i;
        }
    }
  return nearest;
}

EgItem
eg_pick_item (const EgDiagram *diagram, const EgPointer *pointer)
{
  EgItem item = eg_node_item (eg_pick_node (diagram->network, pointer));

  return eg_item_exists (item) ? item : eg_link_item (eg_pick_link (diagram, pointer));
}

EgPoint
eg_pick_get_handle_direction (guint handle)
{
  static const EgPoint directions[EG_N_HANDLES] = { { 1, 0 }, { 0, 1 }, { -1, 0 }, { 0, -1 } };

  return directions[handle];
}

EgPoint
eg_pick_locate_handle (const EgNetwork *network, const EgPointer *pointer, guint node, guint handle)
{
  return eg_point_step (eg_network_locate (network, node), eg_pick_get_handle_direction (handle),
                        pointer->radius + HANDLE_DISTANCE * pointer->pixel);
}

guint
eg_pick_handle (const EgNetwork *network, const EgPointer *pointer, guint node)
{
  for (guint handle = 0; node != EG_NONE && handle < EG_N_HANDLES; handle++)
    if (eg_point_distance (pointer->at, eg_pick_locate_handle (network, pointer, node, handle)) <=
        HANDLE_SLACK * pointer->pixel)
      return handle;
  return EG_NONE;
}

guint
eg_pick_handle_owner (const EgNetwork *network, const EgPointer *pointer)
{
  if (pointer->radius < SMALLEST_RADIUS_WITH_HANDLES * pointer->pixel)
    return EG_NONE;
  return find_nearest (network, pointer->at,
                       pointer->radius + (HANDLE_DISTANCE + HANDLE_SLACK) * pointer->pixel);
}

guint
eg_pick_towards (const EgNetwork *network, EgPoint point, EgPoint direction)
{
  double least_cost = INFINITY;
  guint best = EG_NONE;

  for (guint i = 0; i < network->nodes->len; i++)
    {
      EgPoint way = eg_point_minus (eg_network_locate (network, i), point);
      double ahead = way.x * direction.x + way.y * direction.y;
      double cost = ahead + 3 * fabs (way.x * direction.y - way.y * direction.x);

      if (ahead > 0 && cost < least_cost)
        {
          least_cost = cost;
          best = i;
        }
    }
  return best;
}

static char *
fold (const char *text)
{
  if (g_str_is_ascii (text))
    return g_ascii_strdown (text, -1);

  g_autofree char *lower = g_utf8_casefold (text, -1);
  g_autofree char *apart = g_utf8_normalize (lower, -1, G_NORMALIZE_NFKD);
  GString *plain = g_string_new (NULL);
  for (const char *at = apart; *at != '\0'; at = g_utf8_next_char (at))
    if (!g_unichar_ismark (g_utf8_get_char (at)))
      g_string_append_unichar (plain, g_utf8_get_char (at));
  return g_string_free (plain, FALSE);
}

typedef enum
{
  MATCH_WHOLE,
  MATCH_START,
  MATCH_PART,
  MATCH_NONE,
} Match;

static Match
match (const char *name, const char *wanted)
{
  g_autofree char *folded = fold (name);
  const char *found = strstr (folded, wanted);

  if (found != folded)
    return found != NULL ? MATCH_PART : MATCH_NONE;
  return folded[strlen (wanted)] == '\0' ? MATCH_WHOLE : MATCH_START;
}

GArray *
eg_pick_by_name (const EgNetwork *network, const char *text, guint most)
{
  g_autofree char *wanted = g_strstrip (fold (text));
  GArray *found = g_array_new (FALSE, FALSE, sizeof (guint));
  guint ends[MATCH_NONE] = { 0 };

  for (guint i = 0; *wanted != '\0' && i < network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (network, i);
      Match quality = match (eg_node_get_name (node), wanted);

      if (quality == MATCH_NONE && node->label != NULL && match (node->id, wanted) != MATCH_NONE)
        quality = MATCH_PART;
      if (quality == MATCH_NONE || ends[quality] >= most)
        continue;
      g_array_insert_val (found, ends[quality], i);
      for (; quality < MATCH_NONE; quality++)
        ends[quality]++;
    }
  return g_array_set_size (found, MIN (found->len, most));
}
