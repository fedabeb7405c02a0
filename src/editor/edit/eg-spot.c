#include "eg-spot.h"

#include "eg-layout.h"

#define ELBOW_ROOM 70.0
#define LINK_CLEARANCE 28.0
#define N_RINGS 8

static const EgPoint ways[] = { { 1, 0 },  { 0, 1 },   { 0, -1 }, { -1, 0 }, { 1, 1 },  { 1, -1 },
                                { -1, 1 }, { -1, -1 }, { 2, 1 },  { 2, -1 }, { -2, 1 }, { -2, -1 },
                                { 1, 2 },  { -1, 2 },  { 1, -2 }, { -1, -2 } };

/* What lies near enough to matter, so that each try does not go through the whole network. */
typedef struct
{
  GArray *points;
  GArray *lines;
} Surroundings;

EgPoint
eg_spot_snap (EgPoint point)
{
  return (EgPoint){ round (point.x / EG_GRID) * EG_GRID, round (point.y / EG_GRID) * EG_GRID };
}

static void
survey (Surroundings *self, const EgDocument *document, EgBox near)
{
  EG_FOR_EACH_ITEM (item, document)
    {
      EgBox bounds = eg_document_get_item_bounds (document, item);
      EgPoint centre = eg_box_centre (bounds);

      if (!eg_box_overlaps (near, bounds))
        continue;
      if (item.domain == EG_DOMAIN_NODE || item.domain == EG_DOMAIN_NOTE)
        g_array_append_val (self->points, centre);
      else if (item.domain == EG_DOMAIN_LINK)
        {
          const EgLink *link = eg_document_get_record (document, item);
          EgSegment line = { eg_network_locate (document->network, link->from),
                             eg_network_locate (document->network, link->to) };

          g_array_append_val (self->lines, line);
        }
    }
}

/* @way ends at the spot. It has no length if no link is to lead there. */
static gboolean
is_free (const Surroundings *self, EgSegment way)
{
  for (guint i = 0; i < self->points->len; i++)
    {
      EgPoint point = g_array_index (self->points, EgPoint, i);

      if (eg_point_distance (point, way.to) < ELBOW_ROOM ||
          (eg_point_distance (point, way.from) > 0 &&
           eg_segment_distance (way, point) < LINK_CLEARANCE))
        return FALSE;
    }
  for (guint i = 0; i < self->lines->len; i++)
    if (eg_segment_distance (g_array_index (self->lines, EgSegment, i), way.to) < LINK_CLEARANCE ||
        eg_segments_cross (g_array_index (self->lines, EgSegment, i), way))
      return FALSE;
  return TRUE;
}

/* @start, which may be NULL, is where a link would come from. */
static gboolean
search (const Surroundings *self,
        EgPoint wanted,
        const EgPoint *start,
        guint n_rings,
        EgPoint *spot)
{
  for (gsize i = 0; i <= n_rings * G_N_ELEMENTS (ways); i++)
    {
      gsize ring = (i + G_N_ELEMENTS (ways) - 1) / G_N_ELEMENTS (ways);

      *spot = eg_spot_snap (eg_point_step (wanted, ways[(i - 1) % G_N_ELEMENTS (ways)],
                                           EG_LINK_LENGTH * (double) ring));
      if (is_free (self, (EgSegment){ start != NULL ? *start : *spot, *spot }))
        return TRUE;
    }
  return FALSE;
}

EgPoint
eg_spot_find (const EgDocument *document, EgPoint wanted, guint neighbour)
{
  g_autoptr (GArray) points = eg_points_new ();
  g_autoptr (GArray) lines = g_array_new (FALSE, FALSE, sizeof (EgSegment));
  Surroundings self = { points, lines };
  EgPoint start = neighbour != EG_NONE ? eg_network_locate (document->network, neighbour) : wanted;
  EgPoint spot;

  survey (&self, document,
          eg_box_grow (eg_box_around (wanted, 0, 0), (2 * N_RINGS + 1) * EG_LINK_LENGTH));
  if (neighbour == EG_NONE || !search (&self, wanted, &start, 2, &spot))
    search (&self, wanted, NULL, N_RINGS, &spot);
  return spot;
}
