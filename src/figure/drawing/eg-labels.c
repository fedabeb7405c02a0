#include "eg-labels.h"

#include "eg-label-spots.h"
#include "eg-repeats.h"

/* On a map, more would hide the network. */
#define MOST_WARNINGS 14
#define MOST_NAMED_RINGS 12
#define MOST_MAIN_FLOWS 6
#define MOST_MISSES 400 /* in a row, after which the rest would find no room either */

#define MOST_NODES_ALL_NAMED 40 /* so few that each may have a hair to its label */
#define SHORTEST_WITHOUT_HAIR 20.0
#define LEAST_MAIN_FLOW 0.2 /* of the largest */

typedef struct
{
  EgDraughting *draughting;
  const EgDiagram *diagram;
  const EgView *view;
  EgTally *tally;
  EgRepeats *repeats; /* NULL if there is no flow */
  gboolean is_map;
  guint n_misses, n_flow_misses;
} Placer;

static const GArray *
get_label_offset (const Placer *self, const EgDrawnNode *drawn)
{
  return self->is_map ? NULL : eg_network_node (self->diagram->network, drawn->node)->label_offset;
}

typedef struct
{
  EgDetail detail;
  EgClash allowed;
  gboolean is_afar;
} Attempt;

static gboolean
try_node_label (Placer *self, const EgDrawnNode *drawn, Attempt attempt)
{
  g_auto (EgCaption) caption =
      eg_caption_for_node (self->diagram, self->view, drawn, attempt.detail);
  EgBox glyph = eg_glyph_get_box (drawn->glyph);
  const GArray *offset = get_label_offset (self, drawn);

  if (caption.lines->len == 0 ||
      (offset != NULL &&
       eg_label_spots_try_dragged (self->draughting, &caption, drawn->glyph.centre, glyph, offset)))
    return TRUE;
  return (attempt.is_afar ? eg_label_spots_try_afar : eg_label_spots_try_around) (
      self->draughting, &caption, glyph, drawn->pull, attempt.allowed);
}

static gboolean
is_worth_trying (const Placer *self, const EgDrawnNode *drawn, Attempt attempt)
{
  const EgView *view = self->view;
  gboolean matters = drawn->standing < EG_STANDING_END;

  if (view->least_font == 0)
    return attempt.detail <= EG_DETAIL_NARROW && !attempt.is_afar;
  if (matters)
    return TRUE;
  if (drawn->standing == EG_STANDING_END &&
      self->diagram->network->nodes->len <= MOST_NODES_ALL_NAMED)
    return attempt.detail >= view->detail;
  return attempt.detail >= view->detail && !attempt.is_afar &&
         (attempt.allowed == EG_CLASH_NONE || view->level == EG_LEVEL_ALL);
}

/* Returns FALSE if it finds no room; otherwise @detail is how much it says. */
static gboolean
find_room_for_node (Placer *self, const EgDrawnNode *drawn, EgDetail *detail)
{
  static const Attempt attempts[] = {
    { EG_DETAIL_FULL, EG_CLASH_NONE, FALSE },  { EG_DETAIL_NARROW, EG_CLASH_NONE, FALSE },
    { EG_DETAIL_NARROW, EG_CLASH_NONE, TRUE }, { EG_DETAIL_NARROW, EG_CLASH_LINE, FALSE },
    { EG_DETAIL_BRIEF, EG_CLASH_NONE, FALSE }, { EG_DETAIL_NARROW, EG_CLASH_LINE, TRUE },
    { EG_DETAIL_SHORT, EG_CLASH_NONE, FALSE }, { EG_DETAIL_SHORT, EG_CLASH_LINE, TRUE },
  };

  eg_scene_begin (self->draughting->scene, EG_ROLE_NODE_LABEL, drawn->node);
  for (guint i = 0; i < G_N_ELEMENTS (attempts); i++)
    if (is_worth_trying (self, drawn, attempts[i]) && try_node_label (self, drawn, attempts[i]))
      {
        *detail = attempts[i].detail;
        return TRUE;
      }
  return FALSE;
}

static gboolean
has_warning_room (const Placer *self)
{
  return self->view->level < EG_LEVEL_MAIN_FLOWS ||
         self->tally->warnings.wanted < MOST_WARNINGS * (self->is_map ? 1 : 4);
}

static gboolean
is_wanted (const Placer *self, const EgDrawnNode *drawn)
{
  if (drawn->standing == EG_STANDING_MARKED)
    return has_warning_room (self) || self->diagram->is_landmark[drawn->node];
  if (drawn->standing == EG_STANDING_LANDMARK)
    return TRUE;
  if (drawn->standing == EG_STANDING_PLAIN)
    return self->view->level == EG_LEVEL_ALL;
  return drawn->glyph.radius > 0 &&
         (self->n_misses < MOST_MISSES || self->view->level < EG_LEVEL_MAIN_FLOWS);
}

static void
label_node (Placer *self, const EgDrawnNode *drawn)
{
  EgDetail detail = EG_DETAIL_SHORT;
  gboolean is_placed = is_wanted (self, drawn) && find_room_for_node (self, drawn, &detail);

  self->n_misses = is_placed ? 0 : self->n_misses + (drawn->standing == EG_STANDING_END);
  if (drawn->standing == EG_STANDING_MARKED)
    eg_count_add (&self->tally->warnings, is_placed);
  else
    eg_count_add (drawn->glyph.kind == EG_KIND_SWITCH ? &self->tally->switch_names
                                                      : &self->tally->end_names,
                  is_placed);
  if (!is_placed && drawn->glyph.kind == EG_KIND_SWITCH &&
      drawn->glyph.technology != EG_TECHNOLOGY_BUS)
    self->tally->omits_other_switch = TRUE;
  if (drawn->glyph.kind == EG_KIND_SOURCE && self->diagram->is_landmark[drawn->node])
    eg_count_add (&self->tally->main_sources, is_placed);
  if (is_placed && drawn->glyph.kind != EG_KIND_SWITCH)
    eg_count_add (&self->tally->end_ratings, detail < EG_DETAIL_BRIEF);
  if (is_placed && detail < EG_DETAIL_BRIEF && self->repeats != NULL &&
      (self->view->annotations & EG_ANNOTATE_RATINGS))
    eg_repeats_note_node (self->repeats, drawn->node);
}

/* Labels that the user has dragged go before all others, and only then. */
static void
label_nodes (Placer *self, EgStanding first, EgStanding last, gboolean dragged)
{
  const GArray *nodes = self->draughting->abridgement.nodes;

  for (guint i = 0; i < nodes->len; i++)
    {
      const EgDrawnNode *drawn = &g_array_index (nodes, EgDrawnNode, i);

      if (drawn->standing >= first && drawn->standing <= last && drawn->n_merged > 0 &&
          dragged == (get_label_offset (self, drawn) != NULL))
        label_node (self, drawn);
    }
}

/* A letter needs its twin, which a screen may not show. */
static gboolean
has_letters (const Placer *self)
{
  return self->view->level > EG_LEVEL_ALL && !self->view->is_clipped;
}

static gboolean
try_at_tip (Placer *self, const EgCaption *caption, EgPoint tip, EgPoint pull)
{
  double reach = 4 * self->view->symbol_scale * (has_letters (self) ? 0.5 : 1);
  EgBox box = eg_box_around (tip, reach, reach);
  EgDraughting *draughting = self->draughting;

  if (eg_label_spots_try_around (draughting, caption, box, pull, EG_CLASH_NONE))
    return TRUE;
  if (!has_letters (self))
    return self->view->level == EG_LEVEL_ALL &&
           eg_label_spots_try_around (draughting, caption, box, pull, EG_CLASH_LINE);

  /* A letter hides little of a line, but words had better go farther off. */
  return (caption->lines->len > 1 &&
          eg_label_spots_try_afar (draughting, caption, box, pull, EG_CLASH_NONE)) ||
         eg_label_spots_try_around (draughting, caption, box, pull, EG_CLASH_LINE) ||
         eg_label_spots_try_afar (draughting, caption, box, pull, EG_CLASH_LINE);
}

static EgPoint
get_stub_pull (const EgDrawnLink *drawn)
{
  return eg_segment_direction ((EgSegment){ drawn->line.to, drawn->line.from });
}

/* Letters are small and useless alone, so they choose before all that could crowd one out. */
static void
label_letters (Placer *self)
{
  for (guint i = 0; i < self->draughting->links->len && has_letters (self); i++)
    {
      const EgDrawnLink *drawn = &g_array_index (self->draughting->links, EgDrawnLink, i);

      if (drawn->far_node == EG_NONE)
        continue;

      g_auto (EgCaption) caption =
          eg_caption_for_letter (self->diagram, self->view, drawn->link, drawn->letter);
      self->tally->symbols |= EG_SYMBOL_LETTER;
      eg_scene_begin (self->draughting->scene, EG_ROLE_LINK_LABEL, drawn->link);
      eg_count_add (&self->tally->ties,
                    try_at_tip (self, &caption, drawn->line.to, get_stub_pull (drawn)));
    }
}

static void
label_stub (Placer *self, const EgDrawnLink *drawn, gboolean is_marked)
{
  EgCount *count = is_marked ? &self->tally->warnings : &self->tally->ties;

  /* With letters, the words are needed at one end only. */
  if (has_letters (self) && (!is_marked || drawn->far_node != self->diagram->spans[drawn->link].to))
    return;

  g_auto (EgCaption) caption =
      has_letters (self)
          ? eg_caption_for_ends (self->diagram, self->view, drawn->link)
          : eg_caption_for_stub (self->diagram, self->view, drawn->link, drawn->far_node);
  eg_count_add (count, caption.lines->len == 0 ||
                           try_at_tip (self, &caption, drawn->line.to, get_stub_pull (drawn)) ||
                           (has_letters (self) &&
                            try_at_tip (self, &caption, drawn->far_tip, (EgPoint){ 0, 0 })));
}

static gboolean
try_link_label (Placer *self, const EgCaption *caption, const EgDrawnLink *drawn, gboolean matters)
{
  const GArray *offset = eg_network_link (self->diagram->network, drawn->link)->label_offset;
  EgPoint middle = eg_segment_at (drawn->line, 0.5);
  gboolean may_cover = self->view->level < EG_LEVEL_MAIN_FLOWS;

  if (offset != NULL && !self->is_map)
    {
      EgPoint anchor = eg_camera_to_screen (
          self->view->camera,
          eg_span_get_middle (&self->diagram->spans[drawn->link], self->diagram->network));

      if (eg_label_spots_try_dragged (self->draughting, caption, anchor,
                                      eg_box_around (anchor, 0, 0), offset))
        return TRUE;
    }
  /* Beside a link that is shorter than its label, only a hair tells which one is meant. */
  if (matters && self->view->least_font > 0 &&
      eg_segment_length (drawn->line) < SHORTEST_WITHOUT_HAIR * self->view->text_scale &&
      eg_label_spots_try_afar (self->draughting, caption, eg_box_around (middle, 0, 0),
                               (EgPoint){ 0, 0 }, EG_CLASH_NONE))
    return TRUE;
  if (eg_label_spots_try_along (self->draughting, caption, drawn,
                                may_cover ? EG_CLASH_LINE : EG_CLASH_NONE))
    return TRUE;
  for (EgClash allowed = EG_CLASH_NONE; matters && allowed <= EG_CLASH_LINE; allowed++)
    if (eg_label_spots_try_afar (self->draughting, caption, eg_box_around (middle, 0, 0),
                                 (EgPoint){ 0, 0 }, allowed))
      return TRUE;
  return FALSE;
}

static gboolean
is_main_flow (const Placer *self, const EgDrawnLink *drawn)
{
  mpq_srcptr amount =
      eg_diagram_get_span_flow (self->diagram, &self->diagram->spans[drawn->link]).amount;

  return amount != NULL && self->tally->flows.shown < MOST_MAIN_FLOWS &&
         self->n_flow_misses < MOST_MISSES &&
         eg_segment_length (drawn->line) >= 30 * self->view->text_scale &&
         eg_rational_estimate (amount) >=
             LEAST_MAIN_FLOW * eg_rational_estimate (self->diagram->flow->max_flow);
}

static gboolean
is_landmark_line (const Placer *self, const EgSpan *span)
{
  return span->line != EG_NONE &&
         (self->diagram->is_landmark[span->line] || span->line == self->diagram->tightest);
}

/* Where buses have no names, a link that is to be switched says which it joins. */
static gboolean
try_switched_label (Placer *self, const EgDrawnLink *drawn)
{
  const EgSpan *span = &self->diagram->spans[drawn->link];
  EgMark mark = eg_diagram_get_span_mark (self->diagram, span);

  if (mark.tone != EG_TONE_CHANGED || mark.words == NULL || self->view->level == EG_LEVEL_ALL ||
      eg_diagram_is_span_tightest (self->diagram, span))
    return FALSE;

  g_auto (EgCaption) caption = eg_caption_for_ends (self->diagram, self->view, drawn->link);
  return try_link_label (self, &caption, drawn, TRUE);
}

static void
label_link (Placer *self, const EgDrawnLink *drawn)
{
  const EgSpan *span = &self->diagram->spans[drawn->link];
  gboolean is_marked = eg_diagram_get_span_mark (self->diagram, span).words != NULL;
  gboolean matters = is_marked || is_landmark_line (self, span);
  gboolean is_dragged = eg_network_link (self->diagram->network, drawn->link)->label_offset != NULL;
  gboolean is_said = self->repeats != NULL && !is_dragged && !(matters && span->line != EG_NONE) &&
                     eg_repeats_has_said (self->repeats, span);
  EgCount *count = is_marked ? &self->tally->warnings : &self->tally->flows;

  eg_scene_begin (self->draughting->scene, EG_ROLE_LINK_LABEL, drawn->link);
  if (drawn->far_node != EG_NONE)
    {
      label_stub (self, drawn, is_marked);
      return;
    }
  if (is_said && !is_marked)
    return;
  if (is_marked
          ? !has_warning_room (self)
          : !matters && self->view->level >= EG_LEVEL_MAIN_FLOWS && !is_main_flow (self, drawn))
    {
      count->wanted += is_marked || self->diagram->flow != NULL;
      return;
    }
  if (try_switched_label (self, drawn))
    {
      eg_count_add (count, TRUE);
      return;
    }

  g_auto (EgCaption) caption =
      eg_caption_for_link (self->diagram, self->view, drawn->link, !is_said);
  if (caption.lines->len == 0)
    return;

  gboolean is_placed = try_link_label (self, &caption, drawn, matters);
  eg_count_add (count, is_placed);
  self->n_flow_misses = is_placed ? 0 : self->n_flow_misses + !matters;
  if (is_placed && self->repeats != NULL)
    eg_repeats_note_span (self->repeats, span);
}

static void
label_links (Placer *self, gboolean that_matter)
{
  for (guint i = 0; i < self->draughting->links->len; i++)
    {
      const EgDrawnLink *drawn = &g_array_index (self->draughting->links, EgDrawnLink, i);
      const EgSpan *span = &self->diagram->spans[drawn->link];

      if (!eg_diagram_is_span_tightest (self->diagram, span) &&
          that_matter == (drawn->far_node != EG_NONE || is_landmark_line (self, span) ||
                          eg_diagram_get_span_mark (self->diagram, span).words != NULL))
        label_link (self, drawn);
    }
}

static void
label_tightest_line (Placer *self)
{
  for (guint i = 0; i < self->draughting->links->len; i++)
    {
      const EgDrawnLink *drawn = &g_array_index (self->draughting->links, EgDrawnLink, i);

      if (eg_diagram_is_span_tightest (self->diagram, &self->diagram->spans[drawn->link]))
        label_link (self, drawn);
    }
}

static void
label_rings (Placer *self, gboolean marked)
{
  const GArray *rings = self->draughting->abridgement.rings;

  for (guint i = 0; i < rings->len; i++)
    {
      EgOpenRing ring = g_array_index (rings, EgOpenRing, i);
      gboolean is_marked =
          eg_diagram_get_span_mark (self->diagram, &self->diagram->spans[ring.link]).words != NULL;
      gboolean is_placed = FALSE;

      if (is_marked != marked)
        continue;
      if (is_marked ? has_warning_room (self)
                    : rings->len <= MOST_NAMED_RINGS && !eg_view_is_small (self->view))
        {
          g_auto (EgCaption) caption = eg_caption_for_ends (self->diagram, self->view, ring.link);
          EgBox box = eg_box_around (ring.centre, ring.radius, ring.radius);

          eg_scene_begin (self->draughting->scene, EG_ROLE_LINK_LABEL, ring.link);
          is_placed = caption.lines->len == 0 ||
                      eg_label_spots_try_around (self->draughting, &caption, box, (EgPoint){ 0, 0 },
                                                 EG_CLASH_NONE) ||
                      eg_label_spots_try_afar (self->draughting, &caption, box, (EgPoint){ 0, 0 },
                                               EG_CLASH_NONE) ||
                      eg_label_spots_try_afar (self->draughting, &caption, box, (EgPoint){ 0, 0 },
                                               EG_CLASH_LINE);
        }
      if (is_marked)
        eg_count_add (&self->tally->warnings, is_placed);
    }
}

static double
get_capacity (const EgDiagram *diagram, const EgDrawnLink *drawn)
{
  guint line = diagram->spans[drawn->link].line;
  const EgQuantity *rating =
      line != EG_NONE ? eg_network_node (diagram->network, line)->rating : NULL;

  return rating != NULL ? eg_rational_estimate (rating->value) : INFINITY;
}

static int
compare (double a, double b)
{
  return (a > b) - (a < b);
}

/* The widest first. Along a run, the fullest line and then the longest link gets its label. */
static int
compare_links (gconstpointer first, gconstpointer second, gpointer diagram)
{
  const EgDrawnLink *a = first, *b = second;
  int order = compare (b->width, a->width);

  if (order == 0)
    order = compare (get_capacity (diagram, a), get_capacity (diagram, b));
  return order != 0 ? order : compare (eg_segment_length (b->line), eg_segment_length (a->line));
}

void
eg_labels_place (EgDraughting *draughting)
{
  const EgView *view = draughting->view;
  g_autoptr (EgRepeats) repeats =
      draughting->diagram->flow != NULL ? eg_repeats_new (draughting->diagram) : NULL;
  Placer self = { draughting, draughting->diagram,
                  view,       draughting->tally,
                  repeats,    view->level >= EG_LEVEL_MERGED,
                  0,          0 };

  g_array_sort_with_data (draughting->links, compare_links, (gpointer) draughting->diagram);
  label_nodes (&self, EG_STANDING_MARKED, EG_STANDING_PLAIN, TRUE);
  label_letters (&self);
  label_tightest_line (&self);
  label_rings (&self, TRUE);
  label_nodes (&self, EG_STANDING_MARKED, EG_STANDING_LANDMARK, FALSE);
  label_links (&self, TRUE);
  label_rings (&self, FALSE);
  label_nodes (&self, EG_STANDING_END, EG_STANDING_PLAIN, FALSE);
  label_links (&self, FALSE);
}
