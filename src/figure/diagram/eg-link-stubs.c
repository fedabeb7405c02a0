#include "eg-link-stubs.h"

#include "eg-layout.h"
#include "eg-symbols.h"

#define MOST_CROSSING_TESTS 1e7
#define N_DIRECTIONS 16
#define ENOUGH_CLEARANCE (0.7 * EG_STUB_LENGTH)

typedef struct
{
  const EgNetwork *network;
  const EgSpan *spans;
  const guint8 *is_open;
  GHashTable *stubs; /* those chosen so far */
} Chooser;

static EgSegment
segment_of (const Chooser *self, guint link)
{
  return (EgSegment){ eg_network_locate (self->network, self->spans[link].from),
                      eg_network_locate (self->network, self->spans[link].to) };
}

/* The lines in @area of the closed links, and of the open ones before @link. */
static GArray *
list_lines (const Chooser *self, guint link, EgBox area)
{
  GArray *lines = g_array_new (FALSE, FALSE, sizeof (EgSegment));

  for (guint i = 0; i < self->network->links->len; i++)
    {
      EgSegment line = segment_of (self, i);

      if (self->spans[i].link != i || (i >= link && self->is_open[i]) ||
          !eg_box_overlaps (eg_box_grow (area, EG_STUB_LENGTH),
                            eg_box_between (line.from, line.to)))
        continue;

      const EgPoint *stubs = g_hash_table_lookup (self->stubs, GUINT_TO_POINTER (i));
      if (stubs == NULL)
        g_array_append_val (lines, line);
      else
        g_array_append_vals (
            lines,
            (EgSegment[]){ { line.from, eg_point_step (line.from, stubs[0], EG_STUB_LENGTH) },
                           { line.to, eg_point_step (line.to, stubs[1], EG_STUB_LENGTH) } },
            2);
    }
  return lines;
}

static gboolean
crosses_any (EgSegment line, const GArray *lines)
{
  for (guint i = 0; i < lines->len; i++)
    if (eg_segments_cross (line, g_array_index (lines, EgSegment, i)))
      return TRUE;
  return FALSE;
}

static gboolean
runs_into_drawing (const Chooser *self, guint index)
{
  const EgSpan *span = &self->spans[index];
  EgSegment line = segment_of (self, index);
  EgBox near = eg_box_grow (eg_box_between (line.from, line.to), 2 * EG_GLYPH_RADIUS);
  g_autoptr (GArray) lines = list_lines (self, index, near);

  for (guint node = 0; node < self->network->nodes->len; node++)
    {
      EgPoint at = eg_network_locate (self->network, node);

      if (node != span->from && node != span->to && node != span->line &&
          eg_network_node (self->network, node)->placed && eg_box_holds (near, at) &&
          eg_segment_distance (line, at) < 1.6 * EG_GLYPH_RADIUS)
        return TRUE;
    }
  /* An open link has two bars across its middle, which must not cross a line either. */
  EgPoint middle = eg_segment_at (line, 0.5);
  EgPoint across = eg_point_normal (eg_segment_direction (line));
  return crosses_any (line, lines) ||
         crosses_any ((EgSegment){ eg_point_step (middle, across, EG_GLYPH_RADIUS),
                                   eg_point_step (middle, across, -EG_GLYPH_RADIUS) },
                      lines);
}

/* The direction for the link stub at the start of @whole: of those that are clear of other lines,
 * the nearest to the link's own. */
static EgPoint
aim_stub (const Chooser *self, guint link, EgSegment whole)
{
  g_autoptr (GArray) lines =
      list_lines (self, link, eg_box_around (whole.from, EG_STUB_LENGTH, EG_STUB_LENGTH));
  EgPoint best = eg_segment_direction (whole);
  double best_score = -INFINITY;

  for (guint i = 0; i < N_DIRECTIONS; i++)
    {
      EgPoint way = eg_point_at_angle (2 * G_PI * i / N_DIRECTIONS);
      EgPoint tip = eg_point_step (whole.from, way, EG_STUB_LENGTH);
      double clearance = crosses_any ((EgSegment){ whole.from, tip }, lines) ? 0 : ENOUGH_CLEARANCE;

      for (guint j = 0; j < lines->len; j++)
        clearance =
            fmin (clearance, eg_segment_distance (g_array_index (lines, EgSegment, j), tip));

      double score = (clearance > 0 ? clearance / 5 : -2) -
                     eg_point_distance (way, eg_segment_direction (whole));
      if (score > best_score)
        {
          best_score = score;
          best = way;
        }
    }
  return best;
}

GHashTable *
eg_link_stubs_choose (const EgNetwork *network,
                      const EgSpan *spans,
                      const guint8 *is_open,
                      double spacing)
{
  Chooser self = { network, spans, is_open, g_hash_table_new_full (NULL, NULL, NULL, g_free) };
  double n_tests = 0;

  for (guint i = 0; i < network->links->len; i++)
    {
      EgSegment line = segment_of (&self, i);
      EgSegment back = { line.to, line.from };

      if (!is_open[i] || spans[i].link != i || !eg_span_is_straight (&spans[i], network) ||
          eg_segment_length (line) < 2 * EG_STUB_LENGTH)
        continue;

      /* With very many open links, looking for crossings costs too much, so length alone
       * decides. */
      n_tests += 4.0 * network->links->len;
      gboolean is_careful = n_tests < MOST_CROSSING_TESTS;
      if (is_careful ? !runs_into_drawing (&self, i) : eg_segment_length (line) < 2 * spacing)
        continue;

      EgPoint *stubs = g_new (EgPoint, 2);
      stubs[0] = is_careful ? aim_stub (&self, i, line) : eg_segment_direction (line);
      stubs[1] = is_careful ? aim_stub (&self, i, back) : eg_segment_direction (back);
      g_hash_table_insert (self.stubs, GUINT_TO_POINTER (i), stubs);
    }
  return self.stubs;
}
