#include "eg-abridgement.h"

#include "eg-course.h"
#include "eg-landmarks.h"
#include "eg-obstacles.h"

/* These sizes are for the natural text scale. */
#define OBSTACLE_CELL 32.0
#define SHORTEST_STEM 7.0
#define RING_RADIUS 6.0
#define SOURCE_SCALE 0.85 /* of a landmark */
#define LANDMARK_SCALE 0.65

#define SMALL_FRAME_SCALE 0.62

#define N_DIRECTIONS 8
#define MOST_RINGS 60 /* more would hide the network */
#define MOST_MARKED_SINKS 8

typedef struct
{
  const EgDiagram *diagram;
  const EgView *view;
  EgAbridgement *result;
  EgObstacles *obstacles;
  EgTally *tally;
} Abridger;

gboolean
eg_abridgement_shows_node (const EgDiagram *diagram, const EgView *view, guint node)
{
  return (!view->is_clipped ||
          eg_box_holds (view->clip, eg_view_locate (view, diagram->network, node))) &&
         diagram->node_marks[node].tone != EG_TONE_HIDDEN && !diagram->is_in_span[node];
}

static EgStanding
find_standing (const EgDiagram *diagram, guint node)
{
  EgMark mark = diagram->node_marks[node];

  if (mark.words != NULL || mark.tone == EG_TONE_FAULT || node == diagram->tightest)
    return EG_STANDING_MARKED;
  if (diagram->is_landmark[node])
    return EG_STANDING_LANDMARK;
  return eg_network_node (diagram->network, node)->kind == EG_KIND_SWITCH ? EG_STANDING_PLAIN
                                                                          : EG_STANDING_END;
}

static int
compare_nodes (gconstpointer first, gconstpointer second)
{
  const EgDrawnNode *a = first, *b = second;

  if (a->standing != b->standing)
    return (int) a->standing - (int) b->standing;
  if (a->standing == EG_STANDING_LANDMARK && a->glyph.kind != b->glyph.kind)
    return (int) a->glyph.kind - (int) b->glyph.kind;
  return (a->weight < b->weight) - (a->weight > b->weight);
}

/* Shedding can mark most consumers, and so many large glyphs would hide the network. The smaller
 * ones keep only their colour. */
static void
demote_marked_sinks (Abridger *self)
{
  GArray *nodes = self->result->nodes;
  guint n_marked = 0;

  for (guint i = 0; i < nodes->len; i++)
    {
      EgDrawnNode *drawn = &g_array_index (nodes, EgDrawnNode, i);

      if (drawn->standing == EG_STANDING_MARKED && drawn->glyph.kind == EG_KIND_SINK &&
          self->diagram->node_marks[drawn->node].tone == EG_TONE_FAULT &&
          ++n_marked > MOST_MARKED_SINKS && !self->diagram->is_landmark[drawn->node])
        drawn->standing = EG_STANDING_END;
    }
  g_array_sort (nodes, compare_nodes);
}

static void
list_nodes (Abridger *self)
{
  const EgDiagram *diagram = self->diagram;
  GArray *nodes = self->result->nodes;

  for (guint i = 0; i < diagram->network->nodes->len; i++)
    if (eg_abridgement_shows_node (diagram, self->view, i))
      {
        EgDrawnNode drawn = { .node = i,
                              .standing = find_standing (diagram, i),
                              .weight = eg_landmarks_weigh (diagram->network, diagram->flow, i),
                              .glyph = eg_course_locate_glyph (diagram, self->view, i),
                              .n_merged = 1 };

        if (i == diagram->tightest)
          drawn.weight = INFINITY;
        g_array_append_val (nodes, drawn);
      }
  g_array_sort (nodes, compare_nodes);
  if (self->view->level >= EG_LEVEL_MERGED && !self->view->is_clipped)
    demote_marked_sinks (self);
  for (guint i = 0; i < nodes->len; i++)
    self->result->places[g_array_index (nodes, EgDrawnNode, i).node] = i + 1;
}

static void
count_crowded (Abridger *self)
{
  for (guint i = 0; i < self->result->nodes->len; i++)
    {
      EgGlyph glyph = g_array_index (self->result->nodes, EgDrawnNode, i).glyph;

      glyph.technology = EG_TECHNOLOGY_NONE;

      EgBox box = eg_glyph_get_box (glyph);
      if (eg_obstacles_test (self->obstacles, box) == EG_CLASH_BOX)
        self->tally->n_crowded++;
      else
        eg_obstacles_add_box (self->obstacles, box);
    }
}

/* The node in view from which @leaf hangs, or NULL if it is no leaf. */
static EgDrawnNode *
find_holder (const Abridger *self, const EgDrawnNode *leaf)
{
  return self->diagram->stems[leaf->node] != EG_NONE
             ? eg_abridgement_find (self->result,
                                    eg_diagram_get_stem_end (self->diagram, leaf->node))
             : NULL;
}

/* The largest leaf of each kind stands for the others on its bus. */
static void
merge_leaves (Abridger *self)
{
  GArray *nodes = self->result->nodes;
  g_autofree EgDrawnNode **heads = g_new0 (EgDrawnNode *, 2 * (gsize) nodes->len + 1);

  for (guint i = 0; i < nodes->len; i++)
    {
      EgDrawnNode *leaf = &g_array_index (nodes, EgDrawnNode, i),
                  *holder = find_holder (self, leaf);

      if (holder == NULL || leaf->standing != EG_STANDING_END ||
          leaf->glyph.kind == EG_KIND_UNKNOWN ||
          self->diagram->node_marks[leaf->node].tone == EG_TONE_FAULT ||
          eg_diagram_get_span_mark (self->diagram,
                                    &self->diagram->spans[self->diagram->stems[leaf->node]])
                  .words != NULL)
        continue;

      EgDrawnNode **head = &heads[2 * (self->result->places[holder->node] - 1) +
                                  (leaf->glyph.kind == EG_KIND_SOURCE)];
      if (*head == NULL)
        {
          *head = leaf;
          continue;
        }
      if ((*head)->glyph.technology != leaf->glyph.technology)
        (*head)->glyph.technology = EG_TECHNOLOGY_NONE;
      (*head)->n_merged++;
      leaf->n_merged = 0;
      leaf->next_merged = (*head)->next_merged;
      (*head)->next_merged = leaf;
    }
}

static EgSegment
locate_span (const Abridger *self, guint link)
{
  const EgSpan *span = &self->diagram->spans[link];

  return (EgSegment){ eg_view_locate (self->view, self->diagram->network, span->from),
                      eg_view_locate (self->view, self->diagram->network, span->to) };
}

static void
block_trunks (Abridger *self, const GArray *links)
{
  for (guint i = 0; i < links->len; i++)
    {
      guint link = g_array_index (links, guint, i);
      const EgSpan *span = &self->diagram->spans[link];
      EgSegment line = locate_span (self, link);

      if (self->diagram->stems[span->from] == EG_NONE &&
          self->diagram->stems[span->to] == EG_NONE &&
          !eg_diagram_is_span_open (self->diagram, span) &&
          (!self->view->is_clipped || eg_segment_clip (&line, self->view->clip)))
        eg_obstacles_add_line (self->obstacles, line, 1);
    }
}

static gboolean
take_room (Abridger *self, EgBox box, EgClash allowed)
{
  box = eg_box_grow (box, 0.75 * self->view->text_scale);
  if (eg_obstacles_test (self->obstacles, box) > allowed)
    return FALSE;
  eg_obstacles_add_box (self->obstacles, box);
  return TRUE;
}

/* Goes round @bus, from the leaf's own side outwards. */
static gboolean
step_aside (Abridger *self, EgGlyph *glyph, EgPoint bus, double distance, EgClash allowed)
{
  double angle = atan2 (glyph->centre.y - bus.y, glyph->centre.x - bus.x);
  EgGlyph moved = *glyph;

  for (int i = 0; i < N_DIRECTIONS; i++)
    {
      int turn = (i + 1) / 2 * (i % 2 == 0 ? 1 : -1);

      moved.centre =
          eg_point_step (bus, eg_point_at_angle (angle + turn * 2 * G_PI / N_DIRECTIONS), distance);
      if ((eg_box_is_empty (self->view->frame) ||
           eg_box_encloses (self->view->frame, eg_glyph_get_box (moved))) &&
          take_room (self, eg_glyph_get_box (moved), allowed))
        {
          *glyph = moved;
          return TRUE;
        }
    }
  return FALSE;
}

static gboolean
place_leaf (Abridger *self, EgDrawnNode *leaf, EgPoint bus)
{
  gboolean matters = leaf->standing < EG_STANDING_END;
  double least =
      1.2 * leaf->glyph.radius + SHORTEST_STEM * self->view->text_scale * (matters ? 2 : 1);

  if (eg_point_distance (leaf->glyph.centre, bus) >= least &&
      take_room (self, eg_glyph_get_box (leaf->glyph), EG_CLASH_LINE))
    return TRUE;
  return step_aside (self, &leaf->glyph, bus, least, EG_CLASH_NONE) ||
         (matters && (step_aside (self, &leaf->glyph, bus, 1.6 * least, EG_CLASH_NONE) ||
                      step_aside (self, &leaf->glyph, bus, least, EG_CLASH_LINE) ||
                      step_aside (self, &leaf->glyph, bus, 2 * least, EG_CLASH_LINE)));
}

static gboolean
place_glyph (Abridger *self, EgDrawnNode *drawn)
{
  EgDrawnNode *holder = find_holder (self, drawn);
  const EgView *view = self->view;

  if (drawn->n_merged == 0 || (drawn->standing == EG_STANDING_PLAIN && !drawn->holds_leaf) ||
      (drawn->standing >= EG_STANDING_END && view->level == EG_LEVEL_BARE))
    return FALSE;
  if (drawn->standing < EG_STANDING_END)
    {
      double scale = drawn->glyph.kind == EG_KIND_SOURCE ? SOURCE_SCALE : LANDMARK_SCALE;

      /* In a small frame, a few glyphs of that size would hide the network. */
      if (eg_view_is_small (view))
        scale *= SMALL_FRAME_SCALE;
      drawn->glyph = eg_glyph_for_node (eg_network_node (self->diagram->network, drawn->node),
                                        drawn->glyph.centre,
                                        fmax (view->symbol_scale, scale * view->text_scale));
    }
  if (holder == NULL)
    return take_room (self, eg_glyph_get_box (drawn->glyph), EG_CLASH_LINE);
  if (!place_leaf (self, drawn, holder->glyph.centre))
    return FALSE;
  holder->holds_leaf = TRUE;
  return TRUE;
}

static void
place_glyphs (Abridger *self, EgStanding first, EgStanding last, gboolean of_leaves)
{
  for (guint i = 0; i < self->result->nodes->len; i++)
    {
      EgDrawnNode *drawn = &g_array_index (self->result->nodes, EgDrawnNode, i);

      if (drawn->standing >= first && drawn->standing <= last &&
          of_leaves == (find_holder (self, drawn) != NULL) && !place_glyph (self, drawn))
        drawn->glyph.radius = 0;
    }
}

static void
place_rings (Abridger *self, const GArray *links, gboolean marked)
{
  static const double in_middle[] = { 0.5, 0.35, 0.65, 0.2, 0.8 };
  static const double at_ends[] = { 0.06, 0.94, 0.12, 0.88, 0.5 };
  double radius = RING_RADIUS * self->view->text_scale;

  for (guint i = 0; i < links->len; i++)
    {
      const EgSpan *span = &self->diagram->spans[g_array_index (links, guint, i)];
      gboolean is_placed = FALSE;

      /* In the middle of a tie that crosses the drawing, it would seem to open some other line. */
      const double *fractions =
          eg_diagram_get_stubs (self->diagram, span->link) != NULL ? at_ends : in_middle;

      if (!eg_diagram_is_span_open (self->diagram, span) ||
          marked != (eg_diagram_get_span_mark (self->diagram, span).words != NULL))
        continue;
      for (guint j = 0;
           j < G_N_ELEMENTS (in_middle) && !is_placed && self->result->rings->len < MOST_RINGS; j++)
        {
          EgOpenRing ring = { span->link,
                              eg_span_is_straight (span, self->diagram->network)
                                  ? eg_segment_at (locate_span (self, span->link), fractions[j])
                                  : eg_camera_to_screen (
                                        self->view->camera,
                                        eg_span_get_middle (span, self->diagram->network)),
                              radius };

          is_placed = (!self->view->is_clipped || eg_box_holds (self->view->clip, ring.centre)) &&
                      take_room (self, eg_box_around (ring.centre, radius, radius), EG_CLASH_LINE);
          if (is_placed)
            g_array_append_val (self->result->rings, ring);
        }
      eg_count_add (&self->tally->ties, is_placed);
    }
}

EgAbridgement
eg_abridgement_make (const EgDiagram *diagram,
                     const EgView *view,
                     const GArray *links,
                     EgTally *tally)
{
  g_autoptr (EgObstacles) obstacles = eg_obstacles_new (OBSTACLE_CELL * view->text_scale);
  EgAbridgement result = { g_array_new (FALSE, FALSE, sizeof (EgDrawnNode)),
                           g_new0 (guint, diagram->network->nodes->len + 1),
                           g_array_new (FALSE, FALSE, sizeof (EgOpenRing)) };
  Abridger self = { diagram, view, &result, obstacles, tally };

  list_nodes (&self);
  if (view->level < EG_LEVEL_MERGED)
    {
      if (!view->is_clipped)
        count_crowded (&self);
      return result;
    }
  merge_leaves (&self);
  block_trunks (&self, links);

  /* Leaves can step aside, so they come second; but a plain bus shows only if it holds one. */
  place_glyphs (&self, EG_STANDING_MARKED, EG_STANDING_LANDMARK, FALSE);
  place_glyphs (&self, EG_STANDING_MARKED, EG_STANDING_LANDMARK, TRUE);
  place_rings (&self, links, TRUE);
  place_rings (&self, links, FALSE);
  place_glyphs (&self, EG_STANDING_END, EG_STANDING_END, TRUE);
  place_glyphs (&self, EG_STANDING_END, EG_STANDING_PLAIN, FALSE);
  return result;
}

void
eg_abridgement_clear (EgAbridgement *self)
{
  g_clear_pointer (&self->nodes, g_array_unref);
  g_clear_pointer (&self->places, g_free);
  g_clear_pointer (&self->rings, g_array_unref);
}
