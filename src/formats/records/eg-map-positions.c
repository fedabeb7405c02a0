#include "eg-map-positions.h"

#include "eg-case-map.h"
#include "eg-limits.h"
#include "eg-vocabulary.h"
#include "eg-write.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#define FARTHER_THAN_ANY_DRAWING 1e5
#define LARGEST_SITE_DEGREES 2
#define LEAST_DISTANCE_IN_SITES 5 /* from the origin; a layout in a unit square is nearer */

typedef enum
{
  SYSTEM_DEGREES,
  SYSTEM_METRES,
  SYSTEM_NONE,
} System;

/* East and north, in folded words. */
static const char *const axes[SYSTEM_NONE][2] = {
  { " longitude lon long lng langengrad laengengrad ", " latitude lat breitengrad " },
  { " easting east utmx xutm utme utmeast utmeasting rechtswert ostwert ",
    " northing north utmy yutm utmn utmnorth utmnorthing hochwert nordwert " },
};
static const char *const own_names[SYSTEM_NONE][2] = { { "longitude", "latitude" },
                                                       { "easting", "northing" } };

static guint
find_axis (const EgSettling *settling, const char *names)
{
  for (guint key = 0; key < eg_settling_get_reading (settling)->document->foreign_keys->len; key++)
    {
      const EgForeignKey *known = eg_settling_get_key (settling, key);
      g_autofree char *bare = g_strndup (known->name, strcspn (known->name, "(["));
      g_autofree char *folded = eg_word_fold (bare);

      if (known->domain == EG_DOMAIN_NODE && strstr (names, folded) != NULL)
        return key;
    }
  return EG_NONE;
}

/* NAN unless @text, which may be NULL, is a number. */
static double
read_coordinate (const char *text)
{
  g_autofree char *pointed = g_strdelimit (g_strdup (text != NULL ? text : ""), ",", '.');
  char *end = NULL;
  double number = g_ascii_strtod (pointed, &end);

  return end > pointed && (*end == '\0' || g_str_equal (end, "°")) &&
                 fabs (number) <= EG_MAX_COORDINATE
             ? number
             : NAN;
}

/* Lists of places have 0, 0 where they know none. */
static gboolean
is_somewhere (const EgNode *node)
{
  return node->placed && (node->x != 0 || node->y != 0);
}

static gboolean
place_by_names (EgSettling *settling, System system)
{
  EgNetwork *network = eg_settling_get_reading (settling)->network;
  guint east = find_axis (settling, axes[system][0]), north = find_axis (settling, axes[system][1]);
  gboolean has_any = FALSE;

  if (east == EG_NONE || north == EG_NONE)
    return FALSE;
  for (guint i = 0; i < settling->first_middle; i++)
    {
      EgPoint point = { read_coordinate (eg_settling_get_value (settling, east, i)),
                        read_coordinate (eg_settling_get_value (settling, north, i)) };

      if (isnan (point.x) || isnan (point.y))
        continue;
      eg_node_set_position (eg_network_node (network, i), point);
      has_any = TRUE;
    }
  settling->is_used[east] = settling->is_used[north] = (guint8) has_any;
  return has_any;
}

static System
guess_system (const EgNetwork *network, guint n_nodes)
{
  EgBox box = EG_BOX_EMPTY;
  double nearest = INFINITY;
  gboolean is_whole = TRUE;

  for (guint i = 0; i < n_nodes; i++)
    {
      const EgNode *node = eg_network_node (network, i);

      if (!is_somewhere (node))
        continue;
      box = eg_box_join (box, eg_box_around (eg_node_get_position (node), 0, 0));
      nearest = fmin (nearest, fmax (fabs (node->x), fabs (node->y)));
      is_whole &= node->x == round (node->x) && node->y == round (node->y);
    }

  double size = fmax (box.right - box.left, box.bottom - box.top);
  if (!(size > 0))
    return SYSTEM_NONE;
  if (nearest >= FARTHER_THAN_ANY_DRAWING)
    return SYSTEM_METRES;
  return !is_whole && size < LARGEST_SITE_DEGREES &&
                 nearest > fmax (1, LEAST_DISTANCE_IN_SITES * size) && fabs (box.left) <= 180 &&
                 fabs (box.top) <= 90
             ? SYSTEM_DEGREES
             : SYSTEM_NONE;
}

static void
keep_coordinates (EgSettling *settling, System system)
{
  EgDocument *document = eg_settling_get_reading (settling)->document;
  g_autoptr (GString) text = g_string_new (NULL);

  if (document->foreign_keys->len + EG_MAP_N_ADDED_KEYS > EG_MAX_FIELDS ||
      find_axis (settling, axes[system][0]) != EG_NONE ||
      find_axis (settling, axes[system][1]) != EG_NONE)
    return;
  for (guint axis = 0; axis < EG_MAP_N_ADDED_KEYS; axis++)
    {
      guint key = eg_foreign_keys_ensure (document->foreign_keys, EG_DOMAIN_NODE,
                                          own_names[system][axis], "double");

      settling->is_used[key] = TRUE;
      for (guint i = 0; i < settling->first_middle; i++)
        {
          EgNode *node = eg_network_node (document->network, i);

          eg_write_double (g_string_truncate (text, 0), axis == 0 ? node->x : node->y);
          if (node->placed)
            eg_foreign_values_add (&node->foreign, key, text->str);
        }
    }
}

static void
draw_map (const EgSettling *settling, System system)
{
  EgNetwork *network = eg_settling_get_reading (settling)->network;
  g_autoptr (GArray) links = eg_settling_list_links (settling);
  g_autoptr (GArray) branches = g_array_new (FALSE, FALSE, sizeof (EgCaseBranch));

  for (guint i = 0; i < network->nodes->len; i++)
    {
      EgNode *node = eg_network_node (network, i);

      node->placed = i < settling->first_middle && is_somewhere (node);
      node->y = -node->y;
    }
  for (guint i = 0; i < links->len; i++)
    {
      EgCaseBranch branch = { .from = g_array_index (links, EgFileLink, i).from,
                              .to = g_array_index (links, EgFileLink, i).to };

      g_array_append_val (branches, branch);
    }
  if (system == SYSTEM_DEGREES)
    eg_case_project_degrees (network);
  eg_case_scale_positions (network, branches);
  for (guint i = 0; i < links->len; i++)
    {
      const EgFileLink *link = &g_array_index (links, EgFileLink, i);
      const EgNode *from = eg_network_node (network, link->from);
      const EgNode *to = eg_network_node (network, link->to);

      if (link->middle != EG_NONE && from->placed && to->placed)
        eg_node_set_position (eg_network_node (network, link->middle),
                              (EgPoint){ (from->x + to->x) / 2, (from->y + to->y) / 2 });
    }
}

static gboolean
has_positions (const EgNetwork *network)
{
  for (guint i = 0; i < network->nodes->len; i++)
    if (eg_network_node (network, i)->placed)
      return TRUE;
  return FALSE;
}

void
eg_map_positions_read (EgSettling *settling)
{
  EgInput *input = settling->inputs[EG_DOMAIN_NODE];
  System system = SYSTEM_DEGREES;

  if (has_positions (input->network))
    {
      system = guess_system (input->network, settling->first_middle);
      if (system != SYSTEM_NONE)
        keep_coordinates (settling, system);
    }
  else
    while (system < SYSTEM_NONE && !place_by_names (settling, system))
      system++;
  if (system == SYSTEM_NONE)
    return;
  draw_map (settling, system);
  eg_input_note (input, 0, _ ("the positions were read as those of a map, with north up"));
  input->reading->imported = TRUE;
}
